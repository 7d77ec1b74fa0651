import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forEachTarget, type Fixture } from './harness/index.ts';
import { predict } from './trees/model.ts';
import { Run } from './trees/run.ts';
import { type BlockKind, bodies } from './trees/tree.ts';
import { expectTrueCallbacks } from './trees/truth.ts';

/** Set both to search further than a test run does. */
const search = {
  seed: Number(process.env.AFTERCOMMIT_TEST_SEED ?? 20_240_229),
  numRuns: Number(process.env.AFTERCOMMIT_TEST_RUNS ?? 100),
};
const timeout = search.numRuns * 1000;

async function expectTruth(run: Run, fixture: Fixture): Promise<string[]> {
  const rows = await fixture.committed();
  expectTrueCallbacks(run, rows);
  await expect.poll(fixture.borrowed, { timeout: 10_000, interval: 2 }).toBe(0);
  return rows;
}

forEachTarget(({ open, can }) => {
  const nested: BlockKind[] = [
    'transaction',
    'transaction',
    'inTransaction',
    'inTransaction',
    'skipTransaction',
  ];
  const setups = [
    { name: 'a pool of one', blocks: nested, options: {} },
    ...(can('manyWriters')
      ? [
          {
            name: 'independent transactions',
            blocks: [...nested, 'independent' as const],
            options: { poolSize: 12 },
          },
        ]
      : []),
  ].flatMap((setup) => [
    setup,
    ...(can('postgres')
      ? [
          {
            ...setup,
            name: `${setup.name} and no piggyback`,
            options: { ...setup.options, piggyback: false },
          },
        ]
      : []),
  ]);

  describe.each(setups)('with $name', ({ blocks, options }) => {
    test(
      'the rows left equal the afterCommit callbacks, and every other write had one afterRollback',
      { timeout },
      async () => {
        const fixture = await open(options);
        const totals = { committed: 0, undone: 0 };
        const outermost = fc.constantFrom<BlockKind>(
          'transaction',
          'transaction',
          'inTransaction',
          'skipTransaction',
        );
        const property = fc.asyncProperty(
          outermost,
          bodies({ blocks, concurrent: true }),
          async (kind, steps) => {
            await fixture.clear();
            const run = new Run(fixture);
            const resolved = await run.toEnd({ do: kind, steps });
            const rows = await expectTruth(run, fixture);

            const ownWrites = steps.flatMap((step, index) => (step.do === 'write' ? `r.${index}` : []));
            const kept = ownWrites.filter((name) => rows.includes(name));
            if (resolved) expect(kept).toEqual(ownWrites);
            else if (kind !== 'skipTransaction') expect(kept).toEqual([]);
            totals.committed += rows.length;
            totals.undone += run.afterRollback.length;
          },
        );
        await fc.assert(property, search);
        expect(Math.min(totals.committed, totals.undone)).toBeGreaterThan(search.numRuns / 3);
      },
    );

    test(
      'a program with no concurrency commits just what the rules say, with callbacks in order',
      { timeout },
      async () => {
        const fixture = await open(options);
        const property = fc.asyncProperty(bodies({ blocks, concurrent: false }), async (steps) => {
          await fixture.clear();
          const run = new Run(fixture);
          const resolves = await run.toEnd({ do: 'transaction', steps });
          await expectTruth(run, fixture);
          expect({ rows: run.afterCommit, resolves }).toEqual(predict(steps));
        });
        await fc.assert(property, search);
      },
    );
  });
});
