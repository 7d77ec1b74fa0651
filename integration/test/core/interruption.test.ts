import { getEventListeners } from 'node:events';
import {
  beforeCommit,
  inTransaction,
  skipTransaction,
  transaction,
  TransactionFinishedError,
  TransactionTimeoutError,
  type Transaction,
} from 'aftercommit';
import { describe, expect, test, vi } from 'vitest';
import {
  boom,
  explode,
  forEachTarget,
  gate,
  ignore,
  never,
  rejection,
  stayBehind,
  tick,
} from './harness/index.ts';

const reason = new Error('the caller left');
const AN_HOUR = 3_600_000;

forEachTarget(({ open, can }) => {
  /** Runs `work` in a call that is aborted once `work` calls `abort`. */
  const aborting = (run, work: (abort: () => void, tx: Transaction) => unknown): Promise<unknown> => {
    const controller = new AbortController();
    return run((tx) => work(() => controller.abort(reason), tx), { signal: controller.signal });
  };

  test.each([
    ['the call', {}, { timeout: 30 }],
    ['the database', { timeout: 30 }, {}],
  ])('a timeout on %s rejects without waiting for the body', async (_where, attach, options) => {
    const { insert, read, watch, committed, log } = await open(attach);
    await read();
    let later!: ReturnType<typeof stayBehind>;
    let signal!: AbortSignal;
    const call = transaction(async (tx) => {
      [later, signal] = [stayBehind(), tx.signal];
      watch('a');
      await insert('a').then(never);
    }, options);
    const error = await rejection(call);
    expect(error).toBeInstanceOf(TransactionTimeoutError);
    expect(signal.reason).toBe(error);
    expect(await rejection(later(() => insert('late')))).toBeInstanceOf(TransactionFinishedError);
    expect([await committed(), log]).toEqual([[], ['a rolled back']]);
  });

  test('a call can lift the default timeout', async () => {
    await open({ timeout: 1 });
    const outlasting = () => rejection(transaction(never, { independent: true }));
    expect(await transaction(outlasting, { timeout: Infinity })).toBeInstanceOf(TransactionTimeoutError);
  });

  describe.each([
    ['transaction', transaction],
    ['inTransaction', inTransaction],
    ['skipTransaction', skipTransaction],
  ])('%s', (_name, run) => {
    test('does not run its body when the signal is aborted already, at any level', async () => {
      await open();
      const body = vi.fn();
      const call = () => rejection(run(body, { signal: AbortSignal.abort(reason) }));
      expect([await call(), await transaction(call)]).toEqual([reason, reason]);
      expect(body).not.toHaveBeenCalled();
    });

    test('times out at any level', async () => {
      await open({ waitLimit: 5000 });
      const call = () => rejection(run(never, { timeout: 5 }));
      expect(await call()).toBeInstanceOf(TransactionTimeoutError);
      expect(await transaction(call, { timeout: 5000 })).toBeInstanceOf(TransactionTimeoutError);
    });

    test('leaves no listener on its signal', async () => {
      await open();
      const { signal } = new AbortController();
      await run(ignore, { signal });
      await rejection(transaction(() => run(explode, { signal })));
      expect(getEventListeners(signal, 'abort')).toEqual([]);
    });

    test('gives up its place in the queue for the pool, and never writes', async () => {
      const { insert, watch, committed, log } = await open();
      const [holding, finish] = [gate(), gate()];
      const holder = transaction(() =>
        insert('holder')
          .then(holding.open)
          .then(() => finish.opened),
      );
      await holding.opened;
      const call = aborting(run, (abort) =>
        Promise.all([insert('a'), tick().then(abort), Promise.resolve(watch('a'))]),
      );
      expect(await rejection(call)).toBe(reason);
      finish.open();
      await holder;
      await insert('next');
      expect([await committed(), log]).toEqual([['holder', 'next'], ['a rolled back']]);
    });

    if (can('cancel')) {
      test('cancels its running statement, and leaves the pool usable', async () => {
        const { sleep, insert, read, watch, committed, log } = await open();
        await read();
        const call = run(() => Promise.resolve(watch('a')).then(() => sleep(AN_HOUR)), { timeout: 50 });
        expect(await rejection(call)).toBeInstanceOf(TransactionTimeoutError);
        await insert('next');
        expect([await committed(), log]).toEqual([['next'], ['a rolled back']]);
      });
    }
  });

  test.each([
    ['in the body, which then returns', (abort) => abort()],
    ['while the body is stuck', (abort) => tick().then(abort).then(never)],
    [
      'while it waits for a block under way',
      (abort) => void transaction(() => tick().then(abort).then(never)),
    ],
    ['in beforeCommit', (abort) => beforeCommit(abort)],
    ['while beforeCommit is stuck', (abort) => beforeCommit(() => tick().then(abort).then(never))],
  ])('an abort %s rolls back, and rejects with the reason', async (_when, work) => {
    const { write, committed, log } = await open();
    expect(await rejection(aborting(transaction, (abort) => write('a').then(() => work(abort))))).toBe(
      reason,
    );
    expect([await committed(), log]).toEqual([[], ['a rolled back']]);
  });

  test('an abort has no effect once COMMIT is sent', async () => {
    const { write, committed, log } = await open();
    const result = await aborting(transaction, async (abort, tx) => {
      await write('a');
      void (async () => {
        while (tx.state === 'open') await Promise.resolve();
        log.push(tx.state);
        abort();
      })();
      return 1;
    });
    expect([result, await committed(), log]).toEqual([1, ['a'], ['committing', 'a committed']]);
  });

  test('an abort has no effect once the statement of skipTransaction has committed', async () => {
    const { write, log } = await open();
    const result = await aborting(skipTransaction, (abort) =>
      write('a')
        .then(abort)
        .then(tick)
        .then(() => 1),
    );
    expect([result, log]).toEqual([1, ['a committed']]);
  });

  test('an aborted savepoint is undone alone', async () => {
    const { write, committed, log } = await open();
    await transaction(async () => {
      expect(await rejection(aborting(transaction, (abort) => write('a').then(abort).then(never)))).toBe(
        reason,
      );
      await write('b');
    });
    expect([await committed(), log]).toEqual([['b'], ['a rolled back', 'b committed']]);
  });

  test('an aborted joined block that wrote fails the transaction', async () => {
    const { write, committed } = await open();
    const call = transaction(() => rejection(aborting(inTransaction, (abort) => write('a').then(abort))));
    expect(await rejection(call)).toMatchObject({ code: 'ROLLBACK_ONLY', cause: reason });
    expect(await committed()).toEqual([]);
  });

  if (can('cancel')) {
    test('the timeout of a savepoint cancels its statement, and the transaction goes on', async () => {
      const { insert, sleep, committed } = await open();
      await transaction(async () => {
        await insert('before');
        const slow = transaction(() => insert('slow').then(() => sleep(AN_HOUR)), { timeout: 50 });
        expect(await rejection(slow)).toBeInstanceOf(TransactionTimeoutError);
        await insert('after');
      });
      expect(await committed()).toEqual(['after', 'before']);
    });

    test('the abort of a waiting savepoint does not cancel the statement of its sibling', async () => {
      const { insert, sleep, committed } = await open();
      await transaction(async () => {
        await insert('first');
        const sibling = transaction(() => sleep(100).then(() => insert('sibling')));
        const waiting = aborting(transaction, (abort) =>
          Promise.all([insert('waiting'), tick().then(abort)]),
        );
        expect(await rejection(waiting)).toBe(reason);
        await sibling;
      });
      expect(await committed()).toEqual(['first', 'sibling']);
    });

    test('a body that throws does not wait for its slow statement', async () => {
      const { insert, sleep, committed } = await open();
      const call = transaction(() =>
        insert('a').then(() => Promise.all([sleep(AN_HOUR), tick().then(explode)])),
      );
      expect(await rejection(call)).toBe(boom);
      expect(await committed()).toEqual([]);
    });
  }

  if (can('cancel', 'knex')) {
    test.each([true, false])('a swallowed client timeout (cancel: %s) never commits', async (cancel) => {
      const { knex, write, committed, log } = await open();
      const slow = can('postgres') ? 'select pg_sleep(3600)' : 'select sleep(3600)';
      const call = transaction(() =>
        write('a').then(() => rejection(knex!.raw(slow).timeout(30, { cancel }))),
      );
      expect(await rejection(call)).toMatchObject({
        code: 'ROLLBACK_ONLY',
        cause: { name: 'KnexTimeoutError' },
      });
      expect([await committed(), log]).toEqual([[], ['a rolled back']]);
    });
  }
});
