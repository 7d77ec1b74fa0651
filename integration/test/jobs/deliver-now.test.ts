import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { beforeCommit, inTransaction, isInTransaction } from 'aftercommit';
import { transactionMiddleware } from 'aftercommit/express';
import { transactionalBoss } from 'aftercommit/pg-boss';
import { beginTestTransaction } from 'aftercommit/testing';
import express from 'express';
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

test.each([true, false])('a handler that calls it is refused, with work: %s', async (work) => {
  attach('pg', url);
  const { outbox, failures } = open();
  const call = outbox.define('call', () => outbox.deliverNow(), { attempts: 1, timeout: 3000 });
  await outbox.start({ work });
  await call();
  await outbox.deliverNow();
  expect(failures.map(({ error }) => String(error))).toEqual([
    expect.stringContaining('a handler called it'),
  ]);
});

/** An outbox that only `deliverNow` works, with a job whose handler waits for `mayEnd`. */
async function withSlowJob() {
  attach('pg', url);
  const { outbox } = open();
  const [started, mayEnd] = [Promise.withResolvers<AbortSignal>(), Promise.withResolvers<void>()];
  const events: string[] = [];
  const slow = outbox.define('slow', async (_: void, { signal }) => {
    started.resolve(signal);
    await mayEnd.promise;
    events.push('handled');
  });
  onTestFinished(() => mayEnd.resolve());
  await outbox.start({ work: false });
  await slow();
  const first = outbox.deliverNow();
  return { outbox, first, signal: await started.promise, mayEnd, events };
}

test('a second call waits for the jobs that the first has claimed', async () => {
  const { outbox, first, mayEnd, events } = await withSlowJob();
  const second = outbox.deliverNow().then(() => events.push('second'));
  // Time for it to find nothing, if it were to look.
  for (let round = 0; round < 10; round++) await outbox.stats();
  mayEnd.resolve();
  await Promise.all([first, second]);
  expect(events).toEqual(['handled', 'second']);
});

test('stop reaches its handlers, and fails the calls that it cuts short', async () => {
  const { outbox, first, signal } = await withSlowJob();
  const calls = Promise.all([first, outbox.deliverNow()].map((call) => call.catch(String)));
  await outbox.stop({ timeout: 1 });
  expect(signal.aborted).toBe(true);
  expect(await calls).toEqual(Array(2).fill(expect.stringContaining('was stopped meanwhile')));
  await outbox.deliverNow();
});

test('after a response, it waits for the commit of the request', async () => {
  attach('pg', url);
  const { outbox } = open();
  const ran: number[] = [];
  const send = outbox.define('send', (id: number) => void ran.push(id));
  await outbox.start({ work: false });
  const delivered = Promise.withResolvers<void>();
  const app = express().use(transactionMiddleware());
  app.post('/', async (_req, res) => {
    await send(1);
    await beforeCommit(() => query('select pg_sleep(0.2)'));
    res.end();
    delivered.resolve(outbox.deliverNow());
  });
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, { method: 'POST' });
  await delivered.promise;
  expect(ran).toEqual([1]);
});

test('an invalid date is refused, as pg-boss would run the job now', async () => {
  attach('pg', url);
  const job = { startAfter: new Date('soon') };
  await expect(transactionalBoss(boss).insert('any', [job])).rejects.toThrow('"startAfter" is Invalid Date');
});

test.each([Infinity, NaN])('pg-boss options with %s are refused at the call', async (priority) => {
  attach('pg', url);
  const jobs = transactionalBoss(boss);
  await inTransaction(async () => {
    await expect(jobs.send('any', {}, { priority })).rejects.toThrow(`"priority" is ${priority}`);
    await expect(jobs.insert('any', [{ priority }])).rejects.toThrow(`"priority" is ${priority}`);
    const flow = [
      { ref: 'a', name: 'any', options: { priority } },
      { ref: 'b', name: 'any', dependsOn: ['a'] },
    ];
    await expect(jobs.flow(flow)).rejects.toThrow(`"priority" is ${priority}`);
  });
});
