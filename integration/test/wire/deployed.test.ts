import { TransactionTimeoutError } from 'aftercommit';
import { attachPg } from 'aftercommit/pg';
import * as fc from 'fast-check';
import pg from 'pg';
import { afterAll, describe, expect, it } from 'vitest';
import { openPool } from '../../chaos/adapters.ts';
import { testDatabase } from '../../support/database.ts';
import { queryOnce, startPrivatePostgres } from '../../support/servers.ts';
import {
  COMMIT,
  COMMITTED,
  connect,
  PIPELINED,
  REPLY_LOST,
  ROLLED_BACK,
  SCHEMA,
  startRig,
  VARIANTS,
} from '../faults/rig.ts';
import { plainPool } from '../pg/hosts.ts';
import { testRelay } from './adapters.ts';

const { directUrl: url, query } = await testDatabase();
await query(`${SCHEMA}; create sequence trace`);

describe.each(VARIANTS)('settings on $adapter, piggyback $piggyback', (variant) => {
  it.each([
    ['lock table items'],
    ['lock table items; set local work_mem = 100'],
    ['set local work_mem = 100; set constraints all deferred', 'show work_mem', 'lock table items'],
  ])('leave the snapshot to the statement behind: %s', async (...statements) => {
    const rig = await startRig(url, variant);
    const writer = await connect(url);
    await writer.query('begin; insert into items values (1)');
    const body = async () => {
      for (const sql of statements) await rig.run(sql);
      return rig.run("select id, current_setting('app.a') as a from items");
    };

    const result = rig.transact(body, { isolation: 'repeatable read', settings: { 'app.a': "it's" } });
    await rig.session("wait_event_type = 'Lock'");
    await writer.query('commit');

    expect(await result).toMatchObject({ ...COMMITTED, value: [{ id: 1, a: "it's" }] });
  });

  it('apply to such a statement, and leave room for SET TRANSACTION', async () => {
    const rig = await startRig(url, variant);
    const settings = { lock_timeout: 1 };
    const body = async () => {
      await rig.run('set transaction isolation level serializable');
      return rig.run('show transaction_isolation');
    };
    expect((await rig.transact(body, { settings })).value).toEqual([
      { transaction_isolation: 'serializable' },
    ]);

    await (await connect(url)).query('begin; lock table items');
    expect((await rig.transact(() => rig.run('lock table items'), { settings })).error.code).toBe('55P03');
  });
});

it('a setting has the same value, or the same error, whatever the first statement is', async () => {
  const rig = await startRig(url, PIPELINED[0], {
    client: { options: '-c standard_conforming_strings=off' },
  });
  const look = "select current_setting('app.note', true) as note, current_schemas(false)::text as schemas";
  await query('create schema "A, ""b"; create schema c');
  const expectSame = async (settings) => {
    const [bound, set] = [
      await rig.transact(() => rig.run(look), { settings }),
      await rig.transact(() => rig.run('lock table public.items').then(() => rig.run(look)), { settings }),
    ];
    expect([set.call, set.value]).toEqual([bound.call, bound.value]);
  };

  const awkward = ["'; commit; --", "\\'; commit; --", '$$', '名前 🧾', '\ud800', 'a\0b', '', 'DEFAULT'];
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: 'binary' }), (note) => expectSame({ 'app.note': note })),
    { seed: 1, numRuns: 20, examples: awkward.map((text) => [text]) },
  );
  for (const path of ['C, public', ' "A, ""b" ,c ', '"$user", public', '', '"', 'c,', 'c public', '"C"']) {
    await expectSame({ search_path: path });
  }
  await expectSame({ role: 'pg_read_all_data' });
  await expectSame({ 'app."; commit; --': '1' });
  expect(rig.relay.statements.join()).not.toContain('commit; --');
});

describe.each(PIPELINED)('pg_stat_activity, on $adapter', (variant) => {
  it.each([
    'insert into items values (1)',
    'select id from items',
    'select add_item(1)',
    'with one as (select 1) table one',
    'do $$ begin perform add_item(1); end $$',
    'explain select 1',
    'show work_mem',
  ])("shows the program's last statement in an idle transaction: %s", async (sql) => {
    const rig = await startRig(url, variant);
    const shown = () =>
      query(
        "select query from pg_stat_activity where datname = current_database() and state like 'idle in%'",
      );
    // A new connection asks for the id in another way.
    for (let use = 0; use < 2; use++) {
      expect((await rig.transact(() => rig.run(sql).then(shown))).value).toEqual([{ query: sql }]);
      await query('delete from items');
    }
  });

  it('and a read runs once for that', async () => {
    const rig = await startRig(url, variant);
    const next = async () =>
      (await rig.transact(() => rig.run("select nextval('trace')::int as n"))).value[0].n;
    const first = await next();
    expect([await next(), await next()]).toEqual([first + 1, first + 2]);
  });

  it.each([
    ['with t(update) as (select 1) table t', false],
    ['with t as (select 1 as update) select max(update) from t', false],
    ['with t(a, delete) as (values (1, 2)) select (delete) from t', false],
    ['with t as materialized (delete from items returning id) table t', true],
    ['with t as (select 1) update items set id = 1', true],
    ['with t as (with u as (select 1) delete from items returning id) table t', true],
    [
      'with recursive t(n) as (select 1 union all select n from t where false) search depth first by n set o delete from items',
      true,
    ],
  ])('a WITH is given an id only if it changes rows: %s', async (sql, changes) => {
    const rig = await startRig(url, variant);
    const body = () =>
      rig.run(sql).then(() => rig.run('select pg_current_xact_id_if_assigned() is not null as id'));
    expect(await rig.transact(body)).toMatchObject({ ...COMMITTED, value: [{ id: changes }] });
  });
});

