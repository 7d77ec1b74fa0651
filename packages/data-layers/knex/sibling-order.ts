import { settlesWithin } from '#seam';
import type { Transaction } from 'aftercommit';

interface Sibling {
  readonly started: Promise<unknown> | undefined;
  readonly ended: Promise<unknown>;
}

const lastChild = new WeakMap<Transaction, Sibling>();

/**
 * As on knex, the callback of `trx.transaction` starts when that of the call before it has ended. Returns what to wait
 * for. After `limit` it starts anyway, in case the earlier one awaits it: the statement queue keeps the two apart.
 */
export function turnAmongSiblings(
  parent: Transaction,
  ended: Promise<unknown>,
  limit: number,
): Promise<unknown> | undefined {
  const previous = lastChild.get(parent);
  const started =
    previous && Promise.resolve(previous.started).then(() => settlesWithin(previous.ended, limit));
  const own = { started, ended };
  lastChild.set(parent, own);
  const forget = (): unknown => lastChild.get(parent) === own && lastChild.delete(parent);
  ended.then(forget, forget);
  return started;
}
