import type { Body, Middleware, Transaction } from '../api.js';
import { currentFrame, enter, withScope } from '../context.js';
import { TransactionUsageError } from '../errors.js';
import { ignore } from '../promises.js';

/**
 * Wraps `body` in `middleware`. The body alone decides the value, and its failure always counts, so that
 * middleware which drops or swallows the promise from `next` cannot commit half of the work.
 */
function wrap<T>(body: Body<T>, middleware: Middleware): Body<T> {
  return async (tx: Transaction) => {
    const run = async (): Promise<T> => body(tx);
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

/** The first middleware is the outermost. */
export function withMiddleware<T>(body: Body<T>, chain: readonly { readonly fn: Middleware }[]): Body<T> {
  return (tx) => {
    const root = currentFrame()?.scope;
    if (!root) return body(tx);
    const inRoot: Body<T> = () => enter(withScope(root, currentFrame()), body, tx);
    const wrapped = chain.reduceRight((inner, { fn }) => wrap(inner, fn), inRoot);
    return enter(withScope(root.attempt.insider, currentFrame()), wrapped, tx);
  };
}
