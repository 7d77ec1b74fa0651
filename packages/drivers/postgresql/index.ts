// PostgreSQL over pg, as data layers see it.
export type { ClientSource } from './client-source.js';
export { discardOnRelease } from './discard.js';
export { PG_RULES, PgDriver } from './driver.js';
export type { PgOptions } from './options.js';
export {
  type Client,
  type ConnectCallback,
  isSubmittable,
  type Pool,
  type PoolClient,
  type QueryCallback,
  type QueryConfig,
  type Submittable,
} from './pg-insides.js';
export { tokensOf } from './sql-text.js';
export { lazyStatement, type PgStatement, statementOf } from './statement.js';
