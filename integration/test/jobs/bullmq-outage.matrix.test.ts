import { type CallbackInfo, outsideTransaction, transaction } from 'aftercommit';
import { afterCommitQueue, QueueTimeoutError } from 'aftercommit/bullmq';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { missing, startPrivateRedis } from '../../support/servers.ts';
import { attach } from './hosts.ts';
import { outboxDatabase } from './outbox-setup.ts';
import { openQueue, waiting } from './queues.ts';

const { url, query, open } = await outboxDatabase();

const receipts = (length: number) => Array.from({ length }, () => ({ name: 'receipt', data: {} }));

describe.skipIf(missing('redis-server')).each(['is down at the start', 'goes down later'])(
  'Redis %s',
  (when) => {
    async function outage() {
      const redis = await startPrivateRedis();
      onTestFinished(() => redis.stop());
      if (when === 'is down at the start') await redis.stop();
      const queue = openQueue({ host: redis.host, port: redis.port });
      if (when === 'goes down later') await queue.count().then(() => redis.kill());
      return { redis, queue };
    }

    test('the wait is bounded and holds no connection, and onCallbackError gets the jobs', async () => {
      const { redis, queue } = await outage();
      const reports: [unknown, CallbackInfo][] = [];
      const { order } = attach('knex', url, { onCallbackError: (...report) => reports.push(report) });
      const addBulk = queue.addBulk.bind(queue);
      vi.spyOn(queue, 'addBulk').mockImplementationOnce(async (bulk) => {
        await outsideTransaction(() => order(2));
        return addBulk(bulk);
      });
      const jobs = afterCommitQueue(queue, { timeout: 200 });

      const { id } = await transaction(() => order(1).then(() => jobs.add('receipt', { orderId: 1 })));
      const items = [{ name: 'receipt', data: { orderId: 1 }, opts: { jobId: id } }];
      expect(reports).toEqual([[expect.any(QueueTimeoutError), expect.objectContaining({ items })]]);
      await expect.poll(() => query('select id from orders order by id')).toEqual([{ id: 1 }, { id: 2 }]);
      await expect(jobs.add('receipt', { orderId: 1 }, { jobId: id })).rejects.toThrow(QueueTimeoutError);

      await redis.start();
      await queue.addBulk(items);
      expect(await waiting(queue)).toMatchObject([{ id }]);
    });

    test('through the outbox the job is delivered afterwards', async () => {
      const { redis, queue } = await outage();
      const { order } = attach('knex', url);
      const { outbox, failures } = open({ pollInterval: 50 });
      const jobs = afterCommitQueue(queue, { outbox, timeout: 200 });
      await outbox.start();

      const { id } = await transaction(() => order(1).then(() => jobs.add('receipt', { orderId: 1 })));
      await expect.poll(() => failures.length).toBeGreaterThan(0);
      expect(await outbox.stats()).toMatchObject({ backlog: 1 });

      await redis.start();
      await expect.poll(outbox.stats).toMatchObject({ backlog: 0, deadLetters: 0 });
      expect(await waiting(queue)).toEqual([{ id, name: 'receipt', data: { orderId: 1 } }]);
    });

    /** Lets ten relayed jobs fail a hundred times, and checks how few of those attempts reached the client. */
    async function failOften(timeouts: { queue: number; relay: number }) {
      const { redis, queue } = await outage();
      attach('knex', url);
      const { outbox, failures } = open({ pollInterval: 10 });
      const relay = { backoff: 0, concurrency: 5, timeout: timeouts.relay };
      const jobs = afterCommitQueue(queue, { outbox, timeout: timeouts.queue, relay });
      const addBulk = vi.spyOn(queue, 'addBulk');
      await outbox.start();

      await jobs.addBulk(receipts(10));
      await expect.poll(() => failures.length).toBeGreaterThan(100);
      // Five at first, and one more each time that the outage has doubled, which 15 times is ten minutes.
      expect.soft(addBulk.mock.calls.length).toBeLessThan(5 + 15);
      return { redis, queue, outbox };
    }

    test("the relay's attempts do not pile up in the Redis client", async () => {
      const { redis, queue, outbox } = await failOften({ queue: 20, relay: 5000 });

      await redis.start();
      await expect.poll(outbox.stats).toMatchObject({ backlog: 0, deadLetters: 0 });
      expect(await waiting(queue)).toHaveLength(10);
    });

    test('nor do they with a relay timeout that is shorter than that of the queue', async () => {
      const { redis, queue } = await failOften({ queue: 600_000, relay: 20 });

      await redis.start();
      await queue.count();
    });

    test('past 10 000 unconfirmed jobs, onCallbackError gets the next ones unsent', async () => {
      const { redis, queue } = await outage();
      const reports: [unknown, CallbackInfo][] = [];
      attach('knex', url, { onCallbackError: (...report) => reports.push(report) });
      const jobs = afterCommitQueue(queue, { timeout: 20 });
      const addBulk = vi.spyOn(queue, 'addBulk');

      await expect(jobs.addBulk(receipts(9980))).rejects.toThrow(/may still arrive/);
      for (let count = 0; count < 20; count++) await transaction(() => jobs.add('receipt', {}));
      expect(addBulk).toHaveBeenCalledTimes(21);

      // A second facade shares the count, as it shares the client.
      const again = afterCommitQueue(queue, { timeout: 20 });
      const ids: string[] = [];
      while (ids.length < 30) ids.push((await transaction(() => again.add('receipt', {}))).id);
      expect.soft(addBulk.mock.calls.length).toBeLessThan(21 + 15);
      const rest = reports.slice(20);
      expect(rest).toMatchObject(
        ids.map((jobId) => [{ code: 'QUEUE_TIMEOUT' }, { items: [{ opts: { jobId } }] }]),
      );
      const unsent = rest.filter(([error]) => /were not sent/.test(String(error)));
      expect(unsent).toHaveLength(21 + 30 - addBulk.mock.calls.length);

      const held = afterCommitQueue(queue, { timeout: 50_000 }).add('held', {});
      await redis.start();
      expect(await queue.getJob((await held).id)).toMatchObject({ name: 'held' });
    });
  },
);
