import { PrismaPg } from '@prisma/adapter-pg';
import { afterCommit, batchAfterCommit, outsideTransaction, transaction, withDatabase } from 'aftercommit';
import { attachDrizzle } from 'aftercommit/drizzle';
import { attachKysely } from 'aftercommit/kysely';
import { attachPrisma } from 'aftercommit/prisma';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { attachPg } from 'aftercommit/pg';
import { generatedPrisma } from '../../support/prisma.ts';
import { attachedPool, INSERT, itemsDatabase } from './hosts.ts';

const { directUrl, names } = await itemsDatabase();
const { PrismaClient } = await generatedPrisma();

function warnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([message]) => message);
}

async function helper(pool, work, end = 'COMMIT') {
  const client = await pool.connect();
  await client.query('BEGIN');
  await work(client);
  await client.query(end);
  client.release();
}

const newPool = () => attachedPool(pg, directUrl, {}, { max: 2 }).pool;

test.each<[string, RegExp, () => Promise<(body) => Promise<unknown>>]>([
  [
    'a helper',
    /transaction\(\).*attachDrizzle, attachKysely, attachPrisma or attachTypeorm/,
    async () => helper.bind(undefined, newPool()),
  ],
  [
    'Drizzle',
    /Call attachDrizzle from 'aftercommit\/drizzle'/,
    async () => {
      const db = drizzle(newPool());
      return (body) => db.transaction(body);
    },
  ],
  [
    'Kysely',
    /Call attachKysely/,
    async () => {
      const db = new Kysely({ dialect: new PostgresDialect({ pool: newPool() }) });
      return (body) => db.transaction().execute(body);
    },
  ],
  [
    'Prisma',
    /Call attachPrisma/,
    async () => {
      const prisma = new PrismaClient({ adapter: new PrismaPg(newPool()) });
      onTestFinished(() => prisma.$disconnect());
      return (body) => prisma.$transaction(body, { maxWait: 60_000, timeout: 60_000 });
    },
  ],
  [
    'TypeORM',
    /Call attachTypeorm/,
    async () => {
      const source = await new DataSource({ type: 'postgres', url: directUrl }).initialize();
      onTestFinished(() => source.destroy());
      attachPg(source.driver['master']);
      return (body) => source.transaction(body);
    },
  ],
  [
    "a helper on an ORM's pool",
    /transaction\(\).*attachTypeorm on that instance/,
    async () => {
      const pool = newPool();
      attachDrizzle(drizzle(pool));
      return helper.bind(undefined, pool);
    },
  ],
  [
    'a second Drizzle on an attached pool',
    /Call attachDrizzle .* on each instance/,
    async () => {
      const pool = newPool();
      attachDrizzle(drizzle(pool));
      return (body) => drizzle(pool).transaction(body);
    },
  ],
  [
    'such a Drizzle, under withDatabase',
    /Call attachDrizzle .* on each instance/,
    async () => {
      const pool = newPool();
      const database = attachDrizzle(drizzle(pool));
      return (body) => withDatabase(database, () => drizzle(pool).transaction(body));
    },
  ],
  [
    'a clone of a Kysely from before its attach',
    /Call attachKysely .* before you make clones/,
    async () => {
      const pool = newPool();
      const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
      const clone = db.withSchema('public');
      attachKysely(db, { pool });
      return (body) => clone.transaction().execute(body);
    },
  ],
])('a callback in a transaction of %s runs at once, with one warning', async (_who, advice, setUp) => {
  const [seen, inTheirs] = [warnings(), await setUp()];
  let ran = 0;
  const body = async () => {
    await names();
    await afterCommit(() => ran++);
  };
  await inTheirs(body);
  await inTheirs(body);
  expect([ran, seen()]).toEqual([2, [expect.stringMatching(advice)]]);
});

test('an item of a batch counts as a callback, and a savepoint does not end the transaction', async () => {
  const seen = warnings();
  await helper(newPool(), async (client) => {
    for (const sql of ['savepoint s', 'rollback to s']) await client.query(sql);
    await batchAfterCommit(() => {})(1);
  });
  expect(seen()).toHaveLength(1);
});

test('there is no warning after its end, from other code, or inside a transaction of ours', async () => {
  const [seen, pool] = [warnings(), newPool()];
  const register = () => afterCommit(() => {});
  for (const end of ['COMMIT', 'ROLLBACK']) {
    const client = await pool.connect();
    await client.query('BEGIN');
    await client.query(end);
    await register();
    client.release();
  }

  const [begun, mayEnd] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const other = helper(pool, () => (begun.resolve(), mayEnd.promise));
  await begun.promise;
  await register();
  mayEnd.resolve();
  await other;

  await transaction(() => helper(pool, (client) => client.query(INSERT, ['a']).then(register)));
  expect([seen(), await names()]).toEqual([[], ['a']]);
});

test("an attached ORM's transaction gets no warning, while other code has one open by hand", async () => {
  const [seen, pool] = [warnings(), newPool()];
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
  onTestFinished(() => prisma.$disconnect());
  attachPrisma(prisma);
  const [begun, mayEnd] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const other = helper(pool, () => (begun.resolve(), mayEnd.promise));
  await begun.promise;

  let ran = 0;
  const register = async () => {
    await names();
    await afterCommit(() => ran++);
  };
  const body = async () => {
    await outsideTransaction(register);
    await afterCommit(register);
  };
  await prisma.$transaction(body, { maxWait: 60_000, timeout: 60_000 });
  mayEnd.resolve();
  await other;
  expect([ran, seen()]).toEqual([2, []]);
});

test('the BEGIN of the next in the queue is not taken for that of the code that has released', async () => {
  const [seen, { pool }] = [warnings(), attachedPool(pg, directUrl, {}, { max: 1 })];
  const client = await pool.connect();
  const queued = pool.query('BEGIN; select 1; COMMIT');
  client.release();
  await afterCommit(() => {});
  await queued;
  expect(seen()).toEqual([]);

  const held = await pool.connect();
  const next = helper(pool, () => afterCommit(() => {}));
  held.release();
  await next;
  expect(seen()).toHaveLength(1);
});
