import { afterCommit, transaction } from 'aftercommit';
import { expect, test } from 'vitest';
import { forEachTarget, rejection } from './harness/index.ts';

forEachTarget(({ open }) => {
  test('a write is hidden until the commit, and visible to afterCommit', async () => {
    const { insert, read, committed } = await open();
    const seen: string[][] = [];
    await transaction(async () => {
      await insert('a');
      await afterCommit(async () => seen.push(await committed()));
      seen.push(await read(), await committed());
    });
    expect(seen).toEqual([['a'], [], ['a']]);
  });

  test('a body that throws rolls back', async () => {
    const { insert, committed } = await open();
    const boom = new Error('boom');
    const call = transaction(async () => {
      await insert('a');
      throw boom;
    });
    expect(await rejection(call)).toBe(boom);
    expect(await committed()).toEqual([]);
  });
});
