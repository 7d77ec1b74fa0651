import { getEventListeners } from 'node:events';
import { inTransaction, transaction } from 'aftercommit';
import { memoryDatabase } from 'aftercommit/testing';
import { expect, onTestFinished, test } from 'vitest';
import { boom, never, rejection } from '../harness/promises.ts';

function attach(count: number) {
  const databases = Array.from({ length: count }, () => memoryDatabase());
  onTestFinished(() => databases.forEach((database) => database.detach()));
  return databases;
}

test('blocks that share a signal share one listener, and all hear it', async () => {
  attach(1);
  const controller = new AbortController();
  const { signal } = controller;
  await transaction(() => {}, { signal });
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  const calls = Array.from({ length: 30 }, () => rejection(transaction(never, { signal })));
  await transaction(() => {}, { signal });
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  controller.abort(boom);
  expect(await Promise.all(calls)).toEqual(Array(30).fill(boom));
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);
});

test('a database gets the lowest name that is free', () => {
  const [first, second, third] = attach(3);
  second!.detach();
  expect([third!, ...attach(2)].map(({ name }) => name)).toEqual(
    [3, 2, 4].map((number) => `${first!.name} ${number}`),
  );
});

test('an unclear database gives a short list, and the remedy for a hot reload', async () => {
  attach(25);
  const { message } = await rejection(inTransaction(() => {}));
  expect(message).toMatch(/and 5 more.*withDatabase.*hot reload.*globalThis.*detach\(\)/);
});
