import { AsyncResource } from 'node:async_hooks';
import type { BatchOptions, CallbackKind, CallbackOptions } from '../api.js';
import { choiceIn } from '../chosen-database.js';
import { visibleScope, withScope } from '../context.js';
import type { Engine } from '../engine.js';
import { NotInTransactionError } from '../errors.js';
import { currentFrame, suspend } from '../frames.js';
import { BATCH_RULES, CALLBACK_RULES, checkFunction, checkOptions } from '../options.js';
import type { Frame } from '../protocol.js';
import type { Scope } from '../scopes/scope.js';
import { COMMITTED, type Ending, isEnding } from '../scopes/state.js';
import type { Batch, Callback } from './callback-list.js';
import { invoke, type Owner, runInTurn } from './run.js';

/** The option by which the batches of several databases are one, when items go from one to another. */
export const BATCH = Symbol.for('aftercommit.batch');

const DONE = Promise.resolve();

const WITHOUT_TX = {
  beforeCommit: 'warn',
  afterCommit: 'execute',
  afterRollback: 'throw',
  afterCompletion: 'throw',
} as const;

/** Unlike the others, a `beforeCommit` can refuse the work, so its failure goes to its caller. */
async function runBeforeCommitNow(callback: Callback, owner: Owner, frame: Frame | undefined): Promise<void> {
  owner.engine?.startWork();
  try {
    await invoke(callback, owner, undefined, frame);
  } finally {
    owner.engine?.finishWork();
  }
}

const outsideListeners = new Set<(kind: CallbackKind) => void>();

/** Tells `listener` of each callback that is registered outside a transaction. Returns its remover. */
export function onCallbackOutside(listener: (kind: CallbackKind) => void): () => void {
  outsideListeners.add(listener);
  return () => void outsideListeners.delete(listener);
}

function registerOutside(
  engine: Engine | undefined,
  callback: Callback,
  options?: BatchOptions,
): Promise<void> {
  const { kind } = callback;
  for (const listener of outsideListeners) listener(kind);
  const withoutTx = options?.withoutTx ?? WITHOUT_TX[kind];
  if (withoutTx === 'ignore') return DONE;
  if (withoutTx === 'throw') {
    throw new NotInTransactionError(
      `${kind} was called outside a transaction, so its callback will never run. ` +
        'Call it inside one, or pass the "withoutTx" option.',
    );
  }
  if (withoutTx === 'warn') {
    process.emitWarning(`${kind} was called outside a transaction, so its callback runs now.`, {
      type: 'AftercommitWarning',
      code: 'NOT_IN_TRANSACTION',
    });
  }
  const owner = { engine, scope: undefined };
  return kind === 'beforeCommit'
    ? runBeforeCommitNow(callback, owner, currentFrame())
    : runInTurn([callback], owner, COMMITTED, currentFrame());
}

/** The fate of the work is known already, so the callback runs now or never. */
function registerLate(scope: Scope, ending: Ending, callback: Callback): Promise<void> {
  const { engine } = scope.attempt;
  const { kind } = callback;
  const owner = { engine, scope };
  if (kind === 'beforeCommit') {
    // It runs in the ended scope, where its statements are refused instead of committing on their own.
    const frame = withScope(scope, currentFrame());
    return ending.status === 'committed' ? runBeforeCommitNow(callback, owner, frame) : DONE;
  }
  const due =
    kind === 'afterCompletion' || ending.status === (kind === 'afterCommit' ? 'committed' : 'rolled back');
  if (!due) return DONE;
  const parent = scope.parent?.workOwner();
  const frame = parent?.isOpen ? withScope(parent, currentFrame()) : suspend(currentFrame(), engine);
  return runInTurn([callback], owner, ending, frame);
}

function registerIn(from: Scope, callback: Callback, options?: BatchOptions): Promise<void> {
  const scope = from.callbackOwner();
  const { state, attempt } = scope;
  const adopt = from.handOver?.adopt ?? scope.handOver?.adopt;
  if (adopt) {
    callback.order = options?.prepend ? -1 : 1;
    adopt(callback);
    return DONE;
  }
  if (isEnding(state)) return registerLate(scope, state, callback);
  if (callback.kind === 'beforeCommit') {
    if (state.status === 'committing') return attempt.outcome().then(() => registerIn(scope, callback));
    attempt.skip.requireTransaction('beforeCommit');
  }
  callback.order = attempt.countCallback() * (options?.prepend ? -1 : 1);
  scope.callbacks.add(callback);
  attempt.observer?.onCallback(from);
  return DONE;
}

/** Takes over a callback from a block on another database. Its work is here already, so a refusal rules that out. */
export function adoptCallback(scope: Scope, callback: Callback): void {
  const fail = (error: unknown): void => scope.attempt.root.markRollbackOnly(error);
  callback.next = undefined;
  try {
    registerIn(scope, callback, { prepend: callback.order < 0 }).catch(fail);
  } catch (error) {
    fail(error);
    scope.callbackOwner().callbacks.add(callback);
  }
}

function makeCallback(
  kind: CallbackKind,
  fn: Callback['fn'],
  key: CallbackOptions['key'],
  batch?: Batch,
  items?: unknown[],
): Callback {
  const resource = new AsyncResource('aftercommit.callback');
  return {
    kind,
    fn,
    key,
    batch,
    items,
    resource,
    choice: choiceIn(currentFrame()),
    order: 0,
    next: undefined,
  };
}

/**
 * The one way in for all four kinds. With no `scope`, the call comes from outside a transaction, and with no
 * `engine` either, no database is the clear choice.
 */
export function addCallback(
  scope: Scope | undefined,
  engine: Engine | undefined,
  kind: CallbackKind,
  fn: Callback['fn'],
  options: CallbackOptions | undefined,
): Promise<void> {
  checkFunction(kind, 'callback', fn);
  checkOptions(kind, options, CALLBACK_RULES);
  const callback = makeCallback(kind, fn, options?.key);
  return scope ? registerIn(scope, callback, options) : registerOutside(engine, callback, options);
}

export function createBatch<Item>(
  engine: Engine | undefined,
  kind: Exclude<CallbackKind, 'afterCompletion'>,
  handler: (items: Item[], error?: unknown) => unknown,
  options: BatchOptions | undefined,
): (item: Item) => Promise<void> {
  const name = kind === 'afterCommit' ? 'batchAfterCommit' : 'batchBeforeCommit';
  checkFunction(name, 'handler', handler);
  checkOptions(name, options, BATCH_RULES);
  const batch = (options as { [BATCH]?: Batch } | undefined)?.[BATCH] ?? Symbol(name);
  return (item) => {
    const scope = engine && visibleScope(engine);
    const callback = makeCallback(kind, handler, undefined, batch, [item]);
    return scope ? registerIn(scope, callback, options) : registerOutside(engine, callback, options);
  };
}
