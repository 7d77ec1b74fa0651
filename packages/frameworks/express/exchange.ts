import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Request, Response } from 'express';
import { asError } from '../request/as-error.js';
import type { Exchange } from '../request/exchange.js';
import { nameOf, rejoinInRoutes } from './routes.js';

export type Next = (error?: unknown) => void;

export const forExpress = (error: unknown): unknown =>
  typeof error === 'object' && error ? error : asError(error);

/** Express's request and response are Node's own. */
export class ExpressExchange implements Exchange<Request, Response> {
  readonly request: Request;
  readonly response: Response;
  readonly rawRequest: IncomingMessage;
  readonly rawResponse: ServerResponse;
  readonly #next: Next;
  readonly #ownRouter: unknown;

  constructor(request: IncomingMessage, response: ServerResponse, next: Next) {
    // Declared with Express's types, the middleware would fix the `params` of the handlers beside it.
    this.request = request as Request;
    this.response = response as Response;
    this.rawRequest = request;
    this.rawResponse = response;
    this.#next = next;
    this.#ownRouter = this.request.next;
  }

  name(): string | undefined {
    return nameOf(this.rawRequest);
  }

  keepContext(): void {
    rejoinInRoutes(this.rawRequest);
  }

  proceed(): void {
    this.keepContext();
    this.#next();
  }

  report(error: unknown): void {
    // `req.next` belongs to the router that the request has got to, whose error handlers come first.
    const router = this.request.next;
    (router && router !== this.#ownRouter ? router : this.#next)(forExpress(error));
  }
}
