import type { Body, Middleware, Transaction } from '../api.js';
import { currentFrame, enter } from '../context.js';
import { TransactionUsageError } from '../errors.js';
import { ignore } from '../promises.js';

/**
 * Wraps `body` in `middleware`. The body alone decides the value, and its failure always counts, so that
 * middleware which drops or swallows the promise from `next` cannot commit half of the work.
 */
export function withMiddleware<T>(body: Body<T>, middleware: Middleware): Body<T> {
  return async (tx: Transaction) => {
    const run = async (): Promise<T> => enter(currentFrame(), body, tx);
    let result: Promise<T> | undefined;
    await middleware(tx, () => {
      if (result) throw new TransactionUsageError('Middleware called next() twice. Use the "retry" option.');
      result = run();
      result.catch(ignore);
      return result;
    });
    if (result) return result;
    throw new TransactionUsageError(
      'The body did not run, because middleware returned without calling next(). To halt a transaction, throw.',
    );
  };
}
