import { inTransaction, isInTransaction } from 'aftercommit';
import { transactionalBoss } from 'aftercommit/pg-boss';
import { beginTestTransaction } from 'aftercommit/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { attach, HOSTS, undo, undone } from './hosts.ts';
import { outboxDatabase } from './outbox-setup.ts';

const { url, query, boss, open, stored } = await outboxDatabase();

describe.each(HOSTS)('deliverNow on %s', (host) => {
  describe.each([
    { work: true, sandboxed: false },
    { work: false, sandboxed: false },
    { work: true, sandboxed: true },
  ])('with work: $work, in a test transaction: $sandboxed', ({ work, sandboxed }) => {
    test('runs committed jobs and those that they enqueue, once, and leaves a failed one for its retry', async () => {
      const { database, order } = attach(host, url);
      const { outbox, failures } = open();
      const ran: unknown[] = [];
      const ship = outbox.define('ship', (id: number) => void ran.push(['ship', id, isInTransaction()]));
      const place = outbox.define(
        'place',
        (id: number) => inTransaction(() => order(id).then(() => ship(id))),
        { concurrency: 2 },
      );
      const fail = outbox.define('fail', () => Promise.reject(undo), { backoff: 600_000 });
      await outbox.start({ work });
      const sandbox = sandboxed ? await beginTestTransaction(database) : undefined;
      onTestFinished(() => sandbox?.rollback());

      await inTransaction(() => Promise.all([place(1), place(2), place(3), fail()]));
      await inTransaction(() => place(4).then(() => Promise.reject(undo))).catch(undone);
      await outbox.deliverNow();
      const shipped = [1, 2, 3].map((id) => ['ship', id, false]);
      expect([ran.toSorted((a, b) => a[1] - b[1]), failures.map(({ error }) => error)]).toEqual([
        shipped,
        [undo],
      ]);
      expect((await outbox.stats()).backlog).toBe(1);

      await outbox.deliverNow();
      expect([ran.length, failures.length]).toEqual([3, 1]);
      await sandbox?.rollback();
      expect([(await query('select from orders')).length, (await stored()).length]).toEqual(
        sandboxed ? [0, 0] : [3, 1],
      );
    });
  });
});

test('it is refused before start and inside a transaction, and rejects if it cannot look for jobs', async () => {
  attach('pg', url);
  const { outbox } = open();
  outbox.define('idle', () => {});
  await expect(outbox.deliverNow()).rejects.toThrow('Call await outbox.start() first');
  await outbox.start({ work: false });
  await expect(inTransaction(outbox.deliverNow)).rejects.toThrow('Call it after the commit');
  const fetch = vi.spyOn(boss, 'fetch').mockRejectedValueOnce(undo);
  onTestFinished(() => fetch.mockRestore());
  await expect(outbox.deliverNow()).rejects.toBe(undo);
});

test.each([Infinity, NaN])('pg-boss options with %s are refused at the call', async (priority) => {
  attach('pg', url);
  const jobs = transactionalBoss(boss);
  await inTransaction(async () => {
    await expect(jobs.send('any', {}, { priority })).rejects.toThrow(`"priority" is ${priority}`);
    await expect(jobs.insert('any', [{ priority }])).rejects.toThrow(`"priority" is ${priority}`);
  });
});
