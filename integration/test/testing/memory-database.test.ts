import {
  afterCommit,
  afterRollback,
  beforeCommit,
  inTransaction,
  isInTransaction,
  transaction,
} from 'aftercommit';
import { beginTestTransaction, memoryDatabase } from 'aftercommit/testing';
import { expect, onTestFinished, test } from 'vitest';

const boom = new Error('boom');

function open(options?: Parameters<typeof memoryDatabase>[0]) {
  const database = memoryDatabase(options);
  onTestFinished(database.detach);
  return database;
}

test('top-level functions find it, and nesting and callbacks are real', async () => {
  open();
  const log: unknown[] = [];
  await transaction(async () => {
    await inTransaction((tx) => afterCommit(() => log.push(['kept', tx.depth, isInTransaction()])));
    const inner = transaction(async (tx) => {
      await afterCommit(() => log.push('dropped'));
      await afterRollback((error) => log.push([error, tx.depth]));
      throw boom;
    });
    await expect(inner).rejects.toBe(boom);
    await beforeCommit(() => log.push('before'));
  });
  expect(log).toEqual([[boom, 1], 'before', ['kept', 0, false]]);
});

test('it takes the options of any database, and of any transaction', async () => {
  const database = open({ name: 'unit', callbackErrors: 'throw' });
  const work = transaction(() => afterCommit(() => Promise.reject(boom)), {
    isolation: 'serializable',
    settings: { 'app.tenant': 1 },
  });
  await expect(work).rejects.toMatchObject({ code: 'AFTER_COMMIT', errors: [boom] });
  expect(database.name).toBe('unit');
  expect(() => memoryDatabase({ nam: 'x' } as never)).toThrow('memoryDatabase: unknown option "nam"');
});

test('a query is refused, inside a transaction and outside', async () => {
  const database = open();
  await expect(database.query('select 1')).rejects.toThrow('has no server');
  await expect(transaction(() => database.query('select 1'))).rejects.toThrow('has no server');
});

test('in a test transaction, its failed callbacks fail the test', async () => {
  const sandbox = await beginTestTransaction(open({ onCallbackError() {} }));
  await transaction(() => afterCommit(() => Promise.reject(boom)));
  await expect(sandbox.rollback()).rejects.toMatchObject({ errors: [boom] });
});
