import { once } from 'node:events';
import {
  inTransaction,
  RollbackOnlyError,
  skipTransaction,
  transaction,
  TransactionDeadlockError,
  TransactionUsageError,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, failureOf, itemsDatabase, outcomeOf, watch } from '../pg/hosts.ts';
import { attachedKnex, KNEX_VERSIONS, plainKnex } from './hosts.ts';

const { directUrl, query, names } = await itemsDatabase();

const add = (db, name) => db('items').insert({ name });
const many = (db) => db.raw('select n from generate_series(1, 5000) n').stream();
const sleep = (db) => db.raw('select pg_sleep(?)', [600]);
const sleepers = () =>
  query("select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'");

describe.each(KNEX_VERSIONS)('$version', (versions) => {
  describe('a stream', () => {
    test('has the connection to itself until its end', async () => {
      const { db } = attachedKnex(versions, directUrl);
      const [first, second] = await transaction(() =>
        Promise.all([many(db).toArray(), many(db).toArray(), add(db, 'a')]),
      );
      expect([first.length, second.length, await names()]).toEqual([5000, 5000, ['a']]);
    });

    test.each([
      [
        'by a break',
        async (stream) => {
          for await (const row of stream) if (row.n === 2) break;
        },
      ],
      ['before its first row', (stream) => stream.destroy()],
    ])('that is left %s frees the connection', async (_how, leave) => {
      const { db } = attachedKnex(versions, directUrl);
      await transaction(async () => {
        await leave(many(db));
        await add(db, 'a');
        await leave(many(db));
      });
      expect([await names(), db.client.pool.numUsed()]).toEqual([['a'], 0]);
    });

    test('that a rollback finds still waiting fails, and needs no listener', async () => {
      const { db } = attachedKnex(versions, directUrl);
      let stream;
      const run = transaction(async () => {
        db.raw('select 1').catch(() => {});
        stream = many(db);
        throw boom;
      });
      await expect(run).rejects.toBe(boom);
      await expect.poll(() => stream.closed).toBe(true);
      expect(stream.errored).toMatchObject({ code: 'TRANSACTION_FINISHED' });
    });

    test('may be returned open by a joined block', async () => {
      const { db } = attachedKnex(versions, directUrl);
      expect(await transaction(async () => (await inTransaction(() => many(db))).toArray())).toHaveLength(
        5000,
      );
    });

    test('is closed by a rollback, and does not pass for complete', async () => {
      const { db } = attachedKnex(versions, directUrl);
      let stream;
      const run = transaction(async () => {
        await add(db, 'a');
        await once((stream = many(db)), 'readable');
        throw boom;
      });
      await expect(run).rejects.toBe(boom);
      await expect(stream.toArray()).rejects.toBe(boom);
      expect(await db('items')).toEqual([]);
    });

    test('that still waits for its turn at a rollback reports an error, and ends no process', async () => {
      const { db } = attachedKnex(versions, directUrl);
      let stream;
      const run = transaction(() => {
        stream = many(db);
        throw boom;
      });
      await expect(run).rejects.toBe(boom);
      await expect(stream.toArray()).rejects.toThrow();
      expect(await db('items')).toEqual([]);
    });

    test('whose reader awaits a query for each row ends in an error, not in a hang', async () => {
      const { db } = attachedKnex(versions, directUrl, { waitLimit: 200 });
      const run = transaction(async () => {
        for await (const row of many(db)) await add(db, `${row.n}`);
      });
      await expect(run).rejects.toBeInstanceOf(TransactionDeadlockError);
      expect(await db('items')).toEqual([]);
    });

    test('that holds transaction control is refused', async () => {
      const { db } = attachedKnex(versions, directUrl);
      await transaction(async () => {
        await add(db, 'a');
        await expect(db.raw('commit').stream().toArray()).rejects.toBeInstanceOf(TransactionUsageError);
        expect(await names()).toEqual([]);
      });
    });
  });

  describe.each([[{ cancel: true }], [{ cancel: false }]])('.timeout(ms, %j)', (options) => {
    test('gives the error of plain knex, and stops the statement', async () => {
      const timedOut = (db) =>
        outcomeOf(() => db.transaction((trx) => sleep(trx).timeout(300, { cancel: true })));
      const expected = await timedOut(plainKnex(versions, directUrl));
      const { db } = attachedKnex(versions, directUrl);
      await db.raw('select 1');
      expect(await outcomeOf(() => transaction(() => sleep(db).timeout(300, options)))).toEqual(expected);
      await expect.poll(sleepers).toEqual([]);
    });

    test('cannot be swallowed, and leaves the pool outside any transaction', async () => {
      const { db } = attachedKnex(versions, directUrl);
      const fired: string[] = [];
      const run = transaction(async () => {
        watch(fired);
        await add(db, 'undone');
        await failureOf(sleep(db).timeout(50, options));
      });
      const error = await failureOf(run);
      expect(error).toBeInstanceOf(RollbackOnlyError);
      expect(error.cause.name).toBe('KnexTimeoutError');
      await add(db, 'outside');
      expect([fired, await names()]).toEqual([['afterRollback'], ['outside']]);
    });

    test('costs only its savepoint', async () => {
      const { db } = attachedKnex(versions, directUrl);
      await transaction(async () => {
        await add(db, 'before');
        const inner = db.transaction((trx) => add(trx, 'undone').then(() => sleep(trx).timeout(50, options)));
        await expect(inner).rejects.toMatchObject({ name: 'KnexTimeoutError' });
        await add(db, 'later');
      });
      expect(await names()).toEqual(['before', 'later']);
    });

    test('that passes while the statement waits for its turn keeps it from running', async () => {
      const { db } = attachedKnex(versions, directUrl);
      const sent: string[] = [];
      db.on('query', ({ sql }) => sent.push(sql));
      const run = transaction(async () => {
        const stream = many(db);
        await expect(add(db, 'a').timeout(50, options)).rejects.toMatchObject({ name: 'KnexTimeoutError' });
        await stream.toArray().catch(() => {});
      });
      await expect(run).rejects.toBeInstanceOf(RollbackOnlyError);
      expect(sent.filter((sql) => sql.startsWith('insert'))).toEqual([]);
    });

    test('below skipTransaction runs the callback that fits the data', async () => {
      const { db } = attachedKnex(versions, directUrl);
      await db.raw('select 1');
      const fired: string[] = [];
      const slow = db.raw("insert into items select 'a' from pg_sleep(600)");
      await failureOf(skipTransaction(() => (watch(fired), slow.timeout(50, options))));
      expect([fired, await names()]).toEqual([['afterRollback'], []]);
      await expect.poll(sleepers).toEqual([]);
    });
  });

  test('.timeout() on the first statement counts the wait for the pool, and the statement is never sent', async () => {
    const { db } = attachedKnex(versions, directUrl);
    const held = await db.client.acquireConnection();
    await expect(transaction(() => add(db, 'a').timeout(50))).rejects.toMatchObject({
      name: 'KnexTimeoutError',
    });
    await db.client.releaseConnection(held);
    expect(await db('items')).toEqual([]);
  });
});
