import { once } from 'node:events';
import { skipTransaction, transaction, TransactionUsageError } from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { withChanges } from 'aftercommit/objection';
import knex from 'knex';
import {
  knexSnakeCaseMappers,
  Model,
  QueryBuilder,
  raw,
  ref,
  snakeCaseMappers,
  UniqueViolationError,
} from 'objection';
import pg from 'pg';
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { isAtLeast } from '../../support/versions.ts';
import { EMPTY, observeModels, Pet, SCHEMA, User } from './models.ts';

/** Objection 3 gives the rows of an upsert to its models by position, with or without the mixin. */
const pairsRowsByKey = isAtLeast('objection', '4.0.0');

const { url, directUrl, query } = await testDatabase();
await query(SCHEMA);
const db = knex({ client: 'pg', connection: url });
attachKnex(db, { default: true });
afterAll(() => db.destroy());
const { heard, take } = observeModels(db);
const boom = new Error('boom');

beforeEach(async () => {
  await query(`${EMPTY}; insert into users (name, age) values ('Ann', 30), ('Bob', 40), ('Cy', 50)`);
  take();
});

function open(config = {}) {
  const instance = knex({ client: 'pg', connection: url, ...config });
  onTestFinished(() => instance.destroy());
  return instance;
}

function observe(modelClass) {
  const changes: any[] = [];
  onTestFinished(modelClass.changes.afterCommit((change) => changes.push(change)));
  return changes;
}

