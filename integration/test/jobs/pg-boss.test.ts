import {
  inTransaction,
  RollbackOnlyError,
  SecondStatementError,
  skipTransaction,
  transaction,
  TransactionFinishedError,
} from 'aftercommit';
import { attachPg } from 'aftercommit/pg';
import { transactionalBoss } from 'aftercommit/pg-boss';
import pg from 'pg';
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { attach, HOSTS, late, NOT_JSON, ORDERS, startBoss, undo, undone } from './hosts.ts';

const { url, query } = await testDatabase();
await query(ORDERS);
const boss = await startBoss({ connectionString: url });
await boss.createQueue('mail');
await boss.subscribe('ordered', 'mail');
const jobs = transactionalBoss(boss);
afterAll(() => boss.stop({ graceful: false }));
beforeEach(() => query('truncate orders; delete from pgboss.job'));

const stored = async () =>
  (await query(`select data->>'n' as n from pgboss.job order by 1`)).map(({ n }) => n);
const everything = () => query('select * from pgboss.job order by id');

/** Each write, given the ids of a waiting, an active, a cancelled and a failed job. */
const WRITES: Record<string, (ids: string[]) => Promise<unknown>> = {
  send: () => jobs.send('mail'),
  'send with a request': () => jobs.send({ name: 'mail', data: {}, options: { priority: 1 } }),
  sendAfter: () => jobs.sendAfter('mail', {}, null, 60),
  sendThrottled: () => jobs.sendThrottled('mail', {}, null, 60, 'key'),
  sendDebounced: () =>
    jobs.sendDebounced('mail', {}, null, 60).then(() => jobs.sendDebounced('mail', {}, null, 60)),
  insert: () => jobs.insert('mail', [{ data: {} }, {}]),
  flow: () =>
    jobs.flow([
      { ref: 'a', name: 'mail', data: { text: "it's; commit; $1 ?" } },
      { ref: 'b', name: 'mail', dependsOn: ['a'] },
    ]),
  publish: () => jobs.publish('ordered', {}),
  'update, whose SQL has a jsonb ?': ([id]) => jobs.update('mail', { n: 'new' }, { id }),
  upsert: () => jobs.upsert('mail', {}, { singletonKey: 'key' }),
  cancel: ([id]) => jobs.cancel('mail', id),
  deleteJob: ([id]) => jobs.deleteJob('mail', id),
  complete: ([, id]) => jobs.complete('mail', id),
  'fail, whose SQL repeats $1': ([, id]) => jobs.fail('mail', id, new Error('no')),
  resume: ([, , id]) => jobs.resume('mail', id),
  retry: ([, , , id]) => jobs.retry('mail', id),
};

