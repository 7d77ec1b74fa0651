import { TransactionTimeoutError } from 'aftercommit';
import { describe, expect, it } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import {
  askedFor,
  AT_GATE,
  COMMIT,
  COMMITTED,
  connect,
  FAILS_AT_COMMIT,
  GATED,
  NEVER_ARRIVES,
  REPLY_LOST,
  PIPELINED,
  ROLLED_BACK,
  SCHEMA,
  startRig,
  STATUS,
  UNKNOWN,
  VARIANTS,
} from './rig.ts';

const { directUrl: url, query } = await testDatabase();
await query(SCHEMA);

const BREAKS = (['cut', 'half-close', 'stall'] as const).flatMap((action) =>
  [false, true].map((keepServer) => ({ action, keepServer })),
);
/** The limit also covers the id query where that cannot be pipelined, so it leaves room for a busy machine. */
const limitFor = (action: string) => (action === 'stall' ? { commitTimeout: 1000 } : {});

describe.each(VARIANTS)('on a pool of one: $adapter, piggyback $piggyback', (variant) => {
  it.each(BREAKS)('a COMMIT whose reply is lost resolves: $action, keepServer $keepServer', async (fault) => {
    const rig = await startRig(url, variant, limitFor(fault.action));
    const { struck } = rig.relay.arm(COMMIT, { when: 'after', ...fault });

    const result = await rig.transact(() => rig.insert().then(() => 'the value'));

    expect(result).toMatchObject({ ...COMMITTED, value: 'the value' });
    await struck;
    expect(await rig.rows()).toEqual([1]);
    await rig.expectWhole();
  });

  it.each(BREAKS)('a COMMIT that never arrives rejects: $action, keepServer $keepServer', async (fault) => {
    const rig = await startRig(url, variant, limitFor(fault.action));
    const { struck } = rig.relay.arm(COMMIT, { when: 'before', ...fault });

    const result = await rig.transact(() => rig.insert());

    expect(result).toMatchObject(ROLLED_BACK);
    expect(result.error instanceof TransactionTimeoutError).toBe(fault.action === 'stall');
    await struck;
    expect(await rig.rows()).toEqual([]);
    // The lost session is gone with its locks, though nobody told the server that its client had left.
    await rig.query('set lock_timeout = 10000; insert into items values (1)');
    await rig.expectWhole();
  });

  it.each([
    { id: GATED, ending: COMMITTED, rows: [GATED] },
    { id: FAILS_AT_COMMIT, ending: ROLLED_BACK, rows: [] },
  ])('a COMMIT that is still at work is left alone and waited for: $ending.call', async (expected) => {
    const rig = await startRig(url, variant, { resolveTimeout: 50_000 });
    const openGate = await rig.closeGate();
    rig.relay.arm(COMMIT, { when: 'during', action: 'cut', keepServer: true });

    const result = rig.transact(() => rig.insert(expected.id));
    const pid = await rig.session(AT_GATE);
    await askedFor(rig, 3);
    expect(await rig.sessions(AT_GATE)).toEqual([pid]);
    await openGate();

    expect(await result).toMatchObject(expected.ending);
    expect(await rig.rows()).toEqual(expected.rows);
  });

  it('a backend that is terminated during COMMIT has rolled back', async () => {
    const rig = await startRig(url, variant);
    await rig.closeGate();

    const result = rig.transact(() => rig.insert(GATED));
    await query('select pg_terminate_backend($1)', [await rig.session(AT_GATE)]);

    expect(await result).toMatchObject({ ...ROLLED_BACK, error: { code: '57P01' } });
    expect(await rig.rows()).toEqual([]);
    await rig.expectWhole();
  });

  it('the callbacks of savepoints follow a lost COMMIT', async () => {
    const rig = await startRig(url, variant);
    rig.relay.arm(COMMIT, REPLY_LOST);
    let undone, kept;

    const result = await rig.transact(async () => {
      // The id is first seen in a savepoint that is rolled back.
      undone = await rig.transact(() => rig.insert(1).then(() => Promise.reject(new Error('no'))));
      kept = await rig.transact(() => rig.insert(2));
    });

    expect([result, undone, kept]).toMatchObject([COMMITTED, ROLLED_BACK, COMMITTED]);
    expect(await rig.rows()).toEqual([2]);
  });

  it('each transaction on a connection is judged by its own id', async () => {
    const rig = await startRig(url, variant);
    await rig.transact(() => rig.insert(1));
    rig.relay.arm(COMMIT, NEVER_ARRIVES);
    expect(await rig.transact(() => rig.insert(2))).toMatchObject(ROLLED_BACK);

    await rig.transact(() => rig.insert(3).then(() => Promise.reject(new Error('no'))));
    rig.relay.arm(COMMIT, REPLY_LOST);
    expect(await rig.transact(() => rig.insert(4))).toMatchObject(COMMITTED);
    expect(await rig.rows()).toEqual([1, 4]);
  });
});

