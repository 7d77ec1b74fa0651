import {
  beforeCommit,
  inTransaction,
  Rollback,
  skipTransaction,
  transaction,
  transactional,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, explode, forEachTarget, never, rejection } from './harness/index.ts';

const redirect = new Error('redirect');
const commitOn = (error) => error === redirect;

forEachTarget(({ open }) => {
  describe.each([
    ['transaction', transaction],
    ['inTransaction', inTransaction],
    ['skipTransaction', skipTransaction],
    ['a service', (body, options) => transactional(body, options)()],
  ])('commitOn of %s', (_name, run) => {
    test.each([false, true])('keeps the work, and still rejects; nested: %s', async (nested) => {
      const { write, committed, log } = await open();
      const call = () => rejection(run(() => write('a').then(() => Promise.reject(redirect)), { commitOn }));
      expect(await (nested ? transaction(call) : call())).toBe(redirect);
      expect([await committed(), log]).toEqual([['a'], ['a committed']]);
    });
  });

  describe('commitOn', () => {
    test.each([
      ['declines', commitOn, boom],
      [
        'throws',
        () => expect.unreachable('in commitOn'),
        { message: expect.stringContaining('in commitOn') },
      ],
      ['returns a promise', async () => true, { name: 'TypeError', cause: boom }],
    ])('rolls back when it %s', async (_name, decide, expected) => {
      const { writeAndThrow, committed, log } = await open();
      const call = transaction(() => writeAndThrow('a'), { commitOn: decide as never });
      expect(await rejection(call)).toMatchObject(expected);
      expect([await committed(), log]).toEqual([[], ['a rolled back']]);
    });

    test('a failure to commit is the rejection', async () => {
      const { write, fail, committed } = await open();
      const after = (spoil, options?) =>
        transaction(
          async () => {
            await write('a');
            await spoil();
            throw redirect;
          },
          { commitOn: () => true, ...options },
        );
      expect(await rejection(after(() => beforeCommit(explode)))).toBe(boom);
      expect(await rejection(after(() => rejection(fail())))).toMatchObject({ code: 'ROLLBACK_ONLY' });
      expect(await rejection(after(fail))).toMatchObject({ code: 'ROLLBACK_ONLY' });
      expect(await rejection(after(never, { timeout: 20 }))).toMatchObject({ code: 'TRANSACTION_TIMEOUT' });
      const cancel = () => beforeCommit(() => Promise.reject(new Rollback()));
      expect(await after(cancel, { catchRollback: true })).toBeUndefined();
      expect(await committed()).toEqual([]);
    });
  });
});
