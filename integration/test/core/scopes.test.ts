import {
  afterCommit,
  afterRollback,
  beforeCommit,
  currentTransaction,
  inTransaction,
  isInTransaction,
  outsideTransaction,
  Rollback,
  RollbackOnlyError,
  transaction,
  TransactionUsageError,
  type Transaction,
} from 'aftercommit';
import { describe, expect, test, vi } from 'vitest';
import { boom, explode, forEachTarget, gate, rejection, tick } from './harness/index.ts';

forEachTarget(({ open, can }) => {
  describe.each([
    ['transaction', transaction],
    ['inTransaction', inTransaction],
    ['an independent transaction', (body) => transaction(body, { independent: true })],
  ])('%s with none open', (_name, run: (body: (tx: Transaction) => unknown) => Promise<unknown>) => {
    test('hides its writes until it commits, and resolves the value of its body', async () => {
      const { insert, read, committed } = await open();
      const seen = await run(async () => {
        await insert('a');
        return { inside: await read(), outside: await committed() };
      });
      expect(seen).toEqual({ inside: ['a'], outside: [] });
      expect(await committed()).toEqual(['a']);
    });

    test.each([[boom], [undefined], [null], [0], ['text'], [Object.create(null)], [Symbol('s')]])(
      'rolls back and rejects with the very value thrown (%#)',
      async (thrown) => {
        const { insert, committed } = await open();
        const onRollback = vi.fn();
        const call = run(async () => {
          await insert('a');
          await afterRollback(onRollback);
          throw thrown;
        });
        expect(await rejection(call)).toBe(thrown);
        expect(onRollback.mock.calls).toEqual([[thrown]]);
        expect(await committed()).toEqual([]);
      },
    );

    test('takes a synchronous body, and turns its throw into a rejection', async () => {
      await open();
      expect(await run(() => 7)).toBe(7);
      expect(await rejection(run(explode))).toBe(boom);
    });
  });

  describe('laziness', () => {
    test('no connection is taken until the first statement', async () => {
      const { insert, borrowed } = await open();
      const counts = await transaction(() =>
        transaction(async () => {
          expect([isInTransaction(), currentTransaction()?.depth]).toEqual([true, 1]);
          await tick();
          const before = borrowed();
          await insert('a');
          return [before, borrowed()];
        }),
      );
      expect(counts).toEqual([0, 1]);
    });

    test('a transaction with no statement sends nothing, and its callbacks still run', async () => {
      const { insert, log, note, watch } = await open();
      const [holding, finish] = [gate(), gate()];
      const holder = transaction(async () => {
        await insert('takes the only connection');
        holding.open();
        await finish.opened;
      });
      await holding.opened;
      const tx = await transaction(async (tx) => {
        await beforeCommit(note('before'));
        await transaction(() => watch('a'));
        await rejection(transaction(() => Promise.resolve(watch('b')).then(explode)));
        return tx;
      });
      await rejection(transaction(() => Promise.resolve(watch('c')).then(explode)));
      finish.open();
      await holder;
      expect(log).toEqual(['b rolled back', 'before', 'a committed', 'c rolled back']);
      expect(tx.stats).toEqual({ statements: 0, roundTrips: 0, milliseconds: 0 });
    });
  });

  describe('outsideTransaction', () => {
    test('with none open, it just runs the body', async () => {
      const { insert, committed } = await open();
      expect(await outsideTransaction(() => insert('a').then(committed))).toEqual(['a']);
      expect(await rejection(outsideTransaction(explode))).toBe(boom);
    });

    test('it hides the transaction from its body only', async () => {
      const { log, watch } = await open();
      await transaction(async (tx) => {
        await outsideTransaction(async () => {
          await tick();
          expect([isInTransaction(), currentTransaction()]).toEqual([false, undefined]);
          watch('outside');
          expect(await transaction((inner) => inner.depth, { outermost: true })).toBe(0);
        });
        expect(log).toEqual(['outside committed']);
        expect(currentTransaction()).toBe(tx);
      });
    });

    if (can('manyWriters')) {
      test('its statements run on the pool, and outlive a rollback', async () => {
        const { insert, read, committed } = await open({ poolSize: 2 });
        const call = transaction(async () => {
          await insert('inside');
          expect(await outsideTransaction(() => insert('outside').then(read))).toEqual(['outside']);
          throw boom;
        });
        expect(await rejection(call)).toBe(boom);
        expect(await committed()).toEqual(['outside']);
      });
    }
  });

  if (can('manyWriters')) {
    describe('independent', () => {
      test('its row is visible at once, and stays when the outer transaction fails', async () => {
        const { write, read, committed, log } = await open({ poolSize: 2 });
        const call = transaction(async () => {
          await write('batch');
          const seen = await transaction(() => write('lock').then(read), { independent: true });
          expect([seen, await committed(), log]).toEqual([['lock'], ['lock'], ['lock committed']]);
          throw boom;
        });
        expect(await rejection(call)).toBe(boom);
        expect(await committed()).toEqual(['lock']);
        expect(log).toEqual(['lock committed', 'batch rolled back']);
      });

      test('its failure leaves the outer transaction whole', async () => {
        const { write, fail, committed, log } = await open({ poolSize: 2 });
        await transaction(async () => {
          await write('outer');
          await rejection(transaction(() => write('inner').then(fail), { independent: true }));
        });
        expect(await committed()).toEqual(['outer']);
        expect(log).toEqual(['inner rolled back', 'outer committed']);
      });

      test('it commits from inside a transaction that is already rollback-only', async () => {
        const { insert, fail, committed } = await open({ poolSize: 2 });
        const call = transaction(() =>
          fail().catch(() => transaction(() => insert('audit'), { independent: true })),
        );
        expect(await rejection(call)).toBeInstanceOf(RollbackOnlyError);
        expect(await committed()).toEqual(['audit']);
      });
    });
  }

  describe('outermost', () => {
    test.each([
      ['transaction', (body) => transaction(body, { outermost: true })],
      ['inTransaction', (body) => inTransaction(body, { outermost: true })],
      ['an independent transaction', (body) => transaction(body, { outermost: true, independent: true })],
    ])('%s runs alone and from afterCommit, and is refused inside another', async (_name, run) => {
      const { insert, committed } = await open();
      await run(() => insert('alone'));
      await transaction(async () => {
        expect(await rejection(run(() => insert('inside')))).toBeInstanceOf(TransactionUsageError);
        await insert('outer');
        await afterCommit(() => run(() => insert('after')));
      });
      expect(await committed()).toEqual(['after', 'alone', 'outer']);
    });
  });

  describe('catchRollback', () => {
    const rollBack = (): never => {
      throw new Rollback();
    };

    test('Rollback from anywhere below rolls the block back and resolves undefined', async () => {
      const { write, committed, log } = await open();
      const result = await transaction(
        async () => {
          await write('a');
          await transaction(() => inTransaction(() => write('b').then(rollBack)));
          return 'not reached';
        },
        { catchRollback: true },
      );
      expect(result).toBeUndefined();
      expect(await committed()).toEqual([]);
      expect(log).toEqual(['b rolled back', 'a rolled back']);
    });

    test('the nearest catching savepoint takes it, and the transaction goes on', async () => {
      const { insert, committed } = await open();
      const catching = { catchRollback: true };
      const result = await transaction(async () => {
        await insert('a');
        return [await transaction(() => inTransaction(() => insert('b').then(rollBack)), catching)];
      }, catching);
      expect(result).toEqual([undefined]);
      expect(await committed()).toEqual(['a']);
    });

    test('it takes a Rollback from beforeCommit', async () => {
      const { insert, committed } = await open();
      const body = () => insert('a').then(() => beforeCommit(rollBack).then(() => 1));
      expect(await transaction(body, { catchRollback: true })).toBeUndefined();
      expect(await committed()).toEqual([]);
    });

    test('it lets other errors through, and without it Rollback is an error like any other', async () => {
      await open();
      expect(await rejection(transaction(explode, { catchRollback: true }))).toBe(boom);
      expect(await rejection(transaction(rollBack))).toBeInstanceOf(Rollback);
      await transaction(async () => expect(await rejection(transaction(rollBack))).toBeInstanceOf(Rollback));
    });
  });
});
