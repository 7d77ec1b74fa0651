import { afterCommit, transaction, TransactionFinishedError, TransactionUsageError } from 'aftercommit';
import { afterCommitQueue } from 'aftercommit/bullmq';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { missing, startPrivateRedis } from '../../support/servers.ts';
import { attach, late, undo, undone, unique } from '../jobs/hosts.ts';
import { outboxDatabase } from '../jobs/outbox-setup.ts';
import { waiting, waitingNames } from '../jobs/queues.ts';

const { url, query, open } = await outboxDatabase();

const RELEASES = [
  { alias: 'bullmq5-oldest', repeats: 'BullMQ 5 ' },
  { alias: 'bullmq5', repeats: 'BullMQ 5.81.6 ' },
  { alias: 'bullmq6-oldest', repeats: undefined },
];

/** Releases differ in which of these they take. */
const DOUBTFUL = [
  { jobId: '123' },
  { jobId: '0' },
  { jobId: 'a:b' },
  { jobId: '0:a:b' },
  { priority: 2 ** 21 + 1 },
  { priority: 1.5 },
  { deduplication: {} },
  { sizeLimit: 1 },
  { attempts: 2 },
];

describe.skipIf(missing('redis-server'))('on Redis', () => {
  let redis;
  beforeAll(async () => void (redis = await startPrivateRedis()));
  afterAll(() => redis.stop());

  describe.each(RELEASES)('$alias', async ({ alias, repeats }) => {
    const { Queue, Worker } = await import(alias);
    const settings = () => ({ connection: { host: redis.host, port: redis.port } });

    async function openQueue() {
      const queue = new Queue(unique(), { ...settings(), defaultJobOptions: { attempts: 4 } });
      onTestFinished(() => queue.close());
      await queue.waitUntilReady();
      return queue;
    }

    describe.each(['after commit', 'through the outbox'])('%s', (way) => {
      async function setUp() {
        const app = attach('pg', url);
        const queue = await openQueue();
        const { outbox } = open();
        const jobs: any = afterCommitQueue(queue, way === 'after commit' ? {} : { outbox });
        await outbox.start();
        const settled = () => expect.poll(outbox.stats).toMatchObject({ backlog: 0, deadLetters: 0 });
        return { ...app, queue, jobs, settled };
      }

      test('a worker gets only the jobs of committed work, with their ids and options', async () => {
        const { order, queue, jobs, settled } = await setUp();
        const failing = () => jobs.add('undone', {}).then(() => Promise.reject(undo));
        await transaction(failing).catch(undone);
        const [{ id }] = await transaction(async () => {
          await order(1);
          await transaction(failing).catch(undone);
          const added = await jobs.addBulk([{ name: 'kept', data: { n: 1 }, opts: { backoff: 5 } }]);
          expect(await queue.count()).toBe(0);
          return added;
        });
        await settled();
        expect(await waiting(queue)).toEqual([{ id, name: 'kept', data: { n: 1 } }]);

        const seen = Promise.withResolvers();
        const work = async (job) => seen.resolve([job.id, job.opts, await query('select id from orders')]);
        const worker = new Worker(queue.name, work, settings());
        onTestFinished(() => worker.close());
        expect(await seen.promise).toMatchObject([id, { attempts: 4, backoff: { delay: 5 } }, [{ id: 1 }]]);
      });

      test("the call refuses just what this release's own add does", async () => {
        const { queue, jobs, settled } = await setUp();
        const plain = await openQueue();
        const verdicts = async (adder) =>
          (await Promise.allSettled(DOUBTFUL.map((opts) => adder.add('job', {}, opts)))).map(
            ({ status }) => status,
          );
        const theirs = await verdicts(plain);
        expect(new Set(theirs).size).toBe(2);
        expect(await transaction(() => verdicts(jobs))).toEqual(theirs);
        await settled();
        expect(await queue.count()).toBe(await plain.count());
      });

      test('a job that comes after the rollback is refused', async () => {
        const { database, queue, jobs, settled } = await setUp();
        await expect(late(database, 'rollback', () => jobs.add('late', {}))).rejects.toThrow(
          TransactionFinishedError,
        );
        await settled();
        expect(await waiting(queue)).toEqual([]);
      });

      if (!repeats) return;

      test('repeat is refused at the call, and the remedy works', async () => {
        const { queue, jobs, settled } = await setUp();
        const opts = { repeat: { every: 3_600_000 } };
        await expect(jobs.add('outside', {}, opts)).rejects.toThrow(TransactionUsageError);
        await transaction(async () => {
          await expect(jobs.add('repeated', {}, opts)).rejects.toThrow(`on ${repeats}option "repeat"`);
          const bulk = [
            { name: 'beside', data: {} },
            { name: 'repeated', data: {}, opts },
          ];
          await expect(jobs.addBulk(bulk)).rejects.toThrow(TransactionUsageError);
          await jobs.add('good', {});
        });
        await settled();
        expect(await waitingNames(queue)).toEqual(['good']);
        expect(await queue.getRepeatableJobs()).toEqual([]);

        await transaction(() => afterCommit(() => queue.add('hourly', {}, opts)));
        expect(await queue.getRepeatableJobs()).toMatchObject([{ name: 'hourly' }]);
      });
    });

    test('a job that the server refuses is no success', async () => {
      const jobs: any = afterCommitQueue(await openQueue());
      const parent = { id: 'missing', queue: 'bull:missing' };
      await expect(jobs.add('orphan', {}, { parent, jobId: 'orphan' })).rejects.toThrow('"orphan" (code -5)');
    });
  });
});
