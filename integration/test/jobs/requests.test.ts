import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { afterCommitQueue } from 'aftercommit/bullmq';
import { transactionMiddleware } from 'aftercommit/express';
import express from 'express';
import { describe, expect, onTestFinished, test } from 'vitest';
import { attach } from './hosts.ts';
import { outboxDatabase } from './outbox-setup.ts';
import { openQueue, waitingNames } from './queues.ts';

const { url, directUrl, open } = await outboxDatabase();

describe.each(['after commit', 'through the outbox'])('%s', (way) => {
  test.each([
    [201, 'accepted', ['after', 'before']],
    [422, 'TRANSACTION_FINISHED', []],
  ])('jobs from before and after a %i response follow its transaction', async (status, second, names) => {
    const { order } = attach('knex', url);
    const queue = openQueue({ connectionString: directUrl, migrate: true });
    await queue.waitUntilReady();
    const { outbox } = open();
    const jobs = afterCommitQueue(queue, way === 'after commit' ? {} : { outbox });
    await outbox.start();

    const outcome = Promise.withResolvers();
    const app = express().use(transactionMiddleware());
    app.post('/', async (_, response) => {
      await order(1);
      await jobs.add('before', {});
      response.sendStatus(status);
      outcome.resolve(
        jobs.add('after', {}).then(
          () => 'accepted',
          ({ code }) => code,
        ),
      );
    });
    const server = app.listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');

    const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, {
      method: 'POST',
    });
    expect([response.status, await outcome.promise]).toEqual([status, second]);
    await expect.poll(outbox.stats).toMatchObject({ backlog: 0 });
    await expect.poll(async () => (await waitingNames(queue)).toSorted()).toEqual(names);
  });
});
