import { STATUS_CODES } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { asError } from './as-error.js';
import type { Exchange } from './exchange.js';
import { saveHeaders } from './headers.js';
import { mute } from './mute.js';

const SEND = ['send'] as const;
const SETTERS = ['code', 'status', 'header', 'removeHeader', 'type', 'trailer', 'hijack'] as const;

/** Fastify's reply keeps headers of its own, and has an error path of its own. */
export class FastifyExchange implements Exchange<FastifyRequest, FastifyReply> {
  readonly request: FastifyRequest;
  readonly response: FastifyReply;
  readonly rawRequest: FastifyRequest['raw'];
  readonly rawResponse: FastifyReply['raw'];
  readonly #done: () => void;
  #restoreHeaders: (() => void) | undefined = undefined;

  constructor(request: FastifyRequest, reply: FastifyReply, done: () => void) {
    this.request = request;
    this.response = reply;
    this.rawRequest = request.raw;
    this.rawResponse = reply.raw;
    this.#done = done;
  }

  proceed(isMuted: () => boolean): void {
    const reply = this.response;
    this.#restoreHeaders = saveHeaders(reply, (name, value) => reply.header(name, value));
    // From the start: once an error is in Fastify's hands, no hook can exchange it for its cause.
    mute(reply, SEND, isMuted);
    this.#done();
  }

  report(error: unknown): void {
    const reply = this.response;
    const { raw } = reply;
    if (!reply.sent && !raw.headersSent) return void reply.send(asError(error));
    // Fastify runs no error handler for a reply that is hijacked or has begun.
    reply.log.error({ err: error }, "The request's transaction failed");
    if (!raw.headersSent) raw.writeHead(500, { 'content-type': 'text/plain' }).end(STATUS_CODES[500]);
  }

  reset(): void {
    const reply = this.response;
    for (const name of reply.getHeader('trailer')?.toString().split(' ') ?? [])
      void reply.removeTrailer(name);
    this.#restoreHeaders?.();
  }

  mute(isMuted: () => boolean): void {
    mute(this.response, SETTERS, isMuted);
  }
}
