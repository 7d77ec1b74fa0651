import { currentCarrier, type Frame } from '#seam';
import type { Transactor } from './knex-insides.js';

type Register = <T>(then: () => T) => T;

/** A subclass, since a `then` of its own on a plain promise would slow down every promise in the process. */
class ExecutionPromise<T> extends Promise<T> {
  register: Register | undefined;

  // oxlint-disable-next-line unicorn/no-thenable -- it is a promise
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const { register } = this;
    const then = (): Promise<A | B> => super.then(onValue, onError);
    return register ? Object.assign(register(then), { register }) : then();
  }
}

/**
 * Handlers of `trx.executionPromise` run when the transaction is over. Those that are added from inside it, along
 * the whole chain, get the frame `around` it.
 */
export function followExecution(trx: Transactor, around: Frame | undefined, isInside: () => boolean): void {
  const register: Register = (then) => (isInside() ? currentCarrier().run(around, then) : then());
  const native = trx.executionPromise;
  let promise: unknown;
  Object.defineProperty(trx, 'executionPromise', {
    get(): unknown {
      if (promise) return promise;
      const made = new ExecutionPromise((resolve) => resolve(native));
      // As in knex, the caller of `db.transaction` answers for the failure.
      made.catch(() => {});
      return (promise = Object.assign(made, { register }));
    },
    set: (value: unknown) => void (promise = value),
  });
}
