import { expect, inject, it } from 'vitest';

it('runs the suite on the server that was asked for', () => {
  const fallback = process.env.DATABASE_URL ? 'external' : 'local';
  expect(inject('postgres').kind).toBe(process.env.AFTERCOMMIT_TEST_SERVER || fallback);
});
