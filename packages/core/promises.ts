import { clearTimeout, setTimeout } from 'node:timers';
import { scheduler } from 'node:timers/promises';

export interface Deferred<T> {
  readonly promise: Promise<T>;
  readonly resolve: (value: T | PromiseLike<T>) => void;
  readonly reject: (error: unknown) => void;
}

export function deferred<T = void>(): Deferred<T> {
  let resolve!: Deferred<T>['resolve'];
  let reject!: Deferred<T>['reject'];
  const promise = new Promise<T>((onValue, onError) => {
    resolve = onValue;
    reject = onError;
  });
  return { promise, resolve, reject };
}

/** Counts things under way. */
export class Count {
  #value = 0;
  #zero: Deferred<void> | undefined = undefined;

  get isZero(): boolean {
    return this.#value === 0;
  }

  up(): void {
    this.#value++;
  }

  down(): void {
    if (--this.#value > 0) return;
    this.#zero?.resolve();
    this.#zero = undefined;
  }

  whenZero(): Promise<void> {
    return this.isZero ? Promise.resolve() : (this.#zero ??= deferred()).promise;
  }
}

/** Resolves when an immediate would run. A test's fake timers may replace `setImmediate`, and never run it. */
export const nextTurn = (): Promise<void> => scheduler.yield();

/** Whether `promise` settles within `milliseconds`. */
export function settlesWithin(promise: Promise<unknown>, milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    const settled = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settled, settled);
  });
}

export function ignore(): void {}
