import {
  inTransaction,
  RollbackOnlyError,
  skipTransaction,
  transaction,
  TransactionFinishedError,
} from 'aftercommit';
import { type JobSpec, transactionalWorker } from 'aftercommit/graphile-worker';
import { attachPg } from 'aftercommit/pg';
import { Logger, makeWorkerUtils, run, runMigrations } from 'graphile-worker';
import pg from 'pg';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { isAtLeast } from '../../support/versions.ts';
import { attach, HOSTS, late, NOT_JSON, ORDERS, undo, undone } from './hosts.ts';

const { url, directUrl, query } = await testDatabase();
const logger = new Logger(() => () => {});
const settings = { connectionString: directUrl, logger, noHandleSignals: true };
await query(ORDERS);
await runMigrations(settings);
const jobs = transactionalWorker();
beforeEach(() => query('truncate orders, graphile_worker._private_jobs'));

async function stored(schema = 'graphile_worker') {
  const rows = await query(`select payload from ${schema}._private_jobs order by id`);
  return rows.map(({ payload }) => payload);
}

describe.each(HOSTS)('on %s with a pool of one', (host) => {
  test('a live worker starts nothing early, and nothing for undone work', async () => {
    const { order } = attach(host, url);
    const seen: unknown[] = [];
    const mail = async (payload) => void seen.push([payload, await query('select id from orders')]);
    const laterRan = Promise.withResolvers<void>();
    const later = () => laterRan.resolve();
    const runner = await run({ ...settings, taskList: { mail, later }, concurrency: 1 });
    onTestFinished(() => runner.stop());
    const both = (tag: string) =>
      jobs
        .addJob('mail', [tag])
        .then(() => jobs.addJobs([{ identifier: 'mail', payload: [tag], priority: 1 }]));
    await transaction(() => both('rolled back').then(() => Promise.reject(undo))).catch(undone);
    await transaction(async () => {
      await order(1);
      await transaction(() => both('savepoint').then(() => Promise.reject(undo))).catch(undone);
      await transaction(() => both('kept'));
      // The worker takes one job at a time, by priority, so it would have run the others before this one.
      await runner.addJob('later', {}, { priority: 2 });
      await laterRan.promise;
      expect(seen).toEqual([]);
    });
    await expect.poll(() => stored()).toEqual([]);
    expect(seen).toEqual([
      [['kept'], [{ id: 1 }]],
      [['kept'], [{ id: 1 }]],
    ]);
  });

  test('the payload is fixed at the call', async () => {
    attach(host, url);
    await transaction(() => {
      const payload = { n: 'what? $1' };
      void jobs.addJob('mail', payload);
      void jobs.addJobs([{ identifier: 'mail', payload }]);
      payload.n = 'changed';
    });
    expect(await stored()).toEqual([{ n: 'what? $1' }, { n: 'what? $1' }]);
  });

  test('a refusal at the call leaves the transaction whole', async () => {
    attach(host, url);
    const specs = [
      { maxAttempts: 0 },
      { priority: 40_000 },
      { jobKey: 'k'.repeat(513) },
      { runAt: new Date(NaN) },
      { delay: 1 },
    ];
    await transaction(async () => {
      for (const [, payload] of NOT_JSON) {
        await expect(jobs.addJob('mail', payload)).rejects.toThrow('as JSON');
        await expect(jobs.addJobs([{ identifier: 'mail', payload }])).rejects.toThrow('as JSON');
      }
      for (const spec of specs) {
        const [option] = Object.keys(spec);
        await expect(jobs.addJob('mail', {}, spec as JobSpec)).rejects.toThrow(`"${option}"`);
        await expect(jobs.addJobs([{ identifier: 'mail', payload: {}, ...spec }])).rejects.toThrow(
          `"${option}"`,
        );
      }
      await expect(jobs.addJob('m'.repeat(129), {})).rejects.toThrow('identifier');
      await jobs.addJob('mail', 'good');
    });
    expect(await stored()).toEqual(['good']);
  });

  test('a joined block that adds a job and throws cannot leave it behind', async () => {
    attach(host, url);
    const joined = () => inTransaction(() => jobs.addJob('mail', {}).then(() => Promise.reject(undo)));
    await expect(transaction(() => joined().catch(undone))).rejects.toThrow(RollbackOnlyError);
    expect(await stored()).toEqual([]);
  });

  test('outside a transaction, and as the statement of a skipTransaction, it is added at once', async () => {
    attach(host, url);
    await jobs.addJob('mail', 'outside');
    expect(await jobs.addJobs([])).toEqual([]);
    await skipTransaction(async () => {
      await jobs.addJob('mail', 'skipped');
      expect(await stored()).toEqual(['outside', 'skipped']);
    });
  });

  test.each(['commit', 'rollback'] as const)('a job that comes after the %s is refused', async (end) => {
    const { database } = attach(host, url);
    await expect(late(database, end, () => jobs.addJob('mail', {}))).rejects.toThrow(
      TransactionFinishedError,
    );
    expect(await stored()).toEqual([]);
  });
});

