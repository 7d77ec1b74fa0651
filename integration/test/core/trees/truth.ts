import { expect } from 'vitest';
import type { Run } from './run.ts';

/** The callbacks of `run` agree with `rows`, the sorted names that are committed. */
export function expectTrueCallbacks(run: Run, rows: string[]): void {
  const undone = run.written.filter((name) => !rows.includes(name)).toSorted();
  expect(run.surprises).toEqual([]);
  expect(run.afterCommit.toSorted()).toEqual(rows);
  expect(run.batched.toSorted()).toEqual(rows);
  expect(run.afterRollback.toSorted()).toEqual(undone);
  expect(run.completions.toSorted()).toEqual(
    [...rows.map((name) => `${name} committed`), ...undone.map((name) => `${name} rolled back`)].toSorted(),
  );
}
