import { createOutbox, type OutboxJob, type OutboxOptions } from 'aftercommit/outbox';
import { afterAll, beforeEach, expect, onTestFinished } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { ORDERS, startBoss } from './hosts.ts';

const HOUR = 3_600_000;

/** A database with pg-boss in it. Its outboxes poll once an hour unless told, so only a wake-up delivers. */
export async function outboxDatabase() {
  const database = await testDatabase();
  await database.query(ORDERS);
  const boss = await startBoss({ connectionString: database.url });
  afterAll(() => boss.stop({ graceful: false }));
  beforeEach(() => database.query('truncate orders; delete from pgboss.job'));

  function open<Value>(options: Partial<OutboxOptions<Value>> = {}) {
    const failures: { error: unknown; job: OutboxJob | undefined }[] = [];
    const outbox = createOutbox({
      boss,
      pollInterval: HOUR,
      onError: (error, job) => failures.push({ error, job }),
      ...options,
    });
    onTestFinished(async () => {
      await outbox.stop();
      expect(failures.filter(({ job }) => !job)).toEqual([]);
    });
    return { outbox, failures };
  }

  /** The payloads of all committed jobs that have not been delivered. */
  async function stored(): Promise<unknown[]> {
    const rows = await database.query(`select data->>'payload' as payload from pgboss.job order by 1`);
    return rows.map(({ payload }) => JSON.parse(payload));
  }

  return { ...database, boss, open, stored };
}