describe.each([
  ['inside a transaction', (body) => transaction(body)],
  ['outside a transaction', (body) => body()],
])('%s', (_where, run) => {
  test('an insert reports the whole row, and resolves what it would have', async () => {
    const user = await run(() => User.query().insert({ name: 'Di' }));
    expect(user.toJSON()).toEqual({ id: 4, name: 'Di' });
    expect(heard).toMatchObject([{ action: 'create', record: { id: 4, name: 'Di', age: 0, data: null } }]);
    expect(heard[0].record).toBeInstanceOf(User);
  });

  test('an update reports the row as it was in the database, not in a stale instance', async () => {
    const ann = await User.query().findById(1).throwIfNotFound();
    await query('update users set age = 31 where id = 1');
    expect(await run(() => ann.$query().patch({ age: 30 }))).toBe(1);
    expect(heard).toMatchObject([
      { before: { age: 31 }, record: { name: 'Ann', age: 30 }, changed: ['age'] },
    ]);
  });

  test.each<[string, () => any, unknown, string[]]>([
    [
      'a bulk insert',
      () => User.query().insert([{ name: 'Di' }, { name: 'Ed' }]),
      [{ id: 4 }, { id: 5 }],
      ['create users 4', 'create users 5'],
    ],
    ['insertAndFetch', () => User.query().insertAndFetch({ name: 'Di' }), { age: 0 }, ['create users 4']],
    [
      'a bulk patch, for the rows that it changed',
      () => User.query().patch({ age: 40 }),
      3,
      ['update users 1 age', 'update users 3 age'],
    ],
    [
      'a patch of its own filter',
      () => User.query().patch({ age: 1 }).where('age', 30).orWhere('age', 50),
      2,
      ['update users 1 age', 'update users 3 age'],
    ],
    ['a patch of no row', () => User.query().patch({ age: 1 }).where('id', 9), 0, []],
    ['an empty patch', () => User.query().patch({}), 0, []],
    [
      'update',
      () => User.query().update({ name: 'Anna', age: 1 }).findById(1),
      1,
      ['update users 1 name,age'],
    ],
    ['increment', () => User.query().increment('age', 1).findById(2), 1, ['update users 2 age']],
    [
      'patchAndFetchById',
      () => User.query().patchAndFetchById(1, { data: { a: '?' } }),
      { age: 30 },
      ['update users 1 data'],
    ],
    [
      'a patch through an alias',
      () => User.query().alias('u').patch({ age: 1 }).where('u.id', 1),
      1,
      ['update users 1 age'],
    ],
    [
      'a patch in a named schema',
      () => User.query().withSchema('public').patch({ age: 1 }).findById(1),
      1,
      ['update users 1 age'],
    ],
    [
      'a patch by subquery',
      () =>
        User.query()
          .patch({ age: 1 })
          .whereIn('id', User.query().select('id').orderBy('age', 'desc').limit(1)),
      1,
      ['update users 3 age'],
    ],
    [
      'a patch with an escaped ?',
      () => User.query().patch({ age: 1 }).whereRaw(`'{"a":1}'::jsonb \\? ? and id = ?`, ['a', 2]),
      1,
      ['update users 2 age'],
    ],
    [
      'a patch with a WITH that writes',
      () =>
        User.query()
          .with('club', raw("insert into clubs (name) values ('x') returning id"))
          .patch({ age: 1 })
          .whereIn('id', db('club').select('id')),
      1,
      ['update users 1 age'],
    ],
    ...(isAtLeast('objection', '4.0.0')
      ? [
          [
            'a patch from another table',
            () =>
              (User.query() as any)
                .patch({ age: ref('o.age') })
                .updateFrom('users as o')
                .whereRaw('o.id = users.id + 1'),
            2,
            ['update users 1 age', 'update users 2 age'],
          ] satisfies [string, () => any, unknown, string[]],
        ]
      : []),
    [
      'a patch of the id',
      () => User.query().patch({ id: 9 }).findById(1),
      1,
      ['destroy users 1', 'create users 9'],
    ],
    [
      'a bulk delete',
      () => User.query().delete().where('age', '>', 30),
      2,
      ['destroy users 2', 'destroy users 3'],
    ],
    ['deleteById', () => User.query().deleteById(1), 1, ['destroy users 1']],
    ["an instance's delete", () => User.fromJson({ id: 2 }).$query().delete(), 1, ['destroy users 2']],
    [
      'an insert that ignores a conflict',
      () =>
        User.query()
          .insert([{ name: 'Ann' }, { name: 'Di' }])
          .onConflict('name')
          .ignore(),
      pairsRowsByKey ? [{}, { id: 5 }] : [{ id: 5 }, {}],
      ['create users 5'],
    ],
    [
      'an upsert',
      () =>
        User.query()
          .insert([
            { name: 'Di', age: 1 },
            { name: 'Ann', age: 1 },
            { name: 'Ed', age: 1 },
            { name: 'Bob', age: 40 },
          ])
          .onConflict('name')
          .merge(),
      [{ id: 4 }, { id: 1 }, { id: 6 }, { id: 2 }],
      ['create users 4', 'update users 1 age', 'create users 6'],
    ],
    [
      'an upsert with a condition',
      () =>
        User.query()
          .insert([
            { name: 'Ann', age: 1 },
            { name: 'Di', age: 1 },
            { name: 'Bob', age: 1 },
          ])
          .onConflict('name')
          .merge()
          .where('users.age', 40)
          .orWhere('users.age', 50),
      pairsRowsByKey ? [{}, { id: 5 }, { id: 2 }] : [{ id: 5 }, { id: 2 }, {}],
      ['create users 5', 'update users 2 age'],
    ],
    [
      'an upsert that changes the id',
      () => User.query().insert({ id: 9, name: 'Ann' }).onConflict('name').merge(),
      { id: 9 },
      ['destroy users 1', 'create users 9'],
    ],
    ['a query that is resolved without running', () => User.query().delete().resolve(0), 0, []],
  ])('%s', async (_name, write, result, changes) => {
    expect({ result: await run(write) }).toMatchObject({ result });
    expect(take()).toEqual(changes);
  });

  test("the program's own returning gets its columns and no others", async () => {
    const patched = await run(() =>
      User.query()
        .patch({ age: 1 })
        .findByIds([1])
        .returning(['name', raw('age + 1 as id') as never]),
    );
    const deleted = await run(() => User.query().delete().findByIds([2]).returning('*'));
    expect(JSON.parse(JSON.stringify([patched, deleted]))).toEqual([
      [{ name: 'Ann', id: 2 }],
      [{ id: 2, name: 'Bob', age: 40, data: null }],
    ]);
    expect(take()).toEqual(['update users 1 age', 'destroy users 2']);
  });

  test('graphs report each of their rows to its own model', async () => {
    await run(() =>
      User.query().insertGraph({
        name: 'Di',
        pets: [{ name: 'Rex' }, { name: 'Tom' }],
        clubs: [{ name: 'Chess', role: 'chair' }],
      }),
    );
    expect(take().sort()).toEqual([
      'create clubs 1',
      'create members 4,1',
      'create pets 1',
      'create pets 2',
      'create users 4',
    ]);
    await run(() =>
      User.query().upsertGraph({
        id: 4,
        age: 9,
        pets: [{ id: 1, name: 'Max' }, { name: 'Kit' }],
        clubs: [{ id: 1, role: 'guest' }],
      }),
    );
    expect(take().sort()).toEqual([
      'create pets 3',
      'destroy pets 2',
      'update members 4,1 role',
      'update pets 1 name',
      'update users 4 age',
    ]);
  });

  test('relation queries report the rows that they write', async () => {
    await query("insert into clubs (name) values ('Chess')");
    await run(() => User.relatedQuery('pets').for(1).insert({ name: 'Rex' }));
    await run(() => Pet.relatedQuery('owner').for(1).relate(2));
    await run(() => Pet.relatedQuery('owner').for(1).patch({ age: 1 }));
    await run(() => User.relatedQuery('pets').for(2).unrelate());
    await run(() => User.relatedQuery('clubs').for(1).relate(1));
    await run(() => User.relatedQuery('clubs').for(1).patch({ name: 'Go' }));
    await run(() => User.relatedQuery('clubs').for(1).unrelate());
    expect(take()).toEqual([
      'create pets 1',
      'update pets 1 owner_id',
      'update users 2 age',
      'update pets 1 owner_id',
      'create members 1,1',
      'update clubs 1 name',
      'destroy members 1,1',
    ]);
  });

  test("a failed write reports nothing, and keeps Objection's error", async () => {
    await expect(run(() => User.query().patch({ name: 'Bob' }).findById(1))).rejects.toThrow(
      UniqueViolationError,
    );
    expect(take()).toEqual([]);
  });

  test("an empty insert keeps knex's error", async () => {
    await expect(run(() => User.query().insert([]))).rejects.toThrow('The query is empty');
  });

  test('a beforeCommit observer can refuse a write', async () => {
    onTestFinished(User.changes.beforeCommit(() => Promise.reject(boom)));
    await expect(run(() => User.query().deleteById(1))).rejects.toBe(boom);
    expect([take(), await query('select id from users where id = 1')]).toEqual([[], [{ id: 1 }]]);
  });

  test('silently mutes a builder that its body returns, for that model alone', async () => {
    await run(() =>
      User.changes.silently(() => User.query().insertGraph({ name: 'Di', pets: [{ name: 'Rex' }] })),
    );
    expect(take()).toEqual(['create pets 1']);
  });
});

