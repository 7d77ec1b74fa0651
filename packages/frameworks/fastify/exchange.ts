import { STATUS_CODES } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { asError } from '../request/as-error.js';
import { discardBody } from '../request/bodies.js';
import type { Exchange } from '../request/exchange.js';
import { saveHeaders } from '../request/headers.js';
import { mute } from '../request/mute.js';

const SEND = ['send'] as const;
const SETTERS = ['code', 'status', 'header', 'removeHeader', 'type', 'trailer', 'hijack'] as const;

function removeTrailers(reply: FastifyReply): void {
  const names = reply.getHeader('trailer')?.toString().split(' ');
  if (!names) return;
  for (const name of names) void reply.removeTrailer(name);
  // While the emptied list is there, older releases send an error both chunked and with a length.
  const list = Object.getOwnPropertySymbols(reply).find(
    (key) => key.description === 'fastify.reply.trailers',
  );
  if (list) Reflect.set(reply, list, null);
}

/** Fastify's reply keeps headers of its own, and has an error path of its own. */
export class FastifyExchange implements Exchange<FastifyRequest, FastifyReply> {
  readonly request: FastifyRequest;
  readonly response: FastifyReply;
  readonly rawRequest: FastifyRequest['raw'];
  readonly rawResponse: FastifyReply['raw'];
  readonly fixedName: string | undefined;
  readonly #done: () => void;
  #restoreHeaders: (() => void) | undefined = undefined;

  constructor(request: FastifyRequest, reply: FastifyReply, pattern: string | undefined, done: () => void) {
    this.request = request;
    this.response = reply;
    this.rawRequest = request.raw;
    this.rawResponse = reply.raw;
    const { method } = request.raw;
    this.fixedName = pattern === undefined ? method : `${method} ${pattern}`;
    this.#done = done;
  }

  proceed(isMuted: () => boolean): void {
    const reply = this.response;
    this.#restoreHeaders = saveHeaders(reply, (name, value) => reply.header(name, value));
    // From the start: once an error is in Fastify's hands, no hook can exchange it for its cause.
    mute(reply, SEND, (_name, [payload]) => {
      const muted = isMuted();
      if (muted) discardBody(payload);
      return muted;
    });
    this.#done();
  }

  report(error: unknown): void {
    const reply = this.response;
    const { raw } = reply;
    const log = (err: unknown): void => reply.log.error({ err }, "The request's transaction failed");
    if (reply.sent || raw.headersSent) {
      // Fastify runs no error handler for a reply that is hijacked or has begun.
      log(error);
      if (!raw.headersSent) raw.writeHead(500, { 'content-type': 'text/plain' }).end(STATUS_CODES[500]);
      return;
    }
    try {
      void reply.send(asError(error));
    } catch (refusal) {
      // An earlier `onError` hook is busy with another error, which will be the answer.
      if ((refusal as { code?: unknown }).code !== 'FST_ERR_SEND_INSIDE_ONERR') throw refusal;
      log(error);
    }
  }

  reset(): void {
    removeTrailers(this.response);
    this.#restoreHeaders?.();
  }

  mute(isMuted: () => boolean): void {
    mute(this.response, SETTERS, isMuted);
  }
}
