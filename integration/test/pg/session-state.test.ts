import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { RollbackOnlyError, skipTransaction, transaction, TransactionUsageError } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { attachedPool, boom, failureOf, INSERT, itemsDatabase, PG_VERSIONS } from './hosts.ts';

const { directUrl, names, query } = await itemsDatabase();

const SESSION = `select current_user, session_user, current_setting('search_path') path,
  current_setting('timezone') zone, current_setting('default_transaction_read_only') read_only,
  coalesce(current_setting('app.tenant', true), '') tenant,
  (select count(*) from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()) locks,
  (select count(*) from pg_class where relnamespace = pg_my_temp_schema()) temporary,
  (select count(*) from pg_prepared_statements where from_sql) prepared,
  (select count(*) from pg_cursors where is_holdable) cursors`;

/** Resolves once no session holds the lock. */
const lockIsFree = (key: number) => query(`select pg_advisory_xact_lock(${key})`);

type Step = string | { text: string; values: unknown[] };

/** Each with whether a rollback undoes it. */
const TAKES: [Step, boolean][] = [
  ['select pg_advisory_lock(1)', false],
  [{ text: 'select pg_catalog.pg_try_advisory_lock_shared($1) as got', values: [1] }, false],
  ['select pg_advisory_lock(n) from generate_series(1, 2) n; select pg_advisory_unlock(1)', false],
  ['do $$ begin perform pg_advisory_lock(1); end $$', false],
  ['prepare one as select 1', false],
  ['SET search_path TO nowhere', true],
  ["/* a */ set session time zone 'Asia/Tokyo'", true],
  ['select 1; set "app.tenant" = 7', true],
  ['set role pg_monitor', true],
  ['set session authorization pg_monitor', true],
  ['set session characteristics as transaction read only', true],
  ["select set_config('app.tenant', 'true', false)", true],
  [{ text: 'select set_config($1, $2, $3)', values: ['app.tenant', 'true', false] }, true],
  ["update pg_settings set setting = 'nowhere' where name = 'search_path'", true],
  ['do $body$ begin if true then set role pg_monitor; end if; end $body$', true],
  ['create temporary table scratch (n int)', true],
  ['create table pg_temp.scratch (n int)', true],
  ['select 1 as n into temp scratch', true],
  ['create or replace temp view scratch as select 1', true],
  ['declare held no scroll cursor with hold for select 1', true],
];

const LEAVES_NOTHING: Step[][] = [
  ['select pg_advisory_xact_lock(1)', 'select pg_try_advisory_xact_lock_shared(2)'],
  ['set local search_path to nowhere', 'set local role pg_monitor'],
  ['set transaction read only', 'set constraints all deferred'],
  ["select set_config('app.tenant', lower('A'), true)", "select set_config('app.tenant', 'a', 't')"],
  [{ text: 'select set_config($1, $2, $3::boolean)', values: ['app.tenant', 'a', true] }],
  ['create temp table scratch (n int) on commit drop'],
  ['declare plain cursor for select 1', 'close plain'],
  ["select 'listen x; set role y; pg_advisory_lock(1)' as temp -- set_config(a, b, false)"],
  ['update items set n = 1', 'do $$ begin update items set n = 2; end $$', 'unlisten *'],
  ['select pg_advisory_lock(1)', 'select pg_try_advisory_lock(1)', 'select pg_advisory_unlock_all()'],
  ['select pg_advisory_lock(1, 2)', 'select pg_advisory_unlock(1, 2)'],
  ['set role pg_monitor', 'reset role', 'set app.tenant = 1', 'reset app.tenant'],
  ['prepare one as select 1', 'deallocate prepare one'],
  ['create temp table scratch (n int)', 'drop table if exists scratch'],
  ['declare held cursor with hold for select 1', 'close held'],
];

