import type {
  BatchFunction,
  Body,
  Callbacks,
  InTransactionOptions,
  SkipTransactionOptions,
  Transaction,
  TransactionFunction,
  TransactionOptions,
} from './api.js';
import { addCallback, createBatch } from './callbacks/register.js';
import { currentFrame, enter, openScope, suspend, visibleScope } from './context.js';
import { openBlock } from './open-block.js';
import { checkFunction } from './options.js';

/**
 * Runs `body` in a transaction, or in a savepoint when one is open. A throw undoes its work and nothing else.
 *
 * @example
 * await transaction(() => db('coupons').insert(coupon)).catch(logDuplicate);
 */
export const transaction: TransactionFunction = <T>(body: Body<T>, options?: TransactionOptions) =>
  openBlock(undefined, 'transaction', body, options);

/**
 * Runs `body` in the open transaction, with no savepoint, or opens one.
 *
 * @example
 * const placeOrder = (order) => inTransaction(() => db('orders').insert(order));
 */
export function inTransaction<T>(body: Body<T>, options?: InTransactionOptions): Promise<T> {
  return openBlock(undefined, 'inTransaction', body, options);
}

/**
 * Lets the one statement below commit by itself, with no BEGIN or COMMIT. Callbacks follow that statement.
 * Inside a transaction it just runs `body`.
 *
 * @example
 * await skipTransaction(() => visits.record(page));
 */
export function skipTransaction<T>(body: Body<T>, options?: SkipTransactionOptions): Promise<T> {
  return openBlock(undefined, 'skipTransaction', body, options);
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

/** Whether a transaction is open here, on any database. */
export function isInTransaction(): boolean {
  return openScope() !== undefined;
}

/** The innermost open block, on any database. */
export function currentTransaction(): Transaction | undefined {
  return openScope()?.handle;
}

/**
 * Runs `fn` inside the outermost transaction, just before COMMIT. A throw rolls everything back.
 *
 * @example
 * await beforeCommit(() => ledger.assertBalanced(), { key: 'balanced' });
 */
export const beforeCommit: Callbacks['beforeCommit'] = (fn, options) =>
  addCallback(visibleScope(), undefined, 'beforeCommit', fn, options);

/**
 * Runs `fn` once the work beside it is committed and visible to other connections. Outside a transaction, now.
 *
 * @example
 * await afterCommit(() => mailer.sendReceipt(id));
 */
export const afterCommit: Callbacks['afterCommit'] = (fn, options) =>
  addCallback(visibleScope(), undefined, 'afterCommit', fn, options);

/**
 * Runs `fn` once the work beside it is undone.
 *
 * @example
 * await afterRollback(() => storage.remove(upload));
 */
export const afterRollback: Callbacks['afterRollback'] = (fn, options) =>
  addCallback(visibleScope(), undefined, 'afterRollback', fn, options);

/**
 * Runs `fn` after `afterCommit` or `afterRollback`, and also when the outcome is unknown.
 *
 * @example
 * await afterCompletion(() => lock.release());
 */
export const afterCompletion: Callbacks['afterCompletion'] = (fn, options) =>
  addCallback(visibleScope(), undefined, 'afterCompletion', fn, options);

/**
 * Returns `add(item)`. The handler runs once after each commit, with the items whose work survived.
 *
 * @example
 * const reindex = batchAfterCommit((ids: number[]) => search.index(ids));
 * await reindex(product.id);
 */
export const batchAfterCommit: BatchFunction = (handler, options) =>
  createBatch(undefined, 'afterCommit', handler, options);

/** As `batchAfterCommit`, but the handler runs inside the transaction, just before COMMIT. */
export const batchBeforeCommit: BatchFunction = (handler, options) =>
  createBatch(undefined, 'beforeCommit', handler, options);
