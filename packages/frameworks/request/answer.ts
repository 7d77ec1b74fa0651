import { ignore, type ScopeRef } from '#seam';
import type { Exchange } from './exchange.js';
import { saveHeaders } from './headers.js';
import { muteResponse } from './mute.js';
import { RequestEvents } from './request-events.js';
import type { ResponseMethod } from './response-call.js';
import { ResponseGate } from './response-gate.js';

export interface AnswerOwner {
  /** Whether the calling code descends from the request's handler. */
  readonly isHandler: () => boolean;
  readonly onHeld: (method: ResponseMethod) => void;
  readonly onClose: () => void;
}

/** Who may answer a request: its handler, then after an error nobody, and after the rollback the error handlers. */
export class Answer {
  readonly gate: ResponseGate;
  readonly #exchange: Exchange;
  readonly #isHandler: () => boolean;
  readonly #events: RequestEvents;
  readonly #restoreHeaders: () => void;
  #turn: 'handler' | 'nobody' | 'error handlers' = 'handler';

  constructor(exchange: Exchange, scope: ScopeRef, { isHandler, onHeld, onClose }: AnswerOwner) {
    const { rawRequest, rawResponse } = exchange;
    this.#exchange = exchange;
    this.#isHandler = isHandler;
    this.#restoreHeaders = saveHeaders(rawResponse, (name, value) => rawResponse.setHeader(name, value));
    this.#events = new RequestEvents(rawRequest, rawResponse, scope, onClose);
    this.gate = new ResponseGate(rawResponse, onHeld);
  }

  readonly isMuted = (): boolean =>
    this.#turn === 'nobody' || (this.#turn === 'error handlers' && this.#isHandler());

  /** Takes the response from the handler. What it has set so far stays, as the framework would leave it. */
  takeAway(error: unknown): void {
    this.#turn = 'nobody';
    this.#events.handOver(this.#isHandler);
    muteResponse(this.#exchange.rawResponse, error, this.isMuted);
    this.#exchange.mute?.(this.isMuted);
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
