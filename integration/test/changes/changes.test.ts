import {
  AfterCommitError,
  afterCommit,
  inTransaction,
  outsideTransaction,
  SecondStatementError,
  skipTransaction,
  transaction,
} from 'aftercommit';
import { type Change, type Changes, defineChanges } from 'aftercommit/changes';
import { attachPg } from 'aftercommit/pg';
import pg from 'pg';
import { afterAll, beforeEach, describe, expect, expectTypeOf, test, vi } from 'vitest';
import { testDatabase } from '../../support/database.ts';

interface User {
  id: number | string;
  [field: string]: unknown;
}

const { url, query } = await testDatabase();
await query('create table users (id int primary key, name text)');
const pool = new pg.Pool({ connectionString: url });
const otherPool = new pg.Pool({ connectionString: url });
const onCallbackError = vi.fn();
const database = attachPg(pool, { default: true, onCallbackError });
const other = attachPg(otherPool);
afterAll(() => Promise.all([pool.end(), otherPool.end()]));

class Secret {
  readonly #value: string;
  constructor(value) {
    this.#value = value;
  }
  toJSON() {
    return this.#value;
  }
}

const ann = { id: 1, name: 'Ann', age: 30 };
const anna = { ...ann, name: 'Anna' };
const bob = { id: 2, name: 'Bob', age: 40 };
const boom = new Error('boom');
const brief = (changes) => changes.map(({ action, id }) => `${action} ${id}`);
const undone = (body, options = {}) =>
  expect(
    transaction(async () => {
      await body();
      throw boom;
    }, options),
  ).rejects.toBe(boom);

let users: Changes<User, 'verify'>;
let heard: Change<User, 'verify'>[];
beforeEach(async () => {
  await query('truncate users');
  onCallbackError.mockClear();
  users = defineChanges<User, 'verify'>('user', { id: (user) => user.id, actions: ['verify'] });
  heard = [];
  users.afterCommit((change) => heard.push(change));
});

describe('net changes', () => {
  const older = { ...anna, age: 31 };
  test.each([
    [
      'create then update is a create with the last values',
      () => [users.created(ann), users.updated(ann, anna)],
      [{ action: 'create', id: 1, record: anna, before: undefined, changed: ['id', 'name', 'age'] }],
    ],
    [
      'two updates are one, from the first values to the last',
      () => [users.updated(ann, anna), users.updated(anna, older)],
      [{ action: 'update', id: 1, record: older, before: ann, changed: ['name', 'age'] }],
    ],
    [
      'update then destroy is a destroy',
      () => [users.updated(ann, anna), users.destroyed(anna)],
      [{ action: 'destroy', id: 1, record: anna, before: ann, changed: ['name'] }],
    ],
    [
      'destroy then create is an update',
      () => [users.destroyed(ann), users.created(anna)],
      [{ action: 'update', id: 1, record: anna, before: ann, changed: ['name'] }],
    ],
    ['create then destroy is nothing', () => [users.created(ann), users.destroyed(ann)], []],
    [
      'an update back to the start is nothing',
      () => [users.updated(ann, anna), users.updated(anna, ann)],
      [],
    ],
    [
      'updates that each name other fields add up',
      () => [
        users.updated({ id: 1, name: 'Ann' }, { id: 1, name: 'Anna' }),
        users.updated({ id: 1, age: 30 }, { id: 1, age: 31 }),
      ],
      [{ action: 'update', id: 1, record: older, before: ann, changed: ['age', 'name'] }],
    ],
    [
      'a field that an update drops has changed',
      () => [users.updated(ann, { id: 1, name: 'Ann' })],
      [{ action: 'update', id: 1, record: { id: 1, name: 'Ann' }, before: ann, changed: ['age'] }],
    ],
    [
      'a destroy that names only the id keeps the known values',
      () => [users.updated(ann, anna), users.destroyed({ id: 1 })],
      [{ action: 'destroy', id: 1, record: anna, before: ann, changed: ['name'] }],
    ],
    [
      'an id is the same as a number and as text',
      () => [users.created(ann), users.destroyed({ id: '1' })],
      [],
    ],
  ])('%s', async (_name, reports, expected) => {
    await transaction(async () => {
      await Promise.all(reports());
      expect(heard).toEqual([]);
    });
    expect(heard).toEqual(expected);
  });

  test('a change of id is a destroy and a create', async () => {
    await transaction(() => users.updated(ann, { ...ann, id: 5 }));
    expect(brief(heard)).toEqual(['destroy 1', 'create 5']);
  });

  test('composite ids do not run together', async () => {
    const pairs = defineChanges<{ a: string; b: string }>('pair', { id: ({ a, b }) => [a, b] });
    const observer = vi.fn();
    pairs.afterCommit(observer, { id: ['x,y', 'z'] });
    await transaction(() =>
      Promise.all([pairs.created({ a: 'x,y', b: 'z' }), pairs.destroyed({ a: 'x', b: 'y,z' })]),
    );
    expect(observer.mock.calls).toMatchObject([[{ action: 'create' }]]);
  });

  test('records come in the order in which they were first touched', async () => {
    await transaction(() =>
      Promise.all([users.created(bob), users.created(ann), users.updated(bob, { ...bob, age: 1 })]),
    );
    expect(brief(heard)).toEqual(['create 2', 'create 1']);
  });

  test('a rolled-back savepoint does not count, and a released one does', async () => {
    await transaction(async () => {
      await users.created(ann);
      await undone(() => transaction(() => users.destroyed(ann)));
      await transaction(() => users.updated(ann, anna));
    });
    expect(heard).toMatchObject([{ action: 'create', record: anna }]);
  });

  test('concurrent transactions each have their own', async () => {
    const { promise, resolve } = Promise.withResolvers<void>();
    const first = transaction(() => users.created(ann).then(() => promise));
    await transaction(() => users.destroyed(ann));
    resolve();
    await first;
    expect(brief(heard)).toEqual(['destroy 1', 'create 1']);
  });

  test('only the last attempt counts', async () => {
    await transaction(
      async ({ attempt }) => {
        await users.created({ id: attempt });
        if (attempt === 1) await pool.query("do $$ begin raise sqlstate '40001'; end $$");
      },
      { retry: { attempts: 2 } },
    );
    expect(brief(heard)).toEqual(['create 2']);
  });
});

