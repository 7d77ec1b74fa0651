import { skipTransaction, transaction, TransactionTimeoutError } from 'aftercommit';
import { expect, test } from 'vitest';
import { openSqlite } from './fixtures.ts';

const timeout = 20;

/** Holds the event loop for longer than the timeout. */
function block(): number {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, timeout + 5);
  return 1;
}

async function open() {
  const sqlite = openSqlite();
  const connection = await sqlite.db.client.acquireConnection();
  connection.function('block', block);
  await sqlite.db.client.releaseConnection(connection);
  return sqlite;
}

test('a body that blocks past its timeout does not commit', async () => {
  const { write, log, committed } = await open();
  const call = transaction(() => write('a').then(block), { timeout });
  await expect(call).rejects.toThrow(TransactionTimeoutError);
  expect([await committed(), log]).toEqual([[], ['a rolled back']]);
});

test.each(['transaction', 'savepoint'])('the timeout of a %s ends a loop of statements', async (level) => {
  const { db, write, committed } = await open();
  let rounds = 0;
  const loop = async () => {
    await write('undone');
    for (; rounds < 50; rounds++) await db.raw('select block()');
  };
  const timed = () => expect(transaction(loop, { timeout })).rejects.toThrow(TransactionTimeoutError);
  await (level === 'transaction' ? timed() : transaction(timed));
  await transaction(() => write('kept'));
  expect(rounds).toBeLessThan(3);
  expect(await committed()).toEqual(['kept']);
});

test('the statement of a skipTransaction stands, however long it took', async () => {
  const { db, committed } = await open();
  await skipTransaction(() => db.raw("insert into items select 'a' where block()"), { timeout });
  expect(await committed()).toEqual(['a']);
});
