import type { QueryResultRow } from 'pg';
import { inject } from 'vitest';
import { observe } from './observer.ts';
import { createNamedDatabase, uniqueName } from './servers/databases.ts';

export interface TestDatabase {
  readonly name: string;
  /** For the code under test. It leads through PgBouncer when the run asks for that. */
  readonly url: string;
  /** The same database with no pooler in between: for the relay, and for tests of session state. */
  readonly directUrl: string;
  /** Runs SQL on a connection of its own, which sees only what is committed, and resolves the rows. */
  readonly query: <Row extends QueryResultRow = QueryResultRow>(
    text: string,
    values?: unknown[],
  ) => Promise<Row[]>;
}

/**
 * An empty database on the run's shared server. It lasts until the run ends.
 *
 * @example
 * const { url, query } = await testDatabase();
 */
export async function testDatabase(): Promise<TestDatabase> {
  const server = inject('postgres');
  const database = await createNamedDatabase(server, uniqueName(server.prefix), server.disposable);
  return { ...database, query: (text, values) => observe(database.directUrl, text, values) };
}
