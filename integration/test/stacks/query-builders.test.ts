import {
  afterCommit,
  afterRollback,
  inTransaction,
  isInTransaction,
  RollbackOnlyError,
  skipTransaction,
  transaction,
  TransactionUsageError,
} from 'aftercommit';
import { attachPg } from 'aftercommit/pg';
import { eq, sql as drizzleSql, TransactionRollbackError } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { testDatabase } from '../../support/database.ts';

const { directUrl, query } = await testDatabase();
await query('create table notes (name text primary key, at timestamp)');
const pool = new pg.Pool({ connectionString: directUrl, max: 2 });
attachPg(pool, { waitLimit: 2000 });
afterAll(() => pool.end());

const kysely = new Kysely<{ notes: { name: string } }>({
  dialect: new PostgresDialect({ pool, cursor: Cursor }),
});
const notes = pgTable('notes', { name: text().primaryKey(), at: timestamp() });
const orm = drizzle(pool);

const boom = new Error('boom');
const rows = async () => (await query('select name from notes order by name')).map(({ name }) => name);
const thenThrow = (body) => async (argument?) => {
  await body(argument);
  throw boom;
};
/** Drizzle wraps the driver's errors, and ours. */
const causeOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => (error.query ? error.cause : error),
  );

beforeEach(async () => {
  await query('truncate notes');
  return () => expect(pool.idleCount).toBe(pool.totalCount);
});

interface Stack {
  insert: (name: string, on?: any) => Promise<unknown>;
  read: () => Promise<{ name: string }[]>;
  own: (body: (tx: any) => Promise<unknown>, isolationLevel?: 'serializable') => Promise<unknown>;
}

