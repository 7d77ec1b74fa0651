import {
  afterCommit,
  afterCompletion,
  afterRollback,
  batchBeforeCommit,
  beforeCommit,
  currentTransaction,
  inTransaction,
  isInTransaction,
  outsideTransaction,
  RollbackOnlyError,
  SecondStatementError,
  skipTransaction,
  transaction,
  transactional,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import {
  boom,
  explode,
  forEachTarget,
  gate,
  ignore,
  never,
  rejection,
  tick,
  type Fixture,
} from './harness/index.ts';

type Wrap = (body: () => Promise<unknown>) => Promise<unknown>;

const BELOW: [string, Wrap][] = [
  ['directly', (body) => body()],
  ['in transaction', (body) => transaction(body)],
  ['in inTransaction', (body) => inTransaction(body)],
  ['in a service', (body) => transactional(async () => body())()],
  ['in a savepoint service', (body) => transactional(async () => body(), { savepoint: true })()],
  ['in several blocks', (body) => transaction(() => skipTransaction(() => inTransaction(body)))],
];

forEachTarget(({ open, can }) => {
  describe.each(BELOW)('one statement %s', (_where, wrap) => {
    test('commits by itself in one round trip, and afterCommit waits for the end of the body', async () => {
      const { write, committed, borrowed, log } = await open();
      const tx = await skipTransaction(async (tx) => {
        await wrap(() => write('a'));
        expect([await committed(), log, borrowed(), isInTransaction()]).toEqual([['a'], [], 0, true]);
        return tx;
      });
      expect(log).toEqual(['a committed']);
      expect(tx.stats).toMatchObject({ statements: 1, roundTrips: 1 });
    });

    test('has its afterCommit even when the body then throws', async () => {
      const { writeAndThrow, committed, log } = await open();
      let signal!: AbortSignal;
      const call = skipTransaction(() =>
        wrap(async () => {
          signal = currentTransaction()!.signal;
          await afterCompletion((outcome) => log.push(outcome));
          await writeAndThrow('a');
        }),
      );
      expect(await rejection(call)).toBe(boom);
      expect([await committed(), log, signal.aborted]).toEqual([['a'], ['a committed', 'committed'], false]);
    });

    test('has its afterCommit when the body throws while it is under way', async () => {
      const { insert, watch, read, committed, log } = await open();
      await read();
      const call = skipTransaction((tx) =>
        wrap(async () => {
          watch('a');
          insert('a').catch(ignore);
          while (tx.stats.statements === 0) await tick();
          throw boom;
        }),
      );
      expect(await rejection(call)).toBe(boom);
      expect([await committed(), log]).toEqual([['a'], ['a committed']]);
    });

    test('has its afterRollback when it fails', async () => {
      const { fail, watch, log } = await open();
      const call = skipTransaction(() => wrap(() => Promise.resolve(watch('a')).then(fail)));
      expect((await rejection(call)).message).toContain('no_such_table');
      expect(log).toEqual(['a rolled back']);
    });

    test('that fails and is swallowed ends in RollbackOnlyError', async () => {
      const { fail, watch, log } = await open();
      const call = skipTransaction(() => rejection(wrap(() => Promise.resolve(watch('a')).then(fail))));
      expect(await rejection(call)).toBeInstanceOf(RollbackOnlyError);
      expect(log).toEqual(['a rolled back']);
    });

    test('has its afterRollback when the body throws before it', async () => {
      const { watch, log } = await open();
      const call = skipTransaction(() => wrap(() => Promise.resolve(watch('a')).then(explode)));
      expect(await rejection(call)).toBe(boom);
      expect(log).toEqual(['a rolled back']);
    });

    test('is not followed by a second', async () => {
      const { write, committed, log } = await open();
      const call = skipTransaction(() => wrap(() => write('a')).then(() => wrap(() => write('b'))));
      expect(await rejection(call)).toBeInstanceOf(SecondStatementError);
      expect([await committed(), log]).toEqual([['a'], ['a committed']]);
    });
  });

  test('a block whose second statement is refused has its afterRollback, not the fate of the first', async () => {
    const { write, insert, watch, log } = await open();
    await skipTransaction(async () => {
      await write('a');
      await rejection(inTransaction(() => Promise.resolve(watch('b')).then(() => insert('b'))));
    });
    expect(log).toEqual(['b rolled back', 'a committed']);
  });

  test('of two statements at once, the second is refused and the callbacks follow the first', async () => {
    const { insert, watch, committed, log } = await open();
    const call = skipTransaction(() => Promise.all([insert('a'), insert('b'), Promise.resolve(watch('a'))]));
    expect(await rejection(call)).toBeInstanceOf(SecondStatementError);
    const rows = await committed();
    expect([rows, log]).toEqual(rows.length ? [['a'], ['a committed']] : [[], ['a rolled back']]);
  });

  test('a read is the one statement too, and with none the callbacks still run', async () => {
    const { read, insert, watch, log } = await open();
    const call = skipTransaction(() => read().then(() => insert('a')));
    expect(await rejection(call)).toBeInstanceOf(SecondStatementError);
    await skipTransaction(() => watch('nothing'));
    expect(log).toEqual(['nothing committed']);
  });

  test('it waits for a statement that nobody awaits', async () => {
    const { write, committed, log } = await open();
    await skipTransaction(() => void write('a'));
    expect([await committed(), log]).toEqual([['a'], ['a committed']]);
  });

  const needs: [string, (fixture: Fixture) => Promise<unknown>][] = [
    ['beforeCommit', async () => beforeCommit(ignore)],
    ['batchBeforeCommit', async () => batchBeforeCommit(ignore)(1)],
    ['catchRollback', () => transaction(ignore, { catchRollback: true })],
  ];
  if (can('isolation')) needs.push(['isolation', () => inTransaction(ignore, { isolation: 'serializable' })]);
  if (can('postgres')) needs.push(['settings', () => inTransaction(ignore, { settings: { 'app.a': '1' } })]);
  if (can('knex')) {
    needs.push(
      ['db.transaction', async (f) => await f.knex!.transaction(async () => {})],
      ['batchInsert', async (f) => await f.knex!.batchInsert('items', [{ name: 'batch' }])],
    );
  }

  describe.each(needs)('%s', (_what, need) => {
    test('before the statement gets a real transaction', async () => {
      const fixture = await open();
      const call = skipTransaction(async () => {
        await need(fixture);
        await fixture.write('a');
        await fixture.writeAndThrow('b');
      });
      expect(await rejection(call)).toBe(boom);
      expect([await fixture.committed(), fixture.log]).toEqual([[], ['a rolled back', 'b rolled back']]);
    });

    test('after the statement is refused', async () => {
      const fixture = await open();
      const call = skipTransaction(() => fixture.write('a').then(() => need(fixture)));
      expect(await rejection(call)).toBeInstanceOf(SecondStatementError);
      expect([await fixture.committed(), fixture.log]).toEqual([['a'], ['a committed']]);
    });
  });

  if (can('isolation')) {
    test('readOnly is enforced before the statement, and refused after it', async () => {
      const { insert, read, committed } = await open();
      const writing = skipTransaction(() => inTransaction(() => insert('a'), { readOnly: true }));
      expect((await rejection(writing)).message).toMatch(/read.only/i);
      const late = skipTransaction(() => read().then(() => inTransaction(ignore, { readOnly: true })));
      expect(await rejection(late)).toBeInstanceOf(SecondStatementError);
      expect(await committed()).toEqual([]);
    });
  }

  test('a savepoint that was open before the need for a transaction arose is a real one', async () => {
    const { write, writeAndThrow, committed, log } = await open();
    await skipTransaction(async () => {
      await rejection(transaction(() => beforeCommit(ignore).then(() => writeAndThrow('a'))));
      await write('b');
    });
    expect([await committed(), log]).toEqual([['b'], ['a rolled back', 'b committed']]);
  });

  test('inside a transaction it runs the body there, with any number of statements', async () => {
    const { write, committed, log } = await open();
    const call = transaction(async (outer) => {
      expect(await skipTransaction((tx) => write('a').then(() => write('b').then(() => tx.id)))).toBe(
        outer.id,
      );
      throw boom;
    });
    expect(await rejection(call)).toBe(boom);
    expect([await committed(), log]).toEqual([[], ['a rolled back', 'b rolled back']]);
  });

  test('concurrent callers of the same service are not affected', async () => {
    const { write, committed, log } = await open();
    const save = transactional(async (...names: string[]) => {
      for (const name of names) await write(name);
      if (names.length > 1) throw boom;
    });
    const finished = gate();
    const skipping = skipTransaction(() => save('a').then(() => finished.opened));
    expect(await rejection(save('b', 'c'))).toBe(boom);
    finished.open();
    await skipping;
    expect([await committed(), log]).toEqual([['a'], ['b rolled back', 'c rolled back', 'a committed']]);
  });

  test('an independent transaction, outsideTransaction and callbacks are free of the limit', async () => {
    const { insert, committed } = await open();
    const two = (name: string) => () => insert(`${name}1`).then(() => insert(`${name}2`));
    await skipTransaction(async () => {
      await insert('a');
      await transaction(two('i'), { independent: true });
      await outsideTransaction(two('o'));
      await afterCommit(() => transaction(two('c')));
    });
    expect(await committed()).toEqual(['a', 'c1', 'c2', 'i1', 'i2', 'o1', 'o2']);
  });

  test('a block that is still rolling back when the body throws keeps the callbacks of its statement', async () => {
    const { write, committed, log } = await open();
    const cleaningUp = gate();
    const call = skipTransaction(async () => {
      inTransaction(async () => {
        await write('a');
        void transaction(() => afterRollback(() => (cleaningUp.open(), tick())).then(never));
        throw boom;
      }).catch(ignore);
      await cleaningUp.opened;
      throw boom;
    });
    expect(await rejection(call)).toBe(boom);
    expect([log.slice(), await committed()]).toEqual([['a committed'], ['a']]);
  });

  test('callbackErrors: throw applies to it', async () => {
    const { insert } = await open();
    const call = skipTransaction(() => insert('a').then(() => afterCommit(explode)), {
      callbackErrors: 'throw',
    });
    expect(await rejection(call)).toMatchObject({ code: 'AFTER_COMMIT', errors: [boom] });
  });
});
