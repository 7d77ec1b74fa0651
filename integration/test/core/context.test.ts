import DataLoader from 'dataloader';
import {
  afterCommit,
  afterRollback,
  batchAfterCommit,
  beforeCommit,
  currentTransaction,
  inTransaction,
  isInTransaction,
  outsideTransaction,
  skipTransaction,
  transaction,
  transactional,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, explode, forEachTarget, ignore, rejection, type Fixture } from './harness/index.ts';

forEachTarget(({ open, can }) => {
  test.each([
    ['a timer', (fn: () => void) => setTimeout(fn, 1)],
    ['setImmediate', (fn: () => void) => setImmediate(fn)],
    ['nextTick', (fn) => process.nextTick(fn)],
    ['a microtask', (fn) => queueMicrotask(fn)],
  ])('the transaction follows through %s', async (_what, schedule) => {
    const { writeAndThrow, committed, log } = await open();
    const call = transaction(() => new Promise((resolve) => schedule(() => resolve(writeAndThrow('a')))));
    expect(await rejection(call)).toBe(boom);
    expect([await committed(), log]).toEqual([[], ['a rolled back']]);
  });

  test('a connection first opened in a transaction carries no scope into later work', async () => {
    const { insert, committed } = await open();
    await rejection(transaction(() => insert('a').then(explode)));
    await insert('b').then(() => insert(`open: ${isInTransaction()}`));
    expect(await committed()).toEqual(['b', 'open: false']);
  });

  describe('a thenable that is returned un-awaited runs once, in the scope of', () => {
    const places: [string, (make: () => PromiseLike<unknown>) => Promise<unknown>, boolean][] = [
      ['a body', (make) => transaction(make), false],
      ['an async body', (make) => transaction(async () => make()), false],
      ['a joined block', (make) => inTransaction(make), false],
      ['skipTransaction', (make) => skipTransaction(make), false],
      ['a service', (make) => transactional(make)(), false],
      ['beforeCommit', (make) => beforeCommit(make).then(() => beforeCommit(explode)), false],
      [
        'the afterRollback of a savepoint',
        (make) => rejection(transaction(() => afterRollback(make).then(explode))),
        false,
      ],
      ['afterRollback', (make) => afterRollback(make), true],
      ['outsideTransaction', (make) => outsideTransaction(make), true],
      ['afterCommit', (make) => transaction(() => afterCommit(make), { independent: true }), true],
      [
        'a batch handler',
        (make) => transaction(() => batchAfterCommit(make)(1), { independent: true }),
        true,
      ],
      ['a callback with no transaction', (make) => outsideTransaction(() => afterCommit(make)), true],
    ];

    test.each(places)('%s', async (name, place, survives) => {
      const { knex, insert, committed } = await open();
      let runs = 0;
      const make = (): PromiseLike<unknown> => {
        if (knex)
          return knex('items')
            .insert({ name: 'a' })
            .on('query', () => runs++);
        return {
          // oxlint-disable-next-line unicorn/no-thenable -- A lazy thenable is the subject.
          then: (resolve, reject) =>
            insert('a')
              .finally(() => runs++)
              .then(resolve, reject),
        };
      };
      const call = transaction(() => place(make).then(name === 'beforeCommit' ? ignore : explode));
      expect(await rejection(call)).toBe(boom);
      expect([runs, await committed()]).toEqual([1, survives ? ['a'] : []]);
    });
  });

  if (can('knex')) {
    test('a builder belongs to the scope that runs it, not to the one that built it', async () => {
      const { knex, committed } = await open();
      const builtOutside = knex!('items').insert({ name: 'undone' });
      let builtInside!: PromiseLike<unknown>;
      const call = transaction(async () => {
        builtInside = knex!('items').insert({ name: 'kept' });
        await builtOutside;
        throw boom;
      });
      expect(await rejection(call)).toBe(boom);
      await builtInside;
      expect(await committed()).toEqual(['kept']);
    });
  }

  if (can('pool')) {
    test('20 queued transactions that query again from a pg callback each stay in their own', async () => {
      const { pool, committed } = await open();
      const insert = (name: string, done) => pool!.query('insert into items values ($1)', [name], done);
      const names = Array.from('abcdefghijklmnopqrst');
      const results = await Promise.allSettled(
        names.map((name, index) =>
          transaction(async (tx) => {
            const seen = await new Promise((resolve) => {
              insert(`${name}1`, () => insert(`${name}2`, () => resolve(currentTransaction())));
            });
            if (index % 2) throw boom;
            return seen === tx;
          }),
        ),
      );
      expect(results.filter((result) => result.status === 'fulfilled' && result.value)).toHaveLength(10);
      expect(await committed()).toEqual(
        names.flatMap((name, index) => (index % 2 ? [] : [`${name}1`, `${name}2`])),
      );
    });

    test('an old helper that rolls back its own BEGIN undoes only its write', async () => {
      const { pool, insert, committed } = await open();
      await transaction(async () => {
        await insert('before');
        const client = await pool!.connect();
        for (const text of ['BEGIN', `insert into items values ('helper')`, 'ROLLBACK'])
          await client.query(text);
        client.release();
        await insert('after');
      });
      expect(await committed()).toEqual(['after', 'before']);
    });
  }

  describe('DataLoader', () => {
    const loaderOf = ({ read }: Fixture) =>
      new DataLoader(async (names: readonly string[]) => {
        const rows = await read();
        return names.map((name) => ({ found: rows.includes(name), by: currentTransaction()?.name }));
      });

    test('a loader made for each transaction sees the writes of its own', async () => {
      const fixture = await open();
      const run = (name: string) =>
        transaction(
          async () => {
            const loader = loaderOf(fixture);
            await fixture.insert(name);
            return Promise.all([loader.load(name), loader.load('missing')]);
          },
          { name },
        );
      expect(await Promise.all([run('a'), run('b')])).toEqual(
        ['a', 'b'].map((by) => [true, false].map((found) => ({ found, by }))),
      );
    });

    test('a shared batch runs in the scope of its first caller, and each caller goes on in its own', async () => {
      const loader = loaderOf(await open());
      const run = (name: string) =>
        transaction(async () => [(await loader.load(name)).by, currentTransaction()?.name], { name });
      expect(await Promise.all([run('a'), run('b')])).toEqual([
        ['a', 'a'],
        ['a', 'b'],
      ]);
    });
  });
});
