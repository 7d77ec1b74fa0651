import { Socket } from 'node:net';
import { RollbackOnlyError, TransactionTimeoutError } from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { newKnex } from '../../chaos/adapters.ts';
import { testDatabase } from '../../support/database.ts';
import { COMMITTED, PIPELINED, ROLLED_BACK, SCHEMA, startRig, STATUS, VARIANTS, type Rig } from './rig.ts';

const { directUrl: url, query } = await testDatabase();
await query(SCHEMA);

const FIRST = new Error('the first error');
const ignore = () => {};
const pidOf = async ({ run }: Pick<Rig, 'run'>) => (await run('select pg_backend_pid() as pid'))[0].pid;
const gone = (rig: Rig, pid) => expect.poll(() => rig.sessions(`pid = ${pid}`)).toEqual([]);

describe.each(VARIANTS)('on a pool of one: $adapter, piggyback $piggyback', (variant) => {
  it.each(['returns', 'writes again', 'swallows a failed write', 'writes in a savepoint'])(
    'a body whose backend is terminated, and which then %s, runs nothing on a new connection',
    async (next) => {
      const rig = await startRig(url, variant);

      const result = await rig.transact(async () => {
        await rig.insert(1);
        const pid = await pidOf(rig);
        await query('select pg_terminate_backend($1)', [pid]);
        await gone(rig, pid);
        if (next === 'writes again') await rig.insert(2);
        if (next === 'swallows a failed write') await rig.insert(2).catch(ignore);
        if (next === 'writes in a savepoint') await rig.transact(() => rig.insert(2));
      });

      expect(result).toMatchObject(ROLLED_BACK);
      expect(result.error.cause ?? result.error).toMatchObject({ code: '57P01' });
      expect([await rig.rows(), rig.relay.connections]).toEqual([[], 1]);
      await rig.expectWhole();
    },
  );

  it.each(['lets it through', 'swallows it'])(
    'after a query_timeout in a body that %s, a plain query runs outside any transaction',
    async (reaction) => {
      const rig = await startRig(url, variant, { client: { query_timeout: 1000 } });

      const result = await rig.transact(async () => {
        await rig.insert(1);
        const slow = rig.run('select pg_sleep(50)');
        await (reaction === 'swallows it' ? slow.catch(ignore) : slow);
      });

      expect(result).toMatchObject(ROLLED_BACK);
      expect(result.error.message).toContain('Query read timeout');
      expect(result.error instanceof RollbackOnlyError).toBe(reaction === 'swallows it');
      await rig.expectWhole();
      expect(await rig.rows()).toEqual([]);
      await expect.poll(() => rig.sessions("wait_event = 'PgSleep'")).toEqual([]);
    },
  );

  it('a write that timed out in a savepoint, and ran all the same, is undone with it', async () => {
    const rig = await startRig(url, variant, { client: { query_timeout: 1000 } });
    let inner;

    const outer = await rig.transact(async () => {
      await rig.insert(1);
      const stall = rig.relay.arm('insert', { when: 'after', action: 'stall' });
      inner = await rig.transact(() => rig.insert(2).finally(() => stall.resume()));
    });

    expect([outer, inner]).toMatchObject([COMMITTED, ROLLED_BACK]);
    expect(await rig.rows()).toEqual([1]);
  });

  it('a BEGIN that the server refuses is reported, and its statement does not run', async () => {
    const rig = await startRig(url, variant);

    const result = await rig.transact(() => rig.insert(), { settings: { work_mem: 'plenty' } });

    expect(result).toMatchObject({ ...ROLLED_BACK, error: { code: '22023' } });
    expect(await rig.rows()).toEqual([]);
    await rig.expectWhole();
  });

  const STATEMENTS = [
    /^begin/i,
    /^insert/i,
    /^savepoint aftercommit_1/i,
    /^release savepoint aftercommit_1/i,
  ];
  const CUTS = STATEMENTS.flatMap((at) => (['before', 'after'] as const).map((when) => ({ at, when })));
  it.each(CUTS)('a cut $when $at rolls all back, even if the body swallows it', async ({ at, when }) => {
    const rig = await startRig(url, variant);
    const { struck } = rig.relay.arm(at, { when, action: 'cut' });
    let inner;

    const outer = await rig.transact(async () => {
      await rig.insert(1).catch(ignore);
      inner = await rig.transact(() => rig.insert(2));
      await rig.insert(3).catch(ignore);
    });

    await struck;
    expect(outer).toMatchObject({ ...ROLLED_BACK, error: { cause: { code: 'ECONNRESET' } } });
    expect(inner.fired).toEqual(ROLLED_BACK.fired);
    expect([await rig.rows(), rig.relay.connections]).toEqual([[], 1]);
    await rig.expectWhole();
  });

  it('idle_in_transaction_session_timeout before COMMIT is a rollback, with nobody asked', async () => {
    const rig = await startRig(url, variant);

    const result = await rig.transact(async () => {
      await rig.insert();
      const [{ pid }] = await rig.run(
        "select pg_backend_pid() as pid, set_config('idle_in_transaction_session_timeout', '20', true)",
      );
      await gone(rig, pid);
    });

    expect(result).toMatchObject({ ...ROLLED_BACK, error: { code: '25P03' } });
    expect(rig.relay.statements.join()).not.toContain(STATUS);
    await rig.expectWhole();
  });
});

