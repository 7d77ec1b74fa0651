// All that this folder assumes about the insides of knex. It never imports knex: it uses the program's own copy.
import type { EventEmitter } from 'node:events';
import type { Transform } from 'node:stream';

/** A compiled statement. knex adds the response to it as it goes. */
export interface QueryObject {
  sql: string;
  /** The statements of a schema builder have none. */
  readonly method?: string;
  readonly timeout?: number;
}

export interface Builder {
  readonly _timeout?: number;
}

/** Runs one builder. With `connection` set, it takes none from the pool. */
export interface Runner {
  connection: object | undefined;
  query(query: QueryObject): Promise<unknown>;
  stream(...args: unknown[]): unknown;
  ensureConnection(run: unknown, params: { readonly stream: Transform }): Promise<unknown>;
}

export interface KnexClient extends EventEmitter {
  readonly dialect: string;
  readonly driverName: string;
  readonly config: { readonly connectionPool?: unknown };
  readonly connectionSettings: unknown;
  readonly pool: { readonly max?: number } | undefined;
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
  /** On SQLite, `null` leaves the `foreign_keys` pragma as it is. */
  readonly enforceForeignCheck?: boolean | null;
}

export type Container = (trx: Transactor) => unknown;

/** What `db.transaction(container)` returns. It starts a microtask after it is made. */
export interface KnexTransaction extends PromiseLike<unknown> {
  readonly txid: string;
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
  isCompleted(): boolean;
}

/** The label that knex gives a pooled connection, and the mark by which it discards one. */
export interface PooledConnection {
  readonly __knexUid?: string;
  __knex__disposed?: unknown;
}

export function isKnex(value: unknown): value is KnexInstance {
  return typeof value === 'function' && 'client' in value && 'context' in value && 'queryBuilder' in value;
}
