import { ignore, type ScopeRef } from '#seam';
import type { Database } from 'aftercommit';
import type { Exchange } from './exchange.js';
import { saveHeaders } from './headers.js';
import { muteResponse } from './mute.js';
import { type EventsOwner, RequestEvents } from './request-events.js';
import { type GateOwner, ResponseGate } from './response-gate.js';

export type AnswerOwner = GateOwner & EventsOwner;

/** Who may answer a request: its handler, then after an error nobody, and after the rollback the error handlers. */
export class Answer {
  readonly gate: ResponseGate;
  readonly #exchange: Exchange;
  readonly #owner: AnswerOwner;
  readonly #events: RequestEvents;
  readonly #restoreHeaders: () => void;
  #turn: 'handler' | 'nobody' | 'error handlers' = 'handler';

  constructor(exchange: Exchange, scope: ScopeRef, tenant: Database | undefined, owner: AnswerOwner) {
    const { rawRequest, rawResponse } = exchange;
    this.#exchange = exchange;
    this.#owner = owner;
    this.#restoreHeaders = saveHeaders(rawResponse, (name, value) => rawResponse.setHeader(name, value));
    this.#events = new RequestEvents(rawRequest, rawResponse, scope, tenant, owner);
    this.gate = new ResponseGate(rawResponse, owner);
  }

  get isMuted(): boolean {
    return this.#turn === 'nobody' || (this.#turn === 'error handlers' && this.#owner.isHandler());
  }

  /** Takes the response from the handler. What it has set so far stays, as the framework would leave it. */
  takeAway(error: unknown): void {
    this.#turn = 'nobody';
    const isMuted = (): boolean => this.isMuted;
    this.#events.handOver();
    muteResponse(this.#exchange.rawResponse, error, isMuted);
    this.#exchange.mute?.(isMuted);
  }

  /** As `takeAway`, and nothing of the handler's stays. A response that has begun is cut short. */
  withdraw(error: unknown): void {
    if (this.gate.state === 'shut') return;
    const { rawRequest, rawResponse } = this.#exchange;
    const isComplete = this.gate.holdsEnd;
    this.#turn = 'handler';
    this.gate.shut(error);
    if (rawResponse.headersSent) {
      rawResponse.on('error', ignore).destroy();
    } else {
      this.#exchange.reset?.();
      this.#restoreHeaders();
      rawResponse.statusCode = 500;
      if (rawRequest.httpVersionMajor < 2) {
        rawResponse.statusMessage = '';
        rawResponse.addTrailers({});
        // Express cuts the socket when the handler fails later, which must not hit the next request on it.
        if (!isComplete) rawResponse.setHeader('Connection', 'close');
      }
    }
    this.takeAway(error);
  }

  giveToErrorHandlers(): void {
    this.#turn = 'error handlers';
    this.gate.open();
  }
}