describe.each(PIPELINED)('on $adapter', (variant) => {
  it('a COMMIT that outlasts commitTimeout and then succeeds resolves', async () => {
    const rig = await startRig(url, variant, { commitTimeout: 100, resolveTimeout: 50_000 });
    const openGate = await rig.closeGate();

    const result = rig.transact(() => rig.insert(GATED));
    await askedFor(rig, 1);
    await rig.session(AT_GATE);
    await openGate();

    expect(await result).toMatchObject(COMMITTED);
    expect(await rig.rows()).toEqual([GATED]);
  });

  it('a COMMIT that outlasts resolveTimeout too is unknown, and stays so when it takes effect', async () => {
    const rig = await startRig(url, variant, { commitTimeout: 100, resolveTimeout: 300 });
    const openGate = await rig.closeGate();

    const result = await rig.transact(() => rig.insert(GATED));
    await openGate();
    await expect.poll(rig.rows).toEqual([GATED]);

    expect(result).toMatchObject(UNKNOWN);
    expect(result.error.cause).toBeInstanceOf(TransactionTimeoutError);
  });

  it.each([REPLY_LOST, NEVER_ARRIVES])(
    'with no way to ask, it is unknown and not retried: $when',
    async (fault) => {
      const rig = await startRig(url, variant, { resolveTimeout: 300 });
      rig.relay.arm(COMMIT, fault);
      let runs = 0;
      let handle;

      const body = async () => {
        runs++;
        handle = rig.database.currentTransaction();
        await rig.insert();
        rig.relay.refusing = true;
      };
      const result = await rig.transact(body, { retry: { attempts: 3 }, catchRollback: true });

      expect(result).toMatchObject(UNKNOWN);
      expect(result.error).toMatchObject({ code: 'COMMIT_UNKNOWN', cause: { code: 'ECONNRESET' } });
      expect([runs, handle.state, handle.signal.aborted]).toEqual([1, 'unknown', false]);
      rig.relay.refusing = false;
      await rig.expectWhole();
    },
  );

  it('it keeps asking until the server can be reached again', async () => {
    const rig = await startRig(url, variant, { resolveTimeout: 50_000 });
    rig.relay.arm(COMMIT, REPLY_LOST);
    for (const action of ['cut', 'half-close', 'cut'] as const)
      rig.relay.arm(STATUS, { when: 'after', action });

    expect(await rig.transact(() => rig.insert())).toMatchObject(COMMITTED);
    await askedFor(rig, 4);
  });

  it('a question that stalls is asked again on another connection', async () => {
    const rig = await startRig(url, variant, { resolveTimeout: 6000 });
    rig.relay.arm(COMMIT, REPLY_LOST);
    rig.relay.arm(STATUS, { when: 'before', action: 'stall' });

    expect(await rig.transact(() => rig.insert())).toMatchObject(COMMITTED);
    await askedFor(rig, 2);
  });

  it('the connection that asks is closed afterwards', async () => {
    const rig = await startRig(url, variant, { client: { application_name: 'asker' } });
    rig.relay.arm(COMMIT, REPLY_LOST);

    expect(await rig.transact(() => rig.insert())).toMatchObject(COMMITTED);

    expect(rig.relay.connections).toBe(2);
    await expect.poll(() => rig.sessions("application_name = 'asker'")).toEqual([]);
  });

  it('only the session that holds the id is terminated', async () => {
    const rig = await startRig(url, variant);
    const bystander = await connect(url);
    await bystander.query('begin; insert into items values (2)');
    rig.relay.arm(COMMIT, { ...NEVER_ARRIVES, keepServer: true });

    expect(await rig.transact(() => rig.insert())).toMatchObject(ROLLED_BACK);

    await bystander.query('commit');
    expect(await rig.rows()).toEqual([2]);
  });

  it('it gets its answer while the rest of the pool waits for the lost session’s lock', async () => {
    const rig = await startRig(url, variant, { max: 2 });
    rig.relay.arm(COMMIT, { ...NEVER_ARRIVES, keepServer: true });
    let rival;

    const result = await rig.transact(async () => {
      await rig.insert();
      rival = rig.database.outsideTransaction(() => rig.transact(() => rig.insert()));
      await rig.session("wait_event = 'transactionid'");
    });

    expect([result, await rival]).toMatchObject([ROLLED_BACK, COMMITTED]);
  });

  it('a signal has no effect once COMMIT is sent', async () => {
    const rig = await startRig(url, variant);
    const controller = new AbortController();
    void rig.relay.arm(COMMIT, REPLY_LOST).struck.then(() => controller.abort());

    expect(await rig.transact(() => rig.insert(), { signal: controller.signal })).toMatchObject(COMMITTED);
    expect([controller.signal.aborted, rig.relay.cancelRequests]).toEqual([true, 0]);
  });

  it('the pool’s query_timeout does not cut a COMMIT short', async () => {
    const rig = await startRig(url, variant, { client: { query_timeout: 1000 } });
    const openGate = await rig.closeGate();

    const result = rig.transact(() => rig.insert(GATED));
    await rig.session(`${AT_GATE} and now() - query_start > '1.3 s'`);
    await openGate();

    expect(await result).toMatchObject(COMMITTED);
    expect(rig.relay.connections).toBe(1);
  });

  it.each([
    [
      'type parsers',
      { types: { getTypeParser: () => (text) => (text.startsWith('PostgreSQL') ? text : 'aborted') } },
    ],
    ['binary mode', { binary: true }],
    [
      'a search path and date style',
      { options: '-c search_path=public -c datestyle=German -c timezone=Asia/Tokyo' },
    ],
  ])('the answer does not depend on the program’s %s', async (_, client) => {
    const rig = await startRig(url, variant, { client: client as object });
    rig.relay.arm(COMMIT, REPLY_LOST);

    const settings = { timezone: 'America/Lima', extra_float_digits: -5 };
    expect(await rig.transact(() => rig.insert(), { settings })).toMatchObject(COMMITTED);
  });

  it('an independent transaction has an outcome of its own', async () => {
    const rig = await startRig(url, variant, { max: 2 });
    rig.relay.arm(COMMIT, REPLY_LOST);
    rig.relay.arm(COMMIT, NEVER_ARRIVES);
    let inner;

    const outer = await rig.transact(async () => {
      await rig.insert(1);
      inner = await rig.transact(() => rig.insert(2), { independent: true });
    });

    expect([outer, inner]).toMatchObject([ROLLED_BACK, COMMITTED]);
    expect(await rig.rows()).toEqual([2]);
  });
});
