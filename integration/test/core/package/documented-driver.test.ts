import { readFile } from 'node:fs/promises';
import { stripTypeScriptTypes } from 'node:module';
import {
  afterCommit,
  type Database,
  RollbackOnlyError,
  transaction,
  TransactionUsageError,
} from 'aftercommit';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { explode, ignore, rejection } from '../harness/index.ts';

const page = await readFile(new URL('../../../../docs/project/architecture.md', import.meta.url), 'utf8');
const source = stripTypeScriptTypes(/```ts\n(.*?)```/s.exec(page)![1]).replace(
  `'aftercommit'`,
  JSON.stringify(import.meta.resolve('aftercommit')),
);
const { database }: { database: Database } = await import(`data:text/javascript;base64,${btoa(source)}`);

const insert = (name: string) => database.query('insert into items values (?)', [name]);
const names = async () => ((await database.query('select name from items')) as any).map((row) => row.name);

await database.query('create table items (name text primary key)');
beforeEach(() => database.query('delete from items'));
afterAll(() => database.detach());

test('the driver in the docs commits, nests, rolls back and takes turns', async () => {
  const seen: unknown[] = [];
  await Promise.all([
    transaction(() => insert('a').then(explode)).catch(ignore),
    transaction(async () => {
      await transaction(() => insert('b').then(explode)).catch(ignore);
      await transaction(() => insert('c'));
      await insert('d');
      await afterCommit(async () => seen.push(await names()));
    }),
  ]);
  expect(seen).toEqual([['c', 'd']]);
});

test('the driver in the docs loses the whole transaction to a failed statement', async () => {
  const call = transaction(() => insert('a').then(() => transaction(() => insert('a')).catch(ignore)));
  expect(await rejection(call)).toBeInstanceOf(RollbackOnlyError);
  expect(await names()).toEqual([]);
});

test('the driver in the docs refuses what it cannot honour', async () => {
  expect(await rejection(transaction(() => database.query('commit')))).toBeInstanceOf(TransactionUsageError);
  expect(await rejection(transaction(() => insert('a'), { readOnly: true }))).toBeInstanceOf(TypeError);
});
