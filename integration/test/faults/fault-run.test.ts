import { describe, expect, it, onTestFinished } from 'vitest';
import { check } from '../../chaos/check.ts';
import { Ledger, type Call, type Entry } from '../../chaos/ledger.ts';
import { Planner } from '../../chaos/plan.ts';
import { poolFault } from '../../chaos/pool-check.ts';
import { Random } from '../../chaos/random.ts';
import { librarySubject } from '../../chaos/subject.ts';
import { testDatabase } from '../../support/database.ts';
import { broken, chaos, LIMIT } from './fault-run.ts';

describe('the fault run', { timeout: LIMIT }, () => {
  it.each(['--trees=0', '--seed=x', '--concurrency=1e9', '--tress=5'])(
    'names a bad argument: %s',
    async (bad) => {
      const { code, stderr } = await chaos(bad);
      expect(code).toBe(2);
      expect(stderr.split('\n')[0]).toContain(bad.split('=')[0]);
    },
  );

  it('plans the same trees from the same seed', () => {
    const plan = (seed: number) => {
      const planner = new Planner(new Random(seed));
      return Array.from({ length: 50 }, () => planner.tree());
    };
    expect(plan(7)).toEqual(plan(7));
    expect(plan(7)).not.toEqual(plan(8));
  });
});

describe('the checker', () => {
  function judge(ending: Call['ending'], told: Partial<Entry>, exists: boolean, about?: Partial<Call>) {
    const ledger = new Ledger();
    const call = { ending, plain: false, serverStayedUp: true, attempts: 1, ...about };
    ledger.calls.push(call);
    ledger.entries.push({
      mark: 1,
      call,
      attempt: 1,
      direct: true,
      afterCommit: 0,
      afterRollback: 0,
      ...told,
    });
    return broken(check(ledger, new Set(exists ? [1] : [])));
  }

  it('accepts each true story', () => {
    expect([
      ...judge('resolved', { afterCommit: 1 }, true),
      ...judge('resolved', { afterRollback: 1, direct: false }, false),
      ...judge('resolved', { afterRollback: 1 }, false, { attempts: 2 }),
      ...judge('rejected', { afterRollback: 1 }, false),
      ...judge('unknown', {}, true),
      ...judge('unknown', {}, false, { plain: true, serverStayedUp: false }),
    ]).toEqual([]);
  });

  it.each<[string, ...Parameters<typeof judge>]>([
    ['afterCommit without its row', 'resolved', { afterCommit: 1 }, false],
    ['row without its afterCommit', 'resolved', {}, true],
    ['afterRollback for a row that exists', 'unknown', { afterRollback: 1 }, true],
    ['undone write without its afterRollback', 'rejected', {}, false],
    ['more than one callback for a write', 'resolved', { afterCommit: 2 }, true],
    ['afterCommit in a call that reported unknown', 'unknown', { afterCommit: 1 }, true],
    ['resolved call without its row', 'resolved', { afterRollback: 1 }, false],
    ['rejected call with a row', 'rejected', { afterCommit: 1 }, true],
    ['plain writes unknown though the server stayed up', 'unknown', {}, true, { plain: true }],
    ['hang', 'running', {}, false],
  ])('finds: %s', (rule, ...story) => {
    expect(judge(...story)).toContain(rule);
  });

  it('passes on uncaught errors and faults of the pool', () => {
    const ledger = new Ledger();
    ledger.uncaught.push(new Error('stray'));
    ledger.poolFaults.push('one is still lent');
    expect(broken(check(ledger, new Set()))).toEqual(['uncaught error', 'pool not whole']);
  });

  it('finds a connection that was pooled inside a transaction', async () => {
    const subject = librarySubject('pg', 'pipelined', { url: (await testDatabase()).directUrl, max: 1 });
    onTestFinished(subject.end);
    expect(await poolFault(subject)).toBeUndefined();

    await subject.run('begin');

    expect(await poolFault(subject)).toContain('inside a transaction');
  });
});
