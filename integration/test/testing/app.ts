import { attachKnex } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import { beginTestTransaction, type TestTransactionOptions } from 'aftercommit/testing';
import knex from 'knex';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { testDatabase } from '../../support/database.ts';

export const HOSTS = ['pg', 'knex'] as const;

export function gate() {
  const { promise, resolve } = Promise.withResolvers<void>();
  return { opened: promise, open: resolve };
}

export const rejection = (work: PromiseLike<unknown>): Promise<any> =>
  Promise.resolve(work).then(
    () => Promise.reject(new Error('Expected a rejection.')),
    (error) => error,
  );

/** A database for one test file, and `open`, which attaches it for one test. */
export async function createStore() {
  const { directUrl: url, query, name } = await testDatabase();
  await query(`
    create table items (name text primary key);
    create table notes (item text constraint notes_item references items deferrable initially deferred);
    create table tags (item text constraint tags_item references items deferrable initially immediate);
    create function add_item(text) returns text language sql as 'insert into items values ($1) returning name';
    create function sign_in(text) returns text language sql as $$ select set_config('auth.user_id', $1, true) $$;
  `);
  const committed = async () => (await query('select name from items order by name')).map((row) => row.name);

  async function open(host: (typeof HOSTS)[number], { poolSize = 4, startup = '', ...options } = {}) {
    await query('truncate items, notes, tags');
    const pool = new pg.Pool({ connectionString: url, max: poolSize });
    if (startup) pool.on('connect', (client) => void client.query(startup));
    const afterCreate = (client, done) => client.query(startup, (error) => done(error, client));
    const db = knex({ client: 'pg', connection: url, pool: { min: 0, max: poolSize, afterCreate } });
    const attachOptions = { onCallbackError: () => {}, ...options };
    const database = host === 'pg' ? attachPg(pool, attachOptions) : attachKnex(db, attachOptions);
    onTestFinished(async () => void (await Promise.all([pool.end(), db.destroy()])));

    /** `?` stands for a value. */
    async function sql(text: string, values: string[] = []): Promise<any[]> {
      let count = 0;
      const numbered = text.replaceAll('?', () => `$${++count}`);
      return (await (host === 'pg' ? pool.query(numbered, values) : db.raw(text, values))).rows;
    }
    return {
      database,
      pool,
      db,
      sql,
      insert: (item: string) => sql('insert into items values (?)', [item]),
      names: async () => (await sql('select name from items order by name')).map((row) => row.name),
      setting: async (key: string) =>
        (await sql("select coalesce(current_setting(?, true), '') as value", [key]))[0].value,
      begin: async (sandboxOptions?: TestTransactionOptions) => {
        const sandbox = await beginTestTransaction(database, sandboxOptions);
        onTestFinished(() => sandbox.rollback());
        return sandbox;
      },
    };
  }
  return { open, committed, query, url, name };
}
