import { attachmentsInSight, deferred, override, type ScopeRef } from '#seam';
import type { Next, ParameterizedContext, Response } from 'koa';
import { asError } from '../request/as-error.js';
import { discardBody, isStream, isStreamed } from '../request/bodies.js';
import type { Exchange } from '../request/exchange.js';
import { concludeRequest, declineRequest, failRequest } from '../request/mount.js';

const scopesInSight = (): ScopeRef[] => attachmentsInSight().map((each) => each.current());

/** Koa turns a body into JSON only after the commit, when a failure could undo nothing. */
function checkJson(body: unknown): void {
  if (typeof body === 'string' || Buffer.isBuffer(body) || isStreamed(body)) return;
  try {
    JSON.stringify(body);
  } catch (cause) {
    throw new TypeError(
      'The request was rolled back: ctx.body cannot be turned into JSON. If middleware of yours serializes it, ' +
        'mount that after the transaction.',
      { cause },
    );
  }
}

/**
 * Koa writes its response when all middleware has returned, so the request is decided when `next()` settles, and
 * earlier middleware hears of a failed commit. A handler that writes to `ctx.res` itself is decided at its first call.
 */
export class KoaExchange<State, Custom> implements Exchange<ParameterizedContext<State, Custom>, Response> {
  readonly request: ParameterizedContext<State, Custom>;
  readonly response: Response;
  readonly rawRequest: Response['req'];
  readonly rawResponse: Response['res'];
  readonly #next: Next;
  readonly #result = deferred<void>();
  #hasReturned = false;

  constructor(ctx: ParameterizedContext<State, Custom>, next: Next) {
    this.request = ctx;
    this.response = ctx.response;
    this.rawRequest = ctx.req;
    this.rawResponse = ctx.res;
    this.#next = next;
  }

  /** What the middleware returns to Koa. */
  get result(): Promise<void> {
    return this.#result.promise;
  }

  /** `@koa/router` leaves the pattern of its route here. */
  name(): string {
    const { _matchedRoute: pattern = '' } = this.request as { _matchedRoute?: string | RegExp };
    return `${this.request.method} ${pattern.toString()}`.trim();
  }

  proceed(): void {
    this.#next().then(
      () => {
        this.#watchBody();
        if (this.#answersLater()) this.#return();
        else this.#conclude();
      },
      (error: unknown) => {
        this.#watchBody();
        this.#fail(error);
      },
    );
  }

  /** Goes on with no transaction, or in that of an earlier mount, which may never see this request's error. */
  passOn(): void {
    this.#next().then(
      () => this.#return(),
      (error: unknown) => {
        declineRequest(this.rawResponse, error);
        this.#throw(error);
      },
    );
  }

  report(error: unknown): void {
    if (this.#hasReturned) this.request.onerror(asError(error));
    else this.#throw(asError(error));
  }

  reset(): void {
    const ctx = this.request;
    discardBody(ctx.body);
    // For JSON, Koa would take an empty body for the text `null`.
    ctx.remove('Content-Type');
    ctx.body = undefined;
    ctx.respond = true;
  }

  /** Status and headers are on Node's response, which the lifecycle guards. */
  mute(isMuted: () => boolean): void {
    const { response } = this;
    const prototype = Object.getPrototypeOf(response) as object;
    override(response, {
      get body(): unknown {
        return Reflect.get(prototype, 'body', response);
      },
      set body(body: unknown) {
        if (isMuted()) discardBody(body);
        else Reflect.set(prototype, 'body', body, response);
      },
    });
  }

  #conclude(): void {
    try {
      if (!this.request.headerSent && scopesInSight().some((scope) => scope.hasWritten))
        checkJson(this.request.body);
    } catch (error) {
      return this.#fail(error);
    }
    concludeRequest(this.rawResponse, () => this.#return());
  }

  #fail(error: unknown): void {
    failRequest(this.rawResponse, error, (cause) =>
      cause === error ? this.#throw(error) : this.report(cause),
    );
  }

  /** Koa 3 listens to a stream only as it sends it. An error before that, as of a missing file, would end the process. */
  #watchBody(): void {
    const { body } = this.request;
    if (isStream(body)) body.on('error', (error) => this.#hasReturned || this.#fail(error));
  }

  /** The handler will write by itself, or COMMIT would wait for a cursor that waits for Koa to read the body. */
  #answersLater(): boolean {
    const { respond, body, headerSent } = this.request;
    if (headerSent) return false;
    return respond === false || (isStreamed(body) && scopesInSight().some((scope) => scope.hasCursor));
  }

  #return(): void {
    this.#hasReturned = true;
    this.#result.resolve();
  }

  #throw(error: unknown): void {
    // Koa takes `null` and `undefined` for no error, and would never answer.
    this.#result.reject(error ?? asError(error));
  }
}
