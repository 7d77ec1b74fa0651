import { setTimeout as sleep } from 'node:timers/promises';
import { inTransaction, skipTransaction, transaction, TransactionFinishedError } from 'aftercommit';
import { afterCommitQueue } from 'aftercommit/bullmq';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { missing, startPrivateRedis } from '../../support/servers.ts';
import { attach, HOSTS, late, NOT_JSON, undo, undone } from './hosts.ts';
import { outboxDatabase } from './outbox-setup.ts';
import { type Broker, openQueue, openWorker, waiting, waitingNames } from './queues.ts';

const { url, query, open } = await outboxDatabase();
const elsewhere = await testDatabase();
const postgres: Broker = { connectionString: elsewhere.directUrl, migrate: true };

const REFUSED: [string, unknown, object | undefined][] = [
  ...NOT_JSON.map(([what, data]): [string, unknown, undefined] => [what, data, undefined]),
  ...['123', '0', 'a:b', '0:a:b', 7].map((jobId): [string, object, object] => [
    `job id ${jobId}`,
    {},
    { jobId },
  ]),
  ['a priority out of range', {}, { priority: 2 ** 21 }],
  ['a delay that is no number', {}, { delay: 'soon' }],
  ['deduplication with no id', {}, { deduplication: {} }],
  ["a payload above the queue's default sizeLimit", { text: 'x'.repeat(200) }, undefined],
];

