import {
  currentTransaction,
  inTransaction,
  isInTransaction,
  RollbackOnlyError,
  transaction,
  TransactionFinishedError,
  TransactionUsageError,
} from 'aftercommit';
import { usingTrx } from 'aftercommit/knex';
import { describe, expect, test } from 'vitest';
import { boom, failureOf, itemsDatabase, watch } from '../pg/hosts.ts';
import { attachedKnex, KNEX_VERSIONS, plainKnex, poolOf } from './hosts.ts';

const { directUrl, query, names } = await itemsDatabase();
await query('create table orphans (item text references items deferrable initially deferred)');

const add = (db, name) => db('items').insert({ name });

describe.each(KNEX_VERSIONS)('$version', (versions) => {
  describe.each([
    ['await db.transaction()', (db) => db.transaction()],
    ['transactionProvider', (db) => db.transactionProvider()()],
  ])('the manual form, by %s', (_form, open) => {
    test('is not ambient', async () => {
      const { db } = attachedKnex(versions, directUrl, {}, poolOf(2));
      const trx = await open(db);
      await add(trx, 'undone');
      expect(isInTransaction()).toBe(false);
      await add(db, 'kept');
      await trx.rollback();
      expect(await names()).toEqual(['kept']);
    });

    test('has its own connection inside a transaction, and its own fate', async () => {
      const { db } = attachedKnex(versions, directUrl, {}, poolOf(2));
      const run = transaction(async (tx) => {
        await add(db, 'undone');
        const trx = await open(db);
        expect(currentTransaction()).toBe(tx);
        expect(await trx('items')).toEqual([]);
        await add(trx, 'kept');
        await trx.commit();
        throw boom;
      });
      await expect(run).rejects.toBe(boom);
      expect(await names()).toEqual(['kept']);
    });

    test.each([
      ['commit', ['afterCommit'], ['a', 'b']],
      ['rollback', ['afterRollback'], []],
    ])('is ambient in usingTrx, and callbacks wait for its %s', async (end, callbacks, rows) => {
      const { db } = attachedKnex(versions, directUrl);
      const trx = await open(db);
      const fired = await usingTrx(trx, () => inTransaction(async () => (await add(db, 'a'), watch())));
      await usingTrx(trx, () => add(db, 'b'));
      expect([fired, await names(), isInTransaction()]).toEqual([[], [], false]);
      await trx[end]();
      expect([fired, await names()]).toEqual([callbacks, rows]);
    });
  });

  describe('the manual form', () => {
    test('rejects trx.commit() when COMMIT fails', async () => {
      const { db } = attachedKnex(versions, directUrl);
      const trx = await db.transaction();
      const fired = await usingTrx(trx, watch);
      await trx('orphans').insert({ item: 'nobody' });
      await expect(trx.commit()).rejects.toMatchObject({ code: '23503' });
      await expect(trx.executionPromise).rejects.toMatchObject({ code: '23503' });
      await trx.rollback();
      expect(fired).toEqual(['afterRollback']);
    });

    test('rejects trx.commit() after a swallowed failure, and after a rollback', async () => {
      const { db } = attachedKnex(versions, directUrl);
      const failed = await db.transaction();
      await failureOf(failed('nope'));
      await expect(failed.commit()).rejects.toBeInstanceOf(RollbackOnlyError);
      const undone = await db.transaction();
      await undone.rollback();
      await expect(undone.commit()).rejects.toThrow('rolled back');
    });

    test('commits a statement that is still under way at trx.commit()', async () => {
      const { db } = attachedKnex(versions, directUrl);
      const trx = await db.transaction();
      const insert = add(trx, 'a').then((result) => result.rowCount);
      await trx.commit();
      expect([await names(), await insert]).toEqual([['a'], 1]);
    });

    test('is left open by a body of usingTrx that throws', async () => {
      const { db } = attachedKnex(versions, directUrl);
      const trx = await db.transaction();
      await expect(usingTrx(trx, () => add(db, 'a').then(() => Promise.reject(boom)))).rejects.toBe(boom);
      await trx.commit();
      expect(await names()).toEqual(['a']);
    });

    test('refuses work in usingTrx once it has ended', async () => {
      const { db } = attachedKnex(versions, directUrl);
      const trx = await db.transaction();
      await trx.commit();
      await expect(usingTrx(trx, () => add(db, 'a'))).rejects.toBeInstanceOf(TransactionFinishedError);
      expect(await names()).toEqual([]);
    });

    test('usingTrx refuses what is no trx of an attached knex, and a body that is no function', async () => {
      const { db } = attachedKnex(versions, directUrl);
      const foreign = await plainKnex(versions, directUrl).transaction();
      for (const value of [foreign, db, undefined]) {
        await expect(usingTrx(value as never, () => add(db, 'a'))).rejects.toBeInstanceOf(
          TransactionUsageError,
        );
      }
      await foreign.rollback();
      await db.transaction((trx) => expect(usingTrx(trx, 7 as never)).rejects.toThrow(/body/));
      expect(await names()).toEqual([]);
    });
  });
});
