import type { IncomingMessage, ServerResponse } from 'node:http';
import { asError } from './as-error.js';
import { checkRequestOptions } from './check-options.js';
import { failRequest, mount } from './mount.js';
import type { RequestOptions } from './options.js';

type Next = (error?: unknown) => void;

/** The options of `transactionMiddleware`. Inside `app.use(...)`, the two types are inferred as Express's own. */
export type TransactionMiddlewareOptions<
  Request = IncomingMessage,
  Response = ServerResponse,
> = RequestOptions<Request, Response>;

/** Express keeps the `next` of the router that it is in on the request. */
const routerNextOf = (request: IncomingMessage): Next | undefined => (request as { next?: Next }).next;

const forExpress = (error: unknown): unknown => (typeof error === 'object' && error ? error : asError(error));

/**
 * Runs the rest of each request in one transaction, and holds the response until that has committed.
 * A status of 400 or more rolls back. Mount `rollbackOnError()` too, so that every error does.
 *
 * @example
 * app.use(transactionMiddleware({ when: (req) => req.method !== 'GET' }));
 */
export function transactionMiddleware<
  Request extends IncomingMessage = IncomingMessage,
  Response extends ServerResponse = ServerResponse,
>(
  options: TransactionMiddlewareOptions<Request, Response> = {},
): (request: Request, response: Response, next: Next) => void {
  const checked = checkRequestOptions('transactionMiddleware', options);
  return function transaction(request, response, next) {
    const ownRouter = routerNextOf(request);
    const report = (error: unknown): void => {
      // The error starts where the request has got to, so that a nested router's handlers see it first.
      const router = routerNextOf(request);
      (router && router !== ownRouter ? router : next)(forExpress(error));
    };
    const proceed = (): void => next();
    mount(
      { request, response, rawRequest: request, rawResponse: response, proceed, report },
      checked,
      proceed,
    );
  };
}

/**
 * Rolls back on any error, and passes it on outside the transaction. Express shows errors to nothing else.
 * Mount it after the routes and before the app's error handlers.
 *
 * @example
 * app.use(rollbackOnError());
 */
export function rollbackOnError(): (
  error: unknown,
  request: IncomingMessage,
  response: ServerResponse,
  next: Next,
) => void;
export function rollbackOnError(...args: unknown[]) {
  if (args.length > 0) {
    throw new TypeError('rollbackOnError takes no arguments. Mount its result: app.use(rollbackOnError()).');
  }
  return function rollback(error: unknown, _request: IncomingMessage, response: ServerResponse, next: Next) {
    failRequest(response, error, (cause) => next(cause === error ? error : forExpress(cause)));
  };
}
