import { inTransaction, skipTransaction, transaction } from 'aftercommit';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attachedKnex, KNEX_VERSIONS, plainKnex } from '../knex/hosts.ts';
import { boom, failureOf, INSERT, itemsDatabase, watch } from '../pg/hosts.ts';
import { ADAPTERS, testRelay } from './adapters.ts';

const { directUrl, names } = await itemsDatabase();

const add = (db, name) => db('items').insert({ name });

/** A statement, or a savepoint or joined block with more of the same in it. */
const { block } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 4, depthIdentifier: 'tree' },
    fc.constantFrom('insert', 'select'),
    fc.record({ open: fc.constantFrom('savepoint', 'joined'), block: tie('block') }),
  ),
  block: fc.record({ together: fc.boolean(), steps: fc.array(tie('step'), { maxLength: 4 }) }),
}));
const outermost = fc.record(
  {
    isolation: fc.constantFrom('read committed', 'repeatable read', 'serializable'),
    settings: fc.constant({ 'app.a': "it's", 'app.b': '2' }),
  },
  { requiredKeys: [] },
);

describe.each(ADAPTERS)('$adapter', ({ attach }) => {
  async function setUp(options = {}, settings = {}) {
    const relay = await testRelay(directUrl);
    const host = attach(relay.url, options, settings);
    await host.send('select 1');
    /** Resolves the round trips of one outermost block, which its `stats` must agree with. */
    async function roundTrips(body, blockOptions = {}, open = transaction) {
      relay.reset();
      let stats;
      const noting = (tx) => ((stats = () => tx.stats), body());
      await open(noting, blockOptions).catch((error) => expect(error).toBe(boom));
      expect(stats().roundTrips).toBe(relay.roundTrips);
      return relay.roundTrips;
    }
    const withSavepoint = async () => {
      await host.insert('a');
      await transaction(() => host.insert('b'));
      await host.insert('c');
    };
    return { relay, roundTrips, withSavepoint, ...host };
  }

  test.each([true, false])(
    'no statement costs nothing, not even a connection (piggyback: %s)',
    async (piggyback) => {
      const relay = await testRelay(directUrl);
      attach(relay.url, { piggyback }, {});
      const options = { isolation: 'serializable', settings: { 'app.a': '1' } } as const;
      const [fired, tx] = await transaction((outer) => transaction(() => [watch(), outer] as const), options);
      expect([relay.roundTrips, relay.connections, fired]).toEqual([0, 0, ['afterCommit']]);
      expect(tx.stats).toEqual({ statements: 0, roundTrips: 0, milliseconds: 0 });
    },
  );

  test('one insert costs 2, from the first use of a connection on', async () => {
    const { roundTrips, insert } = await setUp();
    expect([await roundTrips(() => insert('a')), await roundTrips(() => insert('b'))]).toEqual([2, 2]);
    expect(await names()).toEqual(['a', 'b']);
  });

  test.each([true, false])('one insert under skipTransaction costs 1 (piggyback: %s)', async (piggyback) => {
    const { roundTrips, insert, relay } = await setUp({ piggyback });
    const body = () => transaction(() => inTransaction(() => insert('a')));
    expect(await roundTrips(body, {}, skipTransaction as never)).toBe(1);
    expect([relay.statements.length, await names()]).toEqual([1, ['a']]);
  });

  test('insert, savepoint with an insert, insert costs 4', async () => {
    const { roundTrips, withSavepoint } = await setUp();
    expect(await roundTrips(withSavepoint)).toBe(4);
    expect(await names()).toEqual(['a', 'b', 'c']);
  });

  test('with piggyback off, nothing shares a round trip with a statement', async () => {
    const { roundTrips, insert, withSavepoint } = await setUp({ piggyback: false });
    // One more than plain knex takes: the id of the transaction is asked for before COMMIT.
    expect([await roundTrips(() => insert('z')), await roundTrips(withSavepoint)]).toEqual([4, 8]);
  });

  test('a rollback costs 1, of a transaction or a savepoint, and nothing if that has sent nothing', async () => {
    const { roundTrips, insert } = await setUp();
    const failing = (name) => () => insert(name).then(() => Promise.reject(boom));
    expect(await roundTrips(failing('a'))).toBe(2);
    expect(await roundTrips(() => failureOf(transaction(failing('b'))))).toBe(3);
    expect(
      await roundTrips(() => failureOf(transaction(() => Promise.reject(boom))).then(() => insert('c'))),
    ).toBe(2);
    expect(await names()).toEqual(['c']);
  });

  test('where nothing can be pipelined, the controls take one round trip, and the id another', async () => {
    const { roundTrips, send } = await setUp();
    const options = { isolation: 'serializable', settings: { 'app.a': '1' } };
    const several = () => transaction(() => send("insert into items values ('a'); select 1"));
    expect(await roundTrips(several, options)).toBe(4);
  });

  test('a named statement is pipelined once its connection has parsed it', async () => {
    const { roundTrips, send } = await setUp();
    const named = (name) => () => send(INSERT, { name: 'insert', values: [name] });
    expect([await roundTrips(named('a')), await roundTrips(named('b'))]).toEqual([3, 2]);
  });

  test.each([true, false])(
    'N statements cost N + 1, or less where they wait together, and stats count them (piggyback: %s)',
    async (piggyback) => {
      const { roundTrips, insert, send } = await setUp({ piggyback });
      let serial = 0;
      const property = fc.asyncProperty(block, outermost, async (tree, options) => {
        let count = 0;
        let statements;
        let waitTogether = false;
        const runStep = (step) => {
          if (step.open)
            return (step.open === 'joined' ? inTransaction : transaction)(() => runBlock(step.block));
          count++;
          return step === 'insert' ? insert(`row ${serial++}`) : send('select 1');
        };
        const runBlock = async ({ together, steps }) => {
          waitTogether ||= together && steps.filter((step) => !step.open).length > 1;
          if (together) await Promise.all(steps.map(runStep));
          else for (const step of steps) await runStep(step);
        };
        const body = () =>
          runBlock(tree).then(() => inTransaction((tx) => (statements = tx.stats.statements)));
        const counted = await roundTrips(body, options);
        expect(statements).toBe(count);
        if (piggyback && waitTogether) expect(counted).toBeLessThanOrEqual(count + 1);
        else if (piggyback || count === 0) expect(counted).toBe(count && count + 1);
        else expect(counted).toBeGreaterThan(count + 1);
      });
      await fc.assert(property, { seed: 3, numRuns: 30 });
      expect(await names()).toHaveLength(serial);
      expect(serial).toBeGreaterThan(20);
    },
  );
});

