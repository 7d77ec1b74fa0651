import type { Body, TransactionOptions } from '../api.js';
import { currentFrame, enter, withScope } from '../context.js';
import { Rollback } from '../errors.js';
import { publish } from '../events.js';
import type { Plan } from './attempt.js';
import { Handle } from './handle.js';
import { Interruption } from './interruption.js';
import { checkNesting } from './nesting-rules.js';
import { finishedError, rollbackOnlyError } from './refusals.js';
import { rollBackNested } from './roll-back.js';
import { Scope } from './scope.js';

/** Bodies start synchronously. Now and then one starts on a fresh stack, so that depth cannot overflow it. */
const LEVELS_PER_STACK = 32;

/** Runs `body` as a savepoint or a joined block of `parent`, which is live. */
export async function runNested<T>(
  parent: Scope,
  kind: 'savepoint' | 'joined',
  body: Body<T>,
  options: TransactionOptions,
  plan: Plan,
): Promise<T | undefined> {
  const { attempt } = parent;
  checkNesting(parent, options, plan);
  const interruption = Interruption.of(options);
  interruption?.watch(attempt);
  const scope = new Scope(attempt, parent, kind, options.name);
  scope.handle = new Handle(scope);
  if (kind === 'savepoint') publish('savepoint', scope.handle);

  let result: T | Promise<T> | undefined;
  try {
    if (scope.nesting % LEVELS_PER_STACK === 0) {
      await Promise.resolve();
      if (!scope.isLive) throw finishedError(scope);
    }
    result = enter(withScope(scope, currentFrame()), body, scope.handle);
    const value = await (interruption ? interruption.race(result) : result);
    while (scope.pending > 0 && scope.isLive) {
      const idle = attempt.turns.whenIdle(scope);
      await (interruption ? interruption.race(idle) : idle);
    }
    if (!scope.isLive) throw finishedError(scope);
    interruption?.checkClock();
    if (interruption?.fired) throw interruption.fired.error;
    if (scope.doom) throw rollbackOnlyError(scope, scope.doom);
    scope.release();
    attempt.turns.release(scope);
    return value;
  } catch (error) {
    const interrupted = interruption?.caused(error) === true;
    await rollBackNested(scope, error, interrupted);
    // The cancel came too late for the statement of a skipTransaction, so it has no effect.
    if (interrupted && attempt.sole?.ending?.status === 'committed') return await result;
    if (options.catchRollback && error instanceof Rollback) return undefined;
    throw error;
  } finally {
    interruption?.close();
    scope.leave();
  }
}
