import { afterCommit, afterRollback } from 'aftercommit';
import { attachPg } from 'aftercommit/pg';
import newest from 'pg';
import oldest from 'pg-oldest';
import { beforeEach, onTestFinished } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { underTest } from '../../support/under-test.ts';

export const NEWEST = { version: 'newest pg', pg: newest };
export const OLDEST = { version: 'oldest pg', pg: oldest as typeof newest };
export const PG_VERSIONS = underTest({ newest: [NEWEST], oldest: [OLDEST] });

export const INSERT = 'insert into items (name) values ($1)';

/** A database with a table `items`, which is empty at the start of each test. */
export async function itemsDatabase() {
  const database = await testDatabase();
  await database.query('create table items (name text primary key, n int check (n > 0))');
  const observer = new newest.Pool({ connectionString: database.directUrl, max: 1, allowExitOnIdle: true });
  observer.on('error', () => {});
  beforeEach(() => observer.query('delete from items').then(() => {}));
  return {
    ...database,
    /** What a second connection sees. */
    names: async (): Promise<string[]> =>
      (await observer.query('select name from items order by name collate "C"')).rows.map((row) => row.name),
  };
}

/** A pool of one connection, which ends with the test. */
export function plainPool(pg, url: string, config = {}): newest.Pool {
  const pool = new pg.Pool({ connectionString: url, max: 1, ...config });
  pool.on('error', () => {});
  onTestFinished(async () => {
    if (!pool.ending) await pool.end();
  });
  return pool;
}

export function attachedPool(pg, url: string, options = {}, config = {}) {
  const pool = plainPool(pg, url, config);
  return { pool, database: attachPg(pool, options) };
}

/** Registers both callbacks, and returns the list to which they add their names. */
export function watch(fired: string[] = []): string[] {
  void afterCommit(() => fired.push('afterCommit'));
  void afterRollback(() => fired.push('afterRollback'));
  return fired;
}

export const boom = new Error('boom');

/** Resolves the error that `work` rejects with. */
export const failureOf = (work: PromiseLike<unknown>) =>
  Promise.resolve(work).then(
    (value) => Promise.reject(new Error(`Expected a rejection, got ${JSON.stringify(value)}`)),
    (error) => error,
  );

/** Turns a result or an error into plain data: its class and all of its own fields. */
export function portrait(value) {
  if (Array.isArray(value)) return value.map(portrait);
  if (value instanceof Error) {
    return {
      class: value.constructor.name,
      ...Object.fromEntries(Object.entries(value)),
      message: value.message,
    };
  }
  if (value?.constructor?.name !== 'Result') return value;
  const fields = Object.entries(value).filter(([key]) => !key.startsWith('_'));
  return { class: 'Result', ...Object.fromEntries(fields) };
}

export async function outcomeOf(work: () => unknown) {
  try {
    return { value: portrait(await work()) };
  } catch (error) {
    return { error: portrait(error) };
  }
}
