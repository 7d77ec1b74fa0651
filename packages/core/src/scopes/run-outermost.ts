import type { Body, TransactionOptions } from '../api.js';
import { runAfterCallbacks, runBeforeCallbacks } from '../callbacks/run.js';
import { currentFrame, enter, type Frame, frameOf, suspend, withScope } from '../context.js';
import type { Engine } from '../engine.js';
import { AfterCommitError, Rollback } from '../errors.js';
import { publish } from '../events.js';
import { Attempt, type Plan } from './attempt.js';
import { Handle } from './handle.js';
import { Interruption } from './interruption.js';
import { rollbackOnlyError } from './refusals.js';
import { backOff } from './retry.js';
import { undo } from './roll-back.js';
import type { Ending, Failure, Scope } from './scope.js';

const COMMITTING = { status: 'committing' } as const;
const EVENT_OF = { committed: 'commit', 'rolled back': 'rollback', unknown: 'unknown' } as const;

/** What still stands between a body that has returned and COMMIT. */
function remainingWork(root: Scope, frame: Frame | undefined): Promise<unknown> | undefined {
  const { attempt } = root;
  if (root.pending > 0) return attempt.turns.whenIdle(root);
  if (root.doom || !root.callbacks.hasBeforeCommit) return undefined;
  return runBeforeCallbacks(root, withScope(attempt.insider, frame));
}

/** The commit sequence: body, work under way, `beforeCommit`, COMMIT or ROLLBACK, the other callbacks. */
export async function runOutermost<T>(
  engine: Engine,
  body: Body<T>,
  options: TransactionOptions,
  plan: Plan,
): Promise<T | undefined> {
  const frame = currentFrame();
  const caller = frameOf(engine, frame)?.scope.attempt;
  const interruption = Interruption.of(options);
  engine.startWork();
  try {
    for (let number = 1; ; number++) {
      const attempt = new Attempt(engine, options, plan, number, caller);
      const { root } = attempt;
      root.handle = new Handle(root);
      interruption?.watch(attempt);
      publish('begin', root.handle);

      let result: T | Promise<T> | undefined;
      let value: T | undefined;
      let thrown: Failure | undefined;
      let ending: Ending;
      try {
        result = enter(withScope(root, frame), body, root.handle);
        value = await (interruption ? interruption.race(result) : result);
        for (let work = remainingWork(root, frame); work; work = remainingWork(root, frame)) {
          await (interruption ? interruption.race(work) : work);
        }
        interruption?.checkClock();
        if (interruption?.fired) throw interruption.fired.error;
        if (root.doom) throw rollbackOnlyError(root, root.doom);
      } catch (error) {
        thrown = { error };
      }

      if (thrown) {
        await undo(root, thrown.error, interruption?.caused(thrown.error) === true);
        const decided = attempt.sole?.ending ?? attempt.link.escape;
        ending =
          decided && decided.status !== 'rolled back'
            ? decided
            : { status: 'rolled back', error: thrown.error };
      } else {
        root.moveTo(COMMITTING);
        ending = attempt.sole?.ending ?? (await attempt.link.commit());
      }
      attempt.end(ending);
      publish(EVENT_OF[ending.status], root.handle, ending.status === 'committed' ? undefined : ending.error);

      if (attempt.runningCallbacks) await Promise.all(attempt.runningCallbacks);
      const throws = options.callbackErrors === 'throw' && ending.status === 'committed' && !thrown;
      const errors: unknown[] | undefined = throws ? [] : undefined;
      const callbacks = runAfterCallbacks(root, ending, suspend(frame, engine), errors);
      if (callbacks) await callbacks;

      if (ending.status === 'committed') {
        if (errors?.length) throw new AfterCommitError(value, errors);
        if (!thrown) return value;
        // Only below skipTransaction: the statement stands, whatever came after it.
        if (interruption?.caused(thrown.error)) return await result;
        throw thrown.error;
      }
      const mayRetry = ending.status === 'rolled back' && attempt.conflicted;
      if (!mayRetry || number >= (options.retry?.attempts ?? 1)) {
        if (options.catchRollback && ending.error instanceof Rollback) return undefined;
        throw ending.error;
      }
      if (interruption?.fired) throw interruption.fired.error;
      publish('retry', root.handle, ending.error);
      await backOff(number, interruption);
    }
  } finally {
    interruption?.close();
    engine.finishWork();
  }
}
