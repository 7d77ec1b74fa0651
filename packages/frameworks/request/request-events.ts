import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { currentFrame, type ScopeRef } from '#seam';
import type { Database } from 'aftercommit';
import { type Method, methodsOf, replaceMethod } from './node-insides.js';
import { currentTenant, outside, withTenant } from './tenant.js';

export interface EventsOwner {
  /** Whether the calling code descends from the request's handler. */
  isHandler(): boolean;
  onClose(): void;
}

/** For a request that has a database and no transaction. */
export function keepTenantInEvents(
  request: IncomingMessage,
  response: ServerResponse,
  tenantOf: () => Database | undefined,
): void {
  for (const emitter of [request, response]) {
    const methods = methodsOf<'emit'>(emitter);
    const { emit } = methods;
    replaceMethod(methods, 'emit', (...args) => {
      const tenant = tenantOf();
      return withTenant(tenant === currentTenant() ? undefined : tenant, () => emit.apply(emitter, args));
    });
  }
}

const socketListeners = new WeakMap<Socket, Set<() => void>>();

/** However many requests a client has pipelined, its socket gets one listener. Returns the function that stops it. */
function onSocketClose(socket: Socket, listener: () => void): () => void {
  const listeners = socketListeners.get(socket) ?? new Set();
  if (!socketListeners.has(socket)) {
    socketListeners.set(socket, listeners);
    socket.once('close', callEach.bind(undefined, listeners));
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function callEach(listeners: Set<() => void>): void {
  for (const listener of listeners) listener();
}

/**
 * Decides where the listeners of a request and its response run. Left alone they would run in the context of the
 * socket, and the writes of a handler that waits for its body would commit by themselves.
 */
export class RequestEvents {
  readonly #request: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #scope: ScopeRef;
  /** That of the scope, as this is made in it. An event that comes in it need not enter it again. */
  readonly #frame = currentFrame();
  readonly #tenant: Database | undefined;
  readonly #owner: EventsOwner;
  /** What the handler has piped into the response. */
  #sources: Set<Readable> | undefined = undefined;
  /** After a hand-over: the listeners that error handlers have put on the request. */
  #outsiders: Set<unknown> | undefined = undefined;
  #isClosed = false;

  constructor(
    request: IncomingMessage,
    response: ServerResponse,
    scope: ScopeRef,
    tenant: Database | undefined,
    owner: EventsOwner,
  ) {
    this.#request = request;
    this.#response = response;
    this.#scope = scope;
    this.#tenant = tenant;
    this.#owner = owner;
    const requestMethods = methodsOf<'emit'>(request);
    const responseMethods = methodsOf<'emit'>(response);
    requestMethods.emit = this.#aroundRequest(requestMethods.emit);
    responseMethods.emit = this.#aroundResponse(responseMethods.emit);

    // A pipelined response that waits for its turn on the socket hears nothing of it.
    if (response.socket === null) {
      const stop = onSocketClose(request.socket, () => owner.onClose());
      response.once('socket', stop);
    }
  }

  /** The response is the error handlers' from now on: their listeners run outside, and the handler's pipes end. */
  handOver(): void {
    if (this.#outsiders) return;
    const outsiders = (this.#outsiders = new Set());
    this.#request.on('newListener', (_event, listener) => this.#owner.isHandler() || outsiders.add(listener));
    for (const source of this.#sources ?? []) this.#cutOff(source);
  }

  #aroundRequest(emit: Method): Method {
    const request = this.#request;
    return (...args) => {
      const event = args[0] as string;
      if (event === 'newListener' || request.listenerCount(event) === 0) return emit.apply(request, args);
      if (this.#hasOutsider(event)) return this.#emitToEach(args);
      if (currentFrame() === this.#frame) return emit.apply(request, args);
      return this.#scope.call(() => emit.apply(request, args));
    };
  }

  #aroundResponse(emit: Method): Method {
    const response = this.#response;
    return (...args) => {
      const event = args[0];
      if (event === 'close') this.#onClose();
      else if (event === 'pipe') this.#onPipe(args[1] as Readable);
      else if (event === 'unpipe' && (args[1] as Readable).readableEnded)
        this.#sources?.delete(args[1] as Readable);

      if (event === 'close' || event === 'finish')
        return outside(this.#tenant, () => emit.apply(response, args));
      if (event === 'drain' && !this.#outsiders) return this.#scope.call(() => emit.apply(response, args));
      return emit.apply(response, args);
    };
  }

  #onPipe(source: Readable): void {
    if (this.#outsiders && !this.#owner.isHandler()) return;
    (this.#sources ??= new Set()).add(source);
    // `pipe` resumes its source after this event, which would then run to its end with no reader.
    if (this.#outsiders) process.nextTick(() => this.#cutOff(source));
  }

  #onClose(): void {
    this.#isClosed = true;
    this.#owner.onClose();
    // After the other listeners, so that a `pipeline` sees the response close first.
    if (this.#outsiders && this.#sources)
      process.nextTick(() => this.#sources?.forEach((source) => this.#cutOff(source)));
  }

  /** Destroyed before the response has closed, a source would take the error's response with it, as in `pipeline`. */
  #cutOff(source: Readable): void {
    source.unpipe?.(this.#response);
    if (!this.#isClosed) return;
    this.#sources?.delete(source);
    source.destroy?.();
  }

  #hasOutsider(event: string): boolean {
    const outsiders = this.#outsiders;
    return outsiders !== undefined && this.#request.listeners(event).some((each) => outsiders.has(each));
  }

  #emitToEach([event, ...args]: unknown[]): true {
    const request = this.#request;
    const listeners = request.listeners(event as string);
    for (const [index, raw] of request.rawListeners(event as string).entries()) {
      const call = (): unknown => (raw as Method).apply(request, args);
      if (this.#outsiders?.has(listeners[index])) outside(this.#tenant, call);
      else this.#scope.call(call);
    }
    return true;
  }
}
