// The top-level functions find a database, which may be another copy's, and call its function of the same name.
import type {
  BatchFunction,
  Body,
  CallbackKind,
  CallbackOptions,
  Callbacks,
  Database,
  InTransactionOptions,
  SkipTransactionOptions,
  Transaction,
  TransactionFunction,
  TransactionOptions,
} from '../core/api.js';
import { addCallback, BATCH, createBatch } from '../core/callbacks/register.js';
import { currentFrame, enter, suspend } from '../core/frames.js';
import { checkFunction, isRecord, rules, show } from '../core/options.js';
import { isDatabase } from '../core/registry.js';
import { batchPerDatabase } from './batch-per-database.js';
import { type BlockFunction, checkCall } from './check-call.js';
import { choose, defaultDatabase, noDatabaseError } from './default-database.js';
import { BY_DEFAULT } from './hand-over.js';

function seesOtherThan(database: Database): boolean {
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    if (!frame.suspended && frame.entry.database !== database) return true;
  }
  return false;
}

/** Options that are no object are left for the database to refuse. */
function markAsDefault(options: TransactionOptions = {}): TransactionOptions {
  const marked = { ...options, [BY_DEFAULT]: true };
  return isRecord(options) ? marked : options;
}

function open<T>(name: BlockFunction, body: Body<T>, options: TransactionOptions | undefined): Promise<T> {
  const database = isDatabase(options?.database) ? options.database : defaultDatabase();
  // The database checks the options, and only catchRollback resolves undefined.
  if (database) {
    const mayHandOver = !options?.database && seesOtherThan(database);
    return (database[name] as Database['inTransaction'])(
      body,
      mayHandOver ? markAsDefault(options) : options,
    );
  }
  return (async () => {
    checkCall(name, body, options);
    throw noDatabaseError();
  })();
}

/** A callback follows the innermost transaction in sight, on any database. `withDatabase` brings its own to the front. */
function databaseForCallback(): Database | undefined {
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    const { database, isChoice } = frame.entry;
    if (!frame.suspended || (isChoice && database.isInTransaction())) return database;
  }
  return defaultDatabase();
}

function register(
  kind: CallbackKind,
  fn: (argument: never) => unknown,
  options?: CallbackOptions,
): Promise<void> {
  const database = databaseForCallback();
  // Each of the four passes its own kind of `fn`.
  return database
    ? database[kind](fn as () => unknown, options)
    : addCallback(undefined, undefined, kind, fn, options);
}

/** A batch has a list of items for each database. */
function batchFunction(kind: 'afterCommit' | 'beforeCommit'): BatchFunction {
  const name = kind === 'afterCommit' ? 'batchAfterCommit' : 'batchBeforeCommit';
  return (handler, options) => {
    const withNoDatabase = createBatch(undefined, kind, handler, options);
    const same = { ...options, [BATCH]: Symbol(name) };
    return batchPerDatabase(databaseForCallback, (database) => database[name](handler, same), withNoDatabase);
  };
}

/**
 * Runs `body` in a transaction, or in a savepoint when one is open. A throw undoes its work and nothing else.
 *
 * @example
 * await transaction(() => db('coupons').insert(coupon)).catch(logDuplicate);
 */
export const transaction: TransactionFunction = <T>(body: Body<T>, options?: TransactionOptions) =>
  open('transaction', body, options);

/**
 * Runs `body` in the open transaction, with no savepoint, or opens one.
 *
 * @example
 * const placeOrder = (order) => inTransaction(() => db('orders').insert(order));
 */
export function inTransaction<T>(body: Body<T>, options?: InTransactionOptions): Promise<T> {
  return open('inTransaction', body, options);
}

/**
 * Lets the one statement below commit by itself, with no BEGIN or COMMIT. Callbacks follow that statement.
 * Inside a transaction it just runs `body`.
 *
 * @example
 * await skipTransaction(() => visits.record(page));
 */
export function skipTransaction<T>(body: Body<T>, options?: SkipTransactionOptions): Promise<T> {
  return open('skipTransaction', body, options);
}

/**
 * Runs `body` on the pool, with no transaction in sight on any database.
 *
 * @example
 * await outsideTransaction(() => db('login_attempts').insert({ email }));
 */
export async function outsideTransaction<T>(body: () => T | PromiseLike<T>): Promise<T> {
  checkFunction('outsideTransaction', 'body', body);
  return enter(suspend(currentFrame()), body);
}

/**
 * Makes `database` the default of the top-level functions and wrapped services that `body` calls, and of the
 * callbacks that it registers. It opens no transaction. A call's own `database` option still wins.
 *
 * @example
 * await withDatabase(tenants.get(job.tenant), () => orders.place(job.order));
 */
export async function withDatabase<T>(database: Database, body: () => T | PromiseLike<T>): Promise<T> {
  if (!isDatabase(database)) {
    throw new TypeError(
      `withDatabase: the database must be ${rules.database.expected}, got ${show(database)}.`,
    );
  }
  checkFunction('withDatabase', 'body', body);
  return enter(choose(database), body);
}

/** Whether a transaction is open here, on any database. It takes no connection. */
export function isInTransaction(): boolean {
  return currentTransaction() !== undefined;
}

/**
 * The innermost open block, on any database: the `tx` that its body got.
 *
 * @example
 * logger.info({ transaction: currentTransaction()?.id });
 */
export function currentTransaction(): Transaction | undefined {
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    if (frame.suspended && !frame.entry.isChoice) continue;
    const current = frame.entry.database.currentTransaction();
    if (current) return current;
  }
  return undefined;
}

/**
 * Runs `fn` inside the outermost transaction, just before COMMIT. A throw rolls everything back.
 *
 * @example
 * await beforeCommit(() => ledger.assertBalanced(), { key: 'balanced' });
 */
export const beforeCommit: Callbacks['beforeCommit'] = (fn, options) => register('beforeCommit', fn, options);

/**
 * Runs `fn` once the current transaction has committed, and never if this block is rolled back. Outside a
 * transaction, it runs now.
 *
 * @example
 * await afterCommit(() => mailer.sendReceipt(id));
 */
export const afterCommit: Callbacks['afterCommit'] = (fn, options) => register('afterCommit', fn, options);

/**
 * Runs `fn` once the savepoint or transaction that holds this block's work is rolled back.
 *
 * @example
 * await afterRollback(() => storage.remove(upload));
 */
export const afterRollback: Callbacks['afterRollback'] = (fn, options) =>
  register('afterRollback', fn, options);

/**
 * Runs `fn` after `afterCommit` or `afterRollback`, and also when the outcome is unknown.
 *
 * @example
 * await afterCompletion(() => lock.release());
 */
export const afterCompletion: Callbacks['afterCompletion'] = (fn, options) =>
  register('afterCompletion', fn, options);

/**
 * Returns `add(item)`. The handler runs once after each commit, with the items whose work survived.
 *
 * @example
 * const reindex = batchAfterCommit((ids: number[]) => search.index(ids));
 * await reindex(product.id);
 */
export const batchAfterCommit: BatchFunction = batchFunction('afterCommit');

/**
 * As `batchAfterCommit`, but the handler runs inside the transaction, just before COMMIT.
 *
 * @example
 * const audit = batchBeforeCommit((rows: AuditRow[]) => db('audit').insert(rows));
 */
export const batchBeforeCommit: BatchFunction = batchFunction('beforeCommit');
