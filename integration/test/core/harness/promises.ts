/** A promise that a test settles by hand, to put concurrent work in a known order. */
export function gate<T = void>(): { opened: Promise<T>; open: (value: T) => void } {
  const { promise, resolve } = Promise.withResolvers<T>();
  return { opened: promise, open: resolve };
}

/** What `promise` rejects with. A promise that resolves fails the test. */
export function rejection(promise: PromiseLike<unknown>): Promise<any> {
  return Promise.resolve(promise).then(
    (value) => Promise.reject(new Error('Expected a rejection.', { cause: value })),
    (error: unknown) => error,
  );
}

/**
 * Call it inside a scope. The result runs one function there, at any later time, as a promise chain that was
 * left behind would.
 */
export function stayBehind(): <T>(work: () => T | PromiseLike<T>) => Promise<T> {
  const request = gate<() => unknown>();
  const result = request.opened.then((work) => work());
  return <T>(work: () => T | PromiseLike<T>) => {
    request.open(work);
    return result as Promise<T>;
  };
}

export const ignore = (): void => {};

export const boom = new Error('boom');

export function explode(): never {
  throw boom;
}

/** A body that is stuck for good. */
export const never = (): Promise<never> => new Promise(ignore);

/** Lets everything that is ready to run do so. */
export const tick = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