describe('with other transactions', () => {
  /** Runs `write` while another transaction holds what `sql` wrote, and commits that once `write` waits for it. */
  async function behind(sql, write) {
    const rival = new pg.Client(directUrl);
    await rival.connect();
    onTestFinished(() => rival.end());
    await rival.query(`begin; ${sql}`);
    const written = write().execute();
    const waiting =
      "select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
    await expect.poll(() => query(waiting)).toHaveLength(1);
    await rival.query('commit');
    return written;
  }

  test('before is what the update really replaced', async () => {
    await behind('update users set age = 31 where id = 1', () => User.query().patch({ age: 30 }).findById(1));
    expect(heard).toMatchObject([{ action: 'update', before: { age: 31 }, record: { age: 30 } }]);
  });

  test('a row that no longer matches is neither written nor reported', async () => {
    expect(
      await behind('update users set age = 31 where id = 1', () =>
        User.query().patch({ age: 1 }).where('age', 30),
      ),
    ).toBe(0);
    expect(take()).toEqual([]);
  });

  test('an upsert that meets a row newer than its snapshot is an update of that row', async () => {
    await behind("insert into users (name, age) values ('Di', 7)", () =>
      User.query().insert({ name: 'Di', age: 8 }).onConflict('name').merge(),
    );
    expect(heard).toMatchObject([
      { action: 'update', before: { age: 7 }, record: { age: 8 }, changed: ['age'] },
    ]);
  });

  test('an update does not wait for a transaction that only refers to its row', async () => {
    const trx = await db.transaction();
    await Pet.query(trx).insert({ name: 'Rex', owner_id: 1 });
    await User.query().patch({ age: 1 }).findById(1);
    await trx.commit();
    expect(take()).toEqual(['update users 1 age', 'create pets 1']);
  });
});

