import {
  afterCompletion,
  currentTransaction,
  inTransaction,
  isInTransaction,
  outsideTransaction,
  transaction,
  type Transaction,
} from 'aftercommit';
import { expect, test } from 'vitest';
import { boom, explode, forEachTarget, rejection } from './harness/index.ts';

forEachTarget(({ open }) => {
  test('depth counts savepoints, and a joined block has the id of what it joined', async () => {
    const { database } = await open();
    const [root, joined, savepoint, inner, independent] = await transaction((a) =>
      inTransaction((b) =>
        transaction((c) => inTransaction((d) => transaction((e) => [a, b, c, d, e], { independent: true }))),
      ),
    );
    const all = [root, joined, savepoint, inner, independent];
    expect(all.map((tx) => tx.depth)).toEqual([0, 0, 1, 1, 0]);
    expect([joined.id, inner.id]).toEqual([root.id, savepoint.id]);
    expect(new Set(all.map((tx) => tx.id)).size).toBe(3);
    expect(all.every((tx) => tx.attempt === 1 && tx.database === database)).toBe(true);
  });

  test('a block has its own name, else the nearest one around it', async () => {
    await open();
    expect(await transaction((tx) => tx.name)).toBeUndefined();
    const names = await transaction(
      async () => [await transaction((tx) => tx.name), await inTransaction((tx) => tx.name, { name: 'b' })],
      { name: 'a' },
    );
    expect(names).toEqual(['a', 'b']);
  });

  test('currentTransaction is the argument of the innermost body', async () => {
    const { insert } = await open();
    expect([isInTransaction(), currentTransaction()]).toEqual([false, undefined]);
    await transaction(async (outer) => {
      await transaction(async (inner) => {
        await insert('a');
        expect(currentTransaction()).toBe(inner);
      });
      expect(currentTransaction()).toBe(outer);
    });
    expect([isInTransaction(), currentTransaction()]).toEqual([false, undefined]);
  });

  test.each(['committed', 'rolled back'])('state follows the work until it is %s', async (outcome) => {
    const { insert } = await open();
    let blocks: Transaction[] = [];
    const states = () => blocks.map((tx) => tx.state);
    let inCallback: string[] = [];
    await transaction(async (root) => {
      blocks = [root, await transaction((tx) => insert('a').then(() => tx)), await inTransaction((tx) => tx)];
      await rejection(transaction((tx) => Promise.resolve(blocks.push(tx)).then(explode)));
      await afterCompletion(() => (inCallback = states()));
      expect(states()).toEqual(['open', 'released', 'released', 'rolled back']);
      if (outcome === 'rolled back') throw boom;
    }).catch((error) => expect(error).toBe(boom));
    expect(inCallback).toEqual([outcome, outcome, outcome, 'rolled back']);
  });

  test('signal is aborted, with the error, just when the work of that block is undone', async () => {
    const { insert } = await open();
    const signals: AbortSignal[] = [];
    const aborted = () => signals.map((signal) => signal.aborted);
    const last = new Error('last');
    const call = transaction(async (root) => {
      signals.push(root.signal);
      await transaction((tx) => signals.push(tx.signal));
      await rejection(transaction((tx) => insert(`${signals.push(tx.signal)}`).then(explode)));
      expect(aborted()).toEqual([false, false, true]);
      throw last;
    });
    expect(await rejection(call)).toBe(last);
    expect(signals.map((signal) => signal.reason)).toEqual([last, last, boom]);
  });

  test('a signal first read after the end tells the same', async () => {
    await open();
    let undone!: Transaction;
    await rejection(transaction(() => transaction((tx) => (undone = tx)).then(explode)));
    expect(undone.signal.reason).toBe(boom);
    expect((await transaction((tx) => tx)).signal.aborted).toBe(false);
  });

  test('stats are the totals of the attempt, at any level', async () => {
    const { insert, read } = await open();
    const [root, inner] = await transaction(async (root) => {
      await insert('a');
      expect(root.stats.statements).toBe(1);
      return [
        root,
        await transaction((tx) =>
          read()
            .then(read)
            .then(() => tx),
        ),
      ];
    });
    expect(root.stats.statements).toBe(3);
    expect(root.stats.roundTrips).toBeGreaterThan(3);
    expect(root.stats.milliseconds).toBeGreaterThan(0);
    expect(inner.stats).toEqual(root.stats);
  });

  test('the callback functions of tx are bound to it, wherever they are called', async () => {
    const { insert, log, note } = await open();
    await transaction(async (tx) => {
      const bound = { b: tx.beforeCommit, c: tx.afterCommit, r: tx.afterRollback, e: tx.afterCompletion };
      const register = (where: string) =>
        Promise.all(Object.entries(bound).map(([kind, add]) => add(note(`${kind} ${where}`))));
      await rejection(transaction(() => insert('a').then(() => register('below').then(explode))));
      await outsideTransaction(() => register('outside'));
      expect(log).toEqual([]);
    });
    expect(log).toEqual(['b below', 'b outside', 'c below', 'c outside', 'e below', 'e outside']);
  });
});
