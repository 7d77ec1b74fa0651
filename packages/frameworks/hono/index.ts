import type { Context, Env, MiddlewareHandler } from 'hono';
import { checkRequestOptions } from '../request/check-options.js';
import type { RequestOptions } from '../request/options.js';
import type { Handled, Handling } from '../returned/handling.js';
import { runRequest } from '../returned/run-request.js';
import { muteContext, replaceResponse, routePattern, saveResponse } from './hono-insides.js';

/** The options of `transactionMiddleware`. Their functions get Hono's context. */
export type TransactionMiddlewareOptions<E extends Env = Env> = RequestOptions<Context<E>, Response>;

/** `next()` never rejects: by then `onError` has answered, and only `c.error` tells. */
function handledIn(c: Context): Handled {
  const { error, finalized } = c;
  // With no answer, `c.res` would make up a 200. The lifecycle checks what it gets.
  return { response: (finalized ? c.res : undefined) as Response, failure: error && { error } };
}

/**
 * Runs the rest of each request in one transaction, and lets the response go once that has committed.
 * A throw rolls back, whatever `onError` answers, and so does a status of 400 or more.
 *
 * @example
 * app.use(transactionMiddleware({ when: (c) => c.req.method !== 'GET' }));
 */
export function transactionMiddleware<E extends Env = {}>(
  options: TransactionMiddlewareOptions<E> = {},
): MiddlewareHandler<E> {
  if (typeof (options as Partial<Context> | null)?.newResponse === 'function') {
    throw new TypeError(
      'transactionMiddleware got a context for its options. Mount its result: app.use(transactionMiddleware()).',
    );
  }
  const checked = checkRequestOptions('transactionMiddleware', options);
  return async function transaction(c, next) {
    let restore: (() => void) | undefined;
    let own: Response | undefined;
    let name: string | undefined;
    const handling: Handling<Context<E>> = {
      subject: c,
      request: c.req.raw,
      environment: c.env,
      defaultName: () => (name ??= `${c.req.method} ${routePattern(c) ?? ''}`.trim()),
      async proceed() {
        await next();
        const handled = handledIn(c);
        own = handled.response;
        return handled;
      },
      guard(isMuted) {
        restore = saveResponse(c);
        muteContext(c, isMuted);
      },
      reset: () => restore?.(),
    };
    const response = await runRequest(handling, checked);
    if (response !== own) replaceResponse(c, response);
  };
}
