import { afterCommit, afterRollback } from 'aftercommit';
import type { PgOptions } from 'aftercommit/pg';
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, onTestFinished } from 'vitest';
import { type TestDatabase, testDatabase } from '../../../support/database.ts';
import { type Host, type Orm, TABLES } from '../host.ts';

export const boom = new Error('boom');

/** What a promise rejects with. It is an error if it resolves. */
export const failure = (promise: PromiseLike<unknown>): Promise<any> =>
  Promise.resolve(promise).then(
    () => Promise.reject(new Error('It was expected to reject.')),
    (error: unknown) => error,
  );

/** The codes of an error and of those that it wraps, in any ORM's way. */
export function codesOf(error: any): unknown[] {
  if (!error) return [];
  const inner = error.driverError ?? error.parent ?? error.meta?.driverAdapterError ?? error.cause;
  return [error.code ?? error.originalCode, ...codesOf(inner)];
}

export type Fixture = ReturnType<typeof useFixture>;

export function useFixture(host: Host) {
  let observer: pg.Client;
  const fixture = {
    host,
    server: undefined as unknown as TestDatabase,
    /** The suite's instance, with a pool of 4. */
    orm: undefined as unknown as Orm,
    /** What the callbacks of `watch` have said in this test. */
    log: [] as string[],
    /** On a second connection. */
    query: async (text: string, values?: unknown[]): Promise<any[]> =>
      (await observer.query(text, values)).rows,
    committed: async (): Promise<string[]> =>
      (await fixture.query('select name from items order by name')).map(({ name }) => name),

    /** Logs `+name` after the commit, and `-name` after a rollback. */
    async watch(name: string): Promise<void> {
      await afterCommit(() => fixture.log.push(`+${name}`));
      await afterRollback(() => fixture.log.push(`-${name}`));
    },

    /** Another instance for this test. Use its `database`, as it is not the default. */
    async open(max: number, options?: PgOptions, url = fixture.server.url): Promise<Orm> {
      const orm = await host.open(url, max, options);
      onTestFinished(async () => void (await orm.close()));
      return orm;
    },

    openForSuite(): void {
      beforeAll(async () => void (fixture.orm = await host.open(fixture.server.url, 4, { default: true })));
      afterAll(() => fixture.orm.close());
    },
  };

  beforeAll(async () => {
    fixture.server = await testDatabase();
    observer = new pg.Client({ connectionString: fixture.server.directUrl });
    await observer.connect();
    await observer.query(TABLES);
  });
  beforeEach(async () => {
    fixture.log = [];
    await observer.query('delete from items; delete from pairs');
  });
  afterAll(() => observer.end());
  return fixture;
}
