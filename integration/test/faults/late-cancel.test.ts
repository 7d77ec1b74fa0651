import { afterAll, describe, expect, it } from 'vitest';
import { queryOnce, startPrivatePostgres } from '../../support/servers.ts';
import { COMMITTED, connect, PIPELINED, ROLLED_BACK, SCHEMA, startRig } from './rig.ts';

// A cancel cannot stop a commit that is being flushed. It stays pending until the server next logs something, here
// the statement's duration, and then raises an ordinary ERROR: for work that is committed.
const server = await startPrivatePostgres({ settings: { fsync: 'on', log_min_duration_statement: 0 } });
afterAll(() => server.stop());
await queryOnce(server.url, SCHEMA);

const SLOW_FLUSH = { application_name: 'slow', options: '-c commit_delay=100000 -c commit_siblings=0' };
const TRIES = 20;

/** Cancels the slow session once it is 30 ms into the statement that commits. Gives up after a second. */
const cancelDuring = (statement: string) => `do $$ begin
  while clock_timestamp() < statement_timestamp() + '1 s' loop
    perform pg_stat_clear_snapshot(), pg_sleep(0.002);
    perform pg_cancel_backend(pid) from pg_stat_activity
      where application_name = 'slow' and state = 'active' and query ilike '${statement}%'
        and clock_timestamp() > query_start + '30 ms';
    exit when found;
  end loop;
end $$`;

const cancels = async () => (await server.log()).split('canceling statement due to user request').length;

describe.each(PIPELINED)('a cancel that arrives while the commit is flushed, on $adapter', (variant) => {
  it.each([
    { open: 'transact', statement: 'commit' },
    { open: 'skip', statement: 'insert' },
  ] as const)('does not turn it into a rollback: $open', async ({ open, statement }) => {
    const rig = await startRig(server.url, variant, { client: SLOW_FLUSH });
    const canceller = await connect(server.url);
    await rig.run('select 1');

    // On a busy machine the cancel may come too early or too late, and the result must be true then as well.
    let struck = false;
    for (let id = 1; id <= TRIES && !struck; id++) {
      const before = await cancels();
      const [, result] = await Promise.all([
        canceller.query(cancelDuring(statement)),
        rig[open](() => rig.run(`insert into items values (${id})`)),
      ]);
      const kept = (await rig.rows()).includes(id);
      expect(result).toMatchObject(kept ? COMMITTED : ROLLED_BACK);
      struck = kept && (await cancels()) > before;
    }

    expect(struck).toBe(true);
    await rig.expectWhole();
  });
});

describe.each(PIPELINED)('cancels that fall at any moment, on $adapter', (variant) => {
  it.each(['transact', 'skip'] as const)('make no callback lie and spoil no connection: %s', async (open) => {
    const client = { application_name: 'target', options: '-c log_statement=all' };
    const rig = await startRig(server.url, variant, { client });
    const canceller = await connect(server.url);
    await rig.run('select 1');
    let over = false;
    const rain = async () => {
      for (let round = 0; round < 10_000 && !over; round++) {
        await canceller.query(`select pg_cancel_backend(pid), pg_sleep(random() / 2000)
          from pg_stat_activity, generate_series(1, 20) where application_name = 'target'`);
      }
    };
    const told = { committed: [] as number[], 'rolled back': [] as number[], unknown: [] as number[] };
    const inherited: unknown[] = [];
    const work = async () => {
      for (let id = -1; id >= -500; id--) {
        const write = () => (id % 2 ? rig.insert(id) : rig.run(`insert into items values (${id})`));
        const { fired, error } = await rig[open](write);
        told[fired.at(-1)!].unshift(id);
        if (error?.code === '25P02') inherited.push(error);
      }
    };

    await Promise.all([work().finally(() => (over = true)), rain()]);

    expect(await rig.rows()).toEqual(told.committed);
    expect(told['rolled back'].length).toBeGreaterThan(0);
    expect(inherited).toEqual([]);
  });
});
