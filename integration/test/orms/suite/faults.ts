import { transaction } from 'aftercommit';
import type { PgOptions } from 'aftercommit/pg';
import { expect, onTestFinished, test } from 'vitest';
import { startRelay } from '../../../support/relay.ts';
import { codesOf, failure, type Fixture } from './fixture.ts';

export function testFaults(f: Fixture): void {
  const { committed, watch } = f;
  const SLEEP = 'select 1 as one from pg_sleep(600)';

  test('a timeout stops the running statement, and rolls back', async () => {
    const { root } = f.orm;
    const timedOut = transaction(
      async () => {
        await watch('a');
        await root.transaction(async (tx) => tx.insert('a').then(() => tx.raw(SLEEP)));
      },
      { timeout: 150 },
    );
    await expect(timedOut).rejects.toMatchObject({ code: 'TRANSACTION_TIMEOUT' });
    expect([await root.names(), f.log]).toEqual([[], ['-a']]);
  });

  test("the database's timeout ends the ORM's own transaction", async () => {
    const { root } = await f.open(1, { timeout: 150 });
    const timedOut = root.transaction(async (tx) => tx.insert('a').then(() => tx.raw(SLEEP)));
    await expect(timedOut).rejects.toMatchObject({ code: 'TRANSACTION_TIMEOUT' });
    expect(await root.names()).toEqual([]);
  });

  test.for(['a statement', 'COMMIT'])('a backend that is terminated before %s rolls back', async (next) => {
    const { root, database } = await f.open(1);
    const lost = root.transaction(async (tx) => {
      await tx.insert('a');
      await database.afterCommit(() => f.log.push('+a'));
      await database.afterRollback(() => f.log.push('-a'));
      const [{ pid }] = await tx.raw('select pg_backend_pid() as pid');
      await f.query('select pg_terminate_backend($1, 30000)', [pid]);
      if (next === 'a statement') await root.insert('b');
    });
    await failure(lost);
    await root.transaction(async (tx) => tx.insert('c'));
    expect([await committed(), f.log]).toEqual([['c'], ['-a']]);
  });

  async function loseCommit(when: 'before' | 'after', options?: PgOptions) {
    const relay = await startRelay(f.server.directUrl);
    onTestFinished(() => relay.close());
    const { root, database } = await f.open(1, options, relay.url);
    return root.transaction(async (tx) => {
      await tx.insert('a');
      await database.afterCommit(() => f.log.push('+a'));
      await database.afterRollback(() => f.log.push('-a'));
      relay.arm(/^commit/i, { when, action: 'cut' });
      relay.refusing = options !== undefined;
      return 'done';
    });
  }

  test('a COMMIT whose answer is lost is found to have committed', async () => {
    expect(await loseCommit('after')).toBe('done');
    expect([await committed(), f.log]).toEqual([['a'], ['+a']]);
  });

  test('a COMMIT that is lost on its way is found to have rolled back', async () => {
    await failure(loseCommit('before'));
    expect([await committed(), f.log]).toEqual([[], ['-a']]);
  });

  test('a COMMIT whose fate cannot be learned says so, and runs neither callback', async () => {
    expect(codesOf(await failure(loseCommit('after', { resolveTimeout: 100 })))[0]).toBe('COMMIT_UNKNOWN');
    expect([await committed(), f.log]).toEqual([['a'], []]);
  });
}
