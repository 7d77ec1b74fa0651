import { IncomingMessage, type ServerResponse } from 'node:http';
import type { Request, Response } from 'express';
import { checkRequestOptions } from '../request/check-options.js';
import { failRequest, mount } from '../request/mount.js';
import type { RequestOptions } from '../request/options.js';
import { ExpressExchange, forExpress, type Next } from './exchange.js';

/** The options of `transactionMiddleware`. */
export type TransactionMiddlewareOptions = RequestOptions<Request, Response>;

/**
 * Runs the rest of each request in one transaction, and holds the response until that has committed.
 * A status of 400 or more rolls back. Mount `rollbackOnError()` too, so that every error does.
 * It goes on the app, a router or one route. A request takes no connection until its first statement.
 *
 * @example
 * app.use(transactionMiddleware({ when: (req) => req.method !== 'GET' }));
 * app.post('/orders', async (req, res) => res.status(201).json(await orders.place(req.body)));
 * app.use(rollbackOnError());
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
  return function transaction(request, response, next) {
    mount(new ExpressExchange(request, response, next), checked, next);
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
