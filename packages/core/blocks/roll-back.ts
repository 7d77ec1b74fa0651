import { runAfterCallbacks } from '../callbacks/run.js';
import { withScope } from '../context.js';
import { publish } from '../events.js';
import { currentFrame } from '../frames.js';
import type { Scope } from '../scopes/scope.js';

/** Rolls back a savepoint or joined block, and runs its callbacks. It does nothing if an ancestor has failed first. */
export function rollBackNested(scope: Scope, error: unknown, interrupted: boolean): Promise<void> {
  if (!scope.parent || !scope.isOpen) return Promise.resolve();
  return scope.trackRollback(rollBackBelow(scope.parent, scope, error, interrupted));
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

  scope.handOver?.settle(true);
  // Some of its work still stands, so the block around it must roll back too, and gets its callbacks.
  if (!undone || !leftNothingBehind(scope)) {
    scope.fail(error);
    if (!attempt.skip.isSpent) parent.level.markRollbackOnly(error);
    return;
  }

  const ending = { status: 'rolled back', error } as const;
  scope.moveTo(ending);
  if (scope.kind === 'savepoint') publish('rollback', scope.handle, error);
  const callbacks = runAfterCallbacks(scope, ending, withScope(parent, currentFrame()));
  if (callbacks) await attempt.trackCallbacks(callbacks);
}

/**
 * Closes `scope` and all below it to work, and undoes on the server what can be undone.
 * Resolves false if that failed, so that only the end of the whole transaction will undo it.
 */
export async function undo(scope: Scope, error: unknown, interrupted: boolean): Promise<boolean> {
  scope.moveTo({ status: 'rolling back', error });
  const { skip, queue } = scope.attempt;
  if (!skip.isSpent) {
    scope.failDescendants(error);
    return queue.rollBack(scope, error, interrupted);
  }
  // The one statement may commit, and only the blocks around it may follow it there. So each child ends by
  // itself, and one that is doing so already may still have callbacks to hand up.
  const children = scope.children.map((child) => child.rollback ?? rollBackNested(child, error, interrupted));
  const [undone] = await Promise.all([queue.rollBack(scope, error, interrupted), ...children]);
  return undone;
}

/** A joined block has no savepoint to go back to, so it depends on what it did. */
function leftNothingBehind(scope: Scope): boolean {
  const { isSpent, answer } = scope.attempt.skip;
  if (isSpent) return !answer || !scope.contains(answer.origin);
  if (scope.kind === 'savepoint' || scope.activity === 'none') return true;
  // A SELECT may hide a write, which would make a liar of the callback beside it.
  return scope.activity === 'read' && !scope.callbacks.hasCallbacks;
}
