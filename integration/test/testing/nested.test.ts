import { afterCommit, transaction } from 'aftercommit';
import { beginTestTransaction, memoryDatabase, TestTransactionError } from 'aftercommit/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createStore, gate, HOSTS, rejection } from './app.ts';

const { open, committed, query } = await createStore();
const boom = new Error('boom');

describe.each(HOSTS)('a nested test transaction on %s', (host) => {
  test('rolls back to the fixtures of each one around it, settings included, on one connection', async () => {
    const { begin, insert, names, sql, setting } = await open(host, { poolSize: 1 });
    const file = await begin();
    await transaction(() => insert('file'));
    await sql("set app.mark = 'file'");
    const suite = await begin();
    await insert('suite');
    for (const name of ['first', 'second']) {
      const sandbox = await begin();
      expect(await setting('app.mark')).toBe('file');
      await transaction(() => insert(name), { settings: { 'app.mark': 'local' } });
      expect(await setting('app.mark')).toBe('file');
      await sql("set app.mark = 'test'");
      await rejection(insert('suite'));
      expect(await names()).toEqual(['file', name, 'suite']);
      await sandbox.rollback();
    }
    await suite.rollback();
    await insert('later');
    expect([await names(), await setting('app.mark'), await committed()]).toEqual([
      ['file', 'later'],
      'file',
      [],
    ]);
    await file.rollback();
    expect(await names()).toEqual([]);
  });

  test('callbacks fire in it, and one that fails fails it alone', async () => {
    const { begin, insert } = await open(host);
    const suite = await begin();
    const sandbox = await begin();
    await transaction(() => insert('a').then(() => afterCommit(() => Promise.reject(boom))));
    expect((await rejection(sandbox.rollback())).errors).toEqual([boom]);
    await suite.rollback();
  });

  test('work that it leaves behind is stopped, and spoils neither the fixtures nor the next test', async () => {
    const { begin, insert, names, sql } = await open(host);
    await begin();
    await insert('fixture');
    const sandbox = await begin({ waitLimit: 100 });
    const mayStart = gate();
    const running = rejection(transaction(() => insert('a').then(() => sql('select pg_sleep(60)'))));
    const waiting = rejection(transaction(() => mayStart.opened.then(() => insert('b'))));
    const sleeping =
      "select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'";
    await expect.poll(() => query(sleeping)).toHaveLength(1);
    expect((await rejection(sandbox.rollback())).message).toContain('It left work behind');
    mayStart.open();
    await Promise.all([running, waiting]);
    await begin();
    expect(await names()).toEqual(['fixture']);
  });

  test('a transaction that it leaves open for good fails neither the next test nor the suite', async () => {
    const { begin, insert, names } = await open(host);
    const suite = await begin({ waitLimit: 1000 });
    await insert('fixture');
    const sandbox = await begin({ waitLimit: 100 });
    const [written, mayEnd] = [gate(), gate()];
    const left = rejection(
      transaction(() =>
        insert('a')
          .then(written.open)
          .then(() => mayEnd.opened),
      ),
    );
    onTestFinished(mayEnd.open);
    await written.opened;
    expect((await rejection(sandbox.rollback())).message).toContain('It left work behind');
    const next = await begin();
    expect(await names()).toEqual(['fixture']);
    await next.rollback();
    await suite.rollback();
    mayEnd.open();
    await left;
    expect(await committed()).toEqual([]);
  });

  test('the outer one fails if it ends first, and takes the inner one with it', async () => {
    const { begin, insert, names } = await open(host, { poolSize: 1 });
    const suite = await begin();
    const sandbox = await begin();
    await insert('a');
    const error = await rejection(suite.rollback());
    expect([error instanceof TestTransactionError, error.message]).toEqual([
      true,
      expect.stringContaining('still open'),
    ]);
    await sandbox.rollback();
    await insert('b');
    expect([await names(), await committed()]).toEqual([['b'], ['b']]);
  });

  test('is refused while the outer one has a transaction open', async () => {
    const { begin, insert } = await open(host);
    await begin({ waitLimit: 100 });
    const mayEnd = gate();
    const fixtures = transaction(() => insert('a').then(() => mayEnd.opened));
    await expect(begin()).rejects.toThrow('still has work under way');
    mayEnd.open();
    await fixtures;
  });
});

test('it nests on a database with no server', async () => {
  const database = memoryDatabase({ onCallbackError: () => {} });
  onTestFinished(database.detach);
  const suite = await beginTestTransaction(database);
  const sandbox = await beginTestTransaction(database);
  await transaction(() => afterCommit(() => Promise.reject(boom)));
  expect((await rejection(sandbox.rollback())).errors).toEqual([boom]);
  await suite.rollback();
});