describe('values', () => {
  const nested = () => ({
    id: 1,
    tags: ['a'],
    address: { city: 'Oslo' },
    seen: new Date(5),
    avatar: Buffer.from('ab'),
    roles: new Set(['x']),
    scores: new Map([['x', [1]]]),
    site: new URL('https://example.com/a'),
  });

  test('are those at the time of the call, at any depth', async () => {
    const row = nested();
    await transaction(async () => {
      await users.created(row);
      row.tags.push('b');
      row.address.city = 'Rome';
      row.seen.setTime(6);
      row.avatar.fill(0);
      row.roles.clear();
      row.scores.get('x')?.push(2);
    });
    expect(heard[0].record).toStrictEqual(nested());
  });

  test('are compared by content', async () => {
    await users.updated(nested(), nested());
    await users.updated(nested(), { ...nested(), seen: new Date(6), site: new URL('https://example.com/b') });
    expect(heard.map(({ changed }) => changed)).toEqual([['seen', 'site']]);
  });

  test('differ where they keep a difference to themselves', async () => {
    await users.updated(
      { id: 1, a: new Secret(1), b: new Secret(1) },
      { id: 1, a: new Secret(1), b: new Secret(2) },
    );
    expect(heard[0].changed).toEqual(['b']);
  });

  test('that pg returns are the same when they are read twice', async () => {
    const read = async (other: string) => {
      const sql = `select 1 as id, interval '0' as zero, array[interval '0'] as zeros, $1::interval as other,
        'NaN'::float8 as nan, 'infinity'::timestamptz as never, point(1, 2), ''::bytea, '{}'::json`;
      return (await pool.query(sql, [other])).rows[0];
    };
    await users.updated(await read('0'), await read('1 day'));
    expect(heard[0].changed).toEqual(['other']);
  });

  test('that keep a difference to themselves differ at any depth', async () => {
    const row = (path) => ({ id: 1, same: [{ at: new Secret('a') }], list: [{ at: new Secret(path) }] });
    await users.updated(row('a'), row('b'));
    expect(heard[0].changed).toEqual(['list']);
  });

  test('keep their class, their cycles and a field named __proto__', async () => {
    class Person {
      id = 1;
      self: unknown = this;
      data = JSON.parse('{"__proto__":{"admin":true}}');
    }
    await users.created(new Person() as never);
    const record = heard[0].record as unknown as Person;
    expect(record).toBeInstanceOf(Person);
    expect(record.self).toBe(record);
    expect([record.data.admin, Object.keys(record.data)]).toEqual([undefined, ['__proto__']]);
  });

  test('cannot be changed by one observer for the next', async () => {
    users.beforeCommit(({ record }) => (record.name = 'Eve'));
    await transaction(() => users.created(ann));
    expect(heard[0].record).toEqual(ann);
  });
});