describe.each<[string, Stack]>([
  [
    'Kysely',
    {
      insert: (name, on = kysely) => on.insertInto('notes').values({ name }).execute(),
      read: () => kysely.selectFrom('notes').select('name').execute(),
      own: (body, level) =>
        (level ? kysely.transaction().setIsolationLevel(level) : kysely.transaction()).execute(body),
    },
  ],
  [
    'Drizzle',
    {
      insert: (name, on = orm) => on.insert(notes).values({ name }).execute(),
      read: () => orm.select({ name: notes.name }).from(notes),
      own: (body, isolationLevel) => orm.transaction(body, isolationLevel && { isolationLevel }),
    },
  ],
])('%s', (name, { insert, read, own }) => {
  test('queries follow the transaction', async () => {
    const seen: unknown[] = [];
    await transaction(async () => {
      await insert('a');
      await afterCommit(async () => seen.push(await rows()));
      expect([await read(), await rows()]).toEqual([[{ name: 'a' }], []]);
    });
    await expect(transaction(thenThrow(() => insert('b')))).rejects.toBe(boom);
    expect([seen, await rows()]).toEqual([[['a']], ['a']]);
  });

  test('parallel queries of parallel transactions each stay in their own, on a pool of two', async () => {
    const names = (n) => ['x', 'y', 'z'].map((letter) => `${n}${letter}`);
    const body = (n) => () => Promise.all(names(n).map((name) => insert(name)));
    await Promise.allSettled(
      [0, 1, 2, 3, 4, 5].map((n) => transaction(n % 2 ? thenThrow(body(n)) : body(n))),
    );
    expect(await rows()).toEqual([0, 2, 4].flatMap(names));
  });

  test('a swallowed failure never commits', async () => {
    await expect(transaction(() => insert('a').then(() => insert('a').catch(() => {})))).rejects.toThrow(
      RollbackOnlyError,
    );
    expect(await rows()).toEqual([]);
  });

  test('one query fits below skipTransaction', async () => {
    const stats = await skipTransaction((tx) => insert('a').then(() => tx.stats));
    expect([stats.roundTrips, await rows()]).toEqual([1, ['a']]);
  });

  test('its own transaction nests inside ours as a savepoint', async () => {
    await transaction(async () => {
      expect(await own((tx) => insert('a', tx).then(() => 7))).toBe(7);
      await expect(own(thenThrow((tx) => insert('b', tx)))).rejects.toBe(boom);
      expect(await causeOf(own((tx) => insert('a', tx)))).toMatchObject({ code: '23505' });
      await insert('c');
      expect(await rows()).toEqual([]);
    });
    await expect(transaction(thenThrow(() => own((tx) => insert('d', tx))))).rejects.toBe(boom);
    expect(await rows()).toEqual(['a', 'c']);
  });

  test('of its own transactions in parallel, only the failed one is undone', async () => {
    const write = (name) => (tx) => insert(`${name}1`, tx).then(() => insert(`${name}2`, tx));
    await transaction(() =>
      Promise.allSettled([own(write('a')), own(thenThrow(write('b'))), own(write('c')), insert('d')]),
    );
    expect(await rows()).toEqual(['a1', 'a2', 'c1', 'c2', 'd']);
  });

  test('its own transaction cannot ask for more isolation than ours has', async () => {
    const strict = () => causeOf(own((tx) => insert('a', tx), 'serializable'));
    expect(await transaction(strict)).toBeInstanceOf(TransactionUsageError);
    expect(await transaction(strict, { isolation: 'serializable' })).toBeUndefined();
    expect(await rows()).toEqual(['a']);
  });

  test('a callback registered inside its own transaction follows its commit', async () => {
    const seen: unknown[] = [];
    const body = (tx) => Promise.all([insert('a', tx), afterCommit(async () => seen.push(await rows()))]);
    await transaction(() => own(body));
    expect(seen).toEqual([['a']]);
  });

  test('when its own transaction rolls back, no callback registered there says otherwise', async () => {
    const [committed, rolledBack] = [vi.fn(), vi.fn()];
    const body = (tx) => Promise.all([insert('a', tx), afterCommit(committed), afterRollback(rolledBack)]);
    const ours = transaction(async () => {
      await insert('before');
      await expect(own(thenThrow(body))).rejects.toBe(boom);
    });
    // Only Kysely sends BEGIN from the function that calls the body.
    if (name === 'Kysely') await ours;
    else await expect(ours).rejects.toThrow(RollbackOnlyError);
    expect([committed.mock.calls.length, rolledBack.mock.calls.length]).toEqual([0, 1]);
    expect(await rows()).toEqual(name === 'Kysely' ? ['before'] : []);
  });

  test('its own rollback costs nothing to the callbacks of blocks beside it', async () => {
    const committed = vi.fn();
    await transaction(async () => {
      await afterCommit(committed);
      const [entered, registered] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
      const sibling = transaction(async () => {
        await entered.promise;
        await afterCommit(committed);
        registered.resolve();
        await insert('b');
      });
      const body = (tx) => insert('a', tx).then(() => (entered.resolve(), registered.promise));
      await Promise.all([sibling, expect(own(thenThrow(body))).rejects.toBe(boom)]);
      await afterCommit(committed);
    });
    expect([committed.mock.calls.length, await rows()]).toEqual([3, ['b']]);
  });

  test('wrapped in a transaction() of ours, its callbacks follow its rollback and ours goes on', async () => {
    const [committed, rolledBack] = [vi.fn(), vi.fn()];
    const body = (tx) => Promise.all([insert('a', tx), afterCommit(committed), afterRollback(rolledBack)]);
    await transaction(() => expect(transaction(() => own(thenThrow(body)))).rejects.toBe(boom));
    expect([committed.mock.calls.length, rolledBack.mock.calls.length, await rows()]).toEqual([0, 1, []]);
  });

  test('inside its own transaction, a query that bypasses its tx joins it or fails at waitLimit', async () => {
    const error = await causeOf(transaction(() => own((tx) => insert('a', tx).then(() => insert('b')))));
    expect([error?.code, await rows()]).toEqual(
      name === 'Kysely' ? [undefined, ['a', 'b']] : ['TRANSACTION_DEADLOCK', []],
    );
  });

  test('inside its own transaction, a transaction() of ours undoes a write on its tx, or refuses it', async () => {
    let error;
    const body = async (tx) => {
      await insert('a', tx);
      error = await causeOf(transaction(thenThrow(() => insert('b', tx))));
    };
    await transaction(() => own(body));
    expect(await rows()).toEqual(['a']);
    if (name === 'Kysely') expect(error).toBe(boom);
    else expect(error).toBeInstanceOf(TransactionUsageError);
  });

  test('inside its own transaction, a joined block that wrote on its tx and threw rules out its commit', async () => {
    const service = (tx) => inTransaction(thenThrow(() => insert('b', tx)));
    await transaction(async () => {
      await own((tx) => inTransaction(() => insert('a', tx)));
      await expect(own(service)).rejects.toBe(boom);
      expect(await causeOf(own((tx) => service(tx).catch(() => {})))).toBeInstanceOf(RollbackOnlyError);
    });
    expect(await rows()).toEqual(['a']);
  });

  test('outside ours, its own transaction works, and callbacks do not know of it', async () => {
    const seen: unknown[] = [];
    const body = async (tx) => {
      await insert('a', tx);
      await afterCommit(async () => seen.push(isInTransaction(), await rows()));
    };
    await expect(own(thenThrow(body))).rejects.toBe(boom);
    expect([seen, await rows()]).toEqual([[false, []], []]);
  });
});

