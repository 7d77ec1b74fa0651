import { once } from 'node:events';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { afterCommit, inTransaction, isInTransaction, type OpenTransaction, transaction } from 'aftercommit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { boom, explode, forEachTarget, gate, never, rejection } from './harness/index.ts';

forEachTarget(({ open, can }) => {
  /** Writes, and then holds its connection until `release`. */
  async function hold(insert) {
    const [written, released] = [gate(), gate()];
    const done = inTransaction(() => insert('secret').then(() => (written.open(), released.opened)), {
      name: 'holder',
    });
    await written.opened;
    return () => (released.open(), done);
  }

  describe('openTransactions', () => {
    test('shows who holds the pool and who waits for it, with no bound value', async () => {
      const { database, insert } = await open();
      const release = await hold(insert);
      const waiter = inTransaction(() => insert('b'), { name: 'waiter' });
      await expect.poll(() => database.openTransactions()[1]?.waitingFor).toBe('connection');
      const list = database.openTransactions();
      await Promise.all([release(), waiter]);
      expect(list).toMatchObject([
        {
          name: 'holder',
          state: 'open',
          stats: { statements: 1 },
          lastStatement: expect.stringMatching(/^insert into/i),
          waitingFor: 'application',
          hasConnection: true,
        },
        { name: 'waiter', stats: { statements: 0 }, lastStatement: undefined, hasConnection: false },
      ]);
      expect(list[0]!.age).toBeGreaterThan(list[1]!.age);
      expect(JSON.stringify(list)).not.toContain('secret');
      expect(database.openTransactions()).toEqual([]);
    });

    test('has one entry for each outermost transaction, until its outcome is known', async () => {
      const { database } = await open();
      const ids = () => database.openTransactions().map(({ id }) => id);
      let inCallback: unknown;
      await transaction(async (tx) => {
        expect(await transaction(ids)).toEqual([tx.id]);
        await afterCommit(() => (inCallback = ids()));
      });
      await rejection(transaction(explode));
      expect([inCallback, ids()]).toEqual([[], []]);
    });

    if (can('cancel', 'cursors')) {
      test('tells the server from a cursor', async () => {
        const { database, sleep, stream } = await open();
        const wait = () => database.openTransactions()[0]?.waitingFor;
        const controller = new AbortController();
        const sleeping = rejection(inTransaction(() => sleep(60_000), { signal: controller.signal }));
        await expect.poll(wait).toBe('server');
        controller.abort();
        await sleeping;
        const rows = Array.from({ length: 500 }, (_, index) => `select ${index}`).join(' union all ');
        const seen = await inTransaction(async () => {
          for await (const _row of stream(rows)) return wait();
          return undefined;
        });
        expect(seen).toBe('cursor');
      });
    }
  });

  describe('slowAfter', () => {
    test('reports a transaction once, from outside it, and leaves it running', async () => {
      const reports: [OpenTransaction, boolean][] = [];
      let heard = gate();
      const { insert, committed } = await open({
        slowAfter: 5,
        onSlow: (record) => (reports.push([record, isInTransaction()]), heard.open()),
      });
      await inTransaction(() => {}, { name: 'quick' });
      const released = gate();
      const first = inTransaction(() => released.opened.then(() => insert('a')), { name: 'first' });
      await heard.opened;
      heard = gate();
      await inTransaction(() => heard.opened, { name: 'second' });
      released.open();
      await first;
      expect(reports).toMatchObject([
        [{ name: 'first' }, false],
        [{ name: 'second' }, false],
      ]);
      expect(reports[0]![0].age).toBeGreaterThanOrEqual(5);
      expect(await committed()).toEqual(['a']);
    });

    test('warns by default', async () => {
      await open({ slowAfter: 1, name: 'main' });
      const [warning] = await inTransaction(() => once(process, 'warning'), { name: 'import' });
      expect(warning).toMatchObject({
        code: 'SLOW_TRANSACTION',
        message: expect.stringMatching(/"main".*"import".*application/),
      });
    });

    test('a failing onSlow is logged, and changes no outcome', async () => {
      await open({ slowAfter: 1, onSlow: explode });
      const logged = gate<unknown>();
      const spy = vi.spyOn(console, 'error').mockImplementation((_text, error) => logged.open(error));
      onTestFinished(() => spy.mockRestore());
      expect(await inTransaction(() => logged.opened)).toBe(boom);
    });
  });

  describe('a timeout names', () => {
    test('the transactions that hold the pool', async () => {
      const { insert } = await open();
      const release = await hold(insert);
      const error = await rejection(inTransaction(() => insert('b'), { name: 'waiter', timeout: 50 }));
      await release();
      expect(error.message).toMatch(/^Transaction "waiter" \(#\d+\) took.*from the pool.*"holder" \(#\d+\)/);
    });

    test('a savepoint and its transaction', async () => {
      await open();
      const call = transaction(() => transaction(never, { name: 'part', timeout: 1 }), { name: 'whole' });
      expect((await rejection(call)).message).toMatch(/^Savepoint "part" \(#\d+\) in transaction "whole"/);
    });
  });

  test('aftercommit:connect tells of each wait for a connection', async () => {
    const { insert } = await open();
    const events: unknown[] = [];
    const listener = (event) => events.push(event);
    subscribe('aftercommit:connect', listener);
    onTestFinished(() => void unsubscribe('aftercommit:connect', listener));
    await inTransaction(() => {});
    await inTransaction(() => insert('a').then(() => insert('b')), { name: 'writer' });
    expect(events).toMatchObject([
      { transaction: { name: 'writer' }, milliseconds: expect.any(Number), failed: false },
    ]);
  });
});
