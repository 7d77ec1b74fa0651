import { PG_RULES, type PgOptions } from '#drivers/postgresql';
import { followPool, isPool } from '#pg';
import { type Attachment, checkOptions, override } from '#seam';
import type { Database } from 'aftercommit';
import type { PgPool } from '../pg/index.js';
import { followInstance } from './follow-instance.js';
import { checkKysely } from './kysely-insides.js';

/** A `Kysely` instance, described so that this module needs no types from Kysely. */
export interface KyselyInstance {
  readonly isTransaction: boolean;
  transaction(): unknown;
  destroy(): Promise<void>;
}

/** The options of `attachKysely`. */
export interface KyselyOptions extends PgOptions {
  /** The `pg.Pool` of its `PostgresDialect`, which Kysely keeps private. It is attached too, as the same database. */
  readonly pool: PgPool;
}

const ATTACHMENT = Symbol.for('aftercommit.kysely');

/**
 * Makes `db` and its later clones follow the current transaction, and `db.transaction().execute()` a `transaction()`:
 * outermost when alone, else a savepoint. `db.destroy()` detaches it.
 *
 * @example
 * const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
 * attachKysely(db, { pool });
 * await db.transaction().execute(async () => {
 *   await db.insertInto('orders').values({ total: 42 }).execute();
 *   await afterCommit(() => sendReceipt());
 * });
 */
export function attachKysely(db: KyselyInstance, options: KyselyOptions): Database {
  checkKysely(db);
  const { pool, ...rest } = (options as KyselyOptions | undefined) ?? {};
  if (!isPool(pool)) {
    throw new TypeError('attachKysely: the "pool" option must be the pg.Pool of its PostgresDialect.');
  }
  checkOptions('attachKysely', rest, PG_RULES);

  // The mark is on the executor, which `withTables` and its like share with the instance that they come from.
  const executor: object & { [ATTACHMENT]?: { pool: object; attachment: Attachment } } = db.getExecutor();
  const existing = executor[ATTACHMENT];
  if (existing && existing.pool !== pool) {
    throw new TypeError('attachKysely: this instance is already attached, with another "pool".');
  }
  const { attachment, driver } = followPool(pool, rest);
  if (!existing) {
    attachment.onDetach(followInstance(db, pool, attachment, driver.source));
    attachment.onDetach(override(executor, { [ATTACHMENT]: { pool, attachment } }));
  }
  return attachment.database;
}
