// All that this folder assumes about the insides of knex. It never imports knex: it uses the program's own copy.
import type { EventEmitter } from 'node:events';
import type { Transform } from 'node:stream';

/** A compiled statement. knex adds the response to it as it goes. */
export interface QueryObject {
  sql: string;
  /** The statements of a schema builder have none. */
  readonly method?: string;
  readonly timeout?: number;
  /** knex's events are copies of this object, laid over the labels that the connection had at the start. */
  __knexUid?: string;
}

export interface Builder extends EventEmitter {
  readonly _timeout?: number;
}

/** Runs one builder. With `connection` set, it takes none from the pool. */
export interface Runner {
  readonly client: KnexClient;
  connection: object | undefined;
  query(query: QueryObject): Promise<unknown>;
  stream(...args: unknown[]): unknown;
  ensureConnection(run: unknown, params: { readonly stream: Transform }): Promise<unknown>;
}

/** tarn's, or knex's adapter for a pool of the driver's. */
export interface Pool {
  readonly max?: number;
  acquire(): { readonly promise: Promise<object> };
  /** Opens a connection for tarn. It calls back, or returns a promise. */
  creator?(callback: (error: unknown, connection: object) => void): Partial<PromiseLike<object>> | undefined;
}

export interface KnexClient extends EventEmitter {
  readonly dialect: string;
  readonly driverName: string;
  /** Set on the client of a `trx`. */
  readonly transacting?: boolean;
  readonly config: { readonly connectionPool?: unknown };
  readonly connectionSettings: unknown;
  /** These two are set where `connection` is a function. */
  readonly connectionConfigProvider?: () => Promise<{ readonly expirationChecker?: unknown }>;
  readonly connectionConfigExpirationChecker?: (() => boolean) | null;
  readonly pool: Pool | undefined;
  /** `false` for a `connectionPool`, which `destroy` leaves open. */
  readonly _ownsPool?: boolean;
  initializePool(config?: KnexClient['config']): void;
  wrapNativePool(pool: object): Pool;
  acquireRawConnection(): Promise<object>;
  database(): unknown;
  runner(builder: Builder): Runner;
  query(connection: object, query: QueryObject | string): Promise<unknown>;
  stream(connection: object, query: QueryObject, stream: Transform, options: unknown): Promise<unknown>;
  acquireConnection(): Promise<object>;
  releaseConnection(connection: object): Promise<void>;
  cancelQuery(connection: object): Promise<unknown>;
  transaction(
    container: Container,
    config?: TransactionConfig,
    outer?: KnexTransaction | null,
  ): KnexTransaction;
  destroy(callback?: unknown): Promise<void>;
}

export interface TransactionConfig {
  readonly connection?: unknown;
  readonly doNotRejectOnRollback?: boolean;
  /** On SQLite, `null` leaves the `foreign_keys` pragma as it is. */
  readonly enforceForeignCheck?: boolean | null;
}

export type Container = (trx: Transactor) => unknown;

/** What `db.transaction(container)` returns. It starts a microtask after it is made. */
export interface KnexTransaction extends PromiseLike<unknown> {
  readonly txid: string;
  readonly client: KnexClient;
  readonly isolationLevel?: string;
  readonly readOnly?: boolean;
  readonly doNotRejectOnRollback?: boolean;
  outerTx: KnexTransaction | null;
  _completed: boolean;
  /** These two settle `trx.executionPromise`. They exist once `start` has been called. */
  _resolver?(value: unknown): void;
  _rejecter?(error: unknown): void;
  acquireConnection(config: unknown, start: (connection: object) => Promise<unknown>): Promise<unknown>;
}

/** Each method of a knex instance that is not a builder's goes to its context. */
export interface Context {
  client: KnexClient;
  _transaction(
    container: Container | null | undefined,
    config: TransactionConfig,
    outer?: KnexTransaction | null,
  ): PromiseLike<unknown>;
  withUserParams(params: unknown): KnexInstance;
}

export interface KnexInstance extends EventEmitter {
  readonly client: KnexClient;
  readonly context: Context;
  readonly userParams: unknown;
  readonly isTransaction?: boolean;
  readonly migrate: unknown;
}

export interface Transactor extends KnexInstance {
  readonly executionPromise: Promise<unknown>;
  isCompleted(): boolean;
}

/** The label that knex gives a pooled connection, and the mark by which it discards one. */
export interface PooledConnection {
  __knexUid?: string;
  __knex__disposed?: unknown;
}

export function isKnex(value: unknown): value is KnexInstance {
  return typeof value === 'function' && 'client' in value && 'context' in value && 'queryBuilder' in value;
}
