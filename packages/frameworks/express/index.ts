import { IncomingMessage, type ServerResponse } from 'node:http';
import type { Request, Response } from 'express';
import { asError } from '../request/as-error.js';
import { checkRequestOptions } from '../request/check-options.js';
import { rejoinInRoutes } from './routes.js';
import { failRequest, mount } from '../request/mount.js';
import type { RequestOptions } from '../request/options.js';

type Next = (error?: unknown) => void;

/** The options of `transactionMiddleware`. */
export type TransactionMiddlewareOptions = RequestOptions<Request, Response>;

const forExpress = (error: unknown): unknown => (typeof error === 'object' && error ? error : asError(error));

/**
 * Runs the rest of each request in one transaction, and holds the response until that has committed.
 * A status of 400 or more rolls back. Mount `rollbackOnError()` too, so that every error does.
 *
 * @example
 * app.use(transactionMiddleware({ when: (req) => req.method !== 'GET' }));
 */
export function transactionMiddleware(
  options: TransactionMiddlewareOptions = {},
): (request: IncomingMessage, response: ServerResponse, next: Next) => void {
  if (options instanceof IncomingMessage) {
    throw new TypeError(
      'transactionMiddleware got a request for its options. Mount its result: app.use(transactionMiddleware()).',
    );
  }
  const checked = checkRequestOptions('transactionMiddleware', options);
  return function transaction(rawRequest, rawResponse, next) {
    // Declared with Express's types, the middleware would fix the `params` of the handlers beside it.
    const request = rawRequest as Request;
    const response = rawResponse as Response;
    const ownRouter = request.next;
    const report = (error: unknown): void => {
      // `req.next` belongs to the router that the request has got to, whose error handlers come first.
      const router = request.next;
      (router && router !== ownRouter ? router : next)(forExpress(error));
    };
    const proceed = (): void => {
      rejoinInRoutes(rawRequest);
      next();
    };
    mount({ request, response, rawRequest, rawResponse, proceed, report }, checked, () => next());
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