describe.each(PIPELINED)('on a pool of one: $adapter', (variant) => {
  const FAULTS = (['cut', 'half-close', 'stall'] as const).flatMap((action) =>
    (['before', 'after'] as const).map((when) => ({ action, when })),
  );
  it.each(FAULTS)('a ROLLBACK that fails does not hide the first error: $action $when', async (fault) => {
    const rig = await startRig(url, variant);
    const { struck } = rig.relay.arm(/^rollback/i, fault);

    const result = await rig.transact(() => rig.insert().then(() => Promise.reject(FIRST)));

    await struck;
    expect(result).toMatchObject(ROLLED_BACK);
    expect(result.error).toBe(FIRST);
    await rig.expectWhole();
    expect(await rig.rows()).toEqual([]);
  });

  it.each(['cut', 'stall'] as const)(
    'a savepoint that cannot be rolled back fails the rest: %s',
    async (action) => {
      const rig = await startRig(url, variant);
      rig.relay.arm(/^rollback to/i, { when: 'before', action });
      let inner;

      const outer = await rig.transact(async () => {
        await rig.insert(1);
        inner = await rig.transact(() => rig.insert(2).then(() => Promise.reject(FIRST)));
      });

      expect([outer, inner]).toMatchObject([ROLLED_BACK, { ...ROLLED_BACK, error: FIRST }]);
      expect(outer.error).toBeInstanceOf(RollbackOnlyError);
      await rig.expectWhole();
      expect(await rig.rows()).toEqual([]);
    },
  );

  it.each([/^begin/i, /^insert/i])('a timeout ends the wait for %s that never answers', async (at) => {
    const rig = await startRig(url, variant);
    await rig.run('select 1');
    rig.relay.arm(at, { when: 'after', action: 'stall' });

    const result = await rig.transact(() => rig.insert(), { timeout: 200 });

    expect(result).toMatchObject({ ...ROLLED_BACK, error: expect.any(TransactionTimeoutError) });
    await rig.expectWhole();
    expect(await rig.rows()).toEqual([]);
  });

  it('a signal ends the wait even when no cancel can reach the server', async () => {
    const rig = await startRig(url, variant);
    const controller = new AbortController();

    const result = rig.transact(() => rig.insert().then(() => rig.run('select pg_sleep(50)')), {
      signal: controller.signal,
    });
    const pid = await rig.session("wait_event = 'PgSleep'");
    rig.relay.refusing = true;
    controller.abort(FIRST);

    expect(await result).toMatchObject({ ...ROLLED_BACK, error: FIRST });
    await query('select pg_terminate_backend($1)', [pid]);
    rig.relay.refusing = false;
    await rig.expectWhole();
    expect(await rig.rows()).toEqual([]);
  });

  it('a server that cannot be reached is a rollback', async () => {
    const rig = await startRig(url, variant);
    rig.relay.refusing = true;

    expect(await rig.transact(() => rig.insert().catch(ignore))).toMatchObject(ROLLED_BACK);

    rig.relay.refusing = false;
    await rig.expectWhole();
  });

  it('a session that timed out while COMMIT was on its way is a rollback, even with no id', async () => {
    const rig = await startRig(url, variant);
    const stall = rig.relay.arm(/^commit/i, { when: 'before', action: 'stall' });

    const result = rig.transact(() =>
      rig.run("select set_config('idle_in_transaction_session_timeout', '1000', true)"),
    );
    await stall.struck;
    await gone(rig, await rig.session("state = 'idle in transaction'"));
    stall.resume();

    expect(await result).toMatchObject({ ...ROLLED_BACK, error: { code: '25P03' } });
  });

  it('a COMMIT that fails before it starts leaves no failed transaction in the pool', async () => {
    // A cancel can do that, in a window too small to aim at. The server treats a misspelt COMMIT alike.
    let spoilt = false;
    const spoiling = () => {
      const socket = new Socket().once('connect', () => {
        const write = socket.write.bind(socket);
        socket.write = (bytes, ...rest) => {
          const at = !spoilt && Buffer.isBuffer(bytes) ? bytes.indexOf('COMMIT') : -1;
          if (at >= 0) spoilt = (bytes as Buffer).write('X', at) > 0;
          return write(bytes, ...rest);
        };
      });
      return socket;
    };
    const rig = await startRig(url, variant, { client: { stream: spoiling } });

    expect(await rig.transact(() => rig.insert())).toMatchObject({
      ...ROLLED_BACK,
      error: { code: '42601' },
    });

    await rig.expectWhole();
  });

  it('a session that ends with its very greeting does not end the process', async () => {
    // The first reply is read only when the server has hung up, so the greeting and the error come in one piece.
    class Late extends Socket {
      #held: Buffer[] = [];
      override emit(event: string | symbol, ...args): boolean {
        if (event === 'data') return this.#held.push(args[0]) > 0;
        if (event === 'end') super.emit('data', Buffer.concat(this.#held));
        return super.emit(event, ...args);
      }
    }
    const client = { stream: () => new Late(), options: '-c idle_session_timeout=1' };
    const rig = await startRig(url, variant, { client });

    expect(await rig.transact(() => rig.insert())).toMatchObject(ROLLED_BACK);
  });
});

it('a pg pool with no error listener survives the death of a borrowed connection', async () => {
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  onTestFinished(() => pool.end());
  const database = attachPg(pool);

  const suicide = database.transaction(() => pool.query('select pg_terminate_backend(pg_backend_pid())'));

  await expect(suicide).rejects.toMatchObject({ code: '57P01' });
  expect((await pool.query('select 1 as one')).rows).toEqual([{ one: 1 }]);
});

it.each([{}, { cancel: true }])(
  'after knex’s timeout(ms, %o), a plain query is in no transaction',
  async (how) => {
    await query('delete from items');
    const db = newKnex({ url, max: 1 });
    onTestFinished(() => db.destroy());
    const database = attachKnex(db);

    const call = database.transaction(async () => {
      await db('items').insert({ id: 1 });
      await db.raw('select pg_sleep(50)').timeout(100, how).catch(ignore);
    });

    await expect(call).rejects.toMatchObject({ code: 'ROLLBACK_ONLY', cause: { name: 'KnexTimeoutError' } });
    await db('items').insert({ id: 2 });
    expect(await query('select id from items')).toEqual([{ id: 2 }]);
  },
);
