// The one way in for a block: whether it opens a transaction, nests, waits or is refused.
import type { Body, TransactionOptions } from '../core/api.js';
import type { Engine } from '../core/engine.js';
import { TransactionUsageError } from '../core/errors.js';
import { currentFrame, enter } from '../core/frames.js';
import type { BlockPlan } from '../core/plan.js';
import type { Scope } from '../core/scopes/scope.js';
import { withMiddleware } from './middleware.js';
import { outermostError } from '../core/blocks/nesting-rules.js';
import { runNested } from '../core/blocks/run-nested.js';
import { runOutermost } from '../core/blocks/run-outermost.js';

/** With no `from`, the call comes from outside a transaction. Only `catchRollback` resolves `undefined`. */
export function openBlock<T>(
  engine: Engine,
  from: Scope | undefined,
  body: Body<T>,
  options: TransactionOptions,
  plan: BlockPlan,
): Promise<T | undefined> {
  const admission = from?.attempt.admit(from);
  if (!from || admission === 'outside') return openOutermost(engine, body, options, plan);
  const parent = from.workOwner();
  if (options.independent || plan.ownConnection) {
    if (options.outermost && parent.isOpen) return Promise.reject(outermostError(parent));
    return openOutermost(engine, body, options, plan);
  }
  if (admission === 'wait') {
    return from.attempt.admission().then(() => openBlock(engine, from, body, options, plan));
  }
  if (admission === 'refuse' || !parent.isOpen) return Promise.reject(parent.finishedError());
  // Inside a transaction, skipTransaction only needs a scope of its own to be interrupted in.
  if (plan.kind === 'skip' && !options.signal && options.timeout === undefined) {
    return (async () => enter(currentFrame(), body, parent.handle))();
  }
  return runNested(parent, body, options, plan);
}

/** Puts the database's defaults, middleware and tracers around the commit sequence. */
function openOutermost<T>(
  engine: Engine,
  body: Body<T>,
  given: TransactionOptions,
  plan: BlockPlan,
): Promise<T | undefined> {
  // While it drains, the callbacks of its last transactions may still open their own.
  if (!engine.isAttached && !engine.isDraining) {
    const message = `Database "${engine.name}" is detached, so the body did not run. Attach it again first.`;
    return Promise.reject(new TransactionUsageError(message));
  }
  const options = engine.hasDefaults && !plan.bare ? withDefaults(engine, given, plan) : given;
  const wrapped = plan.bare || engine.middleware.length === 0 ? body : withMiddleware(engine, body);
  let run = (): Promise<T | undefined> => runOutermost(engine, wrapped, options, plan);
  for (const tracer of engine.tracers) {
    const inner = run;
    run = () => tracer.transaction(options.name, inner);
  }
  return run();
}

function withDefaults(
  { options: defaults }: Engine,
  options: TransactionOptions,
  plan: BlockPlan,
): TransactionOptions {
  return {
    ...options,
    isolation: options.isolation ?? defaults.isolation,
    retry: plan.kind === 'skip' ? undefined : (options.retry ?? defaults.retry),
    timeout: options.timeout ?? defaults.timeout,
    callbackErrors: options.callbackErrors ?? defaults.callbackErrors,
  };
}
