import { inTransaction, transaction, TransactionFinishedError } from 'aftercommit';
import { afterCommitQueue } from 'aftercommit/bullmq';
import { describe, expect, test, vi } from 'vitest';
import { attach, HOSTS, late, NOT_JSON, undo, undone } from './hosts.ts';
import type { outboxDatabase } from './outbox-setup.ts';
import { type Broker, openQueue, openWorker, waiting, waitingNames } from './queues.ts';

type Orders = Awaited<ReturnType<typeof outboxDatabase>>;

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
  ...[Infinity, NaN].map((attempts): [string, object, object] => [
    `attempts of ${attempts}`,
    {},
    { attempts },
  ]),
  ['a nested option that is no finite number', {}, { backoff: { type: 'fixed', delay: Infinity } }],
  ['an option that is a function', {}, { backoff: () => 1 }],
  ['an option that is a Map', {}, { removeOnComplete: new Map([['count', 1]]) }],
  ["a payload above the queue's default sizeLimit", { text: 'x'.repeat(200) }, undefined],
];

/** What holds on each of BullMQ's backends. */
export function behavesOn({ url, query, open }: Orders, broker: () => Broker) {
  describe.each(HOSTS)('with %s and a pool of one', (host) => {
    test('a live worker starts nothing early, and nothing for undone work', async () => {
      const { order } = attach(host, url);
      const queue = openQueue(broker());
      await queue.waitUntilReady();
      const jobs = afterCommitQueue(queue);
      const seen: unknown[] = [];
      const later: string[] = [];
      await openWorker(broker(), queue.name, async ({ name }) => {
        if (name.startsWith('later')) later.push(name);
        else seen.push([name, await query('select id from orders')]);
      });
      const place = (id: number, fails: boolean) =>
        transaction(async () => {
          await order(id);
          await jobs.add(`single ${id}`, {});
          await jobs.addBulk([{ name: `bulk ${id}`, data: {} }]);
          // The worker takes one job at a time, in order, so it would have run the others before this one.
          await queue.add(`later ${id}`, {});
          await expect.poll(() => later).toContain(`later ${id}`);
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