test("it writes the rows that Graphile Worker's own functions write", async () => {
  attach('knex', url);
  const utils = await makeWorkerUtils(settings);
  onTestFinished(() => utils.release());
  const spec = {
    queueName: 'q',
    runAt: new Date('2040-01-01'),
    priority: -3,
    maxAttempts: 4,
    flags: ['a', 'b"'],
  };
  const later = { ...spec, runAt: new Date('2041-01-01') };
  async function rowsOf(adder) {
    await query('truncate graphile_worker._private_jobs');
    await adder.addJob('mail', undefined, spec);
    await adder.addJob('mail', [1], { ...spec, jobKey: 'one' });
    await adder.addJob('mail', [2], { ...later, jobKey: 'one', jobKeyMode: 'preserve_run_at' });
    await adder.addJobs([{ identifier: 'other', payload: { a: 1 }, ...spec, jobKey: 'two' }]);
    await adder.addJobs([{ identifier: 'other', payload: { a: 2 }, ...later, jobKey: 'two' }], true);
    return query(`select to_jsonb(job) - array['id', 'created_at', 'updated_at'] as job
      from graphile_worker._private_jobs as job order by id`);
  }
  // Before 0.17 only the schema has add_jobs, so one addJob stands in for it.
  const addOne = ([{ identifier, payload, ...rest }], preserve) =>
    utils.addJob(identifier, payload, { ...rest, jobKeyMode: preserve ? 'preserve_run_at' : 'replace' });
  const theirs = await rowsOf(isAtLeast('graphile-worker', '0.17.0') ? utils : { ...utils, addJobs: addOne });
  expect(theirs).toHaveLength(3);
  expect(await rowsOf(jobs)).toEqual(theirs);
});

test('it resolves the rows that it wrote', async () => {
  attach('pg', url);
  const added = [await jobs.addJob('mail', 1), ...(await jobs.addJobs([{ identifier: 'mail', payload: 2 }]))];
  expect(await query('select * from graphile_worker._private_jobs order by id')).toMatchObject(added);
});

test('the schema is a name, never SQL', async () => {
  attach('pg', url);
  await runMigrations({ ...settings, schema: 'My "Jobs"' });
  await transactionalWorker({ schema: 'My "Jobs"' }).addJobs([{ identifier: 'mail', payload: 'there' }]);
  expect(await stored('"My ""Jobs"""')).toEqual(['there']);
});

test('Graphile Worker may run on the attached pool', async () => {
  const pgPool = new pg.Pool({ connectionString: directUrl, max: 2 });
  pgPool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  onTestFinished(() => pgPool.end());
  attachPg(pgPool);
  const mail = (id) => transaction(() => pgPool.query('insert into orders values ($1)', [id])).then(() => {});
  const runner = await run({ pgPool, logger, noHandleSignals: true, taskList: { mail }, concurrency: 1 });
  onTestFinished(() => runner.stop());
  await transaction(() => jobs.addJob('mail', 1).then(() => Promise.reject(undo))).catch(undone);
  await transaction(() => jobs.addJob('mail', 2));
  await expect.poll(() => stored()).toEqual([]);
  expect(await query('select id from orders')).toEqual([{ id: 2 }]);
});
