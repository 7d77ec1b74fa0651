// The core's random programs, in which most transactions and savepoints are the ORM's own.
import { AsyncLocalStorage } from 'node:async_hooks';
import { AftercommitError, transaction, TransactionFinishedError, withDatabase } from 'aftercommit';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { predict } from '../../core/trees/model.ts';
import { Run, type Subject } from '../../core/trees/run.ts';
import { type BlockKind, bodies, type Step } from '../../core/trees/tree.ts';
import { expectTrueCallbacks } from '../../core/trees/truth.ts';
import type { Handle } from '../host.ts';
import type { Fixture } from './fixture.ts';

const blocks: BlockKind[] = ['transaction', 'transaction', 'transaction', 'inTransaction', 'skipTransaction'];

/** How the ORMs refuse a `tx` after its end. */
const REFUSAL =
  /already (committed|rolled back|released|closed)|has been called on this transaction|Transaction API error/i;

/** The run knows this library's errors, so they are taken out of the ORM's wrapping. */
function unwrap(error: any): never {
  for (let each = error; each; each = each.cause) if (each instanceof AftercommitError) throw each;
  throw REFUSAL.test(error.message) ? new TransactionFinishedError(error.message) : error;
}

/** A step's path picks one of `count` ways, so that a seed always gives the same program. */
const choice = (path: string, count: number) => Buffer.from(path).reduce((sum, byte) => sum + byte) % count;

function subjectOf(root: Handle, opened: { own: number }): Subject {
  const innermost = new AsyncLocalStorage<Handle>();
  onTestFinished(() => innermost.disable());
  const tx = () => innermost.getStore() ?? root;
  const attempt = (work: () => PromiseLike<any>) => (async () => work())().catch(unwrap);
  return {
    insert: (name) => attempt(() => (choice(name, 2) ? tx() : root).insert(name)),
    read: () => attempt(() => root.names()),
    fail: () => attempt(() => tx().raw('select * from no_such_table')),
    transaction(body, path) {
      const on = [root, tx(), tx(), undefined][choice(path, 4)];
      if (!on) return transaction(body);
      opened.own++;
      return attempt(() => on.transaction((handle) => innermost.run(handle, body)));
    },
  };
}

export function testRandomTrees(f: Fixture, runs: number): void {
  /** Set both to search further than a test run does. */
  const search = {
    seed: Number(process.env.AFTERCOMMIT_TEST_SEED ?? 20_240_229),
    numRuns: Number(process.env.AFTERCOMMIT_TEST_RUNS ?? runs),
  };
  const timeout = 60_000 + search.numRuns * 3000;

  async function check(concurrent: boolean, judge: (run: Run, steps: Step[], resolves: boolean) => void) {
    const { root, database } = await f.open(1);
    const totals = { own: 0, committed: 0, undone: 0 };
    const subject = subjectOf(root, totals);
    const property = fc.asyncProperty(bodies({ blocks, concurrent }), (steps) =>
      withDatabase(database, async () => {
        await f.query('delete from items');
        const run = new Run(subject);
        const resolves = await run.toEnd({ do: 'transaction', steps });
        const rows = (await f.committed()).toSorted();
        expectTrueCallbacks(run, rows);
        judge(run, steps, resolves);
        totals.committed += rows.length;
        totals.undone += run.afterRollback.length;
      }),
    );
    await fc.assert(property, search);
    expect(Math.min(...Object.values(totals))).toBeGreaterThan(search.numRuns / 4);
  }

  test('the rows left equal the afterCommit callbacks, on a pool of one', { timeout }, () =>
    check(true, (run, steps, resolves) => {
      const ownWrites = steps.flatMap((step, index) => (step.do === 'write' ? `r.${index}` : []));
      expect(ownWrites.filter((name) => run.afterCommit.includes(name))).toEqual(resolves ? ownWrites : []);
    }),
  );

  test('a program with no concurrency commits just what the rules say', { timeout }, () =>
    check(false, (run, steps, resolves) =>
      expect({ rows: run.afterCommit, resolves }).toEqual(predict(steps)),
    ),
  );
}
