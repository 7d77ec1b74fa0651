import { performance } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import type { TransactionOptions } from '../api.js';
import { TransactionTimeoutError } from '../errors.js';
import type { Scope } from '../scopes/scope.js';
import type { Failure } from '../scopes/state.js';
import { addCallers } from '../stacks.js';
import { addAbortListener, removeAbortListener } from './abort-listeners.js';

function timeoutError(scope: Scope, timeout: number): TransactionTimeoutError {
  const { attempt, label } = scope;
  const around = scope.parent ? ` in ${attempt.root.label}` : '';
  const wait = scope.isOpen ? ` It was waiting for ${attempt.engine.monitor.explainWait(attempt)}.` : '';
  return new TransactionTimeoutError(
    `${label.charAt(0).toUpperCase()}${label.slice(1)}${around} took longer than its timeout of ${timeout} ms, ` +
      `and its work was rolled back.${wait} Do less in it, or raise the timeout.`,
  );
}

/** A call's `timeout` and `signal`. */
export class Interruption {
  readonly deadline: number = Infinity;
  readonly #signal: AbortSignal | undefined;
  readonly #timer: NodeJS.Timeout | undefined;
  readonly #timeOut: (() => void) | undefined;
  #fired: Failure | undefined = undefined;
  #scope: Scope | undefined = undefined;
  #reject: ((error: unknown) => void) | undefined = undefined;

  /** Throws the signal's reason if it is aborted already. */
  static of(options: TransactionOptions): Interruption | undefined {
    if (options.signal?.aborted) throw options.signal.reason;
    return options.signal || (options.timeout ?? Infinity) !== Infinity
      ? new Interruption(options)
      : undefined;
  }

  private constructor({ timeout = Infinity, signal }: TransactionOptions) {
    this.#signal = signal;
    if (signal) addAbortListener(signal, this.#onAbort);
    if (timeout === Infinity) return;
    this.deadline = performance.now() + timeout;
    const timeOut = (): void => {
      if (this.#scope && !this.#fired) this.#fire(timeoutError(this.#scope, timeout));
    };
    this.#timeOut = timeOut;
    this.#timer = setTimeout(timeOut, timeout);
  }

  /** From now on it applies to `scope`. */
  watch(scope: Scope): void {
    this.#scope = scope;
    if (this.#timeOut) scope.attempt.deadlines.add(this);
  }

  /** No timer fires while the event loop is blocked, as it is by each statement on SQLite. */
  checkClock(): void {
    if (!this.#fired && performance.now() >= this.deadline) this.#timeOut?.();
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

  /** `error`, with the callers in its stack if the timer made it. A signal's reason is the program's own. */
  forCaller(error: unknown): unknown {
    return this.caused(error) && error !== this.#signal?.reason ? addCallers(error) : error;
  }

  close(): void {
    clearTimeout(this.#timer);
    if (this.#timeOut) this.#scope?.attempt.deadlines.delete(this);
    if (this.#signal) removeAbortListener(this.#signal, this.#onAbort);
  }

  readonly #onAbort = (): void => this.#fire(this.#signal?.reason);

  #fire(error: unknown): void {
    // Below skipTransaction, the statement is the commit.
    if (this.#fired || this.#scope?.attempt.skip.hasCommitted) return;
    this.#fired = { error };
    this.#reject?.(error);
  }
}
