// All that this folder assumes about the insides of Sequelize 6. Beyond these types: every statement goes through
// `sequelize.query`, which sends it on `options.transaction.connection`, and a model's methods fill in
// `options.transaction` from `sequelize.constructor._cls`.
import type { Client, QueryConfig } from '#drivers/postgresql';
import { checkShape } from '../orm/index.js';

export interface Options {
  readonly transaction?: object | null | undefined;
  readonly isolationLevel?: string | null | undefined;
  /** It only picks a replica. */
  readonly readOnly?: boolean | undefined;
  readonly deferrable?: unknown;
}

export interface NativeTransaction {
  readonly id: string;
  readonly options: Options;
  connection: object;
  setDeferrable(): Promise<unknown>;
}

export type TransactionClass = new (sequelize: Instance, options: Options | undefined) => NativeTransaction;

type Finder = (this: Model, options?: Options, ...rest: unknown[]) => Promise<unknown>;

export interface Model {
  /** With `options.transaction`, it opens a savepoint by the manual form, and never ends it. */
  readonly findOrCreate: Finder;
  /** It only guards against a rival's insert if `options.transaction` is there. */
  readonly findCreateFind: Finder;
  /** Runs the model's hooks of one type, and then the instance's. The call's options are among `args`. */
  readonly runHooks: (this: Model, type: unknown, ...args: unknown[]) => Promise<unknown>;
}

export interface ConnectionManager {
  readonly config: {
    readonly pool: { readonly max: number };
    readonly replication?: { readonly write: object } | false;
  };
  getConnection(options?: { type?: string; useMaster?: boolean }): Promise<Client>;
  releaseConnection(client: Client): void;
  destroyConnection(client: Client): Promise<void>;
  /** Opens a connection outside the pool, with its hooks. */
  _connect(config: object): Promise<Client>;
}

export interface Instance {
  readonly options: {
    readonly dialect: string;
    readonly isolationLevel?: string | null;
    readonly dialectOptions?: { readonly prependSearchPath?: boolean };
  };
  readonly Sequelize: { readonly Transaction: TransactionClass; readonly version?: string };
  readonly connectionManager: ConnectionManager;
  readonly dialect: {
    readonly Query: new (
      connection: object,
      sequelize: Instance,
      options: object,
    ) => {
      formatError(error: Error, stack?: string): Error;
    };
  };
  readonly modelManager: { readonly models: readonly Model[]; addModel(model: Model): Model };
  query(sql: unknown, options?: Options): Promise<unknown>;
  transaction(options?: unknown, callback?: unknown): Promise<unknown>;
  close(): Promise<void>;
}

/** The `transaction` option among the arguments of a hook. The options are the last plain object there. */
export function transactionOption(args: readonly unknown[]): Options['transaction'] {
  const options = args.findLast((each) => Boolean(each) && Object.getPrototypeOf(each) === Object.prototype);
  return (options as Options | undefined)?.transaction;
}

/** The temporary function of `findOrCreate`, which it drops again, or a `search_path` that every statement sets anew. */
export function setsOwnState({ options }: Instance, { text = '' }: QueryConfig): boolean {
  if (text.startsWith('CREATE OR REPLACE FUNCTION pg_temp.testfunc(')) return true;
  return options.dialectOptions?.prependSearchPath === true && text.startsWith('SET search_path to ');
}

export function checkSequelize(value: unknown): asserts value is Instance {
  const sequelize = value as (Partial<Instance> & { define?: unknown }) | null | undefined;
  if (typeof sequelize?.define !== 'function' || !sequelize.options) {
    throw new TypeError('attachSequelize: expected a Sequelize instance.');
  }
  const version = sequelize.Sequelize?.version;
  if (version !== undefined && !version.startsWith('6.')) {
    throw new TypeError(`attachSequelize: Sequelize ${version} is not supported. Use Sequelize 6.`);
  }
  const methods = [
    'Sequelize.Transaction.prototype.setDeferrable',
    'Sequelize.Model.runHooks',
    'dialect.Query',
    'modelManager.addModel',
    ...['getConnection', 'releaseConnection', 'destroyConnection', '_connect'].map(
      (name) => `connectionManager.${name}`,
    ),
  ];
  checkShape(
    'attachSequelize',
    'Sequelize 6',
    value,
    Object.fromEntries(methods.map((path) => [path, 'function'])),
  );
  const { dialect } = sequelize.options;
  if (dialect !== 'postgres') {
    throw new TypeError(`attachSequelize: the dialect "${dialect}" is not supported. Use "postgres".`);
  }
}
