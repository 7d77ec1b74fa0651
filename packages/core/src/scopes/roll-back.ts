import { runAfterCallbacks } from '../callbacks/run.js';
import { currentFrame, withScope } from '../context.js';
import { publish } from '../events.js';
import type { Scope } from './scope.js';

/**
 * Closes `scope` and all below it to work, and undoes on the server what can be undone.
 * Resolves false if that failed, so that only the end of the whole transaction will undo it.
 */
export async function undo(scope: Scope, error: unknown, interrupted: boolean): Promise<boolean> {
  scope.moveTo({ status: 'rolling back', error });
  const { mode, turns } = scope.attempt;
  if (mode !== 'spent') {
    scope.failDescendants(error);
    return turns.undo(scope, error, interrupted);
  }
  // The one statement may commit, and only the blocks around it may follow it there. So each child ends by
  // itself, and one that is doing so already may still have callbacks to hand up.
  const children = scope.children.map((child) => child.rollback ?? rollBackNested(child, error, interrupted));
  const [undone] = await Promise.all([turns.undo(scope, error, interrupted), ...children]);
  return undone;
}

function leftNothingBehind(scope: Scope): boolean {
  const { mode, sole } = scope.attempt;
  if (mode === 'spent') return !sole || !scope.contains(sole.scope);
  if (scope.kind === 'savepoint' || scope.activity === 'none') return true;
  // A SELECT may hide a write, which would make a liar of the callback beside it.
  return scope.activity === 'read' && !scope.callbacks.hasCallbacks;
}

export function rollBackNested(scope: Scope, error: unknown, interrupted: boolean): Promise<void> {
  if (!scope.parent || !scope.isLive) return Promise.resolve();
  return (scope.rollback = rollBackBelow(scope.parent, scope, error, interrupted));
}

async function rollBackBelow(
  parent: Scope,
  scope: Scope,
  error: unknown,
  interrupted: boolean,
): Promise<void> {
  const { attempt } = scope;
  const undone = await undo(scope, error, interrupted);
  // An ancestor has failed meanwhile, and has taken over.
  if (scope.state.status !== 'rolling back') return;

  if (!undone || !leftNothingBehind(scope)) {
    scope.fail(error);
    if (attempt.mode !== 'spent') parent.condemn(error);
    return;
  }
  const ending = { status: 'rolled back', error } as const;
  scope.moveTo(ending);
  if (scope.kind === 'savepoint') publish('rollback', scope.handle, error);
  const callbacks = runAfterCallbacks(scope, ending, withScope(parent, currentFrame()));
  if (!callbacks) return;
  const running = (attempt.runningCallbacks ??= new Set()).add(callbacks);
  await callbacks;
  running.delete(callbacks);
}
