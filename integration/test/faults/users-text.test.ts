import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { COMMITTED, ROLLED_BACK, SCHEMA, startRig, VARIANTS, type Rig } from './rig.ts';

const { directUrl: url, query } = await testDatabase();
await query(SCHEMA);

const AWKWARD = [
  "O'Brien",
  "'); commit; --",
  '"; commit; --',
  "\\'; commit; --",
  '*/ commit; /*',
  '$$; commit; $$',
  '$1 ? :name ??',
  'line\ncommit',
  '名前 🧾',
  'x'.repeat(100_000),
];

/** Sends `text` in every place that takes users' text, and resolves the SQL that reached the server. */
async function sqlWith({ database, relay, run }: Rig, text: string) {
  relay.reset();
  let fired = 0;
  const options = { name: text, settings: { 'app.note': text } };
  const [{ note }] = await database.transaction(async () => {
    await database.afterCommit(() => fired++, { key: text });
    await database.transaction(() => run('delete from items'), options);
    await database.transaction(() => run('select 1 / 0'), options).catch(() => {});
    return database.inTransaction(() => run("select current_setting('app.note') as note"), options);
  }, options);
  expect([note, fired]).toEqual([text, 1]);
  // The id query is longer on a connection's first transaction, and once a minute.
  return relay.statements.filter((sql) => !/pg_current_xact_id|aftercommit_id/.test(sql));
}

describe.each(VARIANTS)('on $adapter, piggyback $piggyback', (variant) => {
  it('the SQL is the same whatever the name, key and settings say', async () => {
    const rig = await startRig(url, variant, { name: AWKWARD[1] });
    await rig.run('select 1');
    const usual = await sqlWith(rig, 'usual');
    expect(usual).toContain('COMMIT');

    const texts = fc.string({ unit: 'binary' }).filter((text) => !text.includes('\0'));
    await fc.assert(
      fc.asyncProperty(texts, async (text) => void expect(await sqlWith(rig, text)).toEqual(usual)),
      { seed: 1, numRuns: 40, examples: AWKWARD.map((text) => [text]) },
    );
  });

  it('the name of a setting is a bound value too, and a bad one fails the transaction', async () => {
    const rig = await startRig(url, variant);

    for (const text of AWKWARD.slice(0, 8)) {
      const result = await rig.transact(() => rig.insert(), { settings: { [`app.${text}`]: 'on' } });
      expect(result).toMatchObject({ ...ROLLED_BACK, error: { code: '42602' } });
      expect(rig.relay.statements.join()).not.toContain(text);
    }

    expect(await rig.rows()).toEqual([]);
  });

  it('a NUL in a setting is refused, not cut short', async () => {
    const rig = await startRig(url, variant);

    for (const settings of [{ 'app.tenant': '1\u00002' }, { 'app.tenant\0x': '1' }]) {
      expect(await rig.transact(() => rig.insert(), { settings })).toMatchObject({ call: 'rejected' });
    }

    expect(await rig.transact(() => rig.insert(2), { name: 'a\0b' })).toMatchObject(COMMITTED);
    expect(await rig.rows()).toEqual([2]);
  });
});
