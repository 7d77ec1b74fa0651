import { beginTestTransaction } from 'aftercommit/testing';
import { once } from 'node:events';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import {
  COMMIT,
  COMMITTED,
  PIPELINED,
  REPLY_LOST,
  SCHEMA,
  startRig,
  VARIANTS,
  type Rig,
} from '../faults/rig.ts';
import { sharingStatements } from './sharing-pooler.ts';

const { directUrl: url, query } = await testDatabase();
await query(`${SCHEMA};
  create schema one; create table one.things as select 1 as a;
  create schema two; create table two.things as select 'x' as b`);
beforeEach(() => query('drop table if exists shapes; create table shapes as select 1 as a'));

const PREPARE = { prepare: true };
const ALL = 'select * from shapes';

/** The rows, or the code of the error. */
const attempt = (rig: Rig, sql: string, values?: (string | number)[], options?) =>
  rig.database.transaction(() => rig.run(sql, values), options).catch(({ code }) => code);

async function thrice(rig: Rig, sql: string, values?: (string | number)[]) {
  return [await attempt(rig, sql, values), await attempt(rig, sql, values), await attempt(rig, sql, values)];
}

/** Of a pool of one. */
const prepared = async (rig: Rig) =>
  (await rig.run("select statement from pg_prepared_statements where statement not like '%pg_catalog%'")).map(
    ({ statement }) => statement,
  );

/** Runs `sql` on each of two connections, one after the other. */
async function onBoth(rig: Rig, sql: string, values?: (string | number)[]) {
  const pair = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const run = (index: number) =>
    rig.database
      .transaction(async () => {
        await rig.run('show work_mem');
        pair[index].resolve();
        await (index === 0 ? pair[1].promise : first);
        return rig.run(sql, values);
      })
      .catch(({ code }) => code);
  const first = run(0);
  return Promise.all([first, run(1)]);
}

describe.each(VARIANTS)('on $adapter, piggyback $piggyback', (variant) => {
  it('a repeated statement is prepared once, and only with the option', async () => {
    const [rig, plain] = [await startRig(url, variant, PREPARE), await startRig(url, variant)];
    await attempt(rig, 'select 1 as once');
    expect(await thrice(rig, ALL)).toEqual(await thrice(plain, ALL));
    expect([await prepared(rig), await prepared(plain)]).toEqual([[ALL], []]);
    const runs =
      'select (generic_plans + custom_plans)::int as n from pg_prepared_statements where statement = $1';
    expect(await rig.run(runs, [ALL])).toEqual([{ n: 2 }]);
  });
});

