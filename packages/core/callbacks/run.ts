import { performance } from 'node:perf_hooks';
import type { CallbackInfo } from '../api.js';
import { withChoice } from '../chosen-database.js';
import { debug } from '../debug.js';
import type { Engine } from '../engine.js';
import { type CallbackEvent, channels } from '../events.js';
import { enter, enterForGood } from '../frames.js';
import type { Frame } from '../protocol.js';
import type { Scope } from '../scopes/scope.js';
import type { Ending } from '../scopes/state.js';
import type { Callback } from './callback-list.js';

/** Whose callback it is. Outside a transaction there is no scope, and there may be no database. */
export interface Owner {
  readonly engine: Engine | undefined;
  readonly scope: Scope | undefined;
}

function infoOf({ kind, key, items }: Callback, { engine, scope }: Owner): CallbackInfo {
  return { kind, key, items, transaction: scope?.handle, database: engine?.database };
}

function argumentsOf(callback: Callback, ending: Ending | undefined): unknown[] {
  const args: unknown[] = callback.items ? [callback.items] : [];
  if (callback.kind === 'afterCompletion') args.push(ending?.status);
  if (callback.kind === 'afterRollback') args.push(ending && 'error' in ending ? ending.error : undefined);
  return args;
}

async function callObserved(
  run: () => unknown,
  info: CallbackInfo,
  engine: Engine | undefined,
): Promise<void> {
  let traced = async (): Promise<unknown> => await run();
  for (const tracer of engine?.tracers ?? []) {
    const inner = traced;
    traced = () => tracer.callback(info, inner);
  }
  const started = performance.now();
  const announce = (failed: boolean, error: unknown): void => {
    const event: CallbackEvent = { ...info, milliseconds: performance.now() - started, failed, error };
    channels.callback.publish(event);
  };
  try {
    await traced();
  } catch (error) {
    announce(true, error);
    throw error;
  }
  announce(false, undefined);
}

/** Calls a callback with the values of the place that registered it, and the transactions of `around`. */
export function invoke(
  callback: Callback,
  owner: Owner,
  ending: Ending | undefined,
  around: Frame | undefined,
): unknown {
  const { resource } = callback;
  const frame = withChoice(callback.choice, around);
  const fn = callback.fn as (...args: unknown[]) => unknown;
  const args = argumentsOf(callback, ending);
  debug?.(owner.scope?.handle, callback.kind, fn.name);
  if (!channels.callback.hasSubscribers && !owner.engine?.tracers.length) {
    return resource.runInAsyncScope(enterForGood, undefined, frame, fn, ...args);
  }
  const run = (): unknown => enter(frame, fn, ...args);
  return resource.runInAsyncScope(callObserved, undefined, run, infoOf(callback, owner), owner.engine);
}

function report(error: unknown, callback: Callback, owner: Owner, frame: Frame | undefined): void {
  const log = (): void => console.error(`aftercommit: an ${callback.kind} callback failed.`, error);
  const handler = owner.engine?.options.onCallbackError;
  if (!handler) return log();
  const handle = async (): Promise<unknown> => await enter(frame, handler, error, infoOf(callback, owner));
  callback.resource.runInAsyncScope(handle).catch((handlerError: unknown) => {
    log();
    console.error('aftercommit: onCallbackError failed too.', handlerError);
  });
}

/** Runs callbacks that can no longer change the outcome. Failures go to `errors`, or else are reported. */
export async function runInTurn(
  callbacks: readonly Callback[],
  owner: Owner,
  ending: Ending,
  frame: Frame | undefined,
  errors?: unknown[],
): Promise<void> {
  owner.engine?.startWork();
  for (const callback of callbacks) {
    try {
      const result = invoke(callback, owner, ending, frame);
      if (result instanceof Promise) await result;
    } catch (error) {
      if (errors) errors.push(error);
      else report(error, callback, owner, frame);
    }
  }
  owner.engine?.finishWork();
}

const KIND_OF = { committed: 'afterCommit', 'rolled back': 'afterRollback', unknown: undefined } as const;

/** Does all that `scope` had to do at its end, and leaves it holding nothing. */
export function runAfterCallbacks(
  scope: Scope,
  ending: Ending,
  frame: Frame | undefined,
  errors?: unknown[],
): Promise<void> | undefined {
  if (ending.status === 'rolled back') {
    for (const controller of scope.callbacks.takeControllers()) controller.abort(ending.error);
  }
  const callbacks = scope.callbacks.takeAfter(KIND_OF[ending.status]);
  if (callbacks.length === 0) return undefined;
  return runInTurn(callbacks, { engine: scope.attempt.engine, scope }, ending, frame, errors);
}

/** Runs one round of `beforeCommit`. Those that it registers make the next. */
export async function runBeforeCallbacks(root: Scope, frame: Frame | undefined): Promise<void> {
  const owner = { engine: root.attempt.engine, scope: root };
  for (const callback of root.callbacks.takeBeforeCommit()) {
    if (!root.isOpen || root.rollbackOnly) return;
    const result = invoke(callback, owner, undefined, frame);
    if (result instanceof Promise) await result;
  }
}
