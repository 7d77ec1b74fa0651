// All that this folder assumes about the insides of TypeORM 0.3 and 1. Beyond these types: every statement goes to
// what a runner's `connect` resolves, and a runner sends START TRANSACTION at depth 0, else `SAVEPOINT typeorm_<depth>`.
import type { Client, Pool } from '#drivers/postgresql';
import { checkShape } from '../orm/index.js';

export interface Broadcaster {
  broadcast(event: string, ...args: unknown[]): Promise<void>;
}

export interface Runner {
  manager: Manager;
  broadcaster: Broadcaster;
  data: unknown;
  /** This and the next are assigned by the constructor, not declared as fields. */
  isReleased: boolean;
  isTransactionActive: boolean;
  transactionDepth: number;
  databaseConnection: Client | undefined;
  databaseConnectionPromise: Promise<Client> | undefined;
  connect(): Promise<unknown>;
  release(): Promise<void>;
  /** With an error, the pool destroys the client. */
  releasePostgresConnection(error?: Error): Promise<void>;
  startTransaction(level?: string): Promise<void>;
  rollbackTransaction(): Promise<void>;
  query(sql: string, values?: unknown, structured?: boolean): Promise<unknown>;
}

export type RunnerClass = new (driver: Driver, mode: string) => Runner;

/** The methods that open a transaction by themselves, unless their runner is in one. */
export const PERSISTERS = ['save', 'remove', 'softRemove', 'recover'] as const;

export interface Manager extends Record<
  (typeof PERSISTERS)[number] | 'transaction',
  (...args: unknown[]) => Promise<unknown>
> {
  readonly queryRunner: Runner | undefined;
}

export type ManagerClass = new (dataSource: DataSource, runner?: Runner) => Manager;

export interface Driver {
  /** Absent before `initialize` and after `destroy`. */
  readonly master: Pool | undefined;
  connect(): Promise<void>;
  /** How a runner takes a client from `master`. */
  obtainMasterConnection(): Promise<[client: Client, release: () => void]>;
  disconnect(): Promise<void>;
  createQueryRunner(mode: string): Runner;
}

export interface DataSource {
  readonly options: { readonly type: string; readonly isolationLevel?: string };
  readonly subscribers: readonly Record<string, unknown>[];
  readonly driver: Driver;
  readonly manager: Manager;
  createQueryRunner(): Runner;
  createEntityManager(runner?: Runner): Manager;
}

const brandOf = (value: unknown): unknown =>
  (value as { '@instanceof'?: unknown } | undefined)?.['@instanceof'];

/** The options of a call of one of the `PERSISTERS`, which come after an optional target and the entities. */
export function persistOptionsOf([first, second, third]: unknown[]): { transaction?: boolean } | undefined {
  const hasTarget = typeof first !== 'object' || brandOf(first) === Symbol.for('EntitySchema');
  return (hasTarget ? third : second) as { transaction?: boolean } | undefined;
}

export function checkDataSource(value: unknown): asserts value is DataSource {
  if (brandOf(value) !== Symbol.for('DataSource')) {
    throw new TypeError('attachTypeorm: expected a DataSource of TypeORM 0.3 or 1.');
  }
  const dataSource = value as DataSource;
  const { type } = dataSource.options;
  if (type !== 'postgres') {
    throw new TypeError(`attachTypeorm: the type "${type}" is not supported. Use "postgres".`);
  }
  const check = (host: object, methods: string[], others = {}): void =>
    checkShape('attachTypeorm', 'TypeORM 0.3 or 1', host, {
      ...Object.fromEntries(methods.map((path) => [path, 'function'])),
      ...others,
    });
  check(dataSource, [
    'createEntityManager',
    'driver.connect',
    'driver.disconnect',
    'driver.obtainMasterConnection',
    'driver.createQueryRunner',
    ...[...PERSISTERS, 'transaction'].map((name) => `manager.${name}`),
  ]);
  check(
    { runner: dataSource.driver.createQueryRunner('master') },
    ['runner.connect', 'runner.releasePostgresConnection', 'runner.broadcaster.broadcast'],
    { 'runner.transactionDepth': 'number' },
  );
}
