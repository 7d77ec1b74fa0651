import { attachDrizzle } from 'aftercommit/drizzle';
import { eq } from 'drizzle-orm';
import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import { bigserial, pgTable, text } from 'drizzle-orm/pg-core';
import pg from 'pg';
import { type Open, POOL_SIZE, ROW } from '../../contender.ts';
import { ormWork } from './orm-work.ts';

const items = pgTable('items', { id: bigserial({ mode: 'number' }).primaryKey(), label: text().notNull() });

export const open: Open = (url, committed, variant) => {
  const attached = variant === 'attached';
  const db = drizzle(new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 }));
  if (attached) attachDrizzle(db);
  return ormWork<Pick<NodePgDatabase, 'insert' | 'transaction'>>(
    {
      transaction: (body) => db.transaction(body),
      savepoint: (tx, body) => tx.transaction(body),
      insert: (tx) => tx.insert(items).values(ROW),
      select: () => db.select().from(items).where(eq(items.id, 1)),
    },
    attached,
    committed,
  );
};
