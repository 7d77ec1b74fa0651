// What other data layers use of this one, as `#pg`: they may run on a pg.Pool, and lend its clients.
export { Awaiters } from './awaiters.js';
export { attachmentOfPool, followPool, isPool } from './follow-pool.js';
export { lend } from './lease.js';
export { isLease, lentClient } from './lent-client.js';
export { runLent, runUnlent } from './session-state.js';
export { answerQuery } from './query-call.js';
export { standaloneOf } from './standalone.js';
