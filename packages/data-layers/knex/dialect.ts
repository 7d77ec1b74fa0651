import type { Transform } from 'node:stream';
import type { Attachment, Rules, ScopeRef } from '#seam';
import type { Statement } from 'aftercommit';
import type { PgOptions } from 'aftercommit/pg';
import { labelOf } from './control-events.js';
import type { KnexClient, KnexInstance, QueryObject } from './knex-insides.js';

/** Stands in for a connection while knex runs a builder, until the statement's turn comes. */
export class DeferredConnection {
  readonly scope: ScopeRef;
  /** knex copies these two into its events. */
  __knexUid: string | undefined = undefined;
  readonly __knexTxId: string | undefined;
  /** The last statement that went by it. */
  statement: Statement | undefined = undefined;

  constructor(scope: ScopeRef) {
    this.scope = scope;
    this.__knexTxId = labelOf(scope.outermost);
  }
}

/** A client's own methods, as they were before the attach. */
export type NativeClient = Pick<KnexClient, 'query' | 'stream' | 'acquireConnection' | 'releaseConnection'>;

export interface DialectAttachment {
  readonly attachment: Attachment;
  /** Whether the database is that of a pool which outlives the knex instance. */
  readonly sharesPool: boolean;
  /** Undoes what the dialect has done. */
  readonly undo: () => void;
}

/** How statements of one knex dialect reach a transaction's connection. */
export interface Dialect {
  readonly optionRules: Rules;
  attach(db: KnexInstance, native: NativeClient, options: PgOptions | undefined): DialectAttachment;
  /** Does the work of `client.query` for a deferred connection. */
  query(native: NativeClient, deferred: DeferredConnection, query: QueryObject): Promise<unknown>;
  /** Does the work of `client.stream` for a deferred connection. */
  stream(
    native: NativeClient,
    deferred: DeferredConnection,
    query: QueryObject,
    stream: Transform,
    options: unknown,
  ): Promise<unknown>;
  /** Does the work of `client.acquireConnection` inside a transaction. */
  lend(scope: ScopeRef): Promise<object>;
  /** Hands back `connection` if it came from `lend`, and returns whether it did. */
  takeBack(connection: object): boolean;
}
