// What other data layers use of this one, as `#pg`: they may run on a pg.Pool, and lend its clients.
export { followPool, isPool } from './follow-pool.js';
export { isLease, lend } from './lease.js';
export { answerQuery } from './query-call.js';
