import { TransactionTimeoutError } from 'aftercommit';
import { describe, expect, it, onTestFinished } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { missing, startPgBouncer } from '../../support/servers.ts';
import {
  AT_GATE,
  COMMIT,
  COMMITTED,
  connect,
  GATED,
  NEVER_ARRIVES,
  REPLY_LOST,
  PIPELINED,
  ROLLED_BACK,
  SCHEMA,
  startRig,
  UNKNOWN,
  VARIANTS,
  type RigOptions,
  type Variant,
} from './rig.ts';

const { directUrl: url, query } = await testDatabase();
await query(SCHEMA);

const TIMED_OUT = { ...ROLLED_BACK, error: expect.any(TransactionTimeoutError) };
const WAIT_AT_GATE = 'select pg_backend_pid() as pid, pg_advisory_xact_lock_shared(1)';

async function start(variant: Variant, serverConnections: number, options?: RigOptions) {
  const bouncer = await startPgBouncer(url, { settings: { default_pool_size: serverConnections } });
  onTestFinished(() => bouncer.stop());
  return { bouncer, rig: await startRig(url, variant, { through: bouncer.url, ...options }) };
}

describe.skipIf(missing('pgbouncer'))('through PgBouncer', () => {
  describe.each(VARIANTS)('on $adapter, piggyback $piggyback', (variant) => {
    it('a lost COMMIT is resolved', async () => {
      const { rig } = await start(variant, 2);

      rig.relay.arm(COMMIT, REPLY_LOST);
      expect(await rig.transact(() => rig.insert(1))).toMatchObject(COMMITTED);
      rig.relay.arm(COMMIT, NEVER_ARRIVES);
      expect(await rig.transact(() => rig.insert(2))).toMatchObject(ROLLED_BACK);
      rig.relay.arm(COMMIT, { ...NEVER_ARRIVES, keepServer: true });
      expect(await rig.transact(() => rig.insert(3))).toMatchObject(ROLLED_BACK);

      expect(await rig.rows()).toEqual([1]);
      await rig.expectWhole();
    });
  });

  describe.each(PIPELINED)('on $adapter', (variant) => {
    it('a COMMIT that outlives the pooler resolves', async () => {
      const { rig, bouncer } = await start(variant, 2, { resolveTimeout: 50_000 });
      const openGate = await rig.closeGate();

      const result = rig.transact(() => rig.insert(GATED));
      await rig.session(AT_GATE);
      await bouncer.stop();
      await openGate();
      await bouncer.start();

      expect(await result).toMatchObject(COMMITTED);
      expect(await rig.rows()).toEqual([GATED]);
    });

    it.each([
      { open: 'transact', ending: COMMITTED },
      { open: 'skip', ending: UNKNOWN },
    ] as const)('the pooler’s own error is no proof of a rollback: $open', async ({ open, ending }) => {
      const bouncer = await startPgBouncer(url, { settings: { query_timeout: 1 } });
      onTestFinished(() => bouncer.stop());
      const rig = await startRig(url, variant, { through: bouncer.url, resolveTimeout: 50_000 });
      const openGate = await rig.closeGate();

      const result = rig[open](() => rig.insert(GATED));
      await Promise.race([result, rig.relay.arm('pg_xact_status', REPLY_LOST).struck]);
      await openGate();

      expect(await result).toMatchObject(ending);
      await expect.poll(rig.rows).toEqual([GATED]);
    });

    it('a pipeline is one round trip, and a failure in it costs only its savepoint', async () => {
      const { rig } = await start(variant, 2);
      const inserts = (...ids) => Promise.all(ids.map((id) => rig.insert(id)));
      await rig.run('select 1');
      rig.relay.reset();

      await rig.transact(() => inserts(1, 2, 3));
      expect(rig.relay.roundTrips).toBe(2);
      const failing = () => rig.database.transaction(() => inserts(4, 1, 5)).catch(() => inserts(6, 7));
      expect(await rig.transact(failing)).toMatchObject(COMMITTED);
      expect(await rig.rows()).toEqual([1, 2, 3, 6, 7]);
    });

    it('prepare costs one transaction at most where the pooler cannot carry it', async () => {
      const { rig, bouncer } = await start(variant, 2, { prepare: true });
      for (const id of [1, 2, 3, 4]) await rig.transact(() => rig.insert(id));
      // This takes the backend that has the statements.
      await (await connect(bouncer.url)).query('begin');

      const added: number[] = [];
      for (const id of [5, 6, 7, 8]) {
        const { error } = await rig.transact(() => rig.insert(id));
        if (error) expect(error.code).toBe('26000');
        else added.push(id);
      }

      expect(added.slice(-3)).toEqual([6, 7, 8]);
      expect(await rig.rows()).toEqual([1, 2, 3, 4, ...added]);
    });

    it('the statistics are read once for each backend', async () => {
      await query(`create sequence reads;
        alter function pg_catalog.pg_stat_get_bgwriter_stat_reset_time() rename to real_reset_time;
        create function pg_catalog.pg_stat_get_bgwriter_stat_reset_time() returns timestamptz language plpgsql
          as $$ begin perform nextval('public.reads'); return real_reset_time(); end $$`);
      onTestFinished(async () => {
        await query(`drop sequence reads; drop function pg_catalog.pg_stat_get_bgwriter_stat_reset_time();
          alter function pg_catalog.real_reset_time() rename to pg_stat_get_bgwriter_stat_reset_time`);
      });
      const { rig } = await start(variant, 1);

      for (const id of [1, 2, 3, 4, 5]) await rig.transact(() => rig.insert(id));

      expect(await query('select last_value::int, is_called from reads')).toEqual([
        { last_value: 1, is_called: true },
      ]);
    });

    it('a write is stopped though its cancel request is dropped', async () => {
      const { rig } = await start(variant, 2);
      rig.relay.cancels = 'close';
      const controller = new AbortController();
      const body = () => rig.run('insert into items select 1 from pg_sleep(50)');

      const result = rig.transact(body, { signal: controller.signal });
      await rig.session("wait_event = 'PgSleep'");
      controller.abort();

      expect(await result).toMatchObject(ROLLED_BACK);
      await expect.poll(() => rig.sessions("wait_event = 'PgSleep'")).toEqual([]);
    });

    it('a timeout cancels its own statement', async () => {
      const { rig } = await start(variant, 2);
      await rig.run('select 1');

      expect(await rig.transact(() => rig.run('select pg_sleep(50)'), { timeout: 300 })).toMatchObject(
        TIMED_OUT,
      );

      await expect.poll(() => rig.sessions("wait_event = 'PgSleep'")).toEqual([]);
      await rig.expectWhole();
    });

    it('a timeout in the pooler’s queue leaves alone the client that has the server', async () => {
      const { rig, bouncer } = await start(variant, 1);
      await rig.run('select 1');
      const openGate = await rig.closeGate();
      const others = (await connect(bouncer.url)).query(WAIT_AT_GATE);
      await rig.session(AT_GATE);

      expect(await rig.transact(() => rig.insert(), { timeout: 300 })).toMatchObject(TIMED_OUT);

      expect(rig.relay.cancelRequests).toBeGreaterThan(0);
      await openGate();
      await expect(others).resolves.toMatchObject({ rowCount: 1 });
      await rig.expectWhole();
      expect(await rig.rows()).toEqual([]);
    });

    it('a late cancel leaves alone the client that has the same backend by then', async () => {
      const { rig, bouncer } = await start(variant, 1);
      const openGate = await rig.closeGate();
      const controller = new AbortController();
      const stall = rig.relay.arm('pg_backend_pid', { when: 'after', action: 'stall' });

      const ours = rig.skip(() => rig.run('select pg_backend_pid() as pid'), { signal: controller.signal });
      await stall.struck;
      const others = (await connect(bouncer.url)).query(WAIT_AT_GATE);
      const pid = await rig.session(AT_GATE);
      controller.abort();
      // The second is only sent once the pooler has dealt with the first.
      await expect.poll(() => rig.relay.cancelRequests).toBeGreaterThan(1);
      stall.resume();
      await openGate();

      expect(await ours).toMatchObject({ ...COMMITTED, value: [{ pid }] });
      await expect(others).resolves.toMatchObject({ rows: [{ pid }] });
    });

    it('timeouts that race their statements’ ends cancel nobody else’s', async () => {
      const { rig, bouncer } = await start(variant, 2, { max: 2 });
      const other = await connect(bouncer.url);
      const racing = async (first: number) => {
        for (let id = first; id < first + 30; id++) {
          const body = () => rig.run('select add_item($1), pg_sleep(0.01)', [-id - 10]);
          const { fired } = await rig.transact(body, { timeout: 1 + (id % 30) });
          if (fired[0] === 'afterCommit') committed.push(-id - 10);
        }
      };
      const committed: number[] = [];
      let racesOver = false;
      const bystander = async () => {
        for (let turn = 0; turn < 10_000 && !racesOver; turn++) await other.query('select pg_sleep(0.01)');
      };

      await Promise.all([
        Promise.all([racing(0), racing(30)]).finally(() => (racesOver = true)),
        bystander(),
      ]);

      expect(rig.relay.cancelRequests).toBeGreaterThan(0);
      expect(await rig.rows()).toEqual(committed.sort((a, b) => a - b));
    });
  });
});
