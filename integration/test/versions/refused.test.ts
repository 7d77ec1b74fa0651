import { TransactionUsageError } from 'aftercommit';
import { afterCommitQueue } from 'aftercommit/bullmq';
import { transactionPlugin } from 'aftercommit/fastify';
import { Queue } from 'bullmq3';
import fastify from 'fastify3';
import { expect, onTestFinished, test } from 'vitest';
import { missing, startPrivateRedis } from '../../support/servers.ts';

test.skipIf(missing('redis-server'))('BullMQ 3 is refused at once', async () => {
  const redis = await startPrivateRedis();
  onTestFinished(() => redis.stop());
  const queue = new Queue('old', { connection: { host: redis.host, port: redis.port } });
  onTestFinished(() => queue.close());
  await queue.waitUntilReady();
  expect(() => afterCommitQueue(queue as never)).toThrow(TransactionUsageError);
  expect(() => afterCommitQueue(queue as never)).toThrow('needs BullMQ 5 or later, and found 4 or older');
});

test('Fastify 3 does not start with the plugin', async () => {
  const app = fastify();
  void app.register(transactionPlugin as never);
  await expect(app.ready()).rejects.toThrow("expected '4.x || 5.x' fastify version, '3.29.5' is installed");
});
