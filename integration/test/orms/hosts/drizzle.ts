import { attachDrizzle } from 'aftercommit/drizzle';
import { DrizzleQueryError, eq, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { bigint, jsonb, numeric, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import pg from 'pg';
import type { Handle, Host } from '../host.ts';

export const items = pgTable('items', {
  id: serial().primaryKey(),
  name: text().notNull(),
  tenant: text(),
  big: bigint({ mode: 'bigint' }),
  price: numeric(),
  at: timestamp({ withTimezone: true }),
  data: jsonb(),
});

const handleOf = (db: any): Handle => ({
  insert: (name) => db.insert(items).values({ name }),
  find: (name) => db.query.items.findFirst({ where: eq(items.name, name) }),
  names: async () => (await db.select().from(items).orderBy(items.name)).map((item: any) => item.name),
  raw: async (text) => (await db.execute(sql.raw(text))).rows,
  transaction: (body, { isolation } = {}) =>
    db.transaction((tx: any) => body(handleOf(tx)), isolation && { isolationLevel: isolation }),
});

export const drizzleHost: Host = {
  name: 'Drizzle',
  has: ['setUps'],
  async open(url, max, options) {
    const setUps = new Map<object, number>();
    const pool = new pg.Pool({ connectionString: url, max }).on('error', () => {});
    pool.on('connect', (client) => setUps.set(client, (setUps.get(client) ?? 0) + 1));
    const db = drizzle(pool, { schema: { items } });
    const database = attachDrizzle(db, options);
    return {
      database,
      root: handleOf(db),
      // Drizzle has no clones. The nearest thing is a second instance on the same pool.
      clone() {
        const second = drizzle(pool, { schema: { items } });
        attachDrizzle(second);
        return handleOf(second);
      },
      attachAgain: () => attachDrizzle(db),
      setUps: () => [...setUps.values()],
      close: () => pool.end(),
    };
  },
  isUniqueViolation: (error) => error instanceof DrizzleQueryError && (error.cause as any).code === '23505',
};
