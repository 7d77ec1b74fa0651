import { currentCarrier, type Frame, ignore } from '#seam';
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

const SOURCE = Symbol('source');

interface Source {
  readonly native: Promise<unknown>;
  readonly register: Register;
  promise: unknown;
}

/** One for all: accessors of its own would give each `trx` a shape of its own. Few programs ever read it. */
const ACCESSORS = {
  get(this: { [SOURCE]: Source }): unknown {
    const source = this[SOURCE];
    if (source.promise) return source.promise;
    const made = new ExecutionPromise((resolve) => resolve(source.native));
    // As in knex, the caller of `db.transaction` answers for the failure.
    made.catch(ignore);
    return (source.promise = Object.assign(made, { register: source.register }));
  },
  set(this: { [SOURCE]: Source }, value: unknown): void {
    this[SOURCE].promise = value;
  },
};

/**
 * Handlers of `trx.executionPromise` run when the transaction is over. Those that are added from inside it, along
 * the whole chain, get the frame `around` it.
 */
export function followExecution(trx: Transactor, around: Frame | undefined, isInside: () => boolean): void {
  const register: Register = (then) => (isInside() ? currentCarrier().run(around, then) : then());
  const value: Source = { native: trx.executionPromise, register, promise: undefined };
  Object.defineProperty(trx, SOURCE, { value });
  Object.defineProperty(trx, 'executionPromise', ACCESSORS);
}
