// Which scope the running code is in.
import type { Engine } from './engine.js';
import { currentFrame, frameOf, without } from './frames.js';
import type { Frame } from './protocol.js';
import type { Attempt } from './scopes/attempt.js';
import type { Scope } from './scopes/scope.js';

/** Only for the frame of one of this copy's engines. */
const scopeIn = (frame: Frame): Scope => frame.scope as Scope;

/** The scope in sight on `engine`. It may have ended. */
export function visibleScope(engine: Engine): Scope | undefined {
  const frame = frameOf(engine, currentFrame());
  return frame && !frame.suspended ? scopeIn(frame) : undefined;
}

/** The scope that would take new work from the running code at once. */
export function openScope(engine: Engine): Scope | undefined {
  const from = visibleScope(engine);
  const scope = from?.workOwner();
  return from && scope?.isOpen && from.attempt.admit(from) === 'run' ? scope : undefined;
}

/** The transaction, in sight or not, that the running code was called from. */
export function callingAttempt(engine: Engine): Attempt | undefined {
  const frame = frameOf(engine, currentFrame());
  return frame && scopeIn(frame).attempt;
}

export function withScope(scope: Scope, frame: Frame | undefined): Frame {
  const { engine } = scope.attempt;
  return { entry: engine, scope, suspended: false, outer: without(engine, frame) };
}
