import { AsyncResource } from 'node:async_hooks';
import { withoutFrame } from '#seam';

const atLoad = new AsyncResource('aftercommit.outbox');

/** Runs `fn` with none of its caller's transactions, nor any of its other AsyncLocalStorage values. */
export function detached<T>(fn: () => T): T {
  return atLoad.runInAsyncScope(() => withoutFrame(fn));
}
