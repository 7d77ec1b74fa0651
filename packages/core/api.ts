import type { Isolation, Outcome } from './driver.js';

/** `'released'`: a savepoint or joined block succeeded, and waits for the outcome of the one around it. */
export type TransactionState = 'open' | 'released' | 'committing' | 'rolling back' | Outcome;

/** Totals for the whole attempt, at whichever level they are read. */
export interface TransactionStats {
  /** The program's own statements, without transaction control. */
  readonly statements: number;
  /** Exchanges with the server. BEGIN and savepoints add none where they travel with a statement. */
  readonly roundTrips: number;
  /** Time spent waiting for the server's replies. */
  readonly milliseconds: number;
}

/** The function by which a callback was registered. */
export type CallbackKind = 'beforeCommit' | 'afterCommit' | 'afterRollback' | 'afterCompletion';

/** The options of `batchAfterCommit` and `batchBeforeCommit`. */
export interface BatchOptions {
  /**
   * What to do outside a transaction: run it now, run it now with a warning, throw, or drop it. Default: `'execute'`
   * for `afterCommit`, `'warn'` for `beforeCommit`, and `'throw'` for the other two.
   */
  readonly withoutTx?: 'execute' | 'warn' | 'throw' | 'ignore' | undefined;
  /** Run before the callbacks registered so far. */
  readonly prepend?: boolean | undefined;
}

/** The options of `beforeCommit`, `afterCommit`, `afterRollback` and `afterCompletion`. */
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
  /** Which run of the outermost body this is, from 1. It only grows with `retry`. */
  readonly attempt: number;
  /** Where it stands now. Once a nested block is `'released'`, it goes on to report the outcome of the one around it. */
  readonly state: TransactionState;
  /** Aborted when this block's work is undone. */
  readonly signal: AbortSignal;
  /** Live totals for the whole attempt. */
  readonly stats: TransactionStats;
  /** The database that it runs on. */
  readonly database: Database;
}

/** The work of a block. If it returns, the work is kept; if it throws, the work is undone. */
export type Body<T> = (tx: Transaction) => T | PromiseLike<T>;

/** Server settings by name, such as `{ 'app.tenant_id': 7 }`. */
export type Settings = Readonly<Record<string, string | number | boolean | bigint>>;

/** How often to try a transaction that meets a serialization failure or deadlock. */
export interface RetryOptions {
  /** The most times that the body runs, the first included. */
  readonly attempts: number;
}