function behavesOn(broker: () => Broker) {
  describe.each(HOSTS)('with %s and a pool of one', (host) => {
    test('a live worker starts nothing early, and nothing for undone work', async () => {
      const { order } = attach(host, url);
      const queue = openQueue(broker());
      await queue.waitUntilReady();
      const jobs = afterCommitQueue(queue);
      const seen: unknown[] = [];
      await openWorker(broker(), queue.name, async ({ name }) => {
        seen.push([name, await query('select id from orders')]);
      });
      const place = (id: number, fails: boolean) =>
        transaction(async () => {
          await order(id);
          await jobs.add(`single ${id}`, {});
          await jobs.addBulk([{ name: `bulk ${id}`, data: {} }]);
          await sleep(300);
          expect(seen).toEqual([]);
          if (fails) throw undo;
        });
      await place(1, true).catch(undone);
      await place(2, false);
      await expect
        .poll(() => seen)
        .toEqual([
          ['single 2', [{ id: 2 }]],
          ['bulk 2', [{ id: 2 }]],
        ]);
    });

    test('one addBulk carries the jobs of all work that survives, under the ids given at the call', async () => {
      const { order } = attach(host, url);
      const queue = openQueue(broker());
      const addBulk = vi.spyOn(queue, 'addBulk');
      const jobs = afterCommitQueue(queue);
      const added = await transaction(async () => {
        const a = await jobs.add('a', {});
        await transaction(() =>
          order(1)
            .then(() => jobs.add('undone', {}))
            .then(() => Promise.reject(undo)),
        ).catch(undone);
        const bulk = [
          { name: 'b', data: {} },
          { name: 'c', data: {}, opts: { jobId: 'mine' } },
        ];
        return [a, ...(await transaction(() => jobs.addBulk(bulk)))];
      });
      expect(addBulk).toHaveBeenCalledOnce();
      expect(added[2]).toEqual({ id: 'mine' });
      expect(await waiting(queue)).toEqual(
        ['a', 'b', 'c'].map((name, at) => ({ ...added[at], name, data: {} })),
      );
    });
  });

  describe.each(['after commit', 'through the outbox'])('%s', (way) => {
    async function setUp() {
      const app = attach('pg', url);
      const queue = openQueue(
        broker(),
        { defaultJobOptions: { sizeLimit: 100, attempts: 4 } },
        `${way} ${crypto.randomUUID()}`,
      );
      const { outbox } = open();
      const jobs = afterCommitQueue(queue, way === 'after commit' ? {} : { outbox });
      await outbox.start();
      const settled = () => expect.poll(outbox.stats).toMatchObject({ backlog: 0, deadLetters: 0 });
      return { ...app, queue, jobs, settled };
    }

    test('the payload and options are fixed at the call, and the job keeps its id', async () => {
      const { queue, jobs, settled } = await setUp();
      const { id } = await inTransaction(() => {
        const [data, opts] = [{ lines: [1] }, { priority: 3 }];
        const adding = jobs.add('job', data, opts);
        data.lines.push(2);
        opts.priority = 9;
        return adding;
      });
      await settled();
      expect(await queue.getJob(id)).toMatchObject({
        data: { lines: [1] },
        opts: { priority: 3, attempts: 4 },
      });
    });

    test('what BullMQ would refuse is refused at the call, with the rest of its bulk', async () => {
      const { queue, jobs, settled } = await setUp();
      await transaction(async () => {
        for (const [name, data, opts] of REFUSED) {
          await expect(jobs.add(name, data, opts), name).rejects.toThrow(/nothing was enqueued/);
          const bulk = jobs.addBulk([
            { name: 'beside', data: {} },
            { name, data, opts },
          ]);
          await expect(bulk, name).rejects.toThrow(TypeError);
        }
        await jobs.add('good', {});
      });
      await settled();
      expect(await waitingNames(queue)).toEqual(['good']);
    });

    test('a job that the server would refuse does not take the others with it', async () => {
      const { queue, jobs, settled } = await setUp();
      const odd = [
        [{ a: '\0' }],
        [{ a: '\ud83d' }],
        [{ a: '\\u0000 😀' }],
        [{}, { delay: 1.5 }],
        [{}, { attempts: 2.5 }],
      ];
      const results = await transaction(() =>
        Promise.allSettled(odd.map(([data, opts]) => jobs.add('odd', data, opts as object))),
      );
      await settled();
      const accepted = results.map(({ status }) => status === 'fulfilled');
      expect(accepted).toEqual('host' in broker() ? odd.map(() => true) : [false, false, true, false, false]);
      expect(await queue.count()).toBe(accepted.filter(Boolean).length);
    });

    test('outside a transaction it needs no commit', async () => {
      const { queue, jobs, settled } = await setUp();
      const { id } = await jobs.add('now', { a: 1 });
      expect(await jobs.addBulk([])).toEqual([]);
      await settled();
      expect(await waiting(queue)).toEqual([{ id, name: 'now', data: { a: 1 } }]);
    });

    test.each(['commit', 'rollback'] as const)('a job that comes after the %s is refused', async (end) => {
      const { database, queue, jobs, settled } = await setUp();
      await expect(late(database, end, () => jobs.add('late', {}))).rejects.toThrow(TransactionFinishedError);
      await settled();
      expect(await waiting(queue)).toEqual([]);
    });
  });

  test('outside a transaction, a failure of the queue rejects', async () => {
    const jobs = afterCommitQueue(openQueue(broker()));
    const parent = { id: 'missing', queue: 'bull:missing' };
    await expect(jobs.add('orphan', {}, { parent, jobId: 'orphan' })).rejects.toThrow('"orphan" (code -5)');
  });

  test('a relayed job that the server refuses does not count as delivered', async () => {
    attach('pg', url);
    const { outbox } = open();
    const jobs = afterCommitQueue(openQueue(broker()), { outbox, relay: { attempts: 1 } });
    await outbox.start();
    await jobs.add('orphan', {}, { parent: { id: 'missing', queue: 'bull:missing' } });
    await expect.poll(() => outbox.deadLetters()).toMatchObject([{ payload: { name: 'orphan' } }]);
  });
}

describe('on PostgreSQL', () => {
  behavesOn(() => postgres);
});

describe.skipIf(missing('redis-server'))('on Redis', () => {
  let redis;
  beforeAll(async () => void (redis = await startPrivateRedis()));
  afterAll(() => redis.stop());
  behavesOn(() => ({ host: redis.host, port: redis.port }));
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
