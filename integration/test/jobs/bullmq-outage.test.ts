import { type CallbackInfo, outsideTransaction, transaction } from 'aftercommit';
import { afterCommitQueue, QueueTimeoutError } from 'aftercommit/bullmq';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { missing, startPrivateRedis } from '../../support/servers.ts';
import { attach } from './hosts.ts';
import { outboxDatabase } from './outbox-setup.ts';
import { openQueue, waiting } from './queues.ts';

const { url, query, open } = await outboxDatabase();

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
  },
);
