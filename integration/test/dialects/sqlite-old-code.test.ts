import { transaction } from 'aftercommit';
import { expect, test } from 'vitest';
import { boom, openSqlite } from './fixtures.ts';

const add = (db, name) => db('items').insert({ name });

test("manualTransactions: 'nested' works on SQLite's one connection", async () => {
  const { db, write, log, committed } = openSqlite({ attach: { manualTransactions: 'nested' } });
  await transaction(async () => {
    await write('a');
    const trx = await db.transaction();
    await add(trx, 'b');
    await write('c');
    await trx.rollback();
    await write('d');
  });
  expect([log, await committed()]).toEqual([
    ['c rolled back', 'a committed', 'd committed'],
    ['a', 'd'],
  ]);
});

test('on SQLite, db works after a rollback by hand and in a handler, and after a new pool', async () => {
  const { db, committed } = openSqlite();
  await db.destroy();
  db.initialize();
  const logs: Promise<unknown>[] = [];
  const run = db.transaction((trx) => {
    logs.push(trx.executionPromise.catch(() => add(db, 'handler')));
    logs.push(add(db, 'undone').then(async () => (await trx.rollback(boom), add(db, 'log'))));
  });
  await expect(run).rejects.toBe(boom);
  await Promise.all(logs);
  expect(await committed()).toEqual(['handler', 'log']);
});
