import type { Body, Transaction, TransactionOptions } from '../core/api.js';
import { isThenable } from '../core/frames.js';

/** Opens a block whose body counts as having returned if it throws what `commitOn` accepts, and then rethrows that. */
export async function withCommitOn<T>(
  { commitOn, catchRollback }: TransactionOptions,
  body: Body<T>,
  open: (body: Body<T | undefined>) => Promise<T | undefined>,
): Promise<T | undefined> {
  const last: { accepted?: { readonly error: unknown; readonly tx: Transaction } | undefined } = {};
  const value = await open(async (tx) => {
    last.accepted = undefined;
    try {
      return await body(tx);
    } catch (error) {
      const answer: unknown = commitOn?.(error);
      if (isThenable(answer)) {
        const message = 'Option "commitOn" returned a promise, so nothing is kept. It must answer at once.';
        throw new TypeError(message, { cause: error });
      }
      if (!answer) throw error;
      last.accepted = { error, tx };
      return undefined;
    }
  });
  const { accepted } = last;
  // A beforeCommit may have thrown Rollback since, and the error must not pass for a commit.
  if (!accepted || (catchRollback && accepted.tx.state === 'rolled back')) return value;
  throw accepted.error;
}
