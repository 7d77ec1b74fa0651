import { skipTransaction, transaction } from 'aftercommit';
import { afterCommitQueue } from 'aftercommit/bullmq';
import { describe, expect, test, vi } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { behavesOn } from './bullmq-suite.ts';
import { attach, undo, undone } from './hosts.ts';
import { outboxDatabase } from './outbox-setup.ts';
import { type Broker, openQueue, waiting, waitingNames } from './queues.ts';

const orders = await outboxDatabase();
const { url, query, open } = orders;
const elsewhere = await testDatabase();
const postgres: Broker = { connectionString: elsewhere.directUrl, migrate: true };

describe('on PostgreSQL', () => {
  behavesOn(orders, () => postgres);
});

test('below skipTransaction a job follows the one statement', async () => {
  const { order, database } = attach('knex', url);
  const queue = openQueue(postgres);
  const jobs = afterCommitQueue(queue);
  await skipTransaction(async (tx) => {
    await order(1);
    await jobs.add('committed', {});
    expect(tx.stats.roundTrips).toBe(1);
  });
  const duplicate = database.skipTransaction(() => jobs.add('failed', {}).then(() => order(1)));
  await expect(duplicate).rejects.toMatchObject({ code: '23505' });
  expect(await waitingNames(queue)).toEqual(['committed']);
});

test('a job follows the innermost transaction, or that of the database given', async () => {
  const a = attach('pg', url, { name: 'a' }).database;
  const b = attach('pg', elsewhere.url, { name: 'b' }).database;
  const queue = openQueue(postgres);
  const [any, onA] = [afterCommitQueue(queue), afterCommitQueue(queue, { database: a })];
  await a
    .transaction(async () => {
      await b.transaction(() => Promise.all([any.add('follows b', {}), onA.add('follows a', {})]));
      throw undo;
    })
    .catch(undone);
  await expect(b.transaction(() => onA.add('neither', {}))).rejects.toThrow('current transaction is on "b"');
  expect(await waitingNames(queue)).toEqual(['follows b']);
});

test('a relayed job that is delivered twice is added once', async () => {
  attach('pg', url);
  const queue = openQueue(postgres);
  const { outbox, failures } = open({ pollInterval: 20 });
  const jobs = afterCommitQueue(queue, { outbox, relay: { backoff: 0 } });
  const addBulk = queue.addBulk.bind(queue);
  vi.spyOn(queue, 'addBulk').mockImplementationOnce((bulk) => addBulk(bulk).then(() => Promise.reject(undo)));
  await outbox.start();
  const { id } = await transaction(() => jobs.add('once', {}));
  await expect.poll(outbox.stats).toMatchObject({ backlog: 0 });
  expect(failures).toMatchObject([{ error: undo }]);
  expect(await waiting(queue)).toMatchObject([{ id }]);
});

test("a relayed job's attempts outlast a day's outage", async () => {
  attach('pg', url);
  const { outbox } = open();
  const jobs = afterCommitQueue(openQueue(postgres), { outbox });
  await outbox.start({ work: false });
  await jobs.add('patient', {});
  const [{ shortest }] =
    await query(`select sum(least(retry_delay_max, retry_delay * 2 ^ least(15, retry))) as shortest
    from pgboss.job, generate_series(0, retry_limit - 1) as retry`);
  expect(shortest).toBeGreaterThan(24 * 3600);
});

test('bad arguments are named', () => {
  const queue = openQueue(postgres);
  const { database } = attach('pg', url);
  const { outbox } = open();
  expect(() => afterCommitQueue({} as never)).toThrow('must be a BullMQ Queue');
  expect(() => afterCommitQueue(queue, { timeout: 0 })).toThrow('"timeout"');
  expect(() => afterCommitQueue(queue, { outbox: {} as never })).toThrow('must be an Outbox');
  expect(() => afterCommitQueue(queue, { relay: {} })).toThrow('needs option "outbox"');
  expect(() => afterCommitQueue(queue, { outbox, database })).toThrow('to createOutbox instead');
  afterCommitQueue(queue, { outbox });
  expect(() => afterCommitQueue(queue, { outbox })).toThrow('already defined');
  afterCommitQueue(queue, { outbox, relay: { task: 'second' } });
  return queue.waitUntilReady();
});

test('an add that is never answered does not stop the relay for good', async () => {
  attach('knex', url);
  const queue = openQueue({ connectionString: url, migrate: true });
  await queue.count();
  const { outbox } = open({ pollInterval: 10 });
  const jobs = afterCommitQueue(queue, { outbox, timeout: 100, relay: { backoff: 0, concurrency: 1 } });
  const lost = () => new Promise<never>(() => {});
  vi.spyOn(queue, 'addBulk')
    .mockImplementationOnce(lost)
    .mockImplementationOnce(lost)
    .mockImplementationOnce(lost);
  await outbox.start();

  await jobs.addBulk(Array.from({ length: 30 }, () => ({ name: 'receipt', data: {} })));
  await expect.poll(outbox.stats).toMatchObject({ backlog: 0, deadLetters: 0 });
  expect(await waiting(queue)).toHaveLength(30);
});
