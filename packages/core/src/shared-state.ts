import { AsyncLocalStorage } from 'node:async_hooks';
import type { Frame } from './context.js';
import type { Engine } from './engine.js';

/** Carries the current frame along asynchronous calls. */
export interface Carrier {
  getStore(): Frame | undefined;
  run<Args extends unknown[], Result>(
    frame: Frame | undefined,
    fn: (...args: Args) => Result,
    ...args: Args
  ): Result;
  /** Sets the frame for the rest of this synchronous run, and for what that starts. */
  enterWith?(frame: Frame | undefined): void;
}

interface SharedState {
  carrier: Carrier;
  readonly engines: Set<Engine>;
  lastId: number;
}

// Every copy of the package in a process finds the same state here, and calls the others' engines. So this
// shape, that of `Frame`, and the public members of `Engine` and `Scope` may grow but never change.
const KEY = Symbol.for('aftercommit.state');
const host = globalThis as { [KEY]?: SharedState };

export const shared: SharedState = (host[KEY] ??= {
  carrier: new AsyncLocalStorage<Frame | undefined>(),
  engines: new Set(),
  lastId: 0,
});
