import { inTransaction, transaction, transactional } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, forEachTarget, never, rejection, stayBehind } from './harness/index.ts';

forEachTarget(({ open, can }) => {
  async function stackOf(call: () => PromiseLike<unknown>) {
    async function placeOrder() {
      await call();
    }
    const error = await rejection(placeOrder());
    expect(error.stack).toContain('placeOrder');
    return error;
  }

  describe("the stack names the app's function", () => {
    if (can('postgres')) {
      test('when COMMIT fails', async () => {
        const { sql } = await open();
        const body = async () => {
          await sql('create temp table late (id int unique deferrable initially deferred)');
          await sql('insert into late values (1), (1)');
        };
        expect((await stackOf(() => inTransaction(body))).code).toBe('23505');
        expect((await stackOf(transactional(body, { commitOn: () => false }))).code).toBe('23505');
      });
    }

    test('after a timeout, at any depth', async () => {
      await open();
      const call = () => transaction(never, { timeout: 1 });
      expect((await stackOf(call)).code).toBe('TRANSACTION_TIMEOUT');
      expect((await transaction(() => stackOf(call))).code).toBe('TRANSACTION_TIMEOUT');
    });

    test('for a late query or block', async () => {
      const { database, pool, knex } = await open();
      const calls = [
        ...(pool ? [() => pool.query('select 1')] : []),
        ...(knex ? [() => knex('items').insert({ name: 'a' })] : []),
        () => database.query('select 1'),
        () => transaction(never),
      ];
      for (const call of calls) {
        const later = await transaction(stayBehind);
        expect((await later(() => stackOf(call))).code).toBe('TRANSACTION_FINISHED');
      }
    });
  });

  test("the program's own errors, and its limit on frames, are left alone", async () => {
    await open();
    const [{ stack }, { stackTraceLimit }] = [boom, Error];
    const controller = new AbortController();
    await rejection(transaction(() => (controller.abort(boom), never()), { signal: controller.signal }));
    await rejection(transaction(() => Promise.reject(boom), { timeout: 60_000 }));
    await rejection(transaction(never, { timeout: 1 }));
    expect([boom.stack, Error.stackTraceLimit]).toEqual([stack, stackTraceLimit]);
  });
});
