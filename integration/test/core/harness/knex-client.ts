import { attachKnex, type KnexOptions } from 'aftercommit/knex';
import type { Knex } from 'knex';
import type { Client } from './target.ts';

/** Attaches `db`. A dialect other than PostgreSQL replaces `sleep` and `sql` in the result. */
export function knexClient(db: Knex, options: KnexOptions): Client {
  return {
    database: attachKnex(db, options),
    knex: db,
    insert: async (name) => await db('items').insert({ name }),
    read: async () => (await db('items').pluck<string[]>('name')).toSorted(),
    fail: async () => await db('no_such_table').insert({ name: 'x' }),
    sql: async (text) => (await db.raw(text)).rows,
    sleep: async (milliseconds) => await db.raw('select pg_sleep(?)', [milliseconds / 1000]),
    stream: (text) => db.raw(text).stream({ batchSize: 2, highWaterMark: 2 }),
    borrowed: () => db.client.pool?.numUsed() ?? 0,
    attach: (again) => attachKnex(db, again),
    close: () => db.destroy(),
  };
}
