import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import {
  queryOnce,
  startPgBouncer,
  startPrivatePostgres,
  type PrivatePostgres,
} from '../../support/servers.ts';
import {
  AT_GATE,
  COMMIT,
  COMMITTED,
  GATED,
  NEVER_ARRIVES,
  REPLY_LOST,
  PIPELINED,
  ROLLED_BACK,
  SCHEMA,
  startRig,
  UNKNOWN,
  VARIANTS,
  type Rig,
} from './rig.ts';

/** As little as possible writes the log, so that a transaction in progress leaves no trace of its id there. */
const settings = {
  fsync: 'on',
  wal_level: 'minimal',
  max_wal_senders: 0,
  wal_writer_delay: '10s',
  bgwriter_lru_maxpages: 0,
  full_page_writes: 'off',
  autovacuum: 'off',
};
const PATIENT = { resolveTimeout: 50_000 };
const TRIES = 5;

/** Starts a server for the enclosing suite, and returns the two groups of tests that can run on it. */
export function crashTrap(binaries: 'local' | 'debian', major: number) {
  let server: PrivatePostgres;
  const value = async (sql: string, values?: unknown[]) =>
    Object.values((await queryOnce(server.url, sql, values))[0])[0];

  beforeAll(async () => {
    server = await startPrivatePostgres({ binaries, settings });
    await queryOnce(server.url, `${SCHEMA}; create table others (id int)`);
    expect(parseInt(await value('show server_version'))).toBe(major);
  });
  afterAll(() => server.stop());

  /** Loses a COMMIT in a crash, and has other transactions take its id before the library can ask. */
  async function loseCommit(rig: Rig, crash: (pid: number) => Promise<void>) {
    await rig.closeGate();
    // The connection has learnt what it can about this run of the server.
    await rig.transact(() => rig.run('insert into others values (0)'));
    const result = rig.transact(() => rig.insert(GATED));
    const pid = await rig.session(AT_GATE);
    const id = await value('select backend_xid::text from pg_stat_activity where pid = $1', [pid]);
    rig.relay.refusing = true;

    await crash(pid);
    for (let other = 0; other < 3; other++) await queryOnce(server.url, 'insert into others values (1)');
    const naiveAnswer = await value('select pg_xact_status($1::xid8)', [id]);
    rig.relay.refusing = false;

    expect(await result).toMatchObject(UNKNOWN);
    expect(await rig.rows()).toEqual([]);
    return naiveAnswer;
  }

  /** The server may happen to write its log in time, and then knows that the id is aborted. */
  async function springTrap(rig: Rig, crash: (pid: number) => Promise<void>) {
    let naiveAnswer;
    for (let tries = 0; tries < TRIES && naiveAnswer !== 'committed'; tries++) {
      naiveAnswer = await loseCommit(rig, crash);
    }
    expect(naiveAnswer).toBe('committed');
  }

  function directly() {
    it.each(VARIANTS)(
      'after a backend is killed, pg_xact_status says committed for lost data, and we do not: $adapter, piggyback $piggyback',
      async (variant) => {
        const rig = await startRig(server.url, variant, PATIENT);
        const started = await value('select pg_postmaster_start_time()::text');

        await springTrap(rig, (pid) => server.killBackend(pid));

        // So the start time alone would not have shown the crash.
        expect(await value('select pg_postmaster_start_time()::text')).toBe(started);
        await rig.expectWhole();
      },
    );

    it.each(PIPELINED)('the same holds when the whole server crashes: $adapter', async (variant) => {
      await springTrap(await startRig(server.url, variant, PATIENT), () => server.crash());
    });

    it.each(PIPELINED)(
      'data that is committed before a restart is never called rolled back: $adapter',
      async (variant) => {
        const rig = await startRig(server.url, variant, PATIENT);
        const { struck } = rig.relay.arm(COMMIT, REPLY_LOST);

        const result = rig.transact(() => rig.insert().then(() => (rig.relay.refusing = true)));
        await struck;
        await server.restart();
        rig.relay.refusing = false;

        expect(await result).toMatchObject(UNKNOWN);
        expect(await rig.rows()).toEqual([1]);
      },
    );

    it.each(PIPELINED)('after a crash, the same pool gets true answers again: $adapter', async (variant) => {
      const rig = await startRig(server.url, variant, PATIENT);
      await rig.transact(() => rig.insert(1));
      await server.killBackend();

      rig.relay.arm(COMMIT, REPLY_LOST);
      expect(await rig.transact(() => rig.insert(2))).toMatchObject(COMMITTED);
      rig.relay.arm(COMMIT, { ...NEVER_ARRIVES, keepServer: true });
      expect(await rig.transact(() => rig.insert(3))).toMatchObject(ROLLED_BACK);
      expect(await rig.rows()).toEqual([1, 2]);
    });
  }

  function behindPgBouncer() {
    async function startBehindBouncer(variant) {
      const bouncer = await startPgBouncer(server.url);
      onTestFinished(() => bouncer.stop());
      return startRig(server.url, variant, { ...PATIENT, through: bouncer.url });
    }

    it.each(PIPELINED)('the trap does not catch us either: $adapter', async (variant) => {
      await springTrap(await startBehindBouncer(variant), (pid) => server.killBackend(pid));
    });

    it.each(PIPELINED)('a connection that outlives a crash gets true answers: $adapter', async (variant) => {
      const rig = await startBehindBouncer(variant);
      await rig.transact(() => rig.insert(1));
      await server.killBackend();
      rig.relay.arm(COMMIT, REPLY_LOST);

      const result = await rig.transact(() => rig.insert(2).then(() => rig.relay.connections));

      expect(result).toMatchObject({ ...COMMITTED, value: 1 });
    });
  }

  return { directly, behindPgBouncer };
}
