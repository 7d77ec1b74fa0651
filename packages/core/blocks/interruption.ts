import { performance } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import type { TransactionOptions } from '../api.js';
import { TransactionTimeoutError } from '../errors.js';
import type { Attempt } from '../scopes/attempt.js';
import type { Failure } from '../scopes/state.js';

/** A call's `timeout` and `signal`. */
export class Interruption {
  readonly #signal: AbortSignal | undefined;
  readonly #timer: NodeJS.Timeout | undefined;
  readonly #deadline: number = Infinity;
  readonly #timeOut: (() => void) | undefined;
  #fired: Failure | undefined = undefined;
  #attempt: Attempt | undefined = undefined;
  #reject: ((error: unknown) => void) | undefined = undefined;

  /** Throws the signal's reason if it is aborted already. */
  static of(options: TransactionOptions): Interruption | undefined {
    if (options.signal?.aborted) throw options.signal.reason;
    return options.signal || (options.timeout ?? Infinity) !== Infinity
      ? new Interruption(options)
      : undefined;
  }

  private constructor({ timeout = Infinity, signal, name }: TransactionOptions) {
    this.#signal = signal;
    signal?.addEventListener('abort', this.#onAbort);
    if (timeout === Infinity) return;
    this.#deadline = performance.now() + timeout;
    const timeOut = (): void => {
      const subject = name === undefined ? 'The transaction' : `Transaction "${name}"`;
      this.#fire(
        new TransactionTimeoutError(
          `${subject} took longer than its timeout of ${timeout} ms, and its work was rolled back. ` +
            'Do less in it, or raise the timeout.',
        ),
      );
    };
    this.#timeOut = timeOut;
    this.#timer = setTimeout(timeOut, timeout);
  }

  /** From now on it applies to `attempt`. */
  watch(attempt: Attempt): void {
    this.#attempt = attempt;
    if (this.#timeOut) attempt.addDeadline(this);
  }

  /** No timer fires while the event loop is blocked, as it is by each statement on SQLite. */
  checkClock(): void {
    if (!this.#fired && performance.now() >= this.#deadline) this.#timeOut?.();
  }

  throwIfFired(): void {
    if (this.#fired) throw this.#fired.error;
  }

  /** `work`, unless the interruption comes first. */
  race<T>(work: T | Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      if (this.#fired) reject(this.#fired.error);
      Promise.resolve(work).then(resolve, reject);
    });
  }

  caused(error: unknown): boolean {
    return this.#fired !== undefined && this.#fired.error === error;
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#attempt?.removeDeadline(this);
    this.#signal?.removeEventListener('abort', this.#onAbort);
  }

  readonly #onAbort = (): void => this.#fire(this.#signal?.reason);

  #fire(error: unknown): void {
    // Below skipTransaction, the statement is the commit.
    if (this.#fired || this.#attempt?.skip.hasCommitted) return;
    this.#fired = { error };
    this.#reject?.(error);
  }
}