test('parallel, un-awaited and manual reports make one net change', async () => {
  await transaction(async () => {
    const di = await User.query().insertAndFetch({ name: 'Di' });
    await User.changes.report('verify', di);
    await Promise.all([1, 2, 3].map((by) => User.query().increment('age', by).findById(di.id)));
    void User.query().increment('age', 4).findById(di.id).execute();
    await once(db, 'query');
  });
  expect(heard).toMatchObject([
    { action: 'create', record: { age: 10 } },
    { action: 'verify', record: { age: 10 } },
  ]);
});

test('of two parallel compare-and-sets in one transaction, one wins', async () => {
  const claim = (age) => User.query().patch({ age }).where({ id: 1, age: 30 });
  expect(await transaction(() => Promise.all([claim(1), claim(2)]))).toEqual([1, 0]);
});

test("an upsert is not misled by an earlier one's row", async () => {
  const upsert = (age) => User.query().insert({ id: 1, name: 'Ann', age }).onConflict('id').merge();
  await transaction(async () => {
    await User.changes.silently(() => upsert(1).then(() => User.query().deleteById(1)));
    await upsert(2);
  });
  expect(take()).toEqual(['create users 1']);
});

test('a filter that picks other rows each time writes what it would have, and each is reported', async () => {
  await query('create sequence picks');
  expect(await User.query().patch({ age: 1 }).whereRaw("id = (select nextval('picks'))")).toBe(1);
  const [row] = await query('select * from users where age = 1');
  expect(heard).toMatchObject([{ action: 'update', record: row, changed: ['name', 'age', 'data'] }]);
  expect(heard[0].before.toJSON()).toEqual({ id: row.id });
});

test('each write stays one statement, so it fits below skipTransaction', async () => {
  const stats = await skipTransaction((tx) =>
    User.query()
      .patch({ age: 1 })
      .findById(1)
      .then(() => tx.stats),
  );
  expect(stats).toMatchObject({ statements: 1, roundTrips: 1 });
  expect(take()).toEqual(['update users 1 age']);
});

test('below skipTransaction a beforeCommit observer gets a real transaction', async () => {
  onTestFinished(User.changes.beforeCommit(() => Promise.reject(boom)));
  await expect(skipTransaction(() => User.query().deleteById(1))).rejects.toBe(boom);
  expect(await query('select id from users')).toHaveLength(3);
});

test('a bulk write is not bound by the limit on parameters', async () => {
  await query('insert into pets (name) select 1 from generate_series(1, 70000)');
  expect(await transaction(() => Pet.query().patch({ name: 'Rex' }))).toBe(70_000);
  expect(heard).toHaveLength(70_000);
}, 180_000);

test('reads are left as they are', async () => {
  await query("insert into pets (name, owner_id) values ('Rex', 1)");
  const users = await User.query().withGraphJoined('pets').whereExists(User.relatedQuery('pets'));
  expect([users, take()]).toMatchObject([[{ name: 'Ann', pets: [{ name: 'Rex' }] }], []]);
});

