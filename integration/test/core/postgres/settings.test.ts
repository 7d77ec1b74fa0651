import { inTransaction, RollbackOnlyError, skipTransaction, transaction } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { forEachTarget, rejection, type Fixture } from '../harness/index.ts';

forEachTarget(({ open }) => {
  const setting = async ({ sql }: Fixture, name: string): Promise<string> =>
    (await sql(`select coalesce(current_setting('${name}', true), '') as value`))[0].value;

  describe.each([true, false])('with piggyback %s', (piggyback) => {
    test('row-level security keeps concurrent tenants apart on one connection', async () => {
      const { sql, read, insert, committed } = await open({ piggyback });
      // Built-in roles, to which policies apply, so that the test leaves none behind on the server.
      const as = (tenant: string) => ({ settings: { role: 'pg_monitor', 'app.tenant_id': tenant } });
      await sql(`
        grant select, insert on items to pg_monitor;
        alter table items enable row level security;
        drop policy if exists tenants on items;
        create policy tenants on items using (split_part(name, ':', 1) = current_setting('app.tenant_id'))`);

      const tenants = ['a', 'b', 'c'];
      const seen = await Promise.all(
        tenants.map((tenant) => transaction(() => insert(`${tenant}:1`).then(read), as(tenant))),
      );
      expect(seen).toEqual(tenants.map((tenant) => [`${tenant}:1`]));
      expect(await rejection(transaction(() => insert('b:2'), as('a')))).toMatchObject({ code: '42501' });
      expect(await skipTransaction(() => inTransaction(read, as('b')))).toEqual(['b:1']);
      expect(await read()).toEqual(await committed());
      expect(await committed()).toEqual(['a:1', 'b:1', 'c:1']);
    });

    test('values arrive as they are, whatever they hold, and end with the transaction', async () => {
      const fixture = await open({ piggyback });
      const text = `'); commit; -- $1 ? \\ "é"`;
      const settings = { 'app.text': text, 'app.number': 42, 'app.flag': false, 'app.big': 2n ** 64n };
      const look = () => Promise.all(Object.keys(settings).map((name) => setting(fixture, name)));
      expect(await transaction(look, { settings })).toEqual([text, '42', 'false', '18446744073709551616']);
      expect([await look(), await transaction(look)].flat().join('')).toBe('');
    });

    test('they outlive a savepoint that held the first statement and failed', async () => {
      const fixture = await open({ piggyback });
      const body = () => rejection(transaction(fixture.fail)).then(() => setting(fixture, 'app.id'));
      expect(await transaction(body, { settings: { 'app.id': '7' } })).toBe('7');
    });

    test('a setting that the server refuses lets no statement run, even when that is caught', async () => {
      const { insert, watch, committed, log } = await open({ piggyback });
      const body = async () => {
        watch('a');
        await rejection(transaction(() => insert('a')));
        await rejection(insert('b'));
      };
      const call = transaction(body, { settings: { 'no such; setting': '1' } });
      expect(await rejection(call)).toBeInstanceOf(RollbackOnlyError);
      expect([await committed(), log]).toEqual([[], ['a rolled back']]);
    });
  });

  test('a nested call may repeat the values, and is refused with others', async () => {
    await open();
    const nested = (settings) => inTransaction(() => 'ran', { settings }).catch((error) => error.code);
    const verdicts = await transaction(
      () => Promise.all([{ 'app.a': 1 }, {}, { 'app.a': '2' }, { 'app.c': '1' }].map(nested)),
      { settings: { 'app.a': '1', 'app.b': '2' } },
    );
    expect(verdicts).toEqual(['ran', 'ran', 'TRANSACTION_USAGE', 'TRANSACTION_USAGE']);
    expect(await transaction(() => nested({ 'app.a': '1' }))).toBe('TRANSACTION_USAGE');
  });

  test('a later change to the object changes nothing, also for a retry', async () => {
    const fixture = await open();
    const settings = { 'app.id': 'mine' };
    const seen: string[] = [];
    const call = transaction(
      async (tx) => {
        seen.push(await setting(fixture, 'app.id'));
        if (tx.attempt === 1) await fixture.sql(`do $$ begin raise sqlstate '40001'; end $$`);
      },
      { settings, retry: { attempts: 2 } },
    );
    settings['app.id'] = 'theirs';
    await call;
    expect(seen).toEqual(['mine', 'mine']);
  });

  test('an independent transaction does not inherit them', async () => {
    const fixture = await open({ poolSize: 2 });
    const inner = () => transaction(() => setting(fixture, 'app.id'), { independent: true });
    expect(await transaction(inner, { settings: { 'app.id': '1' } })).toBe('');
  });
});
