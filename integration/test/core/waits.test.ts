import { setTimeout as pause } from 'node:timers/promises';
import { inTransaction, outsideTransaction, transaction, TransactionDeadlockError } from 'aftercommit';
import { expect, test } from 'vitest';
import { forEachTarget, gate, ignore, never, rejection } from './harness/index.ts';

forEachTarget(({ open, can }) => {
  test('a savepoint that awaits a statement of its parent fails, naming both sides', async () => {
    const { insert, committed } = await open({ waitLimit: 100 });
    const call = transaction(
      async () => {
        const started = gate();
        const ofParent = started.opened.then(() => insert('parent'));
        await transaction(
          () =>
            insert('child')
              .then(started.open)
              .then(() => ofParent),
          { name: 'child' },
        );
      },
      { name: 'parent' },
    );
    const error = await rejection(call);
    expect(error).toBeInstanceOf(TransactionDeadlockError);
    expect(error.message).toMatch(/"parent".*"child"/);
    expect(await committed()).toEqual([]);
  });

  test('a statement that met the deadlock fails its level, even when that is caught', async () => {
    const { insert, committed } = await open({ waitLimit: 100 });
    const call = transaction(async () => {
      const started = gate();
      const ofParent = started.opened.then(() => insert('parent')).catch(ignore);
      await transaction(() =>
        insert('child')
          .then(started.open)
          .then(() => ofParent),
      );
    });
    expect(await rejection(call)).toMatchObject({
      code: 'ROLLBACK_ONLY',
      cause: { code: 'TRANSACTION_DEADLOCK' },
    });
    expect(await committed()).toEqual([]);
  });

  test('of two savepoints that wait for each other, the one that waits for the connection fails', async () => {
    const { insert, committed } = await open({ waitLimit: 100 });
    await transaction(async () => {
      const started = gate();
      const second = rejection(transaction(() => started.opened.then(() => insert('second'))));
      await transaction(() =>
        insert('first')
          .then(started.open)
          .then(() => second),
      );
      expect(await second).toBeInstanceOf(TransactionDeadlockError);
    });
    expect(await committed()).toEqual(['first']);
  });

  test.each([
    ['savepoint', transaction],
    ['joined block', inTransaction],
  ])('a block does not wait for ever for a %s that never ends', async (_kind, nest) => {
    const { write, committed, log } = await open({ waitLimit: 100 });
    const call = transaction(() => write('a').then(() => void nest(never, { name: 'stuck' })));
    const error = await rejection(call);
    expect(error).toBeInstanceOf(TransactionDeadlockError);
    expect(error.message).toContain('"stuck"');
    expect([await committed(), log]).toEqual([[], ['a rolled back']]);
  });

  test('an idle transaction that nobody waits for is no deadlock, nor is a wait for the pool', async () => {
    const { insert, committed } = await open({ waitLimit: 20 });
    const slow = (name: string) => transaction(() => transaction(() => insert(name).then(() => pause(80))));
    await Promise.all([slow('a'), slow('b')]);
    expect(await committed()).toEqual(['a', 'b']);
  });

  if (can('cancel')) {
    test('a wait behind a slow statement is no deadlock', async () => {
      const { insert, sleep, committed } = await open({ waitLimit: 100 });
      await transaction(() => Promise.all([transaction(() => sleep(250)), insert('a')]));
      expect(await committed()).toEqual(['a']);
    });
  }

  test('on a pool of one, every kind of request for a second connection fails', async () => {
    const { database, insert, committed } = await open();
    const errors = await transaction(async () => {
      await insert('outer');
      return Promise.all([
        rejection(transaction(() => insert('a'), { independent: true })),
        rejection(outsideTransaction(() => insert('b'))),
        rejection(outsideTransaction(() => transaction(() => insert('c')))),
        rejection(outsideTransaction(() => database.query(`insert into items (name) values ('d')`))),
      ]);
    });
    expect(errors.map((error) => error.code)).toEqual(Array(4).fill('TRANSACTION_DEADLOCK'));
    await insert('next');
    expect(await committed()).toEqual(['next', 'outer']);
  });

  if (can('manyWriters')) {
    test('two transactions that fill a pool of two and each open an independent one fail', async () => {
      const { insert, committed } = await open({ poolSize: 2, waitLimit: 3_600_000 });
      const holding = [gate(), gate()];
      const calls = holding.map((own, index) =>
        transaction(async () => {
          await insert(`outer ${index}`).then(own.open);
          await Promise.all(holding.map((each) => each.opened));
          await transaction(() => insert(`inner ${index}`), { independent: true });
        }),
      );
      const failures = (await Promise.allSettled(calls)).filter((result) => result.status === 'rejected');
      expect(failures.length).toBeGreaterThan(0);
      for (const failure of failures) expect(failure.reason).toBeInstanceOf(TransactionDeadlockError);
      expect(await committed()).toHaveLength(4 - 2 * failures.length);
    });

    test('a full pool is no deadlock while one holder waits for no connection', async () => {
      const { insert, committed } = await open({ poolSize: 2 });
      const holding = gate();
      await Promise.all([
        transaction(() =>
          insert('slow')
            .then(holding.open)
            .then(() => pause(1500)),
        ),
        transaction(async () => {
          await Promise.all([insert('outer'), holding.opened]);
          await transaction(() => insert('inner'), { independent: true });
        }),
      ]);
      expect(await committed()).toEqual(['inner', 'outer', 'slow']);
    });

    test('an independent block that needs a row its caller has locked fails after waitLimit', async () => {
      const { insert, sql, committed } = await open({ poolSize: 2, waitLimit: 100 });
      await insert('a');
      await transaction(async () => {
        await sql(`update items set name = 'outer'`);
        const inner = transaction(() => sql(`update items set name = 'inner'`), { independent: true });
        expect((await rejection(inner)).message).toMatch(/lock (wait )?timeout/i);
      });
      expect(await committed()).toEqual(['outer']);
    });
  }
});
