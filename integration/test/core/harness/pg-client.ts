import { attachPg, type PgOptions } from 'aftercommit/pg';
import type { Pool } from 'pg';
import QueryStream from 'pg-query-stream';
import type { Client } from './target.ts';

/** Attaches `pool`. */
export function pgClient(pool: Pool, options: PgOptions): Client {
  return {
    database: attachPg(pool, options),
    pool,
    insert: async (name) => await pool.query('insert into items (name) values ($1)', [name]),
    read: async () =>
      (await pool.query<{ name: string }>('select name from items')).rows.map((row) => row.name).toSorted(),
    fail: async () => await pool.query('insert into no_such_table values (1)'),
    sql: async (text) => (await pool.query(text)).rows,
    sleep: async (milliseconds) => await pool.query('select pg_sleep($1)', [milliseconds / 1000]),
    async *stream(text) {
      const lease = await pool.connect();
      try {
        yield* lease.query(new QueryStream(text, [], { batchSize: 2 }));
      } finally {
        lease.release();
      }
    },
    borrowed: () => pool.totalCount - pool.idleCount,
    attach: (again) => attachPg(pool, again),
    close: async () => {
      if (!pool.ending) await pool.end();
    },
  };
}
