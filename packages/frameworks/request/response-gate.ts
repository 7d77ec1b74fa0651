import { type ServerResponse, STATUS_CODES } from 'node:http';
import { currentFrame, withoutFrame } from '#seam';
import { DryRun } from './dry-run.js';
import { checkHttp2Head } from './http2-head.js';
import {
  type Method,
  methodsOf,
  pretendEnded,
  pretendHeadersAreSet,
  pretendHeadIsSent,
  replaceMethod,
  stopPretending,
} from './node-insides.js';
import {
  checkStatus,
  checkStatusMessage,
  headersOf,
  headersSentError,
  type HeldMethod,
  refuseCall,
  type ResponseCall,
  type ResponseMethod,
  toCall,
} from './response-call.js';

/** HTTP/2 responses before Node 22 do not tell theirs. */
const DEFAULT_HIGH_WATER_MARK = 16_384;

/** `streaming`: all but the end of the response passes. `shut`: nothing ever will. */
type GateState = 'waiting' | 'holding' | 'streaming' | 'open' | 'shut';

const HEADER_SETTERS = ['setHeader', 'appendHeader', 'removeHeader'] as const;

export interface GateOwner {
  /** Hears of each call that is held, and may move the gate on. */
  onHeld(method: ResponseMethod): void;
  /** Node will refuse what is held. This comes before `onHeld`, which is left out if the gate is shut here. */
  onUnsendable(error: unknown): void;
}

/**
 * Holds back a response, while it reads as if it had gone. It sits below the middleware that is mounted later
 * and above that mounted earlier, which it calls outside the transaction.
 */
export class ResponseGate {
  readonly #response: ServerResponse;
  readonly #isHttp2: boolean;
  readonly #below: Record<ResponseMethod | 'on', Method>;
  readonly #flushBelow: Method | undefined;
  readonly #writeHead: Method;
  readonly #owner: GateOwner;
  #state: GateState = 'waiting';
  #calls: ResponseCall[] = [];
  #holdsEnd = false;
  #status = 0;
  #statusMessage = '';
  #isImplyingHead = false;
  /** The arguments of an implied `writeHead`, as later middleware has passed them on. */
  #impliedHead: unknown[] | undefined = undefined;
  #dryRun: DryRun | undefined = undefined;
  #heldBytes = 0;
  #owesDrain = false;
  #shutBy: unknown = undefined;

