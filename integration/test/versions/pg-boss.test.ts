import {
  inTransaction,
  RollbackOnlyError,
  skipTransaction,
  transaction,
  TransactionFinishedError,
  TransactionUsageError,
} from 'aftercommit';
import { createOutbox } from 'aftercommit/outbox';
import { transactionalBoss } from 'aftercommit/pg-boss';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { attach, HOSTS, late, undo, undone } from '../jobs/hosts.ts';

const { url, query } = await testDatabase();

const byText = (a: string, b: string) => a.localeCompare(b);

const SINCE = { retry: '10.3.2', flow: '12.19', update: '12.25', upsert: '12.25' };
const RECENT = ['flow', 'update', 'upsert'];
const RELEASES = [
  { alias: 'pg-boss10-oldest', found: '10', lacks: ['retry', ...RECENT] },
  { alias: 'pg-boss10', found: '10', lacks: RECENT },
  { alias: 'pg-boss11-oldest', found: '11', lacks: RECENT },
  { alias: 'pg-boss11', found: '11', lacks: RECENT },
  { alias: 'pg-boss12-oldest', found: '12.0 to 12.39', lacks: RECENT },
  { alias: 'pg-boss12-38', found: '12.0 to 12.39', lacks: [] },
];

async function bossOf(alias: string, options = {}) {
  const loaded = await import(alias);
  const PgBoss = 'PgBoss' in loaded ? loaded.PgBoss : loaded.default;
  return new PgBoss({ connectionString: url, supervise: false, schedule: false, max: 2, ...options });
}

const refusal = (text: string) =>
  expect.objectContaining({ name: TransactionUsageError.name, message: expect.stringContaining(text) });

describe.each(RELEASES)('$alias', async ({ alias, found, lacks }) => {
  const schema = alias.replace('pg-', '').replaceAll('-', '_');
  const boss = await bossOf(alias, { schema });
  const jobs: any = transactionalBoss(boss);
  beforeAll(async () => {
    await boss.start();
    await boss.createQueue('mail');
    await boss.subscribe('ordered', 'mail');
  });
  afterAll(() => boss.stop({ graceful: false }));
  beforeEach(() => query(`delete from ${schema}.job`));

  const everything = () => query(`select * from ${schema}.job order by id`);
  const stored = async () => (await everything()).map(({ data }) => data.n).toSorted(byText);
  const insert = (data: object) =>
    found === '10' ? jobs.insert([{ name: 'mail', data }]) : jobs.insert('mail', [{ data }]);

  /** Each write, given the ids of a waiting, an active, a cancelled and a failed job. */
  const writes = Object.entries<(ids: string[]) => Promise<unknown>>({
    send: () => jobs.send({ name: 'mail', data: {}, options: { priority: 1 } }),
    sendAfter: () => jobs.sendAfter('mail', {}, null, 60),
    sendThrottled: () => jobs.sendThrottled('mail', {}, null, 60, 'key'),
    sendDebounced: () =>
      jobs.sendDebounced('mail', {}, null, 60).then(() => jobs.sendDebounced('mail', {}, null, 60)),
    insert: () => insert({}),
    flow: () =>
      jobs.flow([
        { ref: 'a', name: 'mail' },
        { ref: 'b', name: 'mail', dependsOn: ['a'] },
      ]),
    publish: () => jobs.publish('ordered', {}),
    update: ([id]) => jobs.update('mail', { n: 'new' }, { id }),
    upsert: () => jobs.upsert('mail', {}, { singletonKey: 'key' }),
    cancel: ([id]) => jobs.cancel('mail', id),
    deleteJob: ([id]) => jobs.deleteJob('mail', id),
    complete: ([, id]) => jobs.complete('mail', id),
    fail: ([, id]) => jobs.fail('mail', id, new Error('no')),
    resume: ([, , id]) => jobs.resume('mail', id),
    retry: ([, , , id]) => jobs.retry('mail', id),
  }).filter(([method]) => !lacks.includes(method));

  describe.each(HOSTS)('on %s', (host) => {
    test.each(writes)('%s commits and rolls back with the transaction', async (_, write) => {
      attach(host, url);
      const seeded = await query(`insert into ${schema}.job (name, state)
        select 'mail', unnest(array['created', 'active', 'cancelled', 'failed'])::${schema}.job_state returning id`);
      const ids = seeded.map(({ id }) => id);
      const before = await everything();
      await transaction(() => write(ids).then(() => Promise.reject(undo))).catch(undone);
      expect(await everything()).toEqual(before);
      await transaction(async () => {
        await write(ids);
        expect(await everything()).toEqual(before);
      });
      expect(await everything()).not.toEqual(before);
    });
  });

  test('the payload is fixed at the call, and a call that is not awaited still commits', async () => {
    attach('pg', url);
    await transaction(() => {
      const data = { n: 'as given' };
      void jobs.send('mail', data);
      void insert(data);
      void jobs.publish('ordered', data);
      data.n = 'changed';
    });
    expect(await stored()).toEqual(['as given', 'as given', 'as given']);
  });

  test('a savepoint takes its jobs with it, and a joined block cannot leave one behind', async () => {
    attach('pg', url);
    const failing = () => insert({ n: 'undone' }).then(() => Promise.reject(undo));
    await transaction(() => transaction(failing).catch(() => insert({ n: 'kept' })));
    await expect(transaction(() => inTransaction(failing).catch(undone))).rejects.toThrow(RollbackOnlyError);
    expect(await stored()).toEqual(['kept']);
  });

  test('outside a transaction and below skipTransaction it is sent, and after the end refused', async () => {
    const { database } = attach('pg', url);
    await insert({ n: 'outside' });
    await skipTransaction(() => insert({ n: 'skipped' }));
    await expect(late(database, 'commit', () => insert({ n: 'late' }))).rejects.toThrow(
      TransactionFinishedError,
    );
    expect(await stored()).toEqual(['outside', 'skipped']);
  });

  test('publish rejects when the server refuses its job', async () => {
    attach('pg', url);
    let failure;
    await transaction(async () => {
      failure = await jobs.publish('ordered', { n: '\0' }).catch((error) => error);
      throw undo;
    }).catch(undone);
    expect(failure).toBeInstanceOf(Error);
    expect(await stored()).toEqual([]);
  });

  test('a method that it lacks is refused by version, and the transaction stays whole', async () => {
    attach('pg', url);
    expect(Object.keys(jobs).filter((method) => !(method in boss))).toEqual(expect.arrayContaining(lacks));
    await transaction(async () => {
      for (const method of lacks) {
        await expect(jobs[method]('mail')).rejects.toEqual(
          refusal(`${method}: needs pg-boss ${SINCE[method]} or later, and found ${found}.`),
        );
      }
      await insert({ n: 'good' });
    });
    expect(await stored()).toEqual(['good']);
  });

  test('the outbox is refused by version', () => {
    expect(() => createOutbox({ boss })).toThrow(
      refusal(`needs pg-boss 12.40 or later, and found ${found}.`),
    );
  });
});

test('pg-boss 9 is refused at once', async () => {
  const boss = await bossOf('pg-boss9');
  expect(() => transactionalBoss(boss)).toThrow(refusal('needs pg-boss 10 or later, and found 9 or older.'));
  expect(() => createOutbox({ boss })).toThrow(
    refusal('needs pg-boss 12.40 or later, and found 9 or older.'),
  );
});
