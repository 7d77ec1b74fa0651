import { AsyncLocalStorage } from 'node:async_hooks';
import {
  afterCommit,
  beforeCommit,
  currentTransaction,
  outsideTransaction,
  SecondStatementError,
  skipTransaction,
  transaction,
  TransactionFinishedError,
  TransactionUsageError,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, failureOf, itemsDatabase, outcomeOf, watch } from '../pg/hosts.ts';
import { attachedKnex, KNEX_VERSIONS, poolOf } from './hosts.ts';

const { directUrl, names } = await itemsDatabase();

const add = (db, name) => db('items').insert({ name });
const setting = async (db, name) => (await db.raw(`show ${name}`)).rows[0][name];

describe.each(KNEX_VERSIONS)('db.transaction with a callback: $version', (versions) => {
  test('runs callbacks before it resolves, and db inside it joins', async () => {
    const { db } = attachedKnex(versions, directUrl);
    let seen;
    await db.transaction(async (trx) => {
      await add(db, 'by db');
      await beforeCommit(() => add(db, 'by callback'));
      await afterCommit(async () => (seen = await names()));
      expect(await trx('items').pluck('name')).toEqual(['by db']);
    });
    expect(seen).toEqual(['by callback', 'by db']);
  });

  test('lets a beforeCommit callback use trx', async () => {
    const { db } = attachedKnex(versions, directUrl);
    await db.transaction(async (trx) => beforeCommit(() => add(trx, 'a')));
    expect(await names()).toEqual(['a']);
  });

  test.each([
    ['a throw', () => Promise.reject(boom)],
    ['trx.rollback()', (trx) => trx.rollback()],
    ['trx.rollback(error)', (trx) => trx.rollback(boom)],
  ])('runs afterRollback alone after %s, at the top and as a savepoint', async (_how, end) => {
    const { db } = attachedKnex(versions, directUrl);
    const undone = async () => {
      const fired: string[] = [];
      await outcomeOf(() => db.transaction(async (trx) => (watch(fired), await add(db, 'undone'), end(trx))));
      return fired;
    };
    expect(await undone()).toEqual(['afterRollback']);
    const fired = await transaction(async () => (await add(db, 'kept'), undone()));
    expect([fired, await names()]).toEqual([['afterRollback'], ['kept']]);
  });

  test('nests as a savepoint, whose trx.commit() commits nothing yet', async () => {
    const { db } = attachedKnex(versions, directUrl);
    const fired: string[] = [];
    const run = transaction(async () => {
      await db.transaction(async (trx) => {
        expect(currentTransaction()?.depth).toBe(1);
        watch(fired);
        await add(trx, 'a');
        await trx.commit();
      });
      expect([fired, await names()]).toEqual([[], []]);
      throw boom;
    });
    await expect(run).rejects.toBe(boom);
    expect([fired, await names()]).toEqual([['afterRollback'], []]);
  });

  test('has a trx that uses the current scope where that lies within its own', async () => {
    const { db } = attachedKnex(versions, directUrl, {}, poolOf(2));
    await db.transaction(async (trx) => {
      await failureOf(transaction(() => add(trx, 'savepoint').then(() => Promise.reject(boom))));
      const independent = () => add(trx, 'own').then(() => add(db, 'independent'));
      await transaction(independent, { independent: true });
      await outsideTransaction(() => add(trx, 'own too'));
      expect(await names()).toEqual(['independent']);
    });
    expect(await names()).toEqual(['independent', 'own', 'own too']);
  });

  test('rejects when its callback swallowed a failure', async () => {
    const { db } = attachedKnex(versions, directUrl);
    const run = db.transaction(async (trx) => {
      await add(trx, 'a');
      await add(trx, 'a').catch(() => {});
    });
    await expect(run).rejects.toMatchObject({ name: 'RollbackOnlyError', cause: { code: '23505' } });
    expect(await names()).toEqual([]);
  });

  test('is never run again by a default retry', async () => {
    const { db } = attachedKnex(versions, directUrl, { retry: { attempts: 3 } });
    let runs = 0;
    const conflict = () => (runs++, db.raw('do $$ begin raise serialization_failure; end $$'));
    await expect(db.transaction(conflict)).rejects.toMatchObject({ code: '40001' });
    expect(runs).toBe(1);
    await failureOf(transaction(conflict));
    expect(runs).toBe(4);
  });

  test('takes the default isolation and the middleware of its database', async () => {
    const { db, database } = attachedKnex(versions, directUrl, { isolation: 'serializable' });
    database.use(async (_tx, next) => (await add(db, 'middleware'), next()));
    expect(await db.transaction((trx) => setting(trx, 'transaction_isolation'))).toBe('serializable');
    expect(await names()).toEqual(['middleware']);
  });

  test('is refused before its callback runs, if it asks for more than the transaction has', async () => {
    const { db } = attachedKnex(versions, directUrl);
    await transaction(async () => {
      const run = db.transaction((trx) => add(trx, 'a'), { isolationLevel: 'serializable' });
      await expect(run).rejects.toBeInstanceOf(TransactionUsageError);
    });
    expect(await names()).toEqual([]);
  });

  test('holds the transaction open when nobody awaits it', async () => {
    const { db } = attachedKnex(versions, directUrl);
    let stray;
    await transaction(() => void (stray = outcomeOf(() => db.transaction(async (trx) => add(trx, 'a')))));
    expect(await stray).toHaveProperty('value');
    expect(await names()).toEqual(['a']);
  });

  test('is refused from a scope that has ended, as is its trx', async () => {
    const { db } = attachedKnex(versions, directUrl);
    const [trx, within] = await db.transaction(async (made) => [made, AsyncLocalStorage.snapshot()] as const);
    for (const late of [
      () => add(trx, 'a'),
      () => trx('items').stream().toArray(),
      () => trx.transaction(async () => {}),
      () => within(() => db.transaction(async () => {})),
    ]) {
      await expect(late()).rejects.toBeInstanceOf(TransactionFinishedError);
    }
    expect(await names()).toEqual([]);
  });

  test('gets a real transaction below skipTransaction, unless the one statement came first', async () => {
    const { db } = attachedKnex(versions, directUrl);
    const batch = (...list) =>
      db.batchInsert(
        'items',
        list.map((name) => ({ name })),
        1,
      );
    await expect(skipTransaction(() => batch('a', 'a'))).rejects.toMatchObject({ code: '23505' });
    await skipTransaction(() => batch('b', 'c'));
    const late = skipTransaction(() => add(db, 'd').then(() => batch('e')));
    await expect(late).rejects.toBeInstanceOf(SecondStatementError);
    expect(await names()).toEqual(['b', 'c', 'd']);
  });

  test('on the connection of the current transaction nests as a savepoint', async () => {
    const { db } = attachedKnex(versions, directUrl);
    await transaction(async () => {
      const connection = await db.client.acquireConnection();
      await db.transaction((trx) => add(trx, 'kept'), { connection });
      await failureOf(
        db.transaction((trx) => add(trx, 'b').then(() => Promise.reject(boom)), { connection }),
      );
      await db.client.releaseConnection(connection);
      expect(await names()).toEqual([]);
    });
    expect(await names()).toEqual(['kept']);
  });
});
