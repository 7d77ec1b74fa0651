import { afterCommitQueue } from 'aftercommit/bullmq';
import { transactionalWorker } from 'aftercommit/graphile-worker';
import { createOutbox } from 'aftercommit/outbox';
import { transactionalBoss } from 'aftercommit/pg-boss';
import { beginTestTransaction } from 'aftercommit/testing';
import { Logger, runMigrations } from 'graphile-worker';
import { PgBoss } from 'pg-boss';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openQueue, waitingNames } from '../../jobs/queues.ts';
import type { Handle } from '../host.ts';
import { boom, type Fixture } from './fixture.ts';

export function testQueues(f: Fixture): void {
  let boss: PgBoss;
  beforeAll(async () => {
    const connectionString = f.server.directUrl;
    boss = new PgBoss({ connectionString, max: 2, supervise: false, schedule: false });
    await Promise.all([
      boss.start(),
      runMigrations({ connectionString, logger: new Logger(() => () => {}) }),
    ]);
    await boss.createQueue('mail');
  });
  afterAll(() => boss.stop({ graceful: false }));

  /** Runs `send` beside an insert, in a transaction that fails, a savepoint that fails, and one that is kept. */
  async function placeThree(root: Handle, send: (name: string) => Promise<unknown>): Promise<void> {
    const place = (name: string) => async (tx: Handle) => {
      await tx.insert(name);
      await send(name);
      if (name !== 'kept') throw boom;
    };
    await expect(root.transaction(place('undone'))).rejects.toBe(boom);
    await root.transaction(async (tx) => {
      await expect(tx.transaction(place('undone too'))).rejects.toBe(boom);
      await place('kept')(tx);
    });
  }

  test('jobs of the outbox and of the queue facades commit or vanish with the data', async () => {
    const delivered: string[] = [];
    const outbox = createOutbox({ boss });
    const deliver = outbox.define('deliver', async (name: string) => {
      delivered.push((await f.orm.root.find(name))?.name);
    });
    const queue = openQueue({ connectionString: f.server.directUrl, migrate: true });
    const [direct, relayed] = [afterCommitQueue(queue), afterCommitQueue(queue, { outbox })];
    await Promise.all([queue.waitUntilReady(), outbox.start({ work: false })]);
    onTestFinished(() => outbox.stop());

    await placeThree(f.orm.root, async (name) => {
      await deliver(name);
      await transactionalBoss(boss).send('mail', { name });
      await transactionalWorker().addJob('mail', { name });
      await direct.add(name, {});
      await relayed.add(`${name}, relayed`, {});
      expect(await waitingNames(queue)).toEqual([]);
    });
    await outbox.deliverNow();
    expect([delivered, await waitingNames(queue)]).toEqual([['kept'], ['kept', 'kept, relayed']]);
    const kept = [{ data: { name: 'kept' } }];
    expect(await f.query("select data from pgboss.job where name = 'mail'")).toEqual(kept);
    expect(await f.query('select payload as data from graphile_worker._private_jobs')).toEqual(kept);
  });

  test('deliverNow runs jobs in a test transaction, on a pool of one, and leaves nothing', async () => {
    const { root, database } = await f.open(1);
    const outbox = createOutbox({ boss, database });
    const confirm = outbox.define('confirm', (name: string) =>
      root.transaction(async (tx) => void (await tx.insert(`${(await root.find(name)).name}, confirmed`))),
    );
    await outbox.start({ work: false });
    const sandbox = await beginTestTransaction(database);
    try {
      await placeThree(root, confirm);
      await outbox.deliverNow();
      expect([await root.names(), await f.committed()]).toEqual([['kept', 'kept, confirmed'], []]);
    } finally {
      await sandbox.rollback();
      await outbox.stop();
    }
    const jobs = await f.query("select id from pgboss.job where name like '%confirm%'");
    expect([await root.names(), jobs]).toEqual([[], []]);
  });
}
