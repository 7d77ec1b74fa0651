import {
  inTransaction,
  skipTransaction,
  transaction,
  TransactionUsageError,
  type TransactionOptions,
} from 'aftercommit';
import { describe, expect, test, vi } from 'vitest';
import { forEachTarget, rejection, type Fixture } from '../harness/index.ts';

const LEVELS = ['read committed', 'repeatable read', 'serializable'] as const;

forEachTarget(({ open }) => {
  const shape = async ({ sql }: Fixture) =>
    Object.values(
      (
        await sql(
          `select current_setting('transaction_isolation') a, current_setting('transaction_read_only') b`,
        )
      )[0],
    ).join();

  describe.each([true, false])('with piggyback %s', (piggyback) => {
    test('isolation and readOnly reach the server, for that transaction only', async () => {
      const fixture = await open({ piggyback });
      for (const isolation of LEVELS) {
        expect(await transaction(() => shape(fixture), { isolation })).toBe(`${isolation},off`);
        expect(await inTransaction(() => shape(fixture), { isolation, readOnly: true })).toBe(
          `${isolation},on`,
        );
      }
      expect(await transaction(() => shape(fixture))).toBe('read committed,off');
    });
  });

  test('the default of the database applies unless the call names a level', async () => {
    const fixture = await open({ isolation: 'serializable' });
    const nested = () => inTransaction(() => shape(fixture), { isolation: 'serializable' });
    expect(await transaction(nested)).toBe('serializable,off');
    const weaker = () => transaction(() => shape(fixture));
    expect(await transaction(weaker, { isolation: 'read committed' })).toBe('read committed,off');
  });

  test.each([
    ['transaction', transaction],
    ['inTransaction', inTransaction],
  ])('a nested %s that asks for more is refused before its body, and harms nothing', async (_name, nest) => {
    const { insert, committed } = await open();
    const verdict = (outer: TransactionOptions, inner: TransactionOptions) =>
      transaction(async () => {
        const body = vi.fn();
        const code = await nest(body, inner).catch((error) => error.code);
        if (!outer.readOnly) await insert(JSON.stringify([outer, inner]));
        return body.mock.calls.length === 1 ? 'ran' : code;
      }, outer);

    for (const [held, outer] of LEVELS.entries()) {
      for (const [asked, inner] of LEVELS.entries()) {
        const expected = asked > held ? 'TRANSACTION_USAGE' : 'ran';
        expect(await verdict({ isolation: outer }, { isolation: inner })).toBe(expected);
      }
    }
    expect(await verdict({}, { isolation: 'serializable' })).toBe('TRANSACTION_USAGE');
    expect(await verdict({}, { readOnly: true })).toBe('TRANSACTION_USAGE');
    expect(await verdict({ readOnly: true }, { readOnly: true })).toBe('ran');
    expect(await verdict({ readOnly: true }, {})).toBe('ran');
    expect(await committed()).toHaveLength(11);
  });

  test('a write in a readOnly transaction fails on the server', async () => {
    const { insert } = await open();
    expect(await rejection(transaction(() => insert('a'), { readOnly: true }))).toMatchObject({
      code: '25006',
    });
  });

  test('an independent transaction has a shape of its own, and waitLimit as its lock_timeout', async () => {
    const fixture = await open({ poolSize: 2, waitLimit: 1234 });
    const look = async () => [await shape(fixture), (await fixture.sql('show lock_timeout'))[0].lock_timeout];
    const seen = await transaction(
      async () => [await look(), await transaction(look, { independent: true, isolation: 'serializable' })],
      { readOnly: true },
    );
    expect(seen).toEqual([
      ['read committed,on', '0'],
      ['serializable,off', '1234ms'],
    ]);
  });

  test('below skipTransaction, a nested call gets the shape that it names', async () => {
    const fixture = await open();
    const options = { isolation: 'repeatable read', readOnly: true } as const;
    expect(await skipTransaction(() => inTransaction(() => shape(fixture), options))).toBe(
      'repeatable read,on',
    );
  });

  test('below skipTransaction, a stricter call inside one that has named a level never runs at the weaker', async () => {
    const fixture = await open();
    const inner = () => inTransaction(() => shape(fixture), { isolation: 'serializable' });
    const call = skipTransaction(() => inTransaction(inner, { isolation: 'repeatable read' }));
    expect(await rejection(call)).toBeInstanceOf(TransactionUsageError);
  });
});
