import type { Isolation, Outcome } from './driver.js';

/** `'released'`: a savepoint or joined block succeeded, and waits for the outcome of the one around it. */
export type TransactionState = 'open' | 'released' | 'committing' | 'rolling back' | Outcome;

/** Totals for the whole attempt, at whichever level they are read. */
export interface TransactionStats {
  /** The program's own statements, without transaction control. */
  readonly statements: number;
  readonly roundTrips: number;
  /** Time spent waiting for the server's replies. */
  readonly milliseconds: number;
}

export type CallbackKind = 'beforeCommit' | 'afterCommit' | 'afterRollback' | 'afterCompletion';

export interface BatchOptions {
  /** What to do outside a transaction. */
  readonly withoutTx?: 'execute' | 'warn' | 'throw' | 'ignore' | undefined;
  /** Run before the callbacks registered so far. */
  readonly prepend?: boolean | undefined;
}

export interface CallbackOptions extends BatchOptions {
  /** Of the callbacks of one kind with this key, only the first whose work survives runs. */
  readonly key?: string | number | symbol | object | undefined;
}

export interface Callbacks {
  /** Runs inside the outermost transaction, just before COMMIT. A throw rolls everything back. */
  readonly beforeCommit: (fn: () => unknown, options?: CallbackOptions) => Promise<void>;
  /** Runs after the outermost COMMIT. */
  readonly afterCommit: (fn: () => unknown, options?: CallbackOptions) => Promise<void>;
  /** Runs right after the savepoint or transaction that holds this work is rolled back. */
  readonly afterRollback: (fn: (error: unknown) => unknown, options?: CallbackOptions) => Promise<void>;
  /** Runs after `afterCommit` or `afterRollback`, and also when the outcome is unknown. */
  readonly afterCompletion: (fn: (outcome: Outcome) => unknown, options?: CallbackOptions) => Promise<void>;
}

/** A transaction, savepoint or joined block, as its body sees it. */
export interface Transaction extends Callbacks {
  /** Unique in this process. A joined block has the id of what it joined; each attempt has a new one. */
  readonly id: number;
  /** The block's own `name`, else the nearest one around it. */
  readonly name: string | undefined;
  /** The number of savepoints around the body: 0 for the outermost. */
  readonly depth: number;
  /** From 1. */
  readonly attempt: number;
  readonly state: TransactionState;
  /** Aborted when this block's work is undone. */
  readonly signal: AbortSignal;
  readonly stats: TransactionStats;
  readonly database: Database;
}

export type Body<T> = (tx: Transaction) => T | PromiseLike<T>;

export type Settings = Readonly<Record<string, string | number | boolean | bigint>>;

export interface RetryOptions {
  /** The most times that the body runs, the first included. */
  readonly attempts: number;
}

export interface SkipTransactionOptions {
  /** A label for errors and traces. */
  readonly name?: string | undefined;
  readonly database?: Database | undefined;
  /** Milliseconds for the whole call, retries included. `Infinity` lifts the database's default. */
  readonly timeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Whether callbacks that fail after a commit go to `onCallbackError` or reject the call. */
  readonly callbackErrors?: 'report' | 'throw' | undefined;
  /**
   * Picks the errors that are no failure, such as a thrown redirect. For those the block ends as if its body had
   * returned, and the call still rejects with the error. If the commit fails, that failure is the rejection.
   *
   * @example
   * await inTransaction(signUp, { commitOn: (error) => error instanceof Redirect });
   */
  readonly commitOn?: ((error: unknown) => boolean) | undefined;
}

export interface InTransactionOptions extends SkipTransactionOptions {
  readonly isolation?: Isolation | undefined;
  readonly readOnly?: boolean | undefined;
  /** Transaction-local settings, sent as bound values. */
  readonly settings?: Settings | undefined;
  /** Reruns the outermost body after a serialization failure or deadlock. */
  readonly retry?: RetryOptions | undefined;
  /** Refuse to run inside another transaction. */
  readonly outermost?: boolean | undefined;
}

export interface TransactionOptions extends InTransactionOptions {
  /** A second transaction on its own connection, which commits whatever the outer one does. */
  readonly independent?: boolean | undefined;
  /** Resolve `undefined` when `Rollback` is thrown below. */
  readonly catchRollback?: boolean | undefined;
}

export interface TransactionFunction {
  <T>(
    body: Body<T>,
    options?: TransactionOptions & { readonly catchRollback?: false | undefined },
  ): Promise<T>;
  <T>(body: Body<T>, options: TransactionOptions | undefined): Promise<T | undefined>;
}

export type BatchFunction = <Item>(
  handler: (items: Item[]) => unknown,
  options?: BatchOptions,
) => (item: Item) => Promise<void>;

/** Calls `next` once to run the body, or throws to halt the transaction. */
export type Middleware = (tx: Transaction, next: () => Promise<unknown>) => unknown;

export interface CallbackInfo {
  readonly kind: CallbackKind;
  /** Absent outside a transaction. */
  readonly transaction: Transaction | undefined;
  /** Absent outside a transaction when no database is the clear choice. */
  readonly database: Database | undefined;
  readonly key: CallbackOptions['key'];
  /** The items of a batch. */
  readonly items: readonly unknown[] | undefined;
}

export interface DatabaseOptions {
  readonly name?: string | undefined;
  /** The database that top-level functions use when several are attached. */
  readonly default?: boolean | undefined;
  /** Gets the errors of callbacks that can no longer change the outcome. Default: `console.error`. */
  readonly onCallbackError?: ((error: unknown, info: CallbackInfo) => unknown) | undefined;
  /** Milliseconds before a wait on an idle connection counts as a deadlock. Default: 30 000. */
  readonly waitLimit?: number | undefined;
  /** Levels of nesting, joined blocks included. Default: 1 000. */
  readonly maxDepth?: number | undefined;
  /** Callbacks in one transaction. Default: 1 000 000. */
  readonly maxCallbacks?: number | undefined;
  readonly isolation?: Isolation | undefined;
  readonly retry?: RetryOptions | undefined;
  readonly timeout?: number | undefined;
  readonly callbackErrors?: 'report' | 'throw' | undefined;
}

/** The common part of a PostgreSQL result. */
export interface QueryResult<Row = Record<string, unknown>> {
  readonly rows: Row[];
  readonly rowCount: number | null;
  readonly command: string;
}

/** An attached database. Its functions are the top-level ones, bound to it. */
export interface Database extends Callbacks {
  readonly name: string;
  readonly transaction: TransactionFunction;
  readonly inTransaction: <T>(body: Body<T>, options?: InTransactionOptions) => Promise<T>;
  readonly skipTransaction: <T>(body: Body<T>, options?: SkipTransactionOptions) => Promise<T>;
  readonly outsideTransaction: <T>(body: () => T | PromiseLike<T>) => Promise<T>;
  readonly isInTransaction: () => boolean;
  readonly currentTransaction: () => Transaction | undefined;
  readonly batchAfterCommit: BatchFunction;
  readonly batchBeforeCommit: BatchFunction;
  /** Runs driver-native SQL, in the current transaction if there is one, and resolves the driver's result. */
  readonly query: <Result = QueryResult>(sql: string, values?: readonly unknown[]) => Promise<Result>;
  /** Adds middleware around the body of each outermost transaction, and returns its remover. */
  readonly use: (middleware: Middleware) => () => void;
  /** Resolves when no transaction or callback is running. */
  readonly drain: () => Promise<void>;
  /** Undoes the attach. Transactions under way finish first. */
  readonly detach: () => void;
}
