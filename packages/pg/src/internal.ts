// What this folder exports to the knex folder alone, as `#pg`.
export { type ControlListener, PG_RULES, PgDriver } from './driver.js';
export { followPool, isPool } from './follow-pool.js';
export { isLease, lend } from './lease.js';
export type { Client, QueryCallback, QueryConfig, Submittable } from './pg-insides.js';
export { lazyStatement, type PgStatement } from './statement.js';