/** The options of `skipTransaction`, which every block takes. */
export interface SkipTransactionOptions {
  /** A label for errors, traces and `openTransactions()`. Keep values out of it. */
  readonly name?: string | undefined;
  /** Which database. Default: that of `withDatabase`, else the only one attached, else the one marked `default`. */
  readonly database?: Database | undefined;
  /**
   * Milliseconds for the whole call, retries included. Then its statement is cancelled, its work is rolled back, and
   * it rejects with `TransactionTimeoutError`. `Infinity` lifts the database's default.
   */
  readonly timeout?: number | undefined;
  /** Ends the block as `timeout` does, and the call rejects with the signal's reason. No effect once COMMIT is sent. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Callbacks that fail after a commit go to `onCallbackError` (`'report'`, the default), or reject the call with
   * `AfterCommitError` (`'throw'`). It only counts on the outermost call.
   */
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

/** The options of `inTransaction`. */
export interface InTransactionOptions extends SkipTransactionOptions {
  /** Default: the database's, else the server's. A nested call that asks for more than its transaction has is refused. */
  readonly isolation?: Isolation | undefined;
  /** Has the server refuse writes. A nested call that asks for it in a writable transaction is refused. */
  readonly readOnly?: boolean | undefined;
  /**
   * Settings that last until the transaction ends, sent as bound values. PostgreSQL only.
   *
   * @example
   * await inTransaction(listInvoices, { settings: { 'app.tenant_id': tenantId } });
   */
  readonly settings?: Settings | undefined;
  /**
   * Runs the outermost body again after a serialization failure or deadlock. Put its side effects in `afterCommit`.
   *
   * @example
   * await inTransaction(transfer, { isolation: 'serializable', retry: { attempts: 3 } });
   */
  readonly retry?: RetryOptions | undefined;
  /** Refuse to run inside another transaction. */
  readonly outermost?: boolean | undefined;
}

/** The options of `transaction`. */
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

/** Runs around the body of an outermost transaction. Calls `next` once, or throws to halt the transaction. */
export type Middleware = (tx: Transaction, next: () => Promise<unknown>) => unknown;

/** Which callback it was, for `onCallbackError` and the `aftercommit:callback` channel. */
export interface CallbackInfo {
  /** The function that registered it. */
  readonly kind: CallbackKind;
  /** Absent outside a transaction. */
  readonly transaction: Transaction | undefined;
  /** Absent outside a transaction when no database is the clear choice. */
  readonly database: Database | undefined;
  /** Its `key` option. */
  readonly key: CallbackOptions['key'];
  /** The items of a batch. */
  readonly items: readonly unknown[] | undefined;
}

/** An outermost transaction that has not ended, as it was when you asked. It holds no bound value. */
export interface OpenTransaction extends Pick<Transaction, 'id' | 'name' | 'state' | 'stats'> {
  /** Milliseconds since this attempt began. */
  readonly age: number;
  /** The text of the last statement that was sent for the program, with its placeholders. */
  readonly lastStatement: string | undefined;
  /**
   * - `connection`: one from the pool.
   * - `server`: the reply to a statement, COMMIT or ROLLBACK, which may in turn wait for a lock.
   * - `cursor`: the end of a stream or cursor, which goes at its reader's pace.
   * - `application`: your own code, such as an HTTP call. No statement is running.
   */
  readonly waitingFor: 'connection' | 'server' | 'cursor' | 'application';
  /** Whether it holds one of the pool's connections. It takes one at its first statement. */
  readonly hasConnection: boolean;
}

/** The options that every attach function takes. */
export interface DatabaseOptions {
  /** A label for errors and traces. Default: the dialect, such as `'postgresql'`, with a number if that is taken. */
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
  /**
   * Milliseconds after which a transaction that is still open is reported to `onSlow`, once. It goes on. Default: off.
   *
   * @example
   * attachKnex(db, { slowAfter: 5000, onSlow: (open) => logger.warn(open, 'slow transaction') });
   */
  readonly slowAfter?: number | undefined;
  /** Gets each transaction that outlasts `slowAfter`, and runs outside it. Default: a process warning. */
  readonly onSlow?: ((open: OpenTransaction) => unknown) | undefined;
  /** The default of outermost transactions. A statement outside one, or below `skipTransaction`, has the server's level. */
  readonly isolation?: Isolation | undefined;
  /** The default of outermost transactions that have a body to run again. `{ attempts: 1 }` on a call lifts it. */
  readonly retry?: RetryOptions | undefined;
  /** The default of outermost calls, in milliseconds. Default: none. */
  readonly timeout?: number | undefined;
  /** The default of outermost calls. Default: `'report'`. */
  readonly callbackErrors?: 'report' | 'throw' | undefined;
}

/** The common part of a PostgreSQL result. */
export interface QueryResult<Row = Record<string, unknown>> {
  readonly rows: Row[];
  /** How many rows the statement returned or changed. */
  readonly rowCount: number | null;
  /** Such as `'INSERT'`. */
  readonly command: string;
}

/** An attached database. Its functions are the top-level ones, bound to it. */
export interface Database extends Callbacks {
  /** The `name` given at attach, else the dialect. */
  readonly name: string;
  /**
   * Runs `body` in a transaction, or in a savepoint when one is open. A throw undoes its work and nothing else.
   *
   * @example
   * await database.transaction(() => db('orders').insert(order));
   */
  readonly transaction: TransactionFunction;
  /** Runs `body` in the open transaction, with no savepoint, or opens one. */
  readonly inTransaction: <T>(body: Body<T>, options?: InTransactionOptions) => Promise<T>;
  /** Lets the one statement below commit by itself, with no BEGIN or COMMIT. Inside a transaction it just runs `body`. */
  readonly skipTransaction: <T>(body: Body<T>, options?: SkipTransactionOptions) => Promise<T>;
  /** Runs `body` on the pool. Transactions on other databases stay in sight. */
  readonly outsideTransaction: <T>(body: () => T | PromiseLike<T>) => Promise<T>;
  /** Whether a transaction on this database is open here. */
  readonly isInTransaction: () => boolean;
  /** The innermost open block on this database. */
  readonly currentTransaction: () => Transaction | undefined;
  /** Returns `add(item)`. The handler runs once after each commit, with the items whose work survived. */
  readonly batchAfterCommit: BatchFunction;
  /** As `batchAfterCommit`, but the handler runs inside the transaction, just before COMMIT. */
  readonly batchBeforeCommit: BatchFunction;
  /**
   * Runs driver-native SQL, in the current transaction if there is one, and resolves the driver's result.
   *
   * @example
   * const { rows } = await database.query('select * from orders where id = $1', [id]);
   */
  readonly query: <Result = QueryResult>(sql: string, values?: readonly unknown[]) => Promise<Result>;
  /**
   * Adds middleware around the body of each outermost transaction, and returns its remover.
   *
   * @example
   * database.use((tx, next) => logContext.run({ transaction: tx.id }, next));
   */
  readonly use: (middleware: Middleware) => () => void;
  /**
   * The outermost transactions that have not ended, the oldest first. It takes no connection.
   *
   * @example
   * console.table(database.openTransactions().filter((open) => open.hasConnection));
   */
  readonly openTransactions: () => OpenTransaction[];
  /** Resolves when no transaction or callback is running. Awaited inside one of those, it waits for itself. */
  readonly drain: () => Promise<void>;
  /** Undoes the attach. Transactions under way finish first. */
  readonly detach: () => void;
}
