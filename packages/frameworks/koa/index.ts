import { IncomingMessage } from 'node:http';
import type { DefaultContext, DefaultState, Middleware, ParameterizedContext, Response } from 'koa';
import { checkRequestOptions } from '../request/check-options.js';
import { mount } from '../request/mount.js';
import type { RequestOptions } from '../request/options.js';
import { KoaExchange } from './exchange.js';

/** The options of `transactionMiddleware`. Their functions get Koa's context, and `shouldCommit` also `ctx.response`. */
export type TransactionMiddlewareOptions<State = DefaultState, Custom = DefaultContext> = RequestOptions<
  ParameterizedContext<State, Custom>,
  Response
>;

/**
 * Runs the rest of each request in one transaction, and returns once that has committed. A throw, or a status of 400
 * or more, rolls back. Mount it after the middleware that handles errors, which then gets a failed commit too.
 *
 * @example
 * app.use(transactionMiddleware({ when: (ctx) => ctx.method !== 'GET' }));
 */
export function transactionMiddleware<State = DefaultState, Custom = DefaultContext>(
  options: TransactionMiddlewareOptions<State, Custom> = {},
): Middleware<State, Custom> {
  if ((options as { req?: unknown } | null)?.req instanceof IncomingMessage) {
    throw new TypeError(
      'transactionMiddleware got a context for its options. Mount its result: app.use(transactionMiddleware()).',
    );
  }
  const checked = checkRequestOptions('transactionMiddleware', options);
  return async function transaction(ctx, next) {
    const exchange = new KoaExchange<State, Custom>(ctx, next);
    mount(exchange, checked, () => exchange.passOn());
    return exchange.result;
  };
}