describe('Kysely alone', () => {
  const insert = (on, name) => on.insertInto('notes').values({ name }).execute();

  test('a controlled transaction nests, and its savepoints are refused', async () => {
    await transaction(async () => {
      const trx = await kysely.startTransaction().execute();
      await insert(trx, 'a');
      await expect(trx.savepoint('mine').execute()).rejects.toThrow(TransactionUsageError);
      await trx.commit().execute();
    });
    expect(await rows()).toEqual(['a']);
  });

  test("a stream reads the transaction's own rows, and may be left early", async () => {
    await transaction(async () => {
      await Promise.all(['a', 'b', 'c'].map((name) => insert(kysely, name)));
      for await (const row of kysely.selectFrom('notes').select('name').orderBy('name').stream(1)) {
        expect(row).toEqual({ name: 'a' });
        break;
      }
      await insert(kysely, 'd');
    });
    expect(await rows()).toEqual(['a', 'b', 'c', 'd']);
  });

  test('onCreateConnection runs for every query inside a transaction', async () => {
    const onCreateConnection = vi.fn(async () => {});
    const hooked = new Kysely({ dialect: new PostgresDialect({ pool, onCreateConnection }) });
    await transaction(() => insert(hooked, 'a').then(() => insert(hooked, 'b')));
    expect(onCreateConnection).toHaveBeenCalledTimes(2);
  });
});

describe('Drizzle alone', () => {
  test('a builder that the body returns runs in the transaction', async () => {
    await expect(
      transaction(thenThrow(() => transaction(() => orm.insert(notes).values({ name: 'a' })))),
    ).rejects.toBe(boom);
    expect(await rows()).toEqual([]);
  });

  test('prepared statements and its own type parsers work as the first statement', async () => {
    const at = new Date('2020-01-02T03:04:05Z');
    const find = orm
      .select()
      .from(notes)
      .where(eq(notes.name, drizzleSql.placeholder('name')))
      .prepare('find');
    const expected = [{ name: 'a', at }];
    expect(await transaction(() => orm.insert(notes).values(expected).returning())).toEqual(expected);
    for (const _ of [1, 2, 3]) expect(await transaction(() => find.execute({ name: 'a' }))).toEqual(expected);
  });

  test('tx.rollback() undoes only its own transaction', async () => {
    await transaction(async () => {
      await orm.insert(notes).values({ name: 'a' });
      const own = orm.transaction((tx) =>
        tx
          .insert(notes)
          .values({ name: 'b' })
          .then(() => tx.rollback()),
      );
      await expect(own).rejects.toThrow(TransactionRollbackError);
    });
    expect(await rows()).toEqual(['a']);
  });

  test('a nested tx.transaction is refused inside ours before its body runs, and works outside', async () => {
    const inner = vi.fn(async (tx) => void (await tx.insert(notes).values({ name: 'a' })));
    const nested = () => orm.transaction((tx) => tx.transaction(inner));
    const error = await causeOf(transaction(nested));
    expect(error).toBeInstanceOf(TransactionUsageError);
    expect(error.message).toMatch(
      /Drizzle's nested tx\.transaction\(\).*both.*transaction\(\) from 'aftercommit'/,
    );
    expect(inner).not.toHaveBeenCalled();
    await nested();
    expect(await rows()).toEqual(['a']);
  });

  test("retry sees a conflict through Drizzle's wrapped error", async () => {
    const conflict = drizzleSql.raw("do $$ begin raise sqlstate '40001'; end $$");
    const body = async ({ attempt }) => (attempt === 1 ? orm.execute(conflict) : attempt);
    expect(await transaction(body, { retry: { attempts: 2 } })).toBe(2);
  });
});
