import knex from 'knex';
import { knexClient } from '../core/harness/knex-client.ts';
import type { Target } from '../core/harness/target.ts';
import { createMysql, createSqlite } from './databases.ts';

export const mysqlTarget: Target = {
  name: 'mysql2',
  capabilities: ['knex', 'manyWriters', 'isolation', 'cancel', 'cursors'],
  async createStore() {
    const { url, query, close } = await createMysql();
    return {
      connect(max, options) {
        const db = knex({ client: 'mysql2', connection: url, pool: { min: 0, max } });
        return {
          ...knexClient(db, options),
          sql: async (text) => await db.raw(text),
          sleep: async (milliseconds) => await db.raw('select sleep(?)', [milliseconds / 1000]),
        };
      },
      committed: async () => (await query('select name from items')).map((row) => row.name),
      clear: () => query('delete from items'),
      close,
    };
  },
};

export const sqliteTarget: Target = {
  name: 'better-sqlite3',
  capabilities: ['knex'],
  async createStore() {
    const { filename, observer, close } = createSqlite();
    return {
      connect(_poolSize, options) {
        const db = knex({ client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true });
        return { ...knexClient(db, options), sql: async (text) => await db.raw(text) };
      },
      committed: async () => observer.prepare('select name from items').pluck().all() as string[],
      clear: async () => void observer.exec('delete from items'),
      close,
    };
  },
};
