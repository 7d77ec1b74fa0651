export { memoryDatabase } from './memory-database.js';
export { beginTestTransaction, type TestTransaction, type TestTransactionOptions } from './sandbox/begin.js';
export { TestTransactionError } from './sandbox/errors.js';
export { detectSideEffects, reportSideEffect, type SideEffectOptions } from './side-effects/detect.js';
export { type SideEffect, SideEffectError } from './side-effects/side-effect.js';
