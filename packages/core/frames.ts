// The list of frames, for the databases of any copy. `context.ts` reads this copy's scopes out of it.
import { type Carrier, type DatabaseEntry, type Frame, shared } from './protocol.js';

export const currentCarrier = (): Carrier => shared.carrier;

/** It holds for every copy of the package. */
export function replaceCarrier(carrier: Carrier): void {
  shared.carrier = carrier;
}

export const currentFrame = (): Frame | undefined => shared.carrier.getStore();

export function frameOf(entry: DatabaseEntry, from: Frame | undefined): Frame | undefined {
  let frame = from;
  while (frame && frame.entry !== entry) frame = frame.outer;
  return frame;
}

export function without(entry: DatabaseEntry, frame: Frame | undefined): Frame | undefined {
  if (!frame) return undefined;
  if (frame.entry === entry) return frame.outer;
  const outer = without(entry, frame.outer);
  return outer === frame.outer ? frame : { ...frame, outer };
}

/** Hides the transaction of one database, or those of all. */
export function suspend(frame: Frame | undefined, entry?: DatabaseEntry): Frame | undefined {
  if (!frame) return undefined;
  const suspended = frame.suspended || !entry || frame.entry === entry;
  return { entry: frame.entry, scope: frame.scope, suspended, outer: suspend(frame.outer, entry) };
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

export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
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
