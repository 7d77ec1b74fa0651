import type { Transform } from 'node:stream';
import type { Attachment, Rules, ScopeRef } from '#seam';
import type { Statement } from 'aftercommit';
import type { PgOptions } from 'aftercommit/pg';
import { labelOf, uidOf } from './control-events.js';
import type { Host } from './host.js';
import type { KnexClient, QueryObject } from './knex-insides.js';

/** Stands in for a connection while knex runs a builder, until the statement's turn comes. */
export class DeferredConnection {
  readonly scope: ScopeRef;
  /** knex copies these two into its events. */
  __knexUid: string | undefined = undefined;
  readonly __knexTxId: string | undefined;
  /** The last statement that went by it. */
  statement: Statement | undefined = undefined;
  /** Whether `client.acquireConnection()` has handed it to the program. */
  isLent = false;
  /** Called when a statement's turn has come. */
  onTurn: ((uid: string) => void) | undefined = undefined;

  constructor(scope: ScopeRef) {
    this.scope = scope;
    this.__knexTxId = labelOf(scope.outermost);
  }

  /** `query` is about to be sent on `client`. Gives knex's events the label of that, and returns it. */
  label(client: object, query: QueryObject): string {
    const uid = (this.__knexUid = query.__knexUid = uidOf(client));
    this.onTurn?.(uid);
    return uid;
  }
}

/** A client's own methods, as they were before the attach. */
export type NativeClient = Pick<KnexClient, 'query' | 'stream' | 'acquireConnection' | 'releaseConnection'>;

export interface DialectAttachment {
  readonly attachment: Attachment;
  /** Whether the database is that of a pool which outlives the knex instance. */
  readonly sharesPool: boolean;
  /** Passes the driver's control statements on to knex's listeners, until its result is called. */
  readonly listen?: () => () => void;
}

/** How statements of one knex dialect reach a transaction's connection. */
export interface Dialect {
  readonly optionRules: Rules;
  attach(host: Host, options: PgOptions): DialectAttachment;
  /** Whether this `connectionPool` would be a database of its own. */
  shares?(connectionPool: unknown): boolean;
  /** Members for a client whose builders are compiled before it has a connection. */
  clientMembers?(client: KnexClient): object;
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
