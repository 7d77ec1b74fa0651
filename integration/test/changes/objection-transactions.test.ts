import { afterCommit, afterRollback, currentTransaction, outsideTransaction, transaction } from 'aftercommit';
import { attachKnex, usingTrx } from 'aftercommit/knex';
import knex from 'knex';
import * as objection from 'objection';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { EMPTY, observeModels, SCHEMA, User } from './models.ts';

const { url, query } = await testDatabase();
await query(SCHEMA);
const db = knex({ client: 'pg', connection: url });
attachKnex(db);
afterAll(() => db.destroy());
const { heard } = observeModels(db);
const boom = new Error('boom');
const fired: string[] = [];

beforeEach(async () => {
  await query(EMPTY);
  heard.length = fired.length = 0;
});

async function expectCommitted(...names: string[]) {
  expect((await query('select name from users order by name')).map(({ name }) => name)).toEqual(names);
  expect(heard.map(({ record }) => record.name as string).sort()).toEqual(names);
}

async function hooks(name) {
  await afterCommit(() => fired.push(`${name} committed`));
  await afterRollback(() => fired.push(`${name} rolled back`));
}

/** Each calls `body` with a function that starts a query in the helper's own way. */
describe.each<[string, (body) => Promise<unknown>]>([
  ['Model.transaction', (body) => User.transaction((trx) => body(() => User.query(trx)))],
  ['Model.transaction, with no trx passed on', (body) => User.transaction(() => body(() => User.query()))],
  [
    'Model.transaction(knex)',
    (body) => User.transaction(db, (trx) => body(() => User.query().transacting(trx))),
  ],
  ['transaction(knex)', (body) => objection.transaction(db, (trx) => body(() => User.query(trx)))],
  ['transaction(Model)', (body) => objection.transaction(User, (Bound) => body(() => Bound.query()))],
])('%s', (_name, helper) => {
  const write = (name, fails = false) =>
    helper(async (users) => {
      await users().insert({ name });
      await hooks(name);
      if (fails) throw boom;
      return currentTransaction()?.depth;
    });

  test('commits and rolls back by itself, and fires callbacks', async () => {
    expect(await write('a')).toBe(0);
    await expect(write('b', true)).rejects.toBe(boom);
    await expectCommitted('a');
    expect(fired).toEqual(['a committed', 'b rolled back']);
  });

  test('nests as a savepoint', async () => {
    await transaction(async () => {
      expect(await write('a')).toBe(1);
      await expect(write('b', true)).rejects.toBe(boom);
      expect([heard, fired]).toEqual([[], ['b rolled back']]);
    });
    await expectCommitted('a');
    expect(fired).toEqual(['b rolled back', 'a committed']);
  });

  test('is undone with the transaction around it', async () => {
    await expect(helper(() => write('a').then(() => Promise.reject(boom)))).rejects.toBe(boom);
    await expectCommitted();
    expect(fired).toEqual(['a rolled back']);
  });

  test('its queries follow a savepoint of ours that lies within it', async () => {
    await helper(async (users) => {
      await users().insert({ name: 'a' });
      await expect(
        transaction(() =>
          users()
            .insert({ name: 'b' })
            .then(() => Promise.reject(boom)),
        ),
      ).rejects.toBe(boom);
    });
    await expectCommitted('a');
  });
});

describe.each<[string, () => Promise<objection.Transaction>]>([
  ['Model.startTransaction', () => User.startTransaction()],
  ['transaction.start', () => objection.transaction.start(User)],
])('%s', (_name, start) => {
  async function write(name) {
    const trx = await start();
    await User.query(trx).insert({ name });
    await usingTrx(trx, () => hooks(name));
    return trx;
  }

  test('reports and fires callbacks at its real end', async () => {
    const [a, b] = [await write('a'), await write('b')];
    expect([heard, fired]).toEqual([[], []]);
    await b.rollback();
    await a.commit();
    await expectCommitted('a');
    expect(fired).toEqual(['b rolled back', 'a committed']);
  });

  test('nests as a savepoint', async () => {
    await transaction(async () => {
      await (await write('a')).commit();
      await (await write('b')).rollback();
      expect([heard, fired]).toEqual([[], ['b rolled back']]);
    });
    await expectCommitted('a');
    expect(fired).toEqual(['b rolled back', 'a committed']);
  });

  test('is undone with the transaction around it', async () => {
    await expect(
      transaction(async () => (await write('a')).commit().then(() => Promise.reject(boom))),
    ).rejects.toBe(boom);
    await expectCommitted();
    expect(fired).toEqual(['a rolled back']);
  });
});

describe('a query that is given a trx', () => {
  test('is reported when that commits, though the transaction around the query rolls back', async () => {
    const trx = await db.transaction();
    await expect(
      transaction(() =>
        User.query(trx)
          .insert({ name: 'a' })
          .then(() => Promise.reject(boom)),
      ),
    ).rejects.toBe(boom);
    expect(heard).toEqual([]);
    await trx.commit();
    await expectCommitted('a');
  });

  test('is not reported when that rolls back, though the transaction around the query commits', async () => {
    const trx = await db.transaction();
    await transaction(() => User.query(trx).insertGraph({ name: 'a', pets: [{ name: 'Rex' }] }));
    await trx.rollback();
    await expectCommitted();
  });

  test('follows it from below outsideTransaction, and from an independent transaction', async () => {
    const body = async (trx) => {
      await outsideTransaction(() => User.query(trx).insert({ name: 'a' }));
      await transaction(
        () => Promise.all([User.query(trx).insert({ name: 'b' }), User.query().insert({ name: 'c' })]),
        { independent: true },
      );
      throw boom;
    };
    await expect(User.transaction(body)).rejects.toBe(boom);
    await expectCommitted('c');
  });

  test('follows a savepoint that was started from a trx', async () => {
    const trx = await User.startTransaction();
    const inner = await User.startTransaction(trx);
    await User.query(inner).insert({ name: 'a' });
    await inner.rollback();
    await User.transaction(trx, (next) => User.query(next).insert({ name: 'b' }).execute());
    await trx.commit();
    await expectCommitted('b');
  });

  test('is refused once that has ended', async () => {
    const trx = await User.startTransaction();
    await trx.commit();
    await expect(User.query(trx).insert({ name: 'a' })).rejects.toMatchObject({
      code: 'TRANSACTION_FINISHED',
    });
    await expectCommitted();
  });
});
