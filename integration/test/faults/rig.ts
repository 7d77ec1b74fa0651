import { CommitUnknownError, type TransactionOptions } from 'aftercommit';
import type { PgOptions } from 'aftercommit/pg';
import pg from 'pg';
import { expect, onTestFinished } from 'vitest';
import { ADAPTERS, openPool, type Adapter } from '../../chaos/adapters.ts';
import { observe } from '../../support/observer.ts';
import { startRelay, type Fault } from '../../support/relay.ts';

export interface Variant {
  adapter: Adapter;
  piggyback: boolean;
}

export const PIPELINED: Variant[] = ADAPTERS.map((adapter) => ({ adapter, piggyback: true }));
export const VARIANTS: Variant[] = [
  ...PIPELINED,
  ...ADAPTERS.map((adapter) => ({ adapter, piggyback: false })),
];

export const COMMIT = /^commit/i;
export const STATUS = 'pg_xact_status';
export const REPLY_LOST: Fault = { when: 'after', action: 'cut' };
export const NEVER_ARRIVES: Fault = { when: 'before', action: 'cut' };

export const COMMITTED = { call: 'resolved', fired: ['afterCommit', 'committed'] };
export const ROLLED_BACK = { call: 'rejected', fired: ['afterRollback', 'rolled back'] };
export const UNKNOWN = { call: 'rejected', fired: ['unknown'], error: expect.any(CommitUnknownError) };

/** A row above 100 makes its COMMIT wait at the gate, and one above 200 then makes it fail. */
export const GATED = 101;
export const FAILS_AT_COMMIT = 201;

export const SCHEMA = `
  create table items (id int primary key);
  create function add_item(id int) returns void language sql as 'insert into items values (id)';
  create function at_commit() returns trigger language plpgsql as $$ begin
    perform pg_advisory_xact_lock_shared(1);
    if new.id > 200 then raise 'refused at commit'; end if;
    return null;
  end $$;
  create constraint trigger at_commit after insert on items initially deferred
    for each row when (new.id > 100) execute function at_commit();
  grant all on items to public`;

export async function connect(url: string) {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

export interface RigOptions extends PgOptions {
  max?: number;
  client?: pg.ClientConfig;
  /** What the relay leads to, if not straight to the database. */
  through?: string;
}

/** For one test: an empty `items`, and an attached pool, of one connection by default, behind a relay. */
export async function startRig(url: string, { adapter, piggyback }: Variant, options: RigOptions = {}) {
  const { max = 1, client, through = url, ...attach } = options;
  const query = (sql: string, values?: unknown[]) => observe(url, sql, values);
  await query('delete from items');
  const relay = await startRelay(through);
  const pool = openPool(adapter, { url: relay.url, max, client }, { piggyback, ...attach });
  const { database, run } = pool;
  onTestFinished(async () => {
    await relay.close();
    await pool.end();
  });

  const sessions = async (condition: string) =>
    (await query(`select pid from pg_stat_activity where datname = current_database() and ${condition}`)).map(
      ({ pid }) => pid as number,
    );

  /** Opens a block with all three callbacks, and tells how its call ended and which of them ran. */
  async function watch(open: (body: () => Promise<unknown>) => Promise<unknown>, body: () => unknown) {
    const fired: string[] = [];
    const ending = await open(async () => {
      await database.afterCommit(() => fired.push('afterCommit'));
      await database.afterRollback(() => fired.push('afterRollback'));
      await database.afterCompletion((outcome) => fired.push(outcome));
      return body();
    }).then(
      (value) => ({ call: 'resolved', value, error: undefined }),
      (error) => ({ call: 'rejected', value: undefined, error }),
    );
    return { ...ending, fired };
  }

  return {
    relay,
    database,
    run,
    query,
    sessions,
    watch,
    insert: (id = 1) => run('insert into items values ($1)', [id]),
    rows: async () => (await query('select id from items order by id')).map(({ id }) => id),
    transact: (body: () => unknown, given?: TransactionOptions) =>
      watch((watched) => database.transaction(watched, given), body),
    skip: (body: () => unknown, given?: { timeout?: number; signal?: AbortSignal }) =>
      watch((watched) => database.skipTransaction(watched, given), body),

    /** Resolves the pid of the one session that meets `condition`, once there is one. */
    async session(condition: string) {
      let found: number[] = [];
      await expect.poll(async () => (found = await sessions(condition))).toHaveLength(1);
      return found[0];
    },

    /** Holds up the COMMIT of gated rows, and resolves what lets them go. */
    async closeGate() {
      const holder = await connect(url);
      await holder.query('select pg_advisory_lock(1)');
      return () => holder.query('select pg_advisory_unlock(1)');
    },

    /** Nothing is still lent, a plain query commits by itself, and the next transaction works. */
    async expectWhole() {
      await expect.poll(pool.busy).toBe(0);
      await run('insert into items values (-1)');
      expect(await query('delete from items where id = -1 returning id')).toEqual([{ id: -1 }]);
      await database.transaction(() => run('insert into items values (-2)'));
      expect(await query('delete from items where id = -2 returning id')).toEqual([{ id: -2 }]);
    },
  };
}

export type Rig = Awaited<ReturnType<typeof startRig>>;

export const AT_GATE = "wait_event = 'advisory'";

/** Resolves once the outcome has been asked for `times` times. */
export const askedFor = ({ relay }: Rig, times: number) =>
  expect
    .poll(() => relay.statements.filter((sql) => sql.includes(STATUS)).length)
    .toBeGreaterThanOrEqual(times);
