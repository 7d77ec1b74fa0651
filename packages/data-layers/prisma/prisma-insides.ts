// All that is assumed about the insides of Prisma 7 and of @prisma/adapter-pg.
import type { Pool, QueryConfig } from '#drivers/postgresql';
import { checkShape } from '../orm/index.js';

/** On a `tx`. Prisma nests a transaction by itself where it finds this. */
export const TX_CONTEXT = Symbol.for('prisma.client.transaction.scope_context');

export interface TxContext {
  readonly txId: string;
  readonly scopeId: string;
  /** One object for a `tx` and all its extensions. */
  readonly scopeState: object;
}

/** Every call on a `tx` carries this. `kind` is `'itx'`, and `id` names a transaction that Prisma has started. */
export interface TxInfo {
  readonly kind: string;
  readonly id: string;
}

export interface TxOptions {
  readonly isolationLevel?: string | undefined;
  readonly timeout?: number | undefined;
}

export interface CallbackCall {
  readonly callback: (tx: Client) => unknown;
  readonly options?: TxOptions | undefined;
}

/** Runs the queries of one pool, or with `options` those of one transaction. */
export interface Adapter {
  readonly client: Pool;
  readonly startTransaction: (this: Adapter, isolationLevel?: string) => Promise<object>;
  /** Throws the server's error as Prisma's. */
  onError(error: unknown): never;
  dispose(): Promise<unknown>;
}

/** What `Adapter.client` is used for in a transaction. */
export interface Queryable {
  query(config: QueryConfig): Promise<unknown>;
}

/** A `PrismaPg`. It makes an adapter each time that the client connects, and a pool unless it was given one. */
export interface AdapterFactory {
  readonly adapterName: string;
  readonly externalPool: Pool | null;
  readonly config: { readonly max?: number | undefined };
  connect(): Promise<Adapter>;
}

export interface Engine {
  /** Calls the factory's `connect` before it returns, unless it has connected already. */
  start(): Promise<void>;
  /** `$disconnect`: rolls back the transactions that Prisma has started, and then disposes of the adapter. */
  stop(): Promise<unknown>;
  transaction(action: 'commit', headers: object, info: { id: string }): Promise<unknown>;
}

export interface Request {
  /** Of another kind for the calls of an array. */
  readonly transaction?: TxInfo | undefined;
  readonly protocolQuery: {
    readonly modelName?: string;
    readonly action: string;
    readonly query: { readonly arguments?: { readonly data?: object }; readonly selection: object };
  };
}

export interface LoaderOptions {
  singleLoader(request: Request): Promise<unknown>;
  /**
   * Unless it can merge them, it runs them one by one. It resolves a result or an error for each, up to the first
   * error. The callers of the rest would get `undefined`, as if their queries had run.
   */
  batchLoader(requests: Request[]): Promise<unknown[]>;
}

/** Gathers the requests of one tick, and sends them all from the context of the first. On a `tx`, that is all calls. */
export interface Loader {
  readonly constructor: new (options: LoaderOptions) => Loader;
  readonly options: LoaderOptions;
  request(request: Request): Promise<unknown>;
}

export function loaderLike(other: Loader, options: LoaderOptions): Loader {
  const loader: Loader & { batches?: object } = new other.constructor(options);
  // The keys of `batches` are new for each transaction, and on a plain object each would get a hidden class.
  if (loader.batches?.constructor === Object) loader.batches = Object.create(null) as object;
  return loader;
}

export interface Client {
  /** Every extended client and every `tx` inherits from it. */
  readonly _originalClient: Client;
  readonly _clientVersion: string;
  readonly _runtimeDataModel: {
    readonly models: Record<string, { readonly fields: readonly { name: string; kind: string }[] }>;
  };
  readonly _engine: Engine;
  readonly _engineConfig: { readonly adapter: AdapterFactory; readonly transactionOptions: TxOptions };
  readonly _requestHandler: {
    readonly dataloader: Loader;
    /** Throws any error that has a `code` as one of Prisma's. */
    handleRequestError(failure: { readonly error: unknown }): never;
  };
  readonly _transactionWithCallback: (this: Client, call: CallbackCall) => Promise<unknown>;
  readonly _transactionWithArray: (this: Client, call: Pick<CallbackCall, 'options'>) => Promise<unknown>;
  _createItxClient(info: TxInfo, scopeId: string, scopeState: object): Client;
  readonly [TX_CONTEXT]?: TxContext | undefined;
}

const SUPPORTED = 'Prisma 7.10 or a later 7';

/** The client behind `given`, which may be an extended one. Throws for all that cannot be attached. */
export function clientOf(given: unknown): Client {
  const prisma = given as Partial<Client> | null | undefined;
  if (typeof prisma?._clientVersion !== 'string')
    throw new TypeError('attachPrisma: expected a PrismaClient.');
  if (prisma[TX_CONTEXT]) {
    throw new TypeError('attachPrisma: expected a PrismaClient, not the client of a transaction.');
  }
  const [major, minor = 0] = prisma._clientVersion.split('.').map(Number);
  if (major !== 7 || minor < 10) {
    throw new TypeError(`attachPrisma: Prisma ${prisma._clientVersion} is not supported. Use ${SUPPORTED}.`);
  }
  const name = prisma._engineConfig?.adapter?.adapterName;
  if (name !== '@prisma/adapter-pg') {
    throw new TypeError(
      `attachPrisma: this client runs on ${name ?? 'no driver adapter'}. Only @prisma/adapter-pg is supported.`,
    );
  }
  checkShape('attachPrisma', SUPPORTED, prisma, {
    '_originalClient._transactionWithCallback': 'function',
    '_originalClient._transactionWithArray': 'function',
    '_originalClient._createItxClient': 'function',
    '_engine.start': 'function',
    '_engine.stop': 'function',
    '_engine.transaction': 'function',
    '_engineConfig.transactionOptions': 'object',
    '_engineConfig.adapter.connect': 'function',
    '_engineConfig.adapter.config': 'object',
    '_requestHandler.handleRequestError': 'function',
    '_requestHandler.dataloader.request': 'function',
    '_requestHandler.dataloader.options.singleLoader': 'function',
    '_requestHandler.dataloader.options.batchLoader': 'function',
    '_runtimeDataModel.models': 'object',
  });
  return (prisma as Client)._originalClient;
}
