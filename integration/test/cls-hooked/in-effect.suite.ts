// Runs beside the core suite, which would pass on AsyncLocalStorage too if setup.ts had no effect.
import { isInTransaction, transaction } from 'aftercommit';
import { memoryDatabase } from 'aftercommit/testing';
import { getNamespace } from 'cls-hooked';
import { expect, onTestFinished, test } from 'vitest';

test('the namespace carries the transactions of this project', async () => {
  onTestFinished(memoryDatabase().detach);
  const inEmptyContext = getNamespace('suite')!.bind(isInTransaction);
  expect(await transaction(() => [isInTransaction(), inEmptyContext()])).toEqual([true, false]);
});
