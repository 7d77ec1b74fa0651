import type { Engine } from './engine.js';
import type { Scope } from './scopes/scope.js';
import { shared } from './shared-state.js';

/** Where the running code stands: a list with at most one frame for each database, the innermost first. */
export interface Frame {
  readonly engine: Engine;
  readonly scope: Scope;
  /** Out of sight, as below `outsideTransaction`. It is kept because it may still hold a connection. */
  readonly suspended: boolean;
  readonly outer: Frame | undefined;
}

export const currentFrame = (): Frame | undefined => shared.carrier.getStore();

export function frameOf(engine: Engine, from: Frame | undefined): Frame | undefined {
  let frame = from;
  while (frame && frame.engine !== engine) frame = frame.outer;
  return frame;
}

/** The innermost scope in sight, on `engine` or on any database. It may have ended. */
export function visibleScope(engine?: Engine): Scope | undefined {
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    if (!frame.suspended && (!engine || frame.engine === engine)) return frame.scope;
  }
  return undefined;
}

/** The innermost scope that still takes work, on `engine` or on any database. */
export function openScope(engine?: Engine): Scope | undefined {
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    if (frame.suspended || (engine && frame.engine !== engine)) continue;
    const scope = frame.scope.heir();
    if (scope.isLive && !scope.attempt.holds(frame.scope)) return scope;
  }
  return undefined;
}

function without(engine: Engine, frame: Frame | undefined): Frame | undefined {
  if (!frame) return undefined;
  if (frame.engine === engine) return frame.outer;
  const outer = without(engine, frame.outer);
  return outer === frame.outer ? frame : { ...frame, outer };
}

export function withScope(scope: Scope, frame: Frame | undefined): Frame {
  const { engine } = scope.attempt;
  return { engine, scope, suspended: false, outer: without(engine, frame) };
}

/** Hides the transaction of `engine`, or those of all databases. */
export function suspend(frame: Frame | undefined, engine?: Engine): Frame | undefined {
  if (!frame) return undefined;
  const suspended = frame.suspended || !engine || frame.engine === engine;
  return { engine: frame.engine, scope: frame.scope, suspended, outer: suspend(frame.outer, engine) };
}

/** A lazy thenable, such as a knex builder, is started here so that it runs once, in this frame. */
function start<Args extends unknown[], T>(
  fn: (...args: Args) => T | PromiseLike<T>,
  args: Args,
): T | Promise<T> {
  const result = fn(...args);
  if (result instanceof Promise) return result;
  if (!isThenable(result)) return result;
  return new Promise<T>((resolve, reject) => void result.then(resolve, reject));
}

function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as Partial<PromiseLike<T>> | null | undefined)?.then === 'function';
}

/** Runs the program's `fn` in `frame`. */
export function enter<Args extends unknown[], T>(
  frame: Frame | undefined,
  fn: (...args: Args) => T | PromiseLike<T>,
  ...args: Args
): T | Promise<T> {
  return shared.carrier.run(frame, start<Args, T>, fn, args);
}

/** As `enter`, at half the cost: it leaves `frame` in place, so it is only for an async resource about to end. */
export const enterForGood: typeof enter = (frame, fn, ...args) => {
  if (!shared.carrier.enterWith) return enter(frame, fn, ...args);
  shared.carrier.enterWith(frame);
  return start(fn, args);
};

/**
 * Runs `fn` in no frame at all. Sockets and timers keep the frame in which they were made, so whatever may
 * make long-lived ones, as a pool does, goes through here.
 */
export function withoutFrame<T>(fn: () => T): T {
  return currentFrame() ? shared.carrier.run(undefined, fn) : fn();
}