describe('on a standby', async () => {
  const standby = await startPrivatePostgres();
  afterAll(() => standby.stop());
  await queryOnce(standby.url, SCHEMA);
  await queryOnce(
    standby.url,
    `do $$ begin execute format('copy (select) to %L', current_setting('data_directory') || '/standby.signal'); end $$`,
  );
  await standby.restart();

  it.each(VARIANTS)('statements do what they do alone: $adapter, piggyback $piggyback', async (variant) => {
    const { database, run, end } = openPool(
      variant.adapter,
      { url: standby.url, max: 1 },
      { piggyback: variant.piggyback },
    );
    const outcome = (work) => work.catch(({ code, message }) => ({ code, message }));
    expect(await run('select pg_is_in_recovery() as standby')).toEqual([{ standby: true }]);
    for (const sql of [
      'with t(update) as (select 1) select (update) from t',
      'with a as (select 1), update as (select 2) table update',
      'do $$ begin end $$',
      'insert into items values (1)',
      'create table more ()',
      'select 1; do $$ begin end $$',
    ]) {
      const expected = await outcome(run(sql));
      for (let use = 0; use < 2; use++) {
        expect(await outcome(database.transaction(() => run(sql), { settings: { 'app.a': 1 } }))).toEqual(
          expected,
        );
      }
    }
    await end();
  });
});

describe.each(PIPELINED)('behind a proxy that drops cancel requests, on $adapter', (variant) => {
  const SLEEP = 'select pg_sleep(50)';
  const ASLEEP = "wait_event = 'PgSleep'";

  it.each(['close', 'stall'] as const)('a timeout frees the locks: %s', async (cancels) => {
    const rig = await startRig(url, variant);
    rig.relay.cancels = cancels;
    const controller = new AbortController();
    const body = () => rig.insert().then(() => rig.database.transaction(() => rig.run(SLEEP)));

    const result = rig.transact(body, { signal: controller.signal });
    await rig.session(ASLEEP);
    controller.abort(new TransactionTimeoutError('Too late.'));

    expect(await result).toMatchObject({ ...ROLLED_BACK, error: controller.signal.reason });
    await query("set lock_timeout = '20s'; insert into items values (1)");
    expect(await rig.sessions(ASLEEP)).toEqual([]);
    await rig.expectWhole();
  });

  it('a statement under skipTransaction is stopped, and the same text of another client is not', async () => {
    const rig = await startRig(url, variant);
    rig.relay.cancels = 'close';
    const sql = 'select add_item(1), pg_advisory_xact_lock_shared(1)';
    const openGate = await rig.closeGate();
    const controller = new AbortController();

    const ours = rig.skip(() => rig.run(sql), { signal: controller.signal });
    const pid = await rig.session("wait_event = 'advisory'");
    const others = (await connect(url)).query(sql);
    await rig.session("wait_event = 'transactionid'");
    controller.abort();
    await ours;
    await expect.poll(() => rig.sessions(`pid = ${pid} and state = 'active'`)).toEqual([]);
    await openGate();

    await expect(others).resolves.toMatchObject({ rowCount: 1 });
    expect((await ours).call).toBe('rejected');
  });

  it("pg's query_timeout ends its statement too", async () => {
    const rig = await startRig(url, variant, { client: { query_timeout: 1000 } });
    rig.relay.cancels = 'close';
    expect(await rig.transact(() => rig.run(SLEEP))).toMatchObject(ROLLED_BACK);
    await expect.poll(() => rig.sessions(ASLEEP)).toEqual([]);
  });
});

it("the connection that resolves a lost COMMIT has the pool's settings of that moment", async () => {
  const names: string[] = [];
  class Client extends pg.Client {
    constructor(settings) {
      super(settings);
      names.push(settings.application_name);
    }
  }
  const relay = await testRelay(url);
  const pool = plainPool(pg, relay.url, { Client, application_name: 'old' });
  relay.arm(COMMIT, REPLY_LOST);

  await attachPg(pool).transaction(async () => {
    await pool.query('delete from items');
    pool.options.application_name = 'new';
  });

  expect(names).toEqual(['old', 'new']);
});