describe('observers', () => {
  test('see the committed row from another connection', async () => {
    const seen: unknown[] = [];
    users.afterCommit(async () => seen.push(await query('select * from users')));
    await transaction(async () =>
      users.created((await pool.query("insert into users values (1, 'Ann') returning *")).rows[0]),
    );
    expect(seen).toEqual([[{ id: 1, name: 'Ann' }]]);
  });

  test('are filtered by on, if and id, on the net change', async () => {
    const calls: string[] = [];
    const observe = (name, options) =>
      users.afterCommit(({ id }) => calls.push(`${name} ${String(id)}`), options);
    observe('update', { on: 'update' });
    observe('either', { on: ['create', 'destroy'] });
    observe('renamed', { on: 'update', if: async ({ changed }) => changed.includes('name') });
    observe('aged', { on: 'update', if: async ({ changed }) => changed.includes('age') });
    observe('watch', { id: '2' });
    await transaction(() =>
      Promise.all([users.updated(ann, anna), users.created(bob), users.updated(bob, { ...bob, age: 1 })]),
    );
    expect(calls).toEqual(['update 1', 'renamed 1', 'either 2', 'watch 2']);
  });

  test('one function can be registered twice, and each remover removes only its own', async () => {
    const observer = vi.fn();
    const remove = users.afterCommit(observer, { on: 'create' });
    users.afterCommit(observer, { id: 1 });
    await users.created(ann);
    expect(observer).toHaveBeenCalledTimes(2);
    remove();
    remove();
    await users.created(ann);
    expect(observer).toHaveBeenCalledTimes(3);
  });

  test('one that is added after the report still hears of it, and one that removes itself hears no more', async () => {
    const calls: unknown[] = [];
    await transaction(async () => {
      await Promise.all([users.created(ann), users.created(bob)]);
      const remove = users.afterCommit(({ id }) => (calls.push(id), remove()));
    });
    expect(calls).toEqual([1]);
  });

  test('a failure stops no other observer and no other record, and is reported', async () => {
    users.afterCommit(() => Promise.reject(boom), { id: 1 });
    const last = vi.fn();
    users.afterCommit(last);
    await transaction(() => Promise.all([users.created(ann), users.created(bob)]));
    expect(last).toHaveBeenCalledTimes(2);
    expect(onCallbackError.mock.calls.map(([error]) => error)).toEqual([boom]);
  });

  test("several failures are all in the AfterCommitError of callbackErrors: 'throw'", async () => {
    users.afterCommit(() => Promise.reject(boom));
    const body = () => Promise.all([users.created(ann), users.created(bob)]);
    const error = await transaction(body, { callbackErrors: 'throw' }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(AfterCommitError);
    expect(error.errors[0].errors).toEqual([boom, boom]);
  });

  test('beforeCommit runs inside the transaction, and its reports join the net change', async () => {
    const rounds: string[] = [];
    users.beforeCommit(({ action }) => rounds.push(action));
    users.beforeCommit(
      async () => {
        await pool.query("update users set name = 'Anna'");
        await users.updated(ann, anna);
      },
      { on: 'create' },
    );
    await transaction(() => pool.query("insert into users values (1, 'Ann')").then(() => users.created(ann)));
    expect(rounds).toEqual(['create', 'update']);
    expect(heard).toMatchObject([{ action: 'create', record: anna }]);
    expect(await query('select name from users')).toEqual([{ name: 'Anna' }]);
  });

  test('a throw in beforeCommit rolls back', async () => {
    const rolledBack = vi.fn();
    users.beforeCommit(() => Promise.reject(boom));
    users.afterRollback(rolledBack);
    const body = () => pool.query("insert into users values (1, 'Ann')").then(() => users.created(ann));
    await expect(transaction(body)).rejects.toBe(boom);
    expect([heard, await query('select * from users')]).toEqual([[], []]);
    expect(rolledBack.mock.calls).toMatchObject([[{ action: 'create' }, boom]]);
  });

  test('afterRollback hears the net of what each rollback undid, when it does', async () => {
    const calls: unknown[] = [];
    users.afterRollback(({ action, record }) => calls.push([action, record.name]));
    await undone(async () => {
      await users.created(ann);
      await undone(() => Promise.all([users.created(bob), users.updated(bob, { ...bob, name: 'Rob' })]));
      expect(calls).toEqual([['create', 'Rob']]);
      await transaction(() => users.updated(ann, anna));
    });
    expect(calls.slice(1)).toEqual([['create', 'Anna']]);
    expect(heard).toEqual([]);
  });

  test('outside a transaction beforeCommit and afterCommit fire at once, and afterRollback never', async () => {
    const calls: string[] = [];
    users.afterCommit(() => calls.push('after'));
    users.beforeCommit(() => query('select 1').then(() => calls.push('before')));
    users.afterRollback(() => calls.push('rollback'));
    await users.created(ann);
    expect(calls).toEqual(['before', 'after']);
    await undone(() => outsideTransaction(() => users.created(bob)));
    expect(brief(heard)).toEqual(['create 1', 'create 2']);
  });

  test('outside a transaction a throw in beforeCommit goes to the caller, and hides no committed change', async () => {
    users.beforeCommit(() => Promise.reject(boom));
    await expect(users.created(ann)).rejects.toBe(boom);
    expect(brief(heard)).toEqual(['create 1']);
  });

  test('a late report follows the fate of its transaction', async () => {
    const { promise, resolve } = Promise.withResolvers<void>();
    const late: Promise<void>[] = [];
    await transaction(() => void late.push(promise.then(() => users.created(ann))));
    await undone(() => void late.push(promise.then(() => users.created(bob))));
    resolve();
    await Promise.all(late);
    expect(brief(heard)).toEqual(['create 1']);
  });

  test('below skipTransaction a report follows the one statement', async () => {
    const insert = (user) =>
      skipTransaction(() =>
        pool.query('insert into users values ($1)', [user.id]).then(() => users.created(user)),
      );
    await insert(ann);
    users.beforeCommit(() => {});
    await expect(insert(bob)).rejects.toThrow(SecondStatementError);
    expect(brief(heard)).toEqual(['create 1', 'create 2']);
    expect(await query('select id from users order by id')).toEqual([{ id: 1 }, { id: 2 }]);
  });

  test('reports follow the innermost transaction, or that of their own database', async () => {
    const bound = defineChanges<User>('user', { id: (user) => user.id, database });
    const observer = vi.fn();
    bound.afterCommit(observer);
    await undone(() => other.transaction(() => Promise.all([users.created(ann), bound.created(ann)])));
    expect(brief(heard)).toEqual(['create 1']);
    expect(observer).not.toHaveBeenCalled();
  });
});

describe("the program's own actions", () => {
  test('come once, after the write, with the last values', async () => {
    await transaction(() =>
      Promise.all([users.report('verify', ann), users.updated(ann, anna), users.report('verify', anna)]),
    );
    expect(heard).toMatchObject([
      { action: 'update', record: anna },
      { action: 'verify', record: anna, before: ann },
    ]);
  });

  test('need no write, and can be filtered for', async () => {
    const observer = vi.fn();
    users.afterCommit(observer, { on: 'verify' });
    await transaction(() => Promise.all([users.report('verify', ann), users.created(bob)]));
    expect(brief(heard)).toEqual(['verify 1', 'create 2']);
    expect(observer.mock.calls).toEqual([
      [{ action: 'verify', id: 1, record: ann, before: ann, changed: [] }],
    ]);
  });

  test('are dropped by a later destroy', async () => {
    await transaction(() => Promise.all([users.report('verify', ann), users.destroyed(ann)]));
    expect(brief(heard)).toEqual(['destroy 1']);
  });

  test('have types that narrow by action', () => {
    users.afterCommit((change) => {
      if (change.action === 'update') expectTypeOf(change.before).toEqualTypeOf<User>();
      if (change.action === 'create') expectTypeOf(change.before).toEqualTypeOf<undefined>();
    });
    expect(users.name).toBe('user');
  });
});

describe('silently', () => {
  test('mutes its own call, and neither a concurrent one nor another kind of record', async () => {
    const posts = defineChanges<User>('post', { id: (post) => post.id });
    const observer = vi.fn();
    posts.afterCommit(observer);
    const { promise, resolve } = Promise.withResolvers<void>();
    await transaction(async () => {
      const muted = users.silently(() =>
        promise.then(() => Promise.all([users.created(ann), posts.created(ann)])).then(() => 7),
      );
      await users.created(bob);
      resolve();
      expect(await muted).toBe(7);
    });
    expect(brief(heard)).toEqual(['create 2']);
    expect(observer).toHaveBeenCalledOnce();
  });

  test('ends with its call, by a throw too, for whatever that left behind', async () => {
    await transaction(async () => {
      const body = () => afterCommit(() => users.created(ann)).then(() => Promise.reject(boom));
      await expect(users.silently(body)).rejects.toBe(boom);
    });
    expect(brief(heard)).toEqual(['create 1']);
  });

  test('never leaves observers with a row or values that are not there', async () => {
    await inTransaction(async () => {
      await Promise.all([
        users.created(ann),
        users.created(bob),
        users.updated({ id: 3 }, { id: 3, age: 1 }),
      ]);
      await users.silently(() =>
        Promise.all([users.updated(ann, anna), users.destroyed(bob), users.destroyed({ id: 3 })]),
      );
    });
    expect(heard).toMatchObject([{ action: 'create', record: anna }]);
  });

  test('a muted write stays unheard after an action of the program, which gets its values', async () => {
    const accounts = defineChanges<User, 'verify'>('account', { id: ({ id }) => id, actions: ['verify'] });
    const changes: Change<User, 'verify'>[] = [];
    accounts.afterCommit((change) => changes.push(change));
    await transaction(async () => {
      await accounts.report('verify', ann);
      await accounts.silently(() => accounts.updated(ann, anna));
    });
    expect(changes).toMatchObject([{ action: 'verify', record: anna }]);
  });

  test('a write after a muted create is an update', async () => {
    await transaction(() => users.silently(() => users.created(ann)).then(() => users.updated(ann, anna)));
    expect(heard).toMatchObject([{ action: 'update', before: ann, changed: ['name'] }]);
  });
});

test.each<[RegExp, () => unknown]>([
  [/name must be/, () => defineChanges('', { id: () => 1 })],
  [/"id" must be a function/, () => defineChanges('user', undefined as never)],
  [/unknown option "key"/, () => defineChanges('user', { id: () => 1, key: 1 } as never)],
  [/"actions" must be/, () => defineChanges('user', { id: () => 1, actions: ['create'] })],
  [/observer must be a function/, () => users.afterCommit(undefined as never)],
  [/"on" must be one of .*'verify'/, () => users.afterCommit(() => {}, { on: ['created'] as never })],
  [/"on" must be/, () => users.afterCommit(() => {}, { on: [] })],
  [/"id" must be/, () => users.afterCommit(() => {}, { id: null as never })],
  [/one object/, () => users.created([ann] as never)],
  [/one object/, () => users.updated(undefined as never, ann)],
  [/record's id must be/, () => users.created({ name: 'Ann' } as never)],
  [/"ban" is not in .*verify/, () => users.report('ban' as never, ann)],
])('bad input is a TypeError: %s', (message, call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test('observers of one record and of all run in the order of their adding, as they were at the start', async () => {
  const users = defineChanges<User>('user', { id: (user) => user.id });
  const heard: string[] = [];
  const hear = (name: string, id?: number) =>
    users.afterCommit((change) => heard.push(`${name} ${String(change.id)}`), { id });
  hear('early', 2);
  users.afterCommit(() => {
    remove();
    hear('added', 2);
  });
  const remove = hear('removed', 1);
  hear('all');
  hear('late', 1);
  await transaction(() => Promise.all([users.created({ id: 1 }), users.created({ id: 2 })]));
  remove();
  expect(heard).toEqual(['all 1', 'late 1', 'early 2', 'all 2']);
});
