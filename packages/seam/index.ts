// All that the other layers may use of the core beyond the public API, as `#seam`. Programs cannot import it.
export type * from './types.js';
export type { Admission } from '../core/plan.js';
export { attach, attachmentOf, attachmentsInSight, batchOutsideDatabases } from './attachment.js';
export { override } from './override.js';

// The asynchronous context.
export { currentCarrier, currentFrame, replaceCarrier, withoutFrame } from '../core/frames.js';
export { callWithDatabase } from '../api/default-database.js';
export type { Carrier, Frame } from '../core/protocol.js';

// So that every layer checks, reports and waits as the core does.
export { rethrowWithCallers } from '../api/late-statement.js';
export { DATABASE_RULES, IN_TRANSACTION_RULES, TRANSACTION_RULES } from '../api/option-rules.js';
export { onCallbackOutside } from '../core/callbacks/register.js';
export { summarize } from '../core/errors.js';
export { channels, type Tracer } from '../core/events.js';
export { checkFunction, checkOptions, LONGEST_TIMER, type Rule, type Rules, rules } from '../core/options.js';
export { type Deferred, deferred, ignore, nextTurn, settlesWithin } from '../core/promises.js';
export { controlError } from '../core/scopes/refusals.js';
export { addCallers } from '../core/stacks.js';
