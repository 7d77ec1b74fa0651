import { PG_RULES, type PgOptions } from '#drivers/postgresql';
import { followPool } from '#pg';
import { checkOptions, override } from '#seam';
import type { Database } from 'aftercommit';
import { dbOf } from './drizzle-insides.js';
import { followCache } from './follow-cache.js';
import { followSession } from './follow-session.js';

export type { PgOptions };

const ATTACHED = Symbol.for('aftercommit.drizzle');

/** What `drizzle()` from `drizzle-orm/node-postgres` returns, described so that this module needs none of its types. */
export interface DrizzleDatabase {
  transaction(...args: never[]): Promise<unknown>;
  execute(...args: never[]): unknown;
}

/**
 * Makes a Drizzle database, and the `pg.Pool` under it, follow the current transaction. Its `db.transaction` becomes a
 * `transaction()`: a savepoint when nested, with callbacks that wait for the real COMMIT.
 *
 * @example
 * const db = drizzle(new pg.Pool());
 * attachDrizzle(db);
 * await inTransaction(async () => {
 *   const [order] = await db.insert(orders).values({ total: 42 }).returning();
 *   await afterCommit(() => sendReceipt(order));
 * });
 */
export function attachDrizzle(db: DrizzleDatabase, options?: PgOptions): Database {
  const { session, $client, $cache } = dbOf(db);
  checkOptions('attachDrizzle', options, PG_RULES);
  const { attachment } = followPool($client, options);
  if (ATTACHED in session) return attachment.database;
  attachment.onDetach(followSession(attachment, session));
  if ($cache) attachment.onDetach(followCache(attachment, $cache));
  attachment.onDetach(override(session, { [ATTACHED]: true }));
  return attachment.database;
}
