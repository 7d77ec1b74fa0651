import { describe, expect, it } from 'vitest';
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
  type Rig,
} from './rig.ts';

const { directUrl: url, query } = await testDatabase();
await query(`${SCHEMA}; create procedure add_one() language sql as 'insert into items values (1)'`);

const ID_QUERY = 'pg_current_xact_id';
const FORCED = 'pg_current_xact_id()';
const ignore = () => {};

/** Each way for a transaction to add row 1. */
const WRITES: Record<string, (rig: Rig) => Promise<unknown>> = {
  'a write hidden in a SELECT': ({ run }) => run('select add_item($1)', [1]),
  'a WITH that inserts': ({ run }) =>
    run('with added as (insert into items values (1) returning id) table added'),
  'a SELECT INTO': ({ run }) => run('select added.* into temp copied from (select add_item(1)::text) added'),
  'a CALL': ({ run }) => run('call add_one()'),
  'a DO block': ({ run }) => run('do $$ begin perform add_item(1); end $$'),
  'text of several statements': ({ run }) => run('select 1; insert into items values (1); select 2'),
  'a write that only a FETCH carries out': async ({ run }) => {
    await run('declare adding cursor for select add_item(1)');
    await run('fetch all from adding');
  },
  'a write after reads': async ({ run }) => {
    await run('select 1');
    await run('show work_mem');
    await run('select add_item(1)');
  },
  'a write in beforeCommit': ({ database, insert }) => database.beforeCommit(() => insert()),
  'a write after a failed savepoint': async ({ database, run }) => {
    await database.transaction(() => run('insert into items values (null)')).catch(ignore);
    await run('select add_item(1)');
  },
};

describe.each(VARIANTS)('on $adapter, piggyback $piggyback', (variant) => {
  it.each(Object.keys(WRITES))('a lost COMMIT is resolved after %s', async (name) => {
    const rig = await startRig(url, variant);
    rig.relay.arm(COMMIT, NEVER_ARRIVES);
    expect(await rig.transact(() => WRITES[name](rig))).toMatchObject(ROLLED_BACK);
    expect(await rig.rows()).toEqual([]);

    // The id is asked for in another way on a connection that has been used.
    await rig.transact(() => rig.run('select 1'));
    await rig.transact(() => rig.run('delete from items'));
    const { struck } = rig.relay.arm(COMMIT, REPLY_LOST);
    expect(await rig.transact(() => WRITES[name](rig))).toMatchObject(COMMITTED);
    await struck;
    expect(await rig.rows()).toEqual([1]);
  });

  it.each(['update items set id = 2', 'delete from items', 'insert into items select 1 where false'])(
    'a statement that touches no row still has a known outcome: %s',
    async (sql) => {
      const rig = await startRig(url, variant);
      rig.relay.arm(COMMIT, REPLY_LOST);
      expect(await rig.transact(() => rig.run(sql))).toMatchObject(COMMITTED);
      rig.relay.arm(COMMIT, NEVER_ARRIVES);
      expect(await rig.transact(() => rig.run(sql))).toMatchObject(ROLLED_BACK);
    },
  );

  it.each(['notify news', 'select 1'])(
    'with no id and no readOnly the outcome is unknown: %s',
    async (sql) => {
      const rig = await startRig(url, variant);
      rig.relay.arm(COMMIT, NEVER_ARRIVES);
      expect(await rig.transact(() => rig.run(sql))).toMatchObject(UNKNOWN);
    },
  );

  it.each([REPLY_LOST, NEVER_ARRIVES])(
    'a readOnly transaction resolves, and asks nothing: $when',
    async (fault) => {
      const rig = await startRig(url, variant);
      const { struck } = rig.relay.arm(COMMIT, fault);

      const result = await rig.transact(() => rig.run('select 1 as one'), { readOnly: true });

      await struck;
      expect(result).toMatchObject({ ...COMMITTED, value: [{ one: 1 }] });
      expect(rig.relay.statements.join()).not.toContain(ID_QUERY);
      expect(rig.relay.connections).toBe(1);
    },
  );

  it.each([
    'set transaction read write',
    'set local transaction_read_only = off',
    'set local "transaction_read_only" to default',
  ])('a readOnly transaction that is made writable is not taken for harmless: %s', async (sql) => {
    const rig = await startRig(url, variant);
    rig.relay.arm(COMMIT, NEVER_ARRIVES);
    let wrote = false;

    const body = async () => {
      await rig.run(sql);
      await rig.insert();
      wrote = true;
    };

    expect(await rig.transact(body, { readOnly: true })).toMatchObject(ROLLED_BACK);
    expect(wrote || sql.endsWith('default')).toBe(true);
  });

  it('settings cannot make a readOnly transaction writable', async () => {
    const rig = await startRig(url, variant);
    rig.relay.arm(COMMIT, NEVER_ARRIVES);
    const options = { readOnly: true, settings: { transaction_read_only: 'off' } };

    expect(await rig.transact(() => rig.insert(), options)).toMatchObject(ROLLED_BACK);
  });

  it('a transaction that only reads is given no id', async () => {
    const rig = await startRig(url, variant);

    const { value } = await rig.transact(async () => {
      await rig.run('select * from items');
      return rig.run('select pg_current_xact_id_if_assigned() as id');
    });

    expect(value).toEqual([{ id: null }]);
    expect(rig.relay.statements.join()).not.toContain(FORCED);
  });

  it('a read-only session is given no id, also after a write that it refused', async () => {
    const rig = await startRig(url, variant, { client: { options: '-c default_transaction_read_only=on' } });

    const result = await rig.transact(async () => {
      await rig.database.transaction(() => rig.insert()).catch(ignore);
      await rig.run('select 1');
      return rig.run('select pg_current_xact_id_if_assigned() as id');
    });

    expect(result).toMatchObject({ ...COMMITTED, value: [{ id: null }] });
  });

  it.each(['before', 'after'] as const)('a cut %s the id query is a rollback', async (when) => {
    const rig = await startRig(url, variant);
    const { struck } = rig.relay.arm(ID_QUERY, { when, action: 'cut' });

    expect(await rig.transact(() => rig.insert())).toMatchObject(ROLLED_BACK);

    await struck;
    expect(await rig.rows()).toEqual([]);
    await rig.expectWhole();
  });
});

describe.each(PIPELINED)('the cost of the id on $adapter', (variant) => {
  const flightsOf = async (rig: Rig, body: () => Promise<unknown>) => {
    await rig.run('select 1');
    rig.relay.reset();
    await rig.database.transaction(body);
    return rig.relay.roundTrips;
  };

  it('is no round trip where it is pipelined, on a new connection or a used one', async () => {
    const rig = await startRig(url, variant);
    expect(await flightsOf(rig, () => rig.insert(1))).toBe(2);
    expect(await flightsOf(rig, () => rig.insert(2).then(() => rig.insert(3)))).toBe(3);
    expect(await flightsOf(rig, () => rig.run('select add_item(4)'))).toBe(2);
  });

  it('is one round trip where it cannot be pipelined', async () => {
    const rig = await startRig(url, variant);
    await flightsOf(rig, () => WRITES['text of several statements'](rig));
    expect(rig.relay.statements).toEqual([
      'BEGIN',
      expect.stringContaining('insert'),
      expect.stringContaining(ID_QUERY),
      'COMMIT',
    ]);
    expect(rig.relay.roundTrips).toBe(4);
  });
});
