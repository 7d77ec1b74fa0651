import { expect, test } from 'vitest';
import v1 from './fixtures/outbox-v1.json' with { type: 'json' };
import { attach } from './hosts.ts';
import { outboxDatabase } from './outbox-setup.ts';

const { url, query, boss, open } = await outboxDatabase();

function receipts() {
  attach('pg', url);
  const seen: unknown[] = [];
  const { outbox } = open({
    pollInterval: 20,
    context: { capture: () => ({ userId: 3 }), restore: (value, run) => (seen.push(value), run()) },
  });
  const handler = (payload: unknown, { id }) => seen.push(payload, id);
  return { outbox, seen, send: outbox.define('send-receipt', handler, { attempts: 2, backoff: 0 }) };
}

test('a job is stored in format 1', async () => {
  const { outbox, send } = receipts();
  await outbox.start({ work: false });
  const id = await send({ orderId: 7 });
  expect(await query('select name as queue, data from pgboss.job')).toEqual([
    { ...v1, data: { ...v1.data, id } },
  ]);
});

test('a job stored in format 1 is delivered', async () => {
  const { outbox, seen } = receipts();
  await outbox.start();
  await boss.send(v1.queue, v1.data);
  await expect.poll(() => seen).toEqual([{ userId: 3 }, { orderId: 7 }, v1.data.id]);
});

test('a job in a later format is not run, and is kept whole for a later version to replay', async () => {
  const { outbox, seen } = receipts();
  await outbox.start();
  const data = { v: 2, id: v1.data.id, task: 'send-receipt', body: [1, 2] };
  await boss.send(v1.queue, data);
  const error = expect.stringContaining('stored in format 2');
  await expect
    .poll(() => outbox.deadLetters())
    .toMatchObject([{ id: data.id, attempts: 2, payload: undefined, error }]);
  await outbox.stop();
  expect(await outbox.replay({ id: data.id })).toBe(1);
  expect(await boss.findJobs(v1.queue, { queued: true })).toMatchObject([{ data }]);
  expect(seen).toEqual([]);
});
