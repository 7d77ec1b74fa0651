import { transaction, TransactionUsageError } from 'aftercommit';
import { afterCommitQueue } from 'aftercommit/bullmq';
import { defineChanges } from 'aftercommit/changes';
import { transactionalWorker } from 'aftercommit/graphile-worker';
import { withChanges } from 'aftercommit/objection';
import { createOutbox } from 'aftercommit/outbox';
import { transactionalBoss } from 'aftercommit/pg-boss';
import { beginTestTransaction } from 'aftercommit/testing';
import { Model } from 'objection';
import { PgBoss } from 'pg-boss';
import { describe, expect, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { missing } from '../../support/servers.ts';
import { rejection } from '../core/harness/promises.ts';
import { openQueue, waitingNames } from '../jobs/queues.ts';
import { boom, openMysql, openSqlite } from './fixtures.ts';

const { directUrl } = await testDatabase();

class Item extends withChanges(Model) {
  static override tableName = 'items';
  static override idColumn = 'name';
  declare name: string;
}

for (const [dialect, open] of [
  ['mysql', openMysql],
  ['sqlite', async () => openSqlite()],
] as const) {
  describe.skipIf(dialect === 'mysql' && missing('mariadb-server'))(`on ${dialect}`, () => {
    test('what needs PostgreSQL refuses, names the dialect and sends nothing', async () => {
      const { db, database, sent } = await open();
      const boss = new PgBoss(directUrl);
      const outbox = createOutbox({ boss });
      const task = outbox.define('task', () => {});
      const calls = [
        () => beginTestTransaction(database),
        () => outbox.start(),
        () => transaction(() => transactionalBoss(boss).send('queue', {})),
        () => transaction(() => transactionalWorker().addJob('task', {})),
        () => transaction(() => Item.query(db).insert({ name: 'a' })),
      ];
      for (const call of calls) {
        const error = await rejection(call());
        expect(error).toBeInstanceOf(TransactionUsageError);
        expect(error.message).toMatch(dialect);
      }
      await expect(transaction(() => task({}))).rejects.toThrow(TransactionUsageError);
      expect(sent).toEqual([]);
    });

    test('BullMQ jobs and record events follow the commit', async () => {
      const { write, committed } = await open();
      const queue = openQueue({ connectionString: directUrl, migrate: true });
      await queue.waitUntilReady();
      const jobs = afterCommitQueue(queue, { timeout: 30_000 });
      const items = defineChanges<{ name: string }>('item', { id: (item) => item.name });
      const seen: string[] = [];
      items.afterCommit(({ record }) => void seen.push(record.name));
      const place = async (name: string) => {
        await write(name);
        await jobs.add(name, {});
        await items.created({ name });
      };
      await transaction(async () => {
        await place('kept');
        await rejection(transaction(() => place('undone').then(() => Promise.reject(boom))));
        expect([await waitingNames(queue), seen]).toEqual([[], []]);
      });
      expect([await committed(), await waitingNames(queue), seen]).toEqual([['kept'], ['kept'], ['kept']]);
    });
  });
}
