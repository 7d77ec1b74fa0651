import { attachKysely } from 'aftercommit/kysely';
import { type Generated, Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { type Open, POOL_SIZE, ROW } from '../../contender.ts';
import { ormWork } from './orm-work.ts';

interface Tables {
  items: { id: Generated<number>; label: string };
}

export const open: Open = (url, committed, variant) => {
  const attached = variant === 'attached';
  const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 });
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  if (attached) attachKysely(db, { pool });
  return ormWork<Kysely<Tables>>(
    {
      transaction: (body) => db.transaction().execute(body),
      // By itself, Kysely has no nested transaction.
      async savepoint(trx, body) {
        if (attached) return db.transaction().execute(body);
        await sql`savepoint work`.execute(trx);
        await body(trx);
        await sql`release work`.execute(trx);
      },
      insert: (trx) => trx.insertInto('items').values(ROW).execute(),
      select: () => db.selectFrom('items').selectAll().where('id', '=', 1).execute(),
    },
    attached,
    committed,
  );
};
