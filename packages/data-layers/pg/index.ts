import { PG_RULES, type PgOptions } from '#drivers/postgresql';
import { checkOptions } from '#seam';
import type { Database } from 'aftercommit';
import { followPool, isPool } from './follow-pool.js';
import { standaloneOf } from './standalone.js';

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
  return followPool(pool, options, false).attachment.database;
}

/**
 * The same pool, on the same connections, that never follows a transaction: for session stores, advisory locks,
 * LISTEN and log tables. Under a test transaction too, its work is real and commits. The pool may be attached
 * before or after, and `end()` on either ends both.
 *
 * @example
 * app.use(session({ store: new PgStore({ pool: standalone(pool) }), secret }));
 */
export function standalone<P extends PgPool>(pool: P): P {
  if (!isPool(pool)) throw new TypeError('standalone: expected a pg.Pool.');
  return standaloneOf(pool) as typeof pool;
}
