// What the core exports to the other folders alone, as `#core`. Programs cannot import it, so it is no promise.
export { override, reattach } from './attach.js';
export { createBatch } from './callbacks/register.js';
export { currentFrame, type Frame, visibleScope, withoutFrame } from './context.js';
export { Engine } from './engine.js';
export { summarize } from './errors.js';
export { channels, type Tracer } from './events.js';
export {
  checkFunction,
  checkOptions,
  DATABASE_RULES,
  IN_TRANSACTION_RULES,
  LONGEST_TIMER,
  type Rule,
  type Rules,
  rules,
} from './options.js';
export { type Deferred, deferred, ignore, nextTurn, settlesWithin } from './promises.js';
export { engineOf } from './registry.js';
export type { Plan } from './scopes/attempt.js';
export type { HandWrittenBlock } from './scopes/hand-written-block.js';
export type { Session } from './session.js';
export { type Carrier, shared } from './shared-state.js';
export { controlError } from './scopes/refusals.js';
