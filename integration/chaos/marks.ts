import { queryOnce } from '../support/servers.ts';
import type { Pool } from './adapters.ts';
import { ATTEMPTS, type Write, type WriteKind } from './plan.ts';

const SCHEMA = `
  create table inserted (mark int primary key);
  create table updated (mark int primary key, done boolean not null default false);
  create table deleted (mark int primary key);
  create table to_delete (mark int primary key);
  create function add_mark(int) returns void language sql as 'insert into inserted values ($1)';
  create function conflict() returns void language plpgsql as 'begin raise serialization_failure; end'`;

/** Makes the tables, with a row for each UPDATE and DELETE to find. */
export async function prepareMarks(url: string, writes: readonly Write[]): Promise<void> {
  const marksOf = (kind: WriteKind): number[] =>
    writes
      .filter(({ how }) => how === kind)
      .flatMap(({ mark }) => Array.from({ length: ATTEMPTS }, (_, attempt) => mark + attempt));
  await queryOnce(url, SCHEMA);
  await queryOnce(url, 'insert into updated select unnest($1::int[])', [marksOf('update')]);
  await queryOnce(url, 'insert into to_delete select unnest($1::int[])', [marksOf('delete')]);
  await queryOnce(url, 'insert into deleted table to_delete; analyze');
}

export function leaveMark(run: Pool['run'], how: WriteKind, mark: number): Promise<unknown> {
  switch (how) {
    case 'insert':
      return run('insert into inserted values ($1)', [mark]);
    case 'update':
      return run('update updated set done = true where mark = $1', [mark]);
    case 'delete':
      return run('delete from deleted where mark = $1', [mark]);
    case 'hidden in a select':
      return run('select add_mark($1)', [mark]);
    case 'several statements':
      return run(`select 1; insert into inserted values (${mark})`);
  }
}

/** The marks of all writes that are committed. */
export async function readMarks(url: string): Promise<Set<number>> {
  const rows = await queryOnce<{ mark: number }>(
    url,
    `table inserted
     union all select mark from updated where done
     union all (table to_delete except table deleted)`,
  );
  return new Set(rows.map(({ mark }) => mark));
}
