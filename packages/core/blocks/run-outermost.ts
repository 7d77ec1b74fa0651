import type { Body, TransactionOptions } from '../api.js';
import { runAfterCallbacks, runBeforeCallbacks } from '../callbacks/run.js';
import { callingAttempt, withScope } from '../context.js';
import type { Engine } from '../engine.js';
import { AfterCommitError, Rollback } from '../errors.js';
import { publish } from '../events.js';
import { currentFrame, enter, suspend } from '../frames.js';
import type { BlockPlan } from '../plan.js';
import type { Frame } from '../protocol.js';
import { Attempt } from '../scopes/attempt.js';
import { newHandle } from '../scopes/handle.js';
import type { Scope } from '../scopes/scope.js';
import { COMMITTING, type Ending, type Failure } from '../scopes/state.js';
import { addCallers } from '../stacks.js';
import { Interruption } from './interruption.js';
import { backOff } from './retry.js';
import { undo } from './roll-back.js';

const EVENT_OF = { committed: 'commit', 'rolled back': 'rollback', unknown: 'unknown' } as const;

/** What still stands between a body that has returned and COMMIT. */
function remainingWork(root: Scope, frame: Frame | undefined): Promise<unknown> | undefined {
  const { attempt } = root;
  if (root.isBusy) return attempt.queue.whenIdle(root);
  root.handOver?.settle(root.rollbackOnly !== undefined);
  if (root.rollbackOnly || !root.callbacks.hasBeforeCommit) return undefined;
  return runBeforeCallbacks(root, withScope(attempt.commitHookScope, frame));
}

/** A rollback cannot undo the statement of a `skipTransaction`, nor what a procedure has committed. */
function endingAfterUndo({ skip, connection }: Attempt, error: unknown): Ending {
  const decided = skip.answer?.ending ?? connection.escape;
  return decided && decided.status !== 'rolled back' ? decided : { status: 'rolled back', error };
}

/** The commit sequence: body, work under way, `beforeCommit`, COMMIT or ROLLBACK, the other callbacks. */
export async function runOutermost<T>(
  engine: Engine,
  body: Body<T>,
  options: TransactionOptions,
  plan: BlockPlan,
): Promise<T | undefined> {
  const frame = currentFrame();
  const caller = callingAttempt(engine);
  const interruption = Interruption.of(options);
  let isLastAttempt = false;
  engine.startWork();
  engine.transactions.up();
  try {
    for (let number = 1; ; number++) {
      const attempt = new Attempt(engine, options, plan, number, caller, newHandle);
      const { root } = attempt;
      interruption?.watch(root);
      publish('begin', root.handle);

      // 1. The body, the work that it left under way, and beforeCommit.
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
        interruption?.throwIfFired();
        if (root.rollbackOnly) throw root.rollbackOnlyError();
      } catch (error) {
        thrown = { error };
      }

      // 2. ROLLBACK or COMMIT.
      if (thrown) {
        await undo(root, thrown.error, interruption?.caused(thrown.error) === true);
        root.handOver?.settle(true);
        ending = endingAfterUndo(attempt, thrown.error);
      } else {
        root.moveTo(COMMITTING);
        ending = attempt.skip.answer?.ending ?? (await attempt.connection.commit());
      }
      attempt.end(ending);
      publish(EVENT_OF[ending.status], root.handle, ending.status === 'committed' ? undefined : ending.error);
      const mayRetry = ending.status === 'rolled back' && attempt.connection.metConflict;
      isLastAttempt = !mayRetry || number >= (options.retry?.attempts ?? 1);
      if (isLastAttempt) engine.transactions.down();

      // 3. The callbacks that follow the outcome.
      const earlier = attempt.runningCallbacks();
      if (earlier) await earlier;
      const throws = options.callbackErrors === 'throw' && ending.status === 'committed' && !thrown;
      const errors: unknown[] | undefined = throws ? [] : undefined;
      const callbacks = runAfterCallbacks(root, ending, suspend(frame, engine), errors);
      if (callbacks) await callbacks;

      // 4. The caller's answer, or another attempt.
      if (ending.status === 'committed') {
        if (errors?.length) throw new AfterCommitError(value, errors);
        if (!thrown) return value;
        // Only below skipTransaction: the statement stands, whatever came after it.
        if (interruption?.caused(thrown.error)) return await result;
        throw thrown.error;
      }
      if (isLastAttempt) {
        if (options.catchRollback && ending.error instanceof Rollback) return undefined;
        if (!thrown) throw addCallers(ending.error);
        throw interruption ? interruption.forCaller(ending.error) : ending.error;
      }
      try {
        interruption?.throwIfFired();
        publish('retry', root.handle, ending.error);
        await backOff(number, interruption);
      } catch (error) {
        throw interruption ? interruption.forCaller(error) : error;
      }
    }
  } finally {
    interruption?.close();
    if (!isLastAttempt) engine.transactions.down();
    engine.finishWork();
  }
}
