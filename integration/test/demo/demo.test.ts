import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify, stripVTControlCharacters } from 'node:util';
import { beforeAll, expect, it } from 'vitest';
import { testDatabase } from '../../support/database.ts';

const { url, query } = await testDatabase();
const schemas = () => query("select nspname from pg_namespace where nspname !~ '^pg_' order by 1");
let scenes: string[];

beforeAll(async () => {
  await query("create table orders as select 'mine' as item");
  const main = fileURLToPath(new URL('../../demo/main.ts', import.meta.url));
  const env = { ...process.env, DATABASE_URL: url, AFTERCOMMIT_TEST_SERVER: '' };
  const { stdout } = await promisify(execFile)(process.execPath, [main], { env });
  scenes = stripVTControlCharacters(stdout).split(/^\d+\. /m);
});

const MILESTONE =
  /^ *[\d.]+ ms +(?:sql +(begin|insert|savepoint|rollback to|rollback|commit)|callback +(\w+))/gim;

it.each([
  ['A commit', 'begin, insert, insert, commit, aftercommit, aftercommit', 'coffee, tea'],
  [
    'A savepoint',
    'begin, insert, savepoint, insert, rollback to, afterrollback, commit, aftercommit',
    'coffee',
  ],
  ['A rollback', 'begin, insert, rollback, afterrollback', 'no order'],
  ['A single insert', 'insert, aftercommit', 'tea'],
])('shows "%s" as %s', (title, milestones, rows) => {
  const scene = scenes.find((text) => text.startsWith(title)) ?? '';
  const shown = [...scene.matchAll(MILESTONE)].map(([, sql, callback]) => (sql ?? callback).toLowerCase());
  expect(shown.join(', ')).toBe(milestones);
  expect(scene).toMatch(new RegExp(`result +another connection sees ${rows}\n`));
});

it('leaves the database at DATABASE_URL as it found it', async () => {
  expect(await schemas()).toEqual([{ nspname: 'information_schema' }, { nspname: 'public' }]);
  expect(await query('select item from orders')).toEqual([{ item: 'mine' }]);
});
