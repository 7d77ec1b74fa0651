import { afterCommit, type Database, inTransaction } from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import { beginTestTransaction } from 'aftercommit/testing';
import type { Knex } from 'knex';
import type { Pool } from 'pg';

export async function use(db: Knex, pool: Pool): Promise<number> {
  const databases: Database[] = [attachKnex(db), attachPg(pool)];
  await Promise.all(databases.map((database) => beginTestTransaction(database)));
  // @ts-expect-error Options that come from a `#` import have kept their types.
  attachPg(pool, { waitLimit: 'long' });
  // @ts-expect-error A callback is a function.
  await afterCommit('later');
  return inTransaction(async () => 1);
}
