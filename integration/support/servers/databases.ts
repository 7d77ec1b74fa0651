import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { atExit } from './at-exit.ts';
import { queryOnce, withDatabase } from './sql.ts';

interface Addresses {
  readonly url: string;
  readonly directUrl?: string;
}

export interface IsolatedDatabase {
  readonly name: string;
  /** For the code under test. It leads through PgBouncer when the server's `url` does. */
  readonly url: string;
  /** The same database with no pooler in between. */
  readonly directUrl: string;
  drop(): Promise<void>;
}

export const uniqueName = (prefix: string) => `${prefix}_${randomBytes(5).toString('hex')}`;

/** Makes an empty database. It is dropped by `drop()`, or else when this process ends. */
export async function createDatabase(server: Addresses): Promise<IsolatedDatabase> {
  const name = uniqueName('aftercommit');
  const drop = dropAtExit(server.directUrl ?? server.url, name);
  return { ...(await createNamedDatabase(server, name)), drop };
}

/** `byFiles` is the quicker way where `fsync` is off, and needs PostgreSQL 15. */
export async function createNamedDatabase(
  { url, directUrl = url }: Addresses,
  name: string,
  byFiles = false,
) {
  const strategy = byFiles ? 'strategy file_copy' : '';
  // Nobody can connect to template0, so copying it never has to wait.
  await queryOnce(directUrl, `create database ${pg.escapeIdentifier(name)} template template0 ${strategy}`);
  return { name, url: withDatabase(url, name), directUrl: withDatabase(directUrl, name) };
}

/** Sees to it that the databases whose names begin with `prefix` go. The result drops them at once. */
export function dropAtExit(url: string, prefix: string): () => Promise<void> {
  const cancel = atExit({ kind: 'databases', url, prefix });
  return async () => {
    await dropDatabases(url, prefix);
    cancel();
  };
}

export async function dropDatabases(url: string, prefix: string): Promise<void> {
  const found = await queryOnce<{ datname: string }>(
    url,
    'select datname from pg_database where starts_with(datname, $1)',
    [prefix],
  );
  for (const { datname } of found) {
    await queryOnce(url, `drop database if exists ${pg.escapeIdentifier(datname)} with (force)`);
  }
}
