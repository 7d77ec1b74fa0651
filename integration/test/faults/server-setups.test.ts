import { afterAll, describe, expect, it } from 'vitest';
import { queryOnce, startPrivatePostgres } from '../../support/servers.ts';
import { COMMIT, COMMITTED, NEVER_ARRIVES, REPLY_LOST, PIPELINED, SCHEMA, startRig, UNKNOWN } from './rig.ts';

const server = await startPrivatePostgres({
  settings: {
    // Only a transaction that turns synchronous_commit on waits for this standby, which never comes.
    synchronous_standby_names: 'absent',
    synchronous_commit: 'local',
  },
});
afterAll(() => server.stop());
const query = (sql: string, values?: unknown[]) => queryOnce(server.url, sql, values);
await query(SCHEMA);

describe.each(PIPELINED)('a COMMIT that waits for a synchronous standby, on $adapter', (variant) => {
  const client = { options: '-c synchronous_commit=on' };
  const WAITING = "wait_event = 'SyncRep'";

  it.each(['pg_terminate_backend', 'pg_cancel_backend'])(
    'has committed when %s ends the wait',
    async (end) => {
      const rig = await startRig(server.url, variant, { client });

      const result = rig.transact(() => rig.insert());
      await query(`select ${end}($1)`, [await rig.session(WAITING)]);

      expect(await result).toMatchObject(COMMITTED);
      expect(await rig.rows()).toEqual([1]);
    },
  );

  it('runs no afterCommit while others cannot see its rows', async () => {
    const rig = await startRig(server.url, variant, { client, commitTimeout: 100, resolveTimeout: 500 });

    const result = await rig.transact(() => rig.insert());
    const rows = await rig.rows();
    await query('select pg_terminate_backend($1, 30000)', [await rig.session(WAITING)]);

    expect(result).toMatchObject(UNKNOWN);
    expect([rows, await rig.rows()]).toEqual([[], [1]]);
  });
});

describe.each(PIPELINED)('a reset of the server’s statistics, on $adapter', (variant) => {
  it.each([REPLY_LOST, NEVER_ARRIVES])('looks like a crash, and so is unknown: $when', async (fault) => {
    const rig = await startRig(server.url, variant);
    rig.relay.arm(COMMIT, fault);

    const body = () => rig.insert().then(() => query("select pg_stat_reset_shared('bgwriter')"));

    expect(await rig.transact(body)).toMatchObject(UNKNOWN);
  });
});
