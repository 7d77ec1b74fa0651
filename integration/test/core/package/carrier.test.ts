import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, it } from 'vitest';

it('runs the suite on the AsyncLocalStorage that was asked for', () => {
  // Only the one that is built on async hooks has this method.
  expect('_enable' in AsyncLocalStorage.prototype).toBe(process.env.AFTERCOMMIT_TEST_ASYNC_HOOKS === 'true');
});