describe.each(HOSTS)('on %s with a pool of one', (host) => {
  test.each(Object.entries(WRITES))('%s commits and rolls back with the transaction', async (_, write) => {
    attach(host, url);
    const seeded = await query(`insert into pgboss.job (name, state)
      select 'mail', unnest(array['created', 'active', 'cancelled', 'failed'])::pgboss.job_state returning id`);
    const ids = seeded.map(({ id }) => id);
    const before = await everything();
    await transaction(() => write(ids).then(() => Promise.reject(undo))).catch(undone);
    await transaction(async () => {
      await write(ids);
      expect(await everything()).toEqual(before);
    });
    expect(await everything()).not.toEqual(before);
  });

  test('a live worker starts nothing early, and nothing for undone work', async () => {
    const { order } = attach(host, url);
    const seen: unknown[] = [];
    const laterRan = Promise.withResolvers<void>();
    const worker = await boss.work<{ n: string }>(
      'mail',
      { pollingIntervalSeconds: 0.5 },
      async ([{ data }]) => {
        if (data.n === 'later') laterRan.resolve();
        else seen.push([data, await query('select id from orders')]);
      },
    );
    onTestFinished(() => boss.offWork('mail'));
    await transaction(async () => {
      await order(1);
      await transaction(() => jobs.send('mail', { n: 'undone' }).then(() => Promise.reject(undo))).catch(
        undone,
      );
      await transaction(() => jobs.insert('mail', [{ data: { n: 'kept' } }]));
      // The worker takes one job at a time, by priority, so it would have run the others before this one.
      await boss.send('mail', { n: 'later' }, { priority: -1 });
      boss.notifyWorker(worker);
      await laterRan.promise;
      expect(seen).toEqual([]);
    });
    await expect.poll(() => seen).toEqual([[{ n: 'kept' }, [{ id: 1 }]]]);
    expect(await stored()).toEqual(['kept', 'later']);
  });

  test('the payload is fixed at the call, and a call that is not awaited still commits', async () => {
    attach(host, url);
    await transaction(() => {
      const data = { n: 'as given' };
      void jobs.send('mail', data);
      void jobs.insert('mail', [{ data }]);
      data.n = 'changed';
    });
    expect(await stored()).toEqual(['as given', 'as given']);
  });

  test('a refusal at the call leaves the transaction whole', async () => {
    const { order } = attach(host, url);
    await transaction(async () => {
      await order(1);
      for (const [, data] of NOT_JSON) await expect(jobs.send('mail', data)).rejects.toThrow('as JSON');
      await expect(jobs.send('nowhere')).rejects.toThrow('Queue nowhere does not exist');
      await expect(jobs.send('mail', {}, { priority: 0.5 })).rejects.toThrow('priority');
      await expect(jobs.send('mail', {}, { db: boss.getDb() })).rejects.toThrow(
        'would leave the transaction',
      );
      await jobs.send('mail', { n: 'good' });
    });
    expect(await stored()).toEqual(['good']);
  });

  test('a joined block that sends a job and throws cannot leave it behind', async () => {
    attach(host, url);
    const joined = () => inTransaction(() => jobs.send('mail').then(() => Promise.reject(undo)));
    await expect(transaction(() => joined().catch(undone))).rejects.toThrow(RollbackOnlyError);
    expect(await stored()).toEqual([]);
  });

  test('outside a transaction, and as the statement of a skipTransaction, it is sent at once', async () => {
    attach(host, url);
    await jobs.send('mail', { n: 'outside' });
    await skipTransaction(async () => {
      await jobs.send('mail', { n: 'skipped' });
      expect(await stored()).toEqual(['outside', 'skipped']);
    });
  });

  test('below skipTransaction, a call that takes several statements makes a real transaction', async () => {
    const { order } = attach(host, url);
    await skipTransaction(() => jobs.publish('ordered', { n: 'published' }));
    await skipTransaction(() => jobs.upsert('mail', { n: 'upserted' }, { singletonKey: 'key' }));
    const debounced = () => jobs.sendDebounced('mail', { n: 'debounced' }, null, 86_400, 'slot');
    await skipTransaction(debounced);
    await skipTransaction(debounced);
    const second = skipTransaction(() => order(1).then(() => jobs.publish('ordered', { n: 'refused' })));
    await expect(second).rejects.toThrow(SecondStatementError);
    expect(await stored()).toEqual(['debounced', 'debounced', 'published', 'upserted']);
  });

  test.each(['commit', 'rollback'] as const)('a job that comes after the %s is refused', async (end) => {
    const { database } = attach(host, url);
    await expect(late(database, end, () => jobs.send('mail'))).rejects.toThrow(TransactionFinishedError);
    expect(await stored()).toEqual([]);
  });
});

test('the boss itself stays as it is', async () => {
  attach('pg', url);
  await transaction(() => boss.send('mail', { n: 'plain' }).then(() => Promise.reject(undo))).catch(undone);
  expect(await stored()).toEqual(['plain']);
});

test('pg-boss may share the attached pool of one, even for a queue that it has yet to look up', async () => {
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  onTestFinished(() => pool.end());
  attachPg(pool);
  const sharing = await startBoss({ db: { executeSql: (text, values) => pool.query(text, values) } });
  onTestFinished(() => sharing.stop({ graceful: false }));
  await boss.createQueue('new');
  await transaction(async () => {
    await pool.query('insert into orders values (1)');
    await transactionalBoss(sharing).send('new', { n: 'shared' });
    expect(await stored()).toEqual([]);
  });
  expect(await stored()).toEqual(['shared']);
});

test('a transaction on another database is refused', async () => {
  const { database } = attach('pg', url);
  const other = attach('pg', url, { name: 'other' }).database;
  const sending = other.transaction(() => transactionalBoss(boss, { database }).send('mail'));
  await expect(sending).rejects.toThrow('current transaction is on "other"');
  expect(await stored()).toEqual([]);
});
