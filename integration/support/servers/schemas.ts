import pg from 'pg';
import { atExit } from './at-exit.ts';
import { uniqueName } from './databases.ts';
import { queryOnce } from './sql.ts';

/** Makes a schema in the database at `url`. It is dropped by `drop()`, or else when this process ends. */
export async function createSchema(url: string): Promise<{ name: string; drop(): Promise<void> }> {
  const name = uniqueName('aftercommit');
  const cancel = atExit({ kind: 'schema', url, name });
  await queryOnce(url, `create schema ${pg.escapeIdentifier(name)}`);
  return {
    name,
    async drop() {
      await dropSchema(url, name);
      cancel();
    },
  };
}

export async function dropSchema(url: string, name: string): Promise<void> {
  await queryOnce(url, `drop schema if exists ${pg.escapeIdentifier(name)} cascade`);
}
