import { transaction } from 'aftercommit';
import type { PgBoss } from 'pg-boss';
import { expect, onTestFinished, test, vi } from 'vitest';
import { attach, startBoss, undo, unique } from './hosts.ts';
import { outboxDatabase } from './outbox-setup.ts';

const { url, query, boss, open } = await outboxDatabase();

async function bossIn(schema: string) {
  const other = await startBoss({ connectionString: url, schema });
  onTestFinished(() => other.stop({ graceful: false }));
  return other;
}

/** An outbox with one waiting job. */
async function withOneJob(own: PgBoss, task = unique()) {
  const { order } = attach('pg', url);
  const { outbox } = open({ boss: own });
  const send = outbox.define(task, () => Promise.reject(undo));
  await outbox.start({ work: false });
  await send();
  return { outbox, order };
}

/** Has pg-boss send other SQL, as another version of it might. */
function rewriteSql(rewrite: (text: string) => string) {
  const findJobs = boss.findJobs.bind(boss);
  const spy = vi.spyOn(boss, 'findJobs').mockImplementation((name, options) =>
    findJobs(name, {
      ...options,
      db: { executeSql: (text, values) => options!.db!.executeSql(rewrite(text), values) },
    }),
  );
  onTestFinished(() => spy.mockRestore());
}

test.each(['MixedCase', '"my jobs"', '"from here"'])(
  'stats finds the jobs in the schema %s',
  async (schema) => {
    const { outbox } = await withOneJob(await bossIn(schema));
    expect(await outbox.stats()).toMatchObject({ backlog: 1 });
  },
);

test.each(['aftercommit/own', 'aftercommit.dead-letters'])(
  'stats counts all jobs when the queue %s has a table of its own',
  async (queue) => {
    const other = await bossIn(unique().replace('-', '_'));
    await other.createQueue(queue, { partition: true });
    const { outbox } = await withOneJob(other, 'own');
    expect(await outbox.stats()).toMatchObject({ backlog: 1 });
  },
);

test("stats does not depend on the layout of pg-boss's SQL", async () => {
  const { outbox } = await withOneJob(boss);
  rewriteSql((text) => text.replace(/FROM (\S+)/, 'from\n$1 as j').replaceAll(/ +/g, ' '));
  expect(await outbox.stats()).toMatchObject({ backlog: 1 });
});

test.each([
  ['names no schema', 'job'],
  ['reads a table that is no part of "job"', 'pgboss.archive'],
  ['reads a schema that has no "job"', 'public.orders'],
  ['reads several tables', 'pgboss.job_common where id not in (select id from pgboss.archive) --'],
])('a pg-boss that %s is a clear error, and spoils no transaction', async (_how, source) => {
  await query('create table if not exists pgboss.archive (like pgboss.job)');
  const { outbox, order } = await withOneJob(boss);
  rewriteSql((text) => text.replace(/FROM \S+/, `FROM ${source}`));
  await transaction(async () => {
    await expect(outbox.stats()).rejects.toThrow(/^outbox\.stats: .*this version of pg-boss/);
    await order(1);
  });
  expect(await query('select id from orders')).toEqual([{ id: 1 }]);
});
