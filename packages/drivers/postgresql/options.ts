import type { DatabaseOptions } from 'aftercommit';

/** The options of `attachPg`, and of the other attach functions on PostgreSQL. */
export interface PgOptions extends DatabaseOptions {
  /**
   * Whether statements that wait together in one block share a round trip, with BEGIN, settings, SAVEPOINT and
   * RELEASE. Default: true.
   */
  readonly piggyback?: boolean | undefined;
  /**
   * Keeps the statements that transactions repeat prepared, at most 1 000 on each connection, so that the server
   * parses and plans them once. A pooler must support prepared statements, as PgBouncer does from 1.21.
   * Default: false.
   *
   * @example
   * attachPg(pool, { prepare: true });
   */
  readonly prepare?: boolean | undefined;
  /** Milliseconds to wait for the reply to COMMIT. Default: 60 000. */
  readonly commitTimeout?: number | undefined;
  /** Milliseconds to spend finding out what became of a COMMIT whose reply is lost. Default: 10 000. */
  readonly resolveTimeout?: number | undefined;
}
