import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { type ScopeRef, withoutFrame } from '#seam';
import { type Method, methodsOf, replaceMethod } from './node-insides.js';

/**
 * Decides where the listeners of a request and its response run. Left alone they would run in the context of the
 * socket, and the writes of a handler that waits for its body would commit by themselves.
 */
export class RequestEvents {
  readonly #request: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #sources: Readable[] = [];
  /** After a hand-over: the listeners that error handlers have put on the request. */
  #outsiders: Set<unknown> | undefined = undefined;
  #isClosed = false;

  constructor(request: IncomingMessage, response: ServerResponse, scope: ScopeRef, onClose: () => void) {
    this.#request = request;
    this.#response = response;

    const requestMethods = methodsOf<'emit'>(request);
    const emitOnRequest = requestMethods.emit;
    replaceMethod(requestMethods, 'emit', (...args) => {
      const event = args[0] as string;
      if (event === 'newListener' || request.listenerCount(event) === 0)
        return emitOnRequest.apply(request, args);
      if (this.#hasOutsider(event)) return this.#emitToEach(scope, args);
      return scope.call(() => emitOnRequest.apply(request, args));
    });

    const responseMethods = methodsOf<'emit'>(response);
    const emitOnResponse = responseMethods.emit;
    replaceMethod(responseMethods, 'emit', (...args) => {
      const [event] = args;
      const emit = (): unknown => emitOnResponse.apply(response, args);
      if (event === 'close') {
        this.#isClosed = true;
        onClose();
      }
      if (event === 'close' || event === 'finish') return withoutFrame(emit);
      if (event === 'pipe') this.#sources.push(args[1] as Readable);
      return event === 'drain' && !this.#outsiders ? scope.call(emit) : emit();
    });

    // A pipelined response that waits for its turn on the socket hears nothing of it.
    if (response.socket === null) {
      const { socket } = request;
      socket.once('close', onClose);
      response.once('socket', () => socket.off('close', onClose));
    }
  }

  /** The response is the error handlers' from now on: their listeners run outside, and the handler's pipes end. */
  handOver(isHandler: () => boolean): void {
    if (this.#outsiders) return;
    const outsiders = (this.#outsiders = new Set());
    this.#request.on('newListener', (_event, listener) => isHandler() || outsiders.add(listener));
    for (const source of this.#sources.splice(0)) this.#cutOff(source);
    this.#response.on('pipe', (source) => {
      // `pipe` resumes its source after this event, which would then run to its end with no reader.
      if (isHandler()) process.nextTick(() => this.#cutOff(source));
    });
  }

  /** Destroyed any sooner, a source would take the error's response with it, as `pipeline` does. */
  #cutOff(source: Readable): void {
    source.unpipe?.(this.#response);
    if (this.#isClosed) source.destroy?.();
    else this.#response.once('close', () => source.destroy?.());
  }

  #hasOutsider(event: string): boolean {
    const outsiders = this.#outsiders;
    return outsiders !== undefined && this.#request.listeners(event).some((each) => outsiders.has(each));
  }

  #emitToEach(scope: ScopeRef, [event, ...args]: unknown[]): true {
    const request = this.#request;
    const listeners = request.listeners(event as string);
    for (const [index, raw] of request.rawListeners(event as string).entries()) {
      const call = (): unknown => (raw as Method).apply(request, args);
      if (this.#outsiders?.has(listeners[index])) withoutFrame(call);
      else scope.call(call);
    }
    return true;
  }
}
