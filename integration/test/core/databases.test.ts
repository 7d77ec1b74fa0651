import {
  afterCommit,
  batchAfterCommit,
  currentTransaction,
  inTransaction,
  outsideTransaction,
  skipTransaction,
  transaction,
  transactional,
  TransactionUsageError,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, explode, forEachTarget, rejection } from './harness/index.ts';

forEachTarget(({ open }) => {
  const openTwo = async (a = {}, b = {}) =>
    [await open({ name: 'a', ...a }), await open({ name: 'b', store: 1, ...b })] as const;

  describe('attaching', () => {
    test('twice returns the same handle, and wraps nothing twice', async () => {
      const { database, attach, insert } = await open({ name: 'main' });
      expect(attach()).toBe(database);
      expect(database.name).toBe('main');
      expect(await transaction((tx) => insert('a').then(() => tx.stats.statements))).toBe(1);
    });

    test('outside a transaction, each statement commits by itself', async () => {
      const { database, insert, fail, committed } = await open();
      await insert('a');
      await rejection(fail());
      await database.query(`insert into items (name) values ('b')`);
      expect(await committed()).toEqual(['a', 'b']);
    });

    test('the functions of a Database work when taken off it', async () => {
      const [{ database, committed }] = await openTwo();
      const { query, ...own } = database;
      const call = own.transaction(async (tx) => {
        await own.inTransaction(() => query(`insert into items (name) values ('a')`));
        expect([own.isInTransaction(), own.currentTransaction()]).toEqual([true, tx]);
        throw boom;
      });
      expect(await rejection(call)).toBe(boom);
      expect(await committed()).toEqual([]);
    });
  });

  describe.each([
    ['transaction', transaction],
    ['inTransaction', inTransaction],
    ['skipTransaction', skipTransaction],
    ['a service', (body, options?) => transactional(async () => body(currentTransaction()), options)()],
  ])('%s chooses', (_name, run) => {
    const chosen = (options?) => run((tx) => tx.database.name, options);

    test('the option, else the default, else fails with a list', async () => {
      const [a, b] = await openTwo();
      const error = await rejection(chosen());
      expect(error).toBeInstanceOf(TransactionUsageError);
      expect(error.message).toMatch(/"a", "b"/);
      expect(await chosen({ database: b.database })).toBe('b');
      await open({ name: 'c', default: true });
      expect([await chosen(), await chosen({ database: a.database })]).toEqual(['c', 'a']);
      expect(await a.database.transaction(() => chosen())).toBe('c');
      await open({ name: 'd', default: true });
      expect(await rejection(chosen())).toBeInstanceOf(TransactionUsageError);
    });

    test('the only one attached, and fails with none', async () => {
      const [a, b] = await openTwo();
      a.database.detach();
      expect(await chosen()).toBe('b');
      await b.close();
      expect(await rejection(chosen())).toMatchObject({
        code: 'TRANSACTION_USAGE',
        message: expect.stringContaining('attach'),
      });
    });
  });

  describe('a transaction on B inside one on A', () => {
    test.each(['a', 'b'])(
      'queries and callbacks follow their own database when %s fails',
      async (failing) => {
        const [a, b] = await openTwo();
        await a.database
          .transaction(async () => {
            await b.database
              .transaction(async () => {
                await Promise.all([a.write('a'), b.write('b')]);
                if (failing === 'b') throw boom;
              })
              .catch((error) => expect(error).toBe(boom));
            if (failing === 'a') throw boom;
          })
          .catch((error) => expect(error).toBe(boom));
        expect([await a.committed(), a.log, await b.committed(), b.log]).toEqual(
          failing === 'a'
            ? [[], ['a rolled back'], ['b'], ['b committed']]
            : [['a'], ['a committed'], [], ['b rolled back']],
        );
      },
    );

    test('top-level functions mean the innermost, and bound ones their own', async () => {
      const [{ database: a }, { database: b }] = await openTwo();
      const sight = () =>
        [currentTransaction(), a.currentTransaction(), b.currentTransaction()]
          .map((tx) => tx?.database.name ?? '-')
          .join('');
      const seen = await a.transaction(async () => [
        sight(),
        ...(await b.transaction(async () => [
          sight(),
          await a.inTransaction(sight),
          await a.outsideTransaction(sight),
          await b.outsideTransaction(sight),
          await outsideTransaction(sight),
        ])),
      ]);
      expect(seen).toEqual(['aa-', 'bab', 'aab', 'b-b', 'aa-', '---']);
    });

    test('the callbacks of B still run inside the transaction on A', async () => {
      const [a, b] = await openTwo();
      const call = a.database.transaction(async () => {
        await b.database.transaction(() => afterCommit(() => Promise.all([a.write('a'), b.write('b')])));
        throw boom;
      });
      expect(await rejection(call)).toBe(boom);
      expect([await a.committed(), a.log, await b.committed()]).toEqual([[], ['a rolled back'], ['b']]);
    });

    test('with none open on B, its statements and callbacks run at once', async () => {
      const [a, b] = await openTwo();
      await a.database.transaction(async () => {
        await b.write('b');
        expect([await b.committed(), b.log]).toEqual([['b'], ['b committed']]);
      });
    });

    test('a failing callback goes to the handler of its own database', async () => {
      const [a, b] = await openTwo();
      await a.database.transaction(() => b.database.transaction(() => afterCommit(explode)));
      expect([a.takeReports().length, b.takeReports().length]).toEqual([0, 1]);
    });

    test('one batch has a call for each', async () => {
      const [a, b] = await openTwo();
      const add = batchAfterCommit((items: string[]) => a.log.push(items.join()));
      await a.database.transaction(async () => {
        await add('a1');
        await b.database.transaction(() => add('b1').then(() => a.database.inTransaction(() => add('a2'))));
      });
      expect(a.log).toEqual(['b1', 'a1,a2']);
    });
  });
});
