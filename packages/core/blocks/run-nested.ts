import type { Body, TransactionOptions } from '../api.js';
import { withScope } from '../context.js';
import { debug } from '../debug.js';
import { Rollback } from '../errors.js';
import { publish } from '../events.js';
import { currentFrame, enter } from '../frames.js';
import type { BlockPlan } from '../plan.js';
import { newHandle } from '../scopes/handle.js';
import { Scope } from '../scopes/scope.js';
import { Interruption } from './interruption.js';
import { checkNesting } from './nesting-rules.js';
import { rollBackNested } from './roll-back.js';

/** Bodies start synchronously. Now and then one starts on a fresh stack, so that depth cannot overflow it. */
const LEVELS_PER_STACK = 32;

/** Runs `body` as a savepoint or a joined block of `parent`, which is open. */
export async function runNested<T>(
  parent: Scope,
  body: Body<T>,
  options: TransactionOptions,
  plan: BlockPlan,
): Promise<T | undefined> {
  const { attempt } = parent;
  checkNesting(parent, options, plan);
  const interruption = Interruption.of(options);
  const kind = plan.kind === 'savepoint' ? 'savepoint' : 'joined';
  const scope = new Scope(attempt, parent, kind, options.name, newHandle);
  interruption?.watch(scope);
  if (kind === 'savepoint') publish('savepoint', scope.handle);

  let result: T | Promise<T> | undefined;
  try {
    if (scope.nesting % LEVELS_PER_STACK === 0) {
      await Promise.resolve();
      if (!scope.isOpen) throw scope.finishedError();
    }
    result = enter(withScope(scope, currentFrame()), body, scope.handle);
    const value = await (interruption ? interruption.race(result) : result);
    while (scope.isBusy && scope.isOpen) {
      const idle = attempt.queue.whenIdle(scope);
      await (interruption ? interruption.race(idle) : idle);
    }
    if (!scope.isOpen) throw scope.finishedError();
    interruption?.checkClock();
    interruption?.throwIfFired();
    if (scope.rollbackOnly) throw scope.rollbackOnlyError();
    scope.release();
    if (kind === 'savepoint') debug?.(scope.handle, 'release');
    attempt.queue.release(scope);
    return value;
  } catch (error) {
    const interrupted = interruption?.caused(error) === true;
    await rollBackNested(scope, error, interrupted);
    // The cancel came too late for the statement of a skipTransaction, so it has no effect.
    if (interrupted && attempt.skip.hasCommitted) return await result;
    if (options.catchRollback && error instanceof Rollback) return undefined;
    throw interruption ? interruption.forCaller(error) : error;
  } finally {
    interruption?.close();
    scope.leave();
  }
}
