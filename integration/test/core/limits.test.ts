import {
  afterCompletion,
  batchAfterCommit,
  beforeCommit,
  inTransaction,
  transaction,
  transactional,
  TransactionLimitError,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { forEachTarget, ignore, rejection } from './harness/index.ts';

forEachTarget(({ open }) => {
  describe.each([
    ['savepoints', transaction],
    ['joined blocks', inTransaction],
  ])('nested %s', (_kind, nest) => {
    const descend = (levels: number, bottom: () => unknown) =>
      levels === 0 ? bottom() : nest(() => descend(levels - 1, bottom));

    test('go 1 000 levels deep, and no further', async () => {
      const { write, committed, log } = await open();
      await transaction(() => descend(1000, () => write('deep')));
      const call = transaction(() => write('undone').then(() => descend(1001, ignore)));
      expect(await rejection(call)).toBeInstanceOf(TransactionLimitError);
      expect([await committed(), log]).toEqual([['deep'], ['deep committed', 'undone rolled back']]);
    });

    test('obey maxDepth, which counts depth and not siblings', async () => {
      await open({ maxDepth: 2 });
      await transaction(() => Promise.all([1, 2, 3].map(() => descend(2, ignore))));
      const error = await rejection(transaction(() => descend(3, ignore)));
      expect(error).toBeInstanceOf(TransactionLimitError);
      expect(error.message).toContain('maxDepth');
    });
  });

  test('a service that calls itself for ever meets the limit before the stack overflows', async () => {
    await open();
    const service = transactional({
      async again(): Promise<void> {
        await service.again();
      },
    });
    expect(await rejection(service.again())).toBeInstanceOf(TransactionLimitError);
  });

  test('maxCallbacks counts every kind and level of one transaction', async () => {
    const { write, committed, log } = await open({ maxCallbacks: 4 });
    const four = async (name: string) => {
      await transaction(() => write(name));
      await beforeCommit(ignore);
      await batchAfterCommit(ignore)(1);
    };
    await transaction(() => four('a'));
    const error = await rejection(transaction(() => four('b').then(() => afterCompletion(ignore))));
    expect(error).toBeInstanceOf(TransactionLimitError);
    expect(error.message).toContain('maxCallbacks');
    expect([await committed(), log]).toEqual([['a'], ['a committed', 'b rolled back']]);
  });

  test('a beforeCommit that registers itself for ever is ended, and rolls back', async () => {
    const { insert, committed } = await open({ maxCallbacks: 500 });
    const again = () => void beforeCommit(again);
    expect(await rejection(transaction(() => insert('a').then(again)))).toBeInstanceOf(TransactionLimitError);
    expect(await committed()).toEqual([]);
  });
});