describe('models', () => {
  test('a subclass on the same table shares the changes, with a query builder of its own too', async () => {
    class Mine extends QueryBuilder<any> {
      retire() {
        return this.patch({ age: 99 });
      }
    }
    class Admin extends User {
      static QueryBuilder = Mine as never;
    }
    await (Admin.query().findById(1) as any).retire();
    expect([Admin.changes === User.changes, Pet.changes === (User.changes as unknown)]).toEqual([
      true,
      false,
    ]);
    expect(heard[0].record).toBeInstanceOf(Admin);
  });

  test("a row is reported even where the model's own hook then throws", async () => {
    class Touchy extends User {
      $afterInsert() {
        throw boom;
      }
    }
    await expect(Touchy.query().insert({ name: 'Di' })).rejects.toBe(boom);
    expect(take()).toEqual(['create users 4']);
  });

  test.each(['the model', 'knex'])('names that %s maps are reported as properties', async (by) => {
    await query(`drop table if exists line_items;
      create table line_items (item_id int primary key, unit_price numeric, sold_at timestamptz, line_items text[]) partition by hash (item_id);
      create table line_items_0 partition of line_items for values with (modulus 1, remainder 0)`);
    const instance = open(by === 'knex' ? knexSnakeCaseMappers() : {});
    attachKnex(instance);
    class Item extends withChanges(Model) {
      static tableName = by === 'knex' ? 'lineItems' : 'line_items';
      static idColumn = by === 'knex' ? 'itemId' : 'item_id';
      static columnNameMappers = (by === 'knex' ? null : snakeCaseMappers()) as never;
    }
    const changes = observe(Item);
    const row = { itemId: 1, unitPrice: '1.50', soldAt: new Date(5), lineItems: ['a "b", (c)'] };
    await Item.query(instance).insert(row as never);
    await Item.query(instance)
      .insert({ ...row, unitPrice: '2.50' } as never)
      .onConflict(Item.idColumn)
      .merge();
    await Item.query(instance).patch({ soldAt: new Date(6) } as never);
    expect(changes).toMatchObject([
      { action: 'create', id: 1, record: row },
      { action: 'update', before: row, changed: ['unitPrice'] },
      { action: 'update', changed: ['soldAt'] },
    ]);
  });

  test('a write that cannot be reported is refused before it is sent, unless it is silent', async () => {
    class Keyless extends User {
      static idColumn = null;
    }
    const plain = open();
    const sqlite = open({
      client: 'better-sqlite3',
      connection: { filename: ':memory:' },
      useNullAsDefault: true,
    });
    await expect(User.query(plain).delete()).rejects.toThrow(/not attached/);
    await expect(plain.transaction((trx) => User.query(trx).delete().execute())).rejects.toThrow(
      TransactionUsageError,
    );
    await expect(User.query(sqlite).delete()).rejects.toThrow(/needs PostgreSQL.*sqlite/);
    await expect(Keyless.query().delete()).rejects.toThrow(/no idColumn/);
    await expect(
      db.transaction((trx) => User.query().delete().toKnexQuery().transacting(trx)),
    ).rejects.toThrow(/of its own/);
    expect(await User.query(plain)).toHaveLength(3);
    expect(await User.changes.silently(() => User.query(plain).delete())).toBe(3);
  });

  test('bad input is a TypeError', () => {
    expect(() => withChanges(class {} as never)).toThrow(/expected Objection's Model/);
    expect(() => withChanges(User)).toThrow(/User reports its changes already/);
    expect(() => withChanges(Model, { action: [] } as never)).toThrow(/unknown option "action"/);
    expect(() => withChanges(Model).changes).toThrow(/no tableName/);
  });

  test('afterRollback observers hear of the rows that were undone', async () => {
    const observer = vi.fn();
    onTestFinished(User.changes.afterRollback(observer));
    await expect(
      transaction(() =>
        User.query()
          .deleteById(1)
          .then(() => Promise.reject(boom)),
      ),
    ).rejects.toBe(boom);
    expect(observer.mock.calls).toMatchObject([[{ action: 'destroy', record: { name: 'Ann' } }, boom]]);
  });
});

test('a write to a table that lacks the idColumn changes nothing, unless it is silent', async () => {
  await query('create table tallies (total int); insert into tallies values (1)');
  class Tally extends withChanges(Model) {
    static tableName = 'tallies';
    declare total: number;
  }
  Tally.knex(db);
  await expect(Tally.query().patch({ total: 2 })).rejects.toThrow('column tallies.id does not exist');
  await expect(Tally.query().delete()).rejects.toThrow('column tallies.id does not exist');
  expect(await Tally.changes.silently(() => Tally.query().increment('total', 10))).toBe(1);
  expect(await query('select total from tallies')).toEqual([{ total: 11 }]);
});

test('an upsert on a table named like a built-in type is reported if its schema is named', async () => {
  await query('create table point (id int primary key, x int); insert into point values (1, 1)');
  class Point extends withChanges(Model) {
    static tableName = 'public.point';
    declare id: number;
    declare x: number;
  }
  Point.knex(db);
  const changes: unknown[] = [];
  Point.changes.afterCommit((change) => changes.push(change));
  await Point.query().insert({ id: 1, x: 2 }).onConflict('id').merge();
  expect(changes).toMatchObject([{ action: 'update', before: { x: 1 }, record: { x: 2 } }]);
});