describe.each(PIPELINED)('on $adapter', (variant) => {
  const start = (options = {}) => startRig(url, variant, { ...PREPARE, ...options });

  it('a lost COMMIT is resolved', async () => {
    const rig = await start();
    for (const id of [1, 2, 3, 4]) await rig.transact(() => rig.insert(id));
    rig.relay.arm(COMMIT, REPLY_LOST);
    expect(await rig.transact(() => rig.insert(5))).toMatchObject(COMMITTED);
  });

  it('a statement that was skipped, or could not be parsed, is prepared again', async () => {
    const rig = await start();
    const pipeline = () => Promise.allSettled([rig.run('select b from shapes'), rig.run(ALL)]);
    for (let round = 0; round < 3; round++) await rig.transact(pipeline);
    await query('alter table shapes add b int');
    expect(await attempt(rig, 'select b from shapes')).toEqual([{ b: null }]);
    expect(await attempt(rig, ALL)).toEqual([{ a: 1, b: null }]);
  });

  it('after a migration changes a result, one transaction of the pool fails', async () => {
    const rig = await start({ max: 2 });
    const other = 'table shapes';
    for (const sql of [ALL, ALL, other, other]) await onBoth(rig, sql);
    await query('alter table shapes add b int');
    const changed = [{ a: 1, b: null }];
    expect([await onBoth(rig, ALL), await onBoth(rig, other)]).toEqual([
      ['0A000', changed],
      [changed, changed],
    ]);
  });

  it.each([
    ['bigint', '22003'],
    ['text', '42883'],
  ])('and likewise when a parameter becomes %s', async (type, code) => {
    const rig = await start({ max: 2 });
    const sql = 'select 1 from shapes where a = $1';
    for (let round = 0; round < 2; round++) await onBoth(rig, sql, [1]);
    await query(`alter table shapes alter a type ${type}`);
    expect(await onBoth(rig, sql, [type === 'text' ? 2 : 2 ** 40])).toEqual([code, []]);
  });

  it('a parameter whose change causes no error has its new type within a minute', async () => {
    const rig = await start();
    const sql = 'update shapes set a = $1 returning a';
    await query('alter table shapes alter a type real');
    await thrice(rig, sql, [1]);
    await query('alter table shapes alter a type double precision');
    const now = performance.now.bind(performance);
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 60_001);
    onTestFinished(() => clock.mockRestore());
    expect(await attempt(rig, sql, [0.1])).toEqual([{ a: 0.1 }]);
  });

  describe('behind a pooler that shares statements by their text', () => {
    it.each([
      ['that has prepared it', 3],
      ['that has not', 0],
    ])('a migration fails one transaction of a pool %s', async (_which, runs) => {
      const { through, prepareElsewhere } = await sharingStatements(url);
      const rig = await start({ through });
      if (runs > 0) await thrice(rig, ALL);
      else await rig.run(prepareElsewhere(ALL));
      await query('alter table shapes add b int');
      const results = [...(await thrice(rig, ALL)), ...(await thrice(rig, ALL))];
      expect(results.filter((each) => each !== '0A000')).toEqual(Array(5).fill([{ a: 1, b: null }]));
    });

    it('each search_path has its own', async () => {
      const rig = await start({ through: (await sharingStatements(url)).through });
      for (const path of ['one', 'one', 'one', 'two', 'two', 'one']) {
        expect(await attempt(rig, 'table things', [], { settings: { search_path: path } })).toEqual(
          path === 'one' ? [{ a: 1 }] : [{ b: 'x' }],
        );
      }
    });
  });

  it('one that has been prepared again is stopped though its cancel request is dropped', async () => {
    const rig = await start();
    const sleep = 'select pg_sleep($1)';
    await thrice(rig, sleep, [0]);
    await rig.run('alter table shapes add b int');
    rig.relay.cancels = 'close';
    const controller = new AbortController();
    const result = attempt(rig, sleep, [50], { signal: controller.signal });
    await rig.session("wait_event = 'PgSleep'");
    controller.abort();
    await result;
    await expect.poll(() => rig.sessions("wait_event = 'PgSleep'")).toEqual([]);
  });

  it('none fails after a migration on the same pool, in a transaction or not, undone or not', async () => {
    const rig = await start();
    await thrice(rig, ALL);
    await rig.run('alter table shapes add b int');
    expect(await thrice(rig, ALL)).toEqual(Array(3).fill([{ a: 1, b: null }]));

    const { error } = await rig.transact(async () => {
      throw await Promise.all([rig.run('alter table shapes drop b'), rig.run(ALL), rig.run(ALL)]);
    });
    expect(error).toEqual([[], [{ a: 1 }], [{ a: 1 }]]);
    expect(await attempt(rig, ALL)).toEqual([{ a: 1, b: null }]);
  });

  it.each(['discard all', 'deallocate all'])('none fails after %s', async (sql) => {
    const rig = await start();
    const before = await thrice(rig, ALL);
    await rig.run(sql);
    expect([await thrice(rig, ALL), await prepared(rig)]).toEqual([before, [ALL]]);
  });

  it('it turns itself off, with a warning, where statements vanish unseen', async () => {
    const rig = await start();
    await thrice(rig, ALL);
    await rig.run("do $$ begin execute 'deallocate all'; end $$");
    const warned = once(process, 'warning');
    expect(await thrice(rig, ALL)).toEqual(['26000', [{ a: 1 }], [{ a: 1 }]]);
    expect([(await warned)[0].code, await prepared(rig)]).toEqual(['PREPARE_TURNED_OFF', []]);
  });

  const THINGS = 'select * from things';
  const inPath = (sql, values?) => (rig: Rig, path: string) =>
    rig.database.transaction(
      async () => (await Promise.all([rig.run(sql(path), values?.(path)), rig.run(THINGS)]))[1],
    );
  it.each(
    Object.entries({
      settings: (rig, path) => attempt(rig, THINGS, [], { settings: { search_path: path } }),
      'SET LOCAL': inPath((path) => `set local search_path = ${path}`),
      set_config: inPath(
        () => 'select set_config($1, $2, true)',
        (path) => ['search_path', path],
      ),
      'SET outside': (rig, path) => rig.run(`set search_path = ${path}`).then(() => attempt(rig, THINGS)),
    }),
  )('a search_path that is changed by %s is followed', async (_how, read) => {
    const rig = await start();
    for (const path of ['one', 'one', 'one', 'two', 'two', 'one', 'two']) {
      expect(await read(rig, path)).toEqual(path === 'one' ? [{ a: 1 }] : [{ b: 'x' }]);
    }
  });

  it('constants that depend on the clock or the time zone are read anew', async () => {
    const rig = await start();
    expect((await thrice(rig, "select 'now'::timestamptz = now() as same")).flat()).toEqual(
      Array(3).fill({ same: true }),
    );
    const epoch = "select extract(epoch from '1970-01-01'::timestamptz)::int as n";
    for (const TimeZone of ['UTC', 'UTC', 'UTC', 'Etc/GMT+1']) {
      expect(await attempt(rig, epoch, [], { settings: { TimeZone } })).toEqual([
        { n: TimeZone === 'UTC' ? 0 : 3600 },
      ]);
    }
  });

  it('a test transaction that changes a table leaves nothing stale', async () => {
    const rig = await start();
    await thrice(rig, ALL);
    const sandbox = await beginTestTransaction(rig.database);
    onTestFinished(() => sandbox.rollback());
    await rig.run('alter table shapes add b int');
    expect(await thrice(rig, ALL)).toEqual(Array(3).fill([{ a: 1, b: null }]));
    await sandbox.rollback();
    expect(await attempt(rig, ALL)).toEqual([{ a: 1 }]);
  });
});

it('a connection keeps 1 000 at most, and closes the least recently used', async () => {
  const rig = await startRig(url, PIPELINED[0], PREPARE);
  const twice = (n: number) => [rig.run(`select ${n}`), rig.run(`select ${n}`)];
  for (let first = 0; first < 1200; first += 100) {
    const hundred = () => Array.from({ length: 100 }, (_, index) => twice(first + index)).flat();
    await rig.database.transaction(() => Promise.all([rig.run(ALL), ...hundred()]));
    // The server skips the Close messages behind a failure.
    await rig.transact(() => Promise.allSettled([rig.run('select 1 / 0'), ...twice(-first - 1)]));
  }
  const kept = await prepared(rig);
  const [{ n }] = await rig.run('select count(*)::int as n from pg_prepared_statements');
  expect(n).toBeLessThanOrEqual(1000);
  expect(n).toBeGreaterThan(990);
  expect([ALL, 'select 1199', 'select 0'].map((sql) => kept.includes(sql))).toEqual([true, true, false]);
});
