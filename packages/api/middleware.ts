import type { Body, Middleware, Transaction } from '../core/api.js';
import { visibleScope, withScope } from '../core/context.js';
import type { Engine } from '../core/engine.js';
import { TransactionUsageError } from '../core/errors.js';
import { currentFrame, enter } from '../core/frames.js';
import { ignore } from '../core/promises.js';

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
export function withMiddleware<T>(engine: Engine, body: Body<T>): Body<T> {
  const chain = engine.middleware;
  return (tx) => {
    const root = visibleScope(engine);
    if (!root) return body(tx);
    const inRoot: Body<T> = () => enter(withScope(root, currentFrame()), body, tx);
    const wrapped = chain.reduceRight((inner, { fn }) => wrap(inner, fn), inRoot);
    return enter(withScope(root.attempt.commitHookScope, currentFrame()), wrapped, tx);
  };
}
