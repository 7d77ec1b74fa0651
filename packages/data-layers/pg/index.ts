import { PG_RULES, type PgOptions } from '#drivers/postgresql';
import { checkOptions } from '#seam';
import type { Database } from 'aftercommit';
import { followPool, isPool } from './follow-pool.js';

export type { PgOptions };

/** A `pg.Pool`, described so that this module needs no types from pg. */
export interface PgPool {
  readonly totalCount: number;
  connect(): Promise<unknown>;
  end(): Promise<unknown>;
}

/**
 * Makes `pool.query` and `pool.connect` follow the current transaction. Outside one, the pool behaves as before.
 *
 * @example
 * const pool = new pg.Pool();
 * attachPg(pool);
 * await inTransaction(() => pool.query('insert into orders (total) values ($1)', [42]));
 */
export function attachPg(pool: PgPool, options?: PgOptions): Database {
  if (!isPool(pool))
    throw new TypeError('attachPg: expected a pg.Pool. A single pg.Client cannot be attached.');
  checkOptions('attachPg', options, PG_RULES);
  return followPool(pool, options).attachment.database;
}
