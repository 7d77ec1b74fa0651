import { afterCommit, afterCompletion, afterRollback } from 'aftercommit';
import { attachKnex, type KnexOptions } from 'aftercommit/knex';
import knex, { type Knex } from 'knex';
import knexOldest from 'knex-oldest';
import { expect, onTestFinished } from 'vitest';
import { underTest } from '../../support/under-test.ts';
import { createMysql, createSqlite } from './databases.ts';

export const KNEX_VERSIONS = underTest<[string, typeof knex]>({
  newest: [['the newest knex', knex]],
  oldest: [['the oldest knex', knexOldest as unknown as typeof knex]],
});

export const boom = new Error('boom');

interface Setup {
  readonly attach?: KnexOptions;
  readonly make?: typeof knex;
}

function fixture(db: Knex, options: KnexOptions | undefined, close: () => Promise<void>) {
  const database = attachKnex(db, options);
  const log: string[] = [];
  const sent: string[] = [];
  db.on('query', ({ sql }) => sent.push(sql));
  onTestFinished(async () => {
    try {
      await expect.poll(() => db.client.pool?.numUsed?.() ?? 0, { timeout: 10_000 }).toBe(0);
    } finally {
      database.detach();
    }
    await db.destroy();
    await close();
  });
  /** Inserts a row, with callbacks beside it that log what they are told. */
  const write = async (name: string) => {
    await afterCommit(() => log.push(`${name} committed`));
    await afterRollback(() => log.push(`${name} rolled back`));
    await afterCompletion((outcome) => outcome === 'unknown' && log.push(`${name} unknown`));
    await db('items').insert({ name });
  };
  return { db, database, log, sent, write };
}

/** A pool of one, unless `config` says otherwise, on a database of the test's own. */
export async function openMysql({
  attach,
  make = knex,
  config,
}: Setup & { config?: (url: string) => Knex.Config | Promise<Knex.Config> } = {}) {
  const { url, query, close } = await createMysql();
  const given = (await config?.(url)) ?? {};
  const own = 'connectionPool' in given ? {} : { connection: url, pool: { min: 0, max: 1 } };
  const db = make({ client: 'mysql2', ...own, ...given });
  const committed = async () => (await query('select name from items order by name')).map((row) => row.name);
  const threadId = async (): Promise<number> => (await db.raw('select connection_id() as id'))[0][0].id;
  /** Resolves when the server is running a statement of this database that begins with `start`. */
  const running = (start: string) =>
    expect
      .poll(() =>
        query('select id from information_schema.processlist where db = database() and info like ?', [
          `${start}%`,
        ]),
      )
      .toHaveLength(1);
  return { ...fixture(db, attach, close), query, committed, threadId, running };
}

export function openSqlite({
  attach,
  make = knex,
  journal,
  config,
}: Setup & { journal?: 'wal' | 'delete'; config?: Knex.Config } = {}) {
  const { filename, observer, close } = createSqlite(journal);
  const db = make({ client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true, ...config });
  const column = (sql: string): any[] => observer.prepare(sql).pluck().all();
  const committed = async () => column('select name from items order by name');
  return { ...fixture(db, attach, close), observer, column, committed };
}
