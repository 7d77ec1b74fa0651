import { setTimeout as pause } from 'node:timers/promises';
import {
  inTransaction,
  SecondStatementError,
  skipTransaction,
  transaction,
  TransactionDeadlockError,
  TransactionFinishedError,
} from 'aftercommit';
import { expect, test } from 'vitest';
import { boom, explode, forEachTarget, rejection, stayBehind } from '../harness/index.ts';

const series = (count: number) => `select generate_series(1, ${count}) as n`;

/** Reads one row, and leaves the cursor open. */
async function started(rows: AsyncIterable<unknown>): Promise<AsyncIterable<unknown>> {
  const iterator = rows[Symbol.asyncIterator]();
  await iterator.next();
  return { [Symbol.asyncIterator]: () => iterator };
}

forEachTarget(({ open }) => {
  test('a cursor sees the writes of its transaction, which goes on after it', async () => {
    const { insert, stream, committed } = await open();
    await transaction(async () => {
      await insert('a');
      expect(await Array.fromAsync(stream('select name from items'))).toEqual([{ name: 'a' }]);
      await insert('b');
    });
    expect(await committed()).toEqual(['a', 'b']);
  });

  test('leaving the loop early frees the connection', async () => {
    const { insert, stream, committed } = await open();
    await transaction(async () => {
      for await (const { n } of stream(series(10_000))) if (n === 3) break;
      await insert('a');
    });
    expect(await committed()).toEqual(['a']);
  });

  test('a statement inside the loop of a cursor is a deadlock, not a hang', async () => {
    const { insert, stream, committed } = await open({ waitLimit: 100 });
    const call = transaction(async () => {
      for await (const { n } of stream(series(10_000))) await insert(`${n}`);
    });
    const error = await rejection(call);
    expect(error).toBeInstanceOf(TransactionDeadlockError);
    expect(error.message).toContain('cursor');
    expect(await committed()).toEqual([]);
  });

  test('a body that returns with a cursor that nobody reads is rolled back after waitLimit', async () => {
    const { write, stream, committed, log } = await open({ waitLimit: 100 });
    const call = transaction(() => write('a').then(() => started(stream(series(10_000)))));
    expect(await rejection(call)).toBeInstanceOf(TransactionDeadlockError);
    expect([await committed(), log]).toEqual([[], ['a rolled back']]);
  });

  test('a wait behind a cursor that is read for longer than waitLimit is no deadlock', async () => {
    const { insert, stream, committed } = await open({ waitLimit: 400 });
    await transaction(async () => {
      const rows = await started(stream(series(120)));
      const waiting = insert('a');
      for await (const _row of rows) await pause(5);
      await waiting;
    });
    expect(await committed()).toEqual(['a']);
  });

  test('a rollback closes an open cursor, whose reader gets an error and no early end', async () => {
    const { insert, stream, committed } = await open();
    let rows!: AsyncIterable<unknown>;
    const call = transaction(async () => {
      await insert('a');
      rows = await started(stream(series(10_000)));
      throw boom;
    });
    expect(await rejection(call)).toBe(boom);
    await insert('next');
    expect(await rejection(Array.fromAsync(rows))).toBeInstanceOf(Error);
    expect(await committed()).toEqual(['next']);
  });

  test('the rollback of a savepoint closes its cursor, and the transaction goes on', async () => {
    const { insert, stream, committed } = await open();
    await transaction(async () => {
      await insert('before');
      await rejection(
        transaction(() => insert('a').then(() => started(stream(series(10_000))).then(explode))),
      );
      await insert('after');
    });
    expect(await committed()).toEqual(['after', 'before']);
  });

  test('a cursor that fails midway fails its level, even when that is caught', async () => {
    const { insert, stream, committed } = await open();
    const call = transaction(async () => {
      await insert('a');
      await rejection(Array.fromAsync(stream('select 1 / (9 - n) from generate_series(1, 20) n')));
    });
    expect(await rejection(call)).toMatchObject({ code: 'ROLLBACK_ONLY', cause: { code: '22012' } });
    expect(await committed()).toEqual([]);
  });

  test('a joined block may hand its open cursor to its caller', async () => {
    const { stream } = await open({ waitLimit: 5000 });
    const rest = await transaction(async () =>
      Array.fromAsync(await inTransaction(() => started(stream(series(500))))),
    );
    expect(rest).toHaveLength(499);
  });

  test('a cursor is the one statement of skipTransaction', async () => {
    const { insert, stream } = await open();
    await skipTransaction(async () => {
      expect(await Array.fromAsync(stream(series(5)))).toHaveLength(5);
      expect(await rejection(insert('a'))).toBeInstanceOf(SecondStatementError);
    });
  });

  test('a late cursor is refused', async () => {
    const { stream } = await open();
    const later = await transaction(stayBehind);
    expect(await rejection(later(() => Array.fromAsync(stream(series(5)))))).toBeInstanceOf(
      TransactionFinishedError,
    );
  });
});
