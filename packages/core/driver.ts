import type { Transaction } from './api.js';

/** An isolation level. PostgreSQL's default is `'read committed'`. */
export type Isolation = 'read committed' | 'repeatable read' | 'serializable';

/** How a transaction starts. */
export interface Begin {
  readonly kind: 'begin';
  readonly isolation: Isolation | undefined;
  readonly readOnly: boolean;
  /** Transaction-local settings. Users' text: send it as bound values. */
  readonly settings: Readonly<Record<string, string>> | undefined;
  /** The longest wait for a lock, in milliseconds. */
  readonly lockTimeout: number | undefined;
}

/** Transaction control in no dialect. A savepoint is known by its depth, from 1. */
export type Control =
  | Begin
  | { readonly kind: 'savepoint' | 'release' | 'rollback to'; readonly depth: number }
  | { readonly kind: 'rollback' };

/** What the core knows of a statement. A driver adds whatever it needs to send it. */
export interface Statement {
  /** Its SQL, with placeholders and no bound values: for `openTransactions` and debug lines. */
  readonly text?: string | undefined;
  /** The keyword, if the text holds transaction control. Such a statement is refused inside a transaction. */
  readonly control?: string | undefined;
  /** Present if the statement keeps the connection while the program reads from it. */
  readonly cursor?: Cursor | undefined;
}

/** A stream or cursor, which keeps the connection until it has been read or closed. */
export interface Cursor {
  readonly readOnly: boolean;
  /** A number that keeps changing while the cursor is being read or the server works for it. */
  progress(): number;
  /** Ends the cursor early. Its reader gets `error`. */
  close(error: unknown): void;
}

/**
 * What became of a statement on the server.
 *
 * - `none`: it was not sent. The controls in front of it were.
 * - `read`, `write`: it ran.
 * - `failed`: the server refused it. Rolling back to a savepoint recovers.
 * - `aborted`: it had no effect, and the whole transaction is lost, as when a control statement fails.
 * - `unknown`: it was sent, and no answer came.
 * - `escaped`: some of the transaction's work may be beyond a rollback, as when a procedure has committed. The
 *   transaction ends as unknown. A rollback can answer this too.
 */
export type Effect = 'none' | 'read' | 'write' | 'failed' | 'aborted' | 'unknown' | 'escaped';

/** A driver's answer to `run`. */
export interface Reply {
  readonly effect: Effect;
  /** Whether the caller gets `value` as a result or as an error. */
  readonly ok: boolean;
  readonly value: unknown;
  /** A serialization failure or deadlock: running the transaction again may succeed. */
  readonly conflict?: boolean;
  readonly roundTrips: number;
}

/** How a transaction ended. `'unknown'`: the reply to COMMIT was lost, and the data may or may not be committed. */
export type Outcome = 'committed' | 'rolled back' | 'unknown';

/** A driver's answer to `commit`. */
export interface CommitReply {
  /** Never a guess: `unknown` when the driver cannot tell. */
  readonly outcome: Outcome;
  /** Why it is not `committed`. */
  readonly error?: unknown;
  readonly conflict?: boolean;
  readonly roundTrips: number;
}

/** One borrowed connection. The core never starts a `run` or `commit` while another is under way, unless invited. */
export interface Connection<S extends Statement = Statement> {
  /** The host library's own client. */
  readonly native?: unknown;
  /**
   * Sends `controls`, then `statement`, which must not run if a control fails. With no `begin` before it, a
   * statement commits by itself. Failures are replies: the promise never rejects.
   */
  run(controls: readonly Control[], statement?: S): Promise<Reply>;
  /**
   * Whether `run` can take `statement` now, with no controls, behind those of the same block that are under way.
   * Their replies come in order. If one of them fails, `statement` must not run, and its effect is `none`.
   */
  canPipeline?(statement: S): boolean;
  /** Commits, in bounded time. The promise never rejects. */
  commit(): Promise<CommitReply>;
  /** Asks the server to stop the running statement. The request must never reach a later one. */
  cancel(): void;
  /** Cuts the connection, which settles a `run` under way. `release` still follows. */
  destroy(): void;
  /** Hands the connection back. One that is not known to be clean must not be lent again. */
  release(): void;
}

/** Lends connections and speaks to them. Pass one to `createDatabase`. */
export interface Driver<S extends Statement = Statement> {
  /** Such as `'postgresql'`. */
  readonly dialect: string;
  /** How many connections can be out at once. */
  readonly poolSize: number;
  /** The server's level when none is named. Default: `'read committed'`. */
  readonly defaultIsolation?: Isolation;
  /** Throws if the dialect cannot start such a transaction. Called before the body runs. */
  check?(begin: Begin): void;
  /** Wraps the arguments of `database.query`. */
  statement(sql: string, values: readonly unknown[] | undefined): S;
  /** `transaction` is the outermost one that will use the connection, if any: for logs and events. */
  connect(transaction?: Transaction): Promise<Connection<S>>;
}