  constructor(response: ServerResponse, owner: GateOwner) {
    this.#response = response;
    this.#isHttp2 = response.req.httpVersionMajor >= 2;
    this.#owner = owner;
    const methods = methodsOf<ResponseMethod | 'on'>(response) as Record<HeldMethod | 'on', Method>;
    const { writeHead, flushHeaders, write, end, on, flush } = methods;
    this.#below = { writeHead, flushHeaders, write, end, on };
    this.#flushBelow = typeof flush === 'function' ? flush : undefined;
    // Each by its name: one assignment with a computed key for all of them is several times as slow.
    methods.writeHead = this.#writeHead = this.#entry('writeHead');
    methods.flushHeaders = this.#entry('flushHeaders');
    methods.write = this.#entry('write');
    methods.end = this.#entry('end');
    if (this.#flushBelow) methods.flush = this.#entry('flush');
    if (this.#isHttp2) this.#guardHeaders();
  }

  get state(): GateState {
    return this.#state;
  }

  get holdsEnd(): boolean {
    return this.#holdsEnd;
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
    this.#holdsEnd = false;
    stopPretending(this.#response);
    Object.assign(this.#response, this.#below);
    for (const { args } of this.#calls.splice(0)) refuseCall(args, error);
  }

  #entry(method: HeldMethod): Method {
    return (...args) => this.#take(method, args);
  }

  /** On HTTP/1, Node's own setters go by the head that we pretend to have sent. */
  #guardHeaders(): void {
    const methods = methodsOf<(typeof HEADER_SETTERS)[number]>(this.#response);
    for (const name of HEADER_SETTERS) {
      const method = methods[name];
      if (typeof method !== 'function') continue;
      replaceMethod(methods, name, (...args) => {
        if (this.#state === 'holding') throw headersSentError(true);
        return method.apply(this.#response, args);
      });
    }
  }

  #take(method: HeldMethod, args: unknown[]): unknown {
    const state = this.#state;
    const response = this.#response;
    if (method === 'flush') {
      return state === 'holding' ? void this.#calls.push({ method, args }) : this.#pass(method, args);
    }
    if (state === 'open' || (state === 'streaming' && method !== 'end')) return this.#pass(method, args);
    if (state === 'shut') {
      refuseCall(args, this.#shutBy);
      return method === 'write' ? false : response;
    }

    if (method === 'writeHead' && state === 'holding') throw headersSentError(this.#isHttp2);
    const call = toCall(method, args);
    if (state === 'waiting') {
      if (method === 'writeHead') this.#holdHead(call.args[0], call.args[1]);
      else if (response.writeHead === this.#writeHead || this.#isImplyingHead)
        this.#holdHead(response.statusCode);
      else return this.#implyHead(method, args);
    }
    if (method === 'writeHead' && this.#isImplyingHead) {
      this.#impliedHead = call.args;
      return response;
    }

    const isFirst = state !== 'streaming' && this.#calls.length === 0;
    this.#calls.push(call);
    if (method === 'write') this.#count(args[0] as string | Uint8Array);
    const hasRoom = !this.#owesDrain && !this.#holdsEnd;
    if (method === 'end') {
      this.#holdsEnd = true;
      pretendEnded(response);
    }
    this.#check(call, isFirst);
    if (this.#state !== 'shut') this.#owner.onHeld(method);
    return method === 'write' ? hasRoom : response;
  }

  /**
   * Node calls `writeHead` by itself before the first byte. Later middleware that has wrapped it must hear of that
   * now: it may change the status, or how the writes that follow are encoded.
   */
  #implyHead(method: ResponseMethod, args: unknown[]): unknown {
    this.#isImplyingHead = true;
    try {
      this.#response.writeHead(this.#response.statusCode);
      return this.#take(method, args);
    } finally {
      this.#isImplyingHead = false;
    }
  }

  /** Node will imply the head again, which later middleware must not hear twice. */
  #skipLaterMiddlewareOnce(implied: unknown[]): void {
    const methods = methodsOf<'writeHead'>(this.#response);
    const { writeHead } = methods;
    this.#impliedHead = undefined;
    replaceMethod(methods, 'writeHead', (...args) => {
      methods.writeHead = writeHead;
      return this.#pass('writeHead', args.length === 1 && args[0] === this.#status ? implied : args);
    });
  }

  #holdHead(status: unknown, message?: unknown): void {
    const response = this.#response;
    this.#status = checkStatus(status);
    // HTTP/2 has no status message, and warns whoever reads it.
    if (!this.#isHttp2) {
      this.#statusMessage = response.statusMessage;
      const given = typeof message === 'string' ? message : this.#statusMessage;
      checkStatusMessage(given);
      response.statusMessage = given || (STATUS_CODES[this.#status] ?? 'unknown');
    }
    response.statusCode = this.#status;
    this.#state = 'holding';
    pretendHeadIsSent(response);
  }

  /** Finds what Node would refuse as it sends, which is after COMMIT. A head that passes shows its headers. */
  #check(call: ResponseCall, isFirst: boolean): void {
    const response = this.#response;
    try {
      if (!isFirst) return this.#dryRun?.play(call);
      const implied = this.#impliedHead;
      const head = call.method === 'writeHead' ? call.args : implied;
      const given = head && headersOf(head);
      if (this.#isHttp2) {
        checkHttp2Head(response, given);
      } else if (DryRun.isNeeded(response, given)) {
        const { writeHead } = Object.getPrototypeOf(response) as Record<'writeHead', Method>;
        this.#dryRun = new DryRun(response, this.#below.writeHead !== writeHead);
        if (implied && given) this.#dryRun.play({ method: 'writeHead', args: implied });
        this.#dryRun.play(call);
      }
      if (given) pretendHeadersAreSet(response, given);
    } catch (error) {
      this.#dryRun = undefined;
      this.#owner.onUnsendable(error);
    }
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

  #pass(method: HeldMethod, args: unknown[]): unknown {
    const below = method === 'flush' ? this.#flushBelow : this.#below[method];
    if (!currentFrame()) return below?.apply(this.#response, args);
    return withoutFrame(() => below?.apply(this.#response, args));
  }

  #replay(state: 'open' | 'streaming'): void {
    const response = this.#response;
    if (this.#state === 'holding') {
      response.statusCode = this.#status;
      if (!this.#isHttp2) response.statusMessage = this.#statusMessage;
    }
    if (this.#impliedHead) this.#skipLaterMiddlewareOnce(this.#impliedHead);
    const calls = this.#calls;
    this.#calls = [];
    this.#state = state;
    this.#holdsEnd = false;
    this.#dryRun = undefined;
    stopPretending(response);
    let willDrain = false;
    for (const { method, args } of calls) {
      const result = this.#take(method, args);
      willDrain ||= result === false || method === 'end';
    }
    if (this.#owesDrain && !willDrain) process.nextTick(() => response.emit('drain'));
    this.#owesDrain = false;
  }
}
