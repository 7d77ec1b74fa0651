import { afterCommit, isInTransaction, transaction } from 'aftercommit';
import { beforeEach, describe, expect, test } from 'vitest';
import { boom, itemsDatabase, outcomeOf } from '../pg/hosts.ts';
import { attachedKnex, KNEX_VERSIONS, plainKnex, poolOf } from './hosts.ts';

const { directUrl, query, names } = await itemsDatabase();

beforeEach(() => reset());
const reset = () =>
  query('drop table if exists made, knex_migrations, knex_migrations_lock; delete from items').then(() => {});
const tables = async () =>
  (await query("select tablename from pg_tables where schemaname = 'public' order by 1")).map(
    (row) => row.tablename,
  );

const add = (db, name) => db('items').insert({ name });

function migrations(...list) {
  const migrationSource = {
    getMigrations: async () => list.map((_, index) => index),
    getMigrationName: (index) => `migration_${index}`,
    getMigration: async (index) => ({ down: async () => {}, ...list[index] }),
  };
  return { migrationSource };
}

function seeds(...list) {
  const seedSource = {
    getSeeds: async () => list.map((_, index) => `${index}`),
    getSeed: async (index) => ({ seed: list[index] }),
  };
  return { seedSource };
}

const CREATE = {
  up: (db) => db.schema.createTable('made', (table) => table.text('a')),
  down: (db) => db.schema.dropTable('made'),
};
const FILL = { up: (db) => add(db, 'a'), down: (db) => db('items').del() };
const FAIL = { up: (db) => db.raw('select nope') };

const CASES = {
  'latest, list, status, down, up and rollback': async (db) => {
    const config = migrations(CREATE, FILL);
    const seen: unknown[] = [];
    for (const step of ['latest', 'list', 'status', 'currentVersion', 'down', 'up', 'rollback']) {
      seen.push([step, await db.migrate[step](config), await tables(), await names()]);
    }
    return seen;
  },
  'a migration that fails': (db) => db.migrate.latest(migrations(CREATE, FILL, FAIL)),
  'disableTransactions, failing': (db) =>
    db.migrate.latest({ ...migrations(CREATE, FILL, FAIL), disableTransactions: true }),
  'a migration with no transaction': (db) =>
    db.migrate.latest(
      migrations(CREATE, {
        up: (each) => each.raw('create index concurrently on made (a)'),
        config: { transaction: false },
      }),
    ),
  'a migration with control of its own': (db) =>
    db.migrate.latest(
      migrations({ up: (each) => each.raw("insert into items values ('a'); commit; begin") }, FAIL),
    ),
  'a migration with a savepoint': (db) =>
    db.migrate.latest(migrations({ up: (each) => each.transaction(FAIL.up).catch(() => add(each, 'a')) })),
  'a migration that reads userParams': (db) =>
    db
      .withUserParams({ name: 'a' })
      .migrate.latest(migrations({ up: (each) => add(each, each.userParams.name) })),
  'a migration on trx': (db) =>
    db.transaction(async (trx) => {
      await trx.migrate.latest(migrations(CREATE, FILL));
      throw boom;
    }),
  forceFreeMigrationsLock: (db) => db.migrate.forceFreeMigrationsLock(migrations()),
  seeds: (db) =>
    db.seed.run(
      seeds(
        (each) => add(each, 'a'),
        (each) => each.batchInsert('items', [{ name: 'b' }]),
      ),
    ),
  'a seed that fails': (db) =>
    db.seed.run(seeds((each) => add(each, 'a'), FAIL.up)).catch((error) => error.message),
};

describe.each(KNEX_VERSIONS)('$version', (versions) => {
  const config = { ...poolOf(3), log: { warn() {}, error() {} } };

  describe.each([
    ['', config],
    [', with postProcessResponse', { ...config, postProcessResponse: (response) => response }],
  ])('migrations and seeds run as in plain knex%s', (_with, each) => {
    test.each(Object.keys(CASES))('%s', async (name) => {
      const observe = async (db) => {
        const seen = [await outcomeOf(() => CASES[name](db)), await tables(), await names(), db.userParams];
        await reset();
        return JSON.stringify(seen, undefined, 1);
      };
      const expected = await observe(plainKnex(versions, directUrl, each));
      expect(await observe(attachedKnex(versions, directUrl, {}, each).db)).toBe(expected);
    });
  });

  test('the listeners of the instance hear its migrations, once each', async () => {
    const heard = async (db) => {
      const statements: string[] = [];
      db.on('query', ({ sql }) => statements.push(sql.replace(/trx\d+/, 'trx')));
      await db.migrate.latest(migrations(CREATE, FILL));
      await reset();
      return statements;
    };
    const expected = await heard(plainKnex(versions, directUrl, config));
    expect(await heard(attachedKnex(versions, directUrl, {}, config).db)).toEqual(expected);
  });

  test('a migration outside a transaction is in none of ours', async () => {
    const { db } = attachedKnex(versions, directUrl, {}, config);
    let inside;
    await db.migrate.latest(migrations({ up: async () => (inside = isInTransaction()) }));
    expect(inside).toBe(false);
  });

  test('inside a transaction they follow it, on its one connection', async () => {
    const { db } = attachedKnex(versions, directUrl);
    const fired: string[] = [];
    const seed = (each) => add(each, 'b').then(() => afterCommit(() => fired.push('seeded')));
    const work = async () => {
      await db.migrate.latest(migrations(CREATE, FILL));
      await db.seed.run(seeds(seed));
      expect([await tables(), await names(), fired]).toEqual([['items'], [], []]);
    };
    await expect(transaction(() => work().then(() => Promise.reject(boom)))).rejects.toBe(boom);
    await transaction(work);
    expect([await names(), fired]).toEqual([['a', 'b'], ['seeded']]);
    expect(await tables()).toContain('made');
  });
});
