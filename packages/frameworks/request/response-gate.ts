import type { ServerResponse } from 'node:http';
import { withoutFrame } from '#seam';
import {
  type Method,
  methodsOf,
  pretendEnded,
  pretendHeadIsSent,
  replaceMethod,
  stopPretending,
} from './node-insides.js';
import {
  checkStatus,
  checkStatusMessage,
  headersSentError,
  refuseCall,
  RESPONSE_METHODS,
  type ResponseCall,
  type ResponseMethod,
  toCall,
} from './response-call.js';

/** HTTP/2 responses before Node 22 do not tell theirs. */
const DEFAULT_HIGH_WATER_MARK = 16_384;

/** `streaming`: all but the end of the response passes. `shut`: nothing ever will. */
type GateState = 'waiting' | 'holding' | 'streaming' | 'open' | 'shut';

/**
 * Holds back a response, while it reads as if it had gone. It sits below the middleware that is mounted later
 * and above that mounted earlier, which it calls outside the transaction.
 */
export class ResponseGate {
  readonly #response: ServerResponse;
  readonly #below: Record<ResponseMethod | 'on', Method>;
  readonly #onHeld: (method: ResponseMethod) => void;
  #state: GateState = 'waiting';
  #calls: ResponseCall[] = [];
  #status = 0;
  #statusMessage = '';
  #heldBytes = 0;
  #owesDrain = false;
  #shutBy: unknown = undefined;

  /** `onHeld` hears of each call that is held, and may move the gate on. */
  constructor(response: ServerResponse, onHeld: (method: ResponseMethod) => void) {
    this.#response = response;
    this.#onHeld = onHeld;
    const methods = methodsOf<ResponseMethod | 'on'>(response);
    const { writeHead, flushHeaders, write, end, on } = methods;
    this.#below = { writeHead, flushHeaders, write, end, on };
    for (const name of RESPONSE_METHODS) replaceMethod(methods, name, (...args) => this.#take(name, args));
  }

  get state(): GateState {
    return this.#state;
  }

  get holdsEnd(): boolean {
    return this.#calls.some(({ method }) => method === 'end');
  }

  /** Sends what is held, and lets all that follows pass. Throws what Node or earlier middleware throws. */
  open(): void {
    if (this.#state !== 'shut') this.#replay('open');
  }

  /** As `open`, but the end of the response is still held. */
  stream(): void {
    this.#replay('streaming');
  }

  /** Drops what is held. Later middleware believes that it has answered, so the next answer goes around it. */
  shut(error: unknown): void {
    this.#state = 'shut';
    this.#shutBy = error;
    stopPretending(this.#response);
    Object.assign(this.#response, this.#below);
    for (const { args } of this.#calls.splice(0)) refuseCall(args, error);
  }

  #take(method: ResponseMethod, args: unknown[]): unknown {
    const state = this.#state;
    const response = this.#response;
    if (state === 'open' || (state === 'streaming' && method !== 'end')) return this.#pass(method, args);
    if (state === 'shut') {
      refuseCall(args, this.#shutBy);
      return method === 'write' ? false : response;
    }

    if (method === 'writeHead' && state === 'holding') throw headersSentError();
    const call = toCall(method, args);
    if (state === 'waiting') this.#holdHead(method === 'writeHead' ? args : [response.statusCode]);
    this.#calls.push(call);
    if (method === 'end') pretendEnded(response);
    if (method === 'write') this.#count(args[0] as string | Uint8Array);
    const hasRoom = !this.#owesDrain;
    this.#onHeld(method);
    return method === 'write' ? hasRoom : response;
  }

  #holdHead([status, message]: unknown[]): void {
    const response = this.#response;
    this.#status = checkStatus(status);
    // HTTP/2 has no status message, and warns whoever reads it.
    if (response.req.httpVersionMajor < 2) {
      this.#statusMessage = response.statusMessage;
      checkStatusMessage(typeof message === 'string' ? message : this.#statusMessage);
    }
    response.statusCode = this.#status;
    this.#state = 'holding';
    pretendHeadIsSent(response);
  }

  /**
   * Pushes back only once the stream below will too. compression moves listeners for `drain` to a stream of its
   * own, where they hear no `drain` but that stream's.
   */
  #count(chunk: string | Uint8Array): void {
    this.#heldBytes += chunk.length;
    const limit = this.#response.writableHighWaterMark || DEFAULT_HIGH_WATER_MARK;
    if (this.#heldBytes >= limit) this.#owesDrain = true;
  }

  #pass(method: ResponseMethod, args: unknown[]): unknown {
    return withoutFrame(() => this.#below[method].apply(this.#response, args));
  }

  #replay(state: 'open' | 'streaming'): void {
    const response = this.#response;
    if (this.#state === 'holding') {
      response.statusCode = this.#status;
      if (response.req.httpVersionMajor < 2) response.statusMessage = this.#statusMessage;
    }
    this.#state = state;
    stopPretending(response);
    let willDrain = false;
    for (const { method, args } of this.#calls.splice(0)) {
      const result = this.#take(method, args);
      willDrain ||= result === false || method === 'end';
    }
    if (this.#owesDrain && !willDrain) process.nextTick(() => response.emit('drain'));
    this.#owesDrain = false;
  }
}
