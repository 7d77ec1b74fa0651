import { expect, it } from 'vitest';
import { ServerRun } from '../../../packages/drivers/postgresql/server-run.ts';

it('an answer that a crash has overtaken is of the run before it, whose ids may have been used again', () => {
  const runs = new ServerRun();
  const before = runs.learn(runs.query, 1, '100', '101');
  const delayed = runs.query;
  const after = runs.learn(runs.query, 2, '100', '200');

  expect([before, after]).toEqual(['100/101', '100/200']);
  expect(runs.learn(delayed, 1, '100', undefined)).toBe(before);
  expect(runs.learn(runs.query, 2, '100', undefined)).toBe(after);
});

it('a backend of a restarted server is not taken for the one whose pid it has', () => {
  const runs = new ServerRun();
  runs.learn(runs.query, 1, '100', '101');

  expect(runs.learn(runs.query, 1, '300', undefined)).toBeUndefined();
  expect(runs.query.columns).toContain("'{}'");
});