describe.each(KNEX_VERSIONS)('db.transaction: $version', (versions) => {
  const WORK = [
    async () => {},
    (trx) => add(trx, 'one'),
    async (trx) => {
      await add(trx, 'a');
      await trx.transaction((inner) => add(inner, 'b'));
      await add(trx, 'c');
    },
  ];

  test.each([
    ['plain', [2, 3, 7], (url) => plainKnex(versions, url)],
    ['attached', [0, 2, 4], (url) => attachedKnex(versions, url).db],
  ])('%s, it costs %j', async (_how, expected, make) => {
    const relay = await testRelay(directUrl);
    const db = make(relay.url);
    await db.raw('select 1');
    const roundTrips: number[] = [];
    for (const work of WORK) {
      relay.reset();
      await db.transaction(work);
      roundTrips.push(relay.roundTrips);
    }
    expect(roundTrips).toEqual(expected);
  });

  test.each([true, false])(
    'query listeners hear the wire, in its order (piggyback: %s)',
    async (piggyback) => {
      const relay = await testRelay(directUrl);
      const { db } = attachedKnex(versions, relay.url, { piggyback });
      await db.raw('select 1');
      relay.reset();
      const heard: string[] = [];
      db.on('query', ({ sql }) => heard.push(sql.replace(/;$/, '')));

      const body = () =>
        Promise.allSettled([
          transaction(() => add(db, 'a').then(() => transaction(() => db('items').stream().toArray()))),
          db('items').count(),
          db.transaction((trx) => add(trx, 'b').then(() => add(trx, 'a'))),
          transaction(() => {}),
          db('items').max('n'),
        ]);
      await transaction(body, { isolation: 'serializable', settings: { 'app.a': '1' } });
      await failureOf(transaction(() => add(db, 'a')));

      const sent = relay.statements.flatMap((text) => text.split('; '));
      expect(heard).toEqual(sent.filter((sql) => !/aftercommit_id|pg_current_xact_id/.test(sql)));
      expect(heard.map((sql) => sql.split(' ')[0]).join(' ')).toBe(
        'BEGIN SELECT SAVEPOINT insert SAVEPOINT select RELEASE RELEASE select select ' +
          'SAVEPOINT insert insert ROLLBACK RELEASE COMMIT BEGIN insert ROLLBACK',
      );
    },
  );
});
