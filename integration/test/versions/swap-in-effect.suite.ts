import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { SWAPS } from '../../support/swaps.ts';

const require = createRequire(import.meta.url);
const { packages } = SWAPS[process.env.AFTERCOMMIT_TEST_SWAP as string];

test.each(Object.entries(packages))('%s is %s, by import and by require', async (name, alias) => {
  const [swapped, wanted] = [await import(name), await import(alias)];
  expect(Object.keys(wanted)).not.toEqual([]);
  for (const key of Object.keys(wanted)) expect(swapped[key], key).toBe(wanted[key]);
  expect(require(name)).toBe(require(alias));
});