describe.each(PG_VERSIONS)('session state on a lent client: $version', ({ pg }) => {
  /** Runs `work`, checks that the next borrower finds a clean session, and resolves whether that is the same one. */
  async function isKeptAfter(work: (pool) => Promise<unknown>): Promise<boolean> {
    const { pool } = attachedPool(pg, directUrl);
    const look = async () => (await pool.query(`${SESSION}, pg_backend_pid() pid`)).rows[0];
    const before = await look();
    await work(pool);
    const after = await look();
    expect({ ...after, pid: 0 }).toEqual({ ...before, pid: 0 });
    await lockIsFree(1);
    await pool.end();
    return after.pid === before.pid;
  }

  async function borrow(pool, ...steps: Step[]) {
    const client = await pool.connect();
    for (const step of steps) await client.query(step);
    client.release();
  }

  const thenThrow = (work: Promise<unknown>) => work.then(() => Promise.reject(boom));

  test.each(TAKES)('%j is gone after a commit, and after a rollback', async (step, isUndone) => {
    expect(await isKeptAfter((pool) => transaction(() => borrow(pool, step)))).toBe(false);
    const rollBack = (pool) => failureOf(transaction(() => thenThrow(borrow(pool, step))));
    expect(await isKeptAfter(rollBack)).toBe(isUndone);
  });

  test.each(LEAVES_NOTHING.map((steps) => [steps]))('%j costs no connection', async (steps) => {
    expect(await isKeptAfter((pool) => transaction(() => borrow(pool, ...steps)))).toBe(true);
  });

  const STATE = ['select pg_advisory_lock(1)', 'set app.tenant = 1'];

  test.each<[string, (pool) => Promise<unknown>]>([
    ['a failed statement', (pool) => failureOf(transaction(() => borrow(pool, ...STATE, 'select nope')))],
    [
      'the rollback of its savepoint',
      (pool) => transaction(() => failureOf(transaction(() => thenThrow(borrow(pool, ...STATE))))),
    ],
    ['a hand-written ROLLBACK', (pool) => transaction(() => borrow(pool, 'begin', ...STATE, 'rollback'))],
    [
      'a COMMIT that fails',
      (pool) =>
        failureOf(
          transaction(() =>
            borrow(
              pool,
              ...STATE,
              'create table late (n int unique deferrable initially deferred)',
              'insert into late values (1), (1)',
            ),
          ),
        ),
    ],
    [
      'an abort',
      (pool) => {
        const controller = new AbortController();
        const body = () => borrow(pool, ...STATE).then(() => new Promise(() => controller.abort()));
        return failureOf(transaction(body, { signal: controller.signal }));
      },
    ],
    [
      'a transaction that never got its client back',
      (pool) => transaction(async () => (await pool.connect()).query(STATE.join(';'))),
    ],
    [
      'skipTransaction',
      (pool) => failureOf(skipTransaction(() => thenThrow(borrow(pool, 'set app.tenant = 1')))),
    ],
    [
      'a RESET that is rolled back',
      (pool) => transaction(() => borrow(pool, 'set role pg_monitor', 'begin', 'reset role', 'rollback')),
    ],
    [
      'an unlock of another key',
      (pool) => transaction(() => borrow(pool, 'select pg_advisory_lock(1)', 'select pg_advisory_unlock(2)')),
    ],
  ])('none is left after %s', async (_ending, work) => {
    expect(await isKeptAfter(work)).toBe(false);
  });

  test.each<[string, (pool) => Promise<unknown>]>([
    ['a lent client', (pool) => pool.connect()],
    ['the pool', async (pool) => pool],
  ])('a helper that locks on %s, fails, and unlocks in finally leaves no lock', async (_on, take) => {
    const helper = async (pool) => {
      const client: any = await take(pool);
      await client.query('select pg_advisory_lock(1)');
      try {
        await client.query(INSERT, ['a']);
        await client.query(INSERT, ['a']);
      } finally {
        await client.query('select pg_advisory_unlock(1)');
      }
    };
    await isKeptAfter(async (pool) => {
      const error = await failureOf(transaction(() => helper(pool)));
      expect(error).toBeInstanceOf(RollbackOnlyError);
      expect(error.cause.code).toBe('23505');
    });
    await isKeptAfter((pool) => transaction(() => failureOf(transaction(() => helper(pool)))));
    expect(await names()).toEqual([]);
  });

  test('a lock that was tried in vain costs no connection', async () => {
    const { pool: other } = attachedPool(pg, directUrl);
    await other.query('select pg_advisory_lock(3)');
    const { pool, database } = attachedPool(pg, directUrl);
    await database.transaction(() => borrow(pool, 'select pg_try_advisory_lock(3)'));
    expect(pool.idleCount).toBe(1);
  });

  test('what pool.query sets and commits stays, as on any pool', async () => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(() => pool.query('set app.tenant = 1; select pg_advisory_lock(4)'));
    const { rows } = await pool.query("select current_setting('app.tenant') t, pg_advisory_unlock(4) held");
    expect(rows).toEqual([{ t: '1', held: true }]);
  });

  test.each(['LISTEN news', 'select 1; /* a */ listen "News"', 'do $$ begin listen news; end $$'])(
    '%j is refused, and the transaction goes on',
    async (sql) => {
      const { pool } = attachedPool(pg, directUrl);
      await transaction(async () => {
        const client = await pool.connect();
        const error = await failureOf(client.query(sql));
        expect(error).toBeInstanceOf(TransactionUsageError);
        expect(error.message).toMatch(/^LISTEN was not sent.*standalone\(pool\)/);
        await client.query(INSERT, ['a']);
        client.release();
      });
      expect([await names(), (await pool.query('select pg_listening_channels()')).rows]).toEqual([['a'], []]);
    },
  );

  test('a lock is refused under skipTransaction, which would lose it at once', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const error = await failureOf(skipTransaction(() => borrow(pool, 'select pg_advisory_lock(1)')));
    expect(error.message).toMatch(/advisory lock was not taken.*standalone/);
    await lockIsFree(1);
  });

  test.each([true, false])(
    'its listeners hear nothing of later borrowers (released: %s)',
    async (releases) => {
      const { pool } = attachedPool(pg, directUrl);
      const heard: unknown[] = [];
      pool.on('connect', (client) => client.on('notice', ({ message }) => heard.push(`pool ${message}`)));
      const say = (word) => pool.query(`do $$ begin raise notice '${word}'; end $$`);
      const late = await transaction(async () => {
        const client = await pool.connect();
        const listen = () => client.on('notice', ({ message }) => heard.push(`borrower ${message}`));
        client.removeAllListeners();
        listen();
        const first = once(client, 'notice');
        await say('a');
        await first;
        if (releases) client.release();
        return AsyncLocalStorage.bind(listen);
      });
      late();
      await say('b');
      expect(heard).toEqual(['pool a', 'borrower a', 'pool b']);
    },
  );

  test('its type parsers do not reach later borrowers', async () => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(async () => {
      const client = await pool.connect();
      client.setTypeParser(23, () => 'parsed');
      expect((await client.query('select 1 n')).rows).toEqual([{ n: 'parsed' }]);
      client.release();
    });
    expect((await pool.query('select 1 n')).rows).toEqual([{ n: 1 }]);
  });
});
