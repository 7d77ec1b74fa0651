import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import {
  COMMIT,
  COMMITTED,
  NEVER_ARRIVES,
  REPLY_LOST,
  PIPELINED,
  ROLLED_BACK,
  SCHEMA,
  startRig,
  UNKNOWN,
  VARIANTS,
} from './rig.ts';

const { directUrl: url, query, name } = await testDatabase();
const [role, tenant] = [`${name}_app`, `${name}_tenant`];
await query(`${SCHEMA};
  create role ${role} login password '${name}';
  create role ${tenant} role ${role}`);
afterAll(() => query(`drop owned by ${role}, ${tenant}; drop role ${role}, ${tenant}`));

const through = Object.assign(new URL(url), { username: role, password: name }).href;

/** Each database has a catalog of its own, so these change nothing for other tests. */
const TAKE_AWAY = {
  async missing(fn: string) {
    await query(`alter function pg_catalog.${fn} rename to taken_away`);
    onTestFinished(
      async () => void (await query(`alter function pg_catalog.taken_away rename to ${fn.split('(')[0]}`)),
    );
  },
  async forbidden(fn: string) {
    await query(`revoke execute on function pg_catalog.${fn} from public`);
    onTestFinished(async () => void (await query(`grant execute on function pg_catalog.${fn} to public`)));
  },
};
const cases = (...fns: string[]) =>
  fns.flatMap((fn) => (['missing', 'forbidden'] as const).map((how) => ({ fn, how })));

describe.each(VARIANTS)('a role with no special rights on $adapter, piggyback $piggyback', (variant) => {
  it.each([undefined, { role: tenant }])(
    'learns the outcome, and ends its own idle session: %#',
    async (settings) => {
      const rig = await startRig(url, variant, { through });
      expect(await rig.run('show is_superuser')).toEqual([{ is_superuser: 'off' }]);

      rig.relay.arm(COMMIT, REPLY_LOST);
      expect(await rig.transact(() => rig.insert(1), { settings })).toMatchObject(COMMITTED);
      rig.relay.arm(COMMIT, { ...NEVER_ARRIVES, keepServer: true });
      expect(await rig.transact(() => rig.insert(2), { settings })).toMatchObject(ROLLED_BACK);
      expect(await rig.rows()).toEqual([1]);
    },
  );

  it.each(
    cases(
      'pg_current_xact_id()',
      'pg_current_xact_id_if_assigned()',
      'pg_stat_get_bgwriter_stat_reset_time()',
    ),
  )('still runs transactions when $fn is $how', async ({ fn, how }) => {
    await TAKE_AWAY[how](fn);
    const rig = await startRig(url, variant, { through });
    const add = (id: number) =>
      fn.includes('if_assigned')
        ? rig.run('select $1::int as id, add_item($2)::text is null as nothing', [id, id])
        : rig.run('insert into items values ($1) returning id', [id]);

    // The first meets the failure, here inside a savepoint.
    expect(await rig.transact(() => rig.database.transaction(() => add(1)))).toMatchObject({
      ...COMMITTED,
      value: [{ id: 1 }],
    });
    rig.relay.reset();
    expect(await rig.transact(() => add(2))).toMatchObject(COMMITTED);
    expect(rig.relay.statements.join()).not.toContain('pg_current_xact_id');
    rig.relay.arm(COMMIT, REPLY_LOST);
    expect(await rig.transact(() => add(3))).toMatchObject(UNKNOWN);
    expect(await rig.rows()).toEqual([1, 2, 3]);
  });
});

describe.each(PIPELINED)('a role with no special rights on $adapter', (variant) => {
  it.each(cases('pg_xact_status(xid8)'))(
    'gives up after one question when $fn is $how',
    async ({ fn, how }) => {
      await TAKE_AWAY[how](fn);
      const rig = await startRig(url, variant, { through });
      rig.relay.arm(COMMIT, REPLY_LOST);

      expect(await rig.transact(() => rig.insert())).toMatchObject(UNKNOWN);
      expect(rig.relay.statements.filter((sql) => sql.includes('pg_xact_status'))).toHaveLength(1);
    },
  );

  it('is told unknown when it may not end the idle session, which could still commit', async () => {
    await TAKE_AWAY.forbidden('pg_terminate_backend(int, bigint)');
    const rig = await startRig(url, variant, { through, resolveTimeout: 500 });
    rig.relay.arm(COMMIT, { ...NEVER_ARRIVES, keepServer: true });

    expect(await rig.transact(() => rig.insert())).toMatchObject(UNKNOWN);
    expect(await rig.sessions("state = 'idle in transaction'")).toHaveLength(1);
  });

  it('is not fooled by functions of the same name on its search path', async () => {
    await query(`create schema decoy; grant usage on schema decoy to public;
      create function decoy.pg_xact_status(xid8) returns text language sql as $$ select 'committed' $$;
      create function decoy.pg_current_xact_id() returns xid8 language sql as $$ select '2'::xid8 $$`);
    onTestFinished(async () => void (await query('drop schema decoy cascade')));
    const client = { options: '-c search_path=decoy,pg_catalog,public' };
    const rig = await startRig(url, variant, { through, client });
    rig.relay.arm(COMMIT, NEVER_ARRIVES);

    expect(await rig.transact(() => rig.insert())).toMatchObject(ROLLED_BACK);
  });
});
