import { TransactionTimeoutError } from 'aftercommit';
import { describe, expect, it } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import {
  AT_GATE,
  COMMITTED,
  FAILS_AT_COMMIT,
  GATED,
  REPLY_LOST,
  PIPELINED,
  ROLLED_BACK,
  SCHEMA,
  startRig,
  UNKNOWN,
} from './rig.ts';

const { directUrl: url, query } = await testDatabase();
await query(`${SCHEMA};
  create procedure commit_then_fail() language plpgsql as $$ begin
    insert into items values (1); commit; raise 'too late';
  end $$`);

describe.each(PIPELINED)('below skipTransaction on $adapter', (variant) => {
  const FAULTS = (['cut', 'half-close'] as const).flatMap((action) => [
    { action, when: 'after' as const, rows: [1] },
    { action, when: 'before' as const, rows: [] },
  ]);
  it.each(FAULTS)('a statement with no reply is unknown: $action $when', async ({ rows, ...fault }) => {
    const rig = await startRig(url, variant);
    rig.relay.arm('insert', fault);

    expect(await rig.skip(() => rig.insert())).toMatchObject(UNKNOWN);

    expect(await rig.rows()).toEqual(rows);
    await rig.expectWhole();
  });

  it.each([
    ['swallows the error', () => {}],
    ['throws another', () => Promise.reject(new Error('another'))],
  ])('it stays unknown when the body %s', async (_, react) => {
    const rig = await startRig(url, variant);
    rig.relay.arm('insert', REPLY_LOST);

    expect(await rig.skip(() => rig.insert().catch(react))).toMatchObject(UNKNOWN);
  });

  it('the callbacks of a wrapped service are told the same', async () => {
    const rig = await startRig(url, variant);
    rig.relay.arm('insert', REPLY_LOST);
    let inner;

    const outer = await rig.skip(async () => (inner = await rig.transact(() => rig.insert())));

    expect([outer, inner]).toMatchObject([UNKNOWN, UNKNOWN]);
  });

  it('a timeout while the reply stalls is unknown', async () => {
    const rig = await startRig(url, variant);
    const controller = new AbortController();
    void rig.relay.arm('insert', { when: 'after', action: 'stall' }).struck.then(() => controller.abort());

    expect(await rig.skip(() => rig.insert(), { signal: controller.signal })).toMatchObject(UNKNOWN);

    expect(await rig.rows()).toEqual([1]);
    await rig.expectWhole();
  });

  it('a cancel that comes after the commit has no effect', async () => {
    const rig = await startRig(url, variant);
    const controller = new AbortController();
    const stall = rig.relay.arm('insert', { when: 'after', action: 'stall' });

    const result = rig.skip(() => rig.insert().then(() => 'the value'), { signal: controller.signal });
    await stall.struck;
    controller.abort();
    await expect.poll(() => rig.relay.cancelRequests).toBeGreaterThan(0);
    stall.resume();

    expect(await result).toMatchObject({ ...COMMITTED, value: 'the value' });
    await rig.expectWhole();
  });

  it('a statement that a timeout cancels in time is rolled back', async () => {
    const rig = await startRig(url, variant);

    const result = await rig.skip(() => rig.run('select add_item(1), pg_sleep(50)'), { timeout: 300 });

    expect(result).toMatchObject({ ...ROLLED_BACK, error: expect.any(TransactionTimeoutError) });
    expect(await rig.rows()).toEqual([]);
  });

  it('a query_timeout is unknown, as the statement may go on to commit', async () => {
    const rig = await startRig(url, variant, { client: { query_timeout: 1000 } });
    const openGate = await rig.closeGate();

    const result = await rig.skip(() => rig.insert(GATED));
    await openGate();

    expect(result).toMatchObject(UNKNOWN);
    await expect.poll(rig.rows).toEqual([GATED]);
    await rig.expectWhole();
  });

  it('a terminated backend is unknown, as its error may follow the commit', async () => {
    const rig = await startRig(url, variant);
    await rig.closeGate();

    const result = rig.skip(() => rig.insert(GATED));
    await query('select pg_terminate_backend($1)', [await rig.session(AT_GATE)]);

    expect(await result).toMatchObject(UNKNOWN);
    await rig.expectWhole();
  });

  it('a statement that fails at its own commit is rolled back', async () => {
    const rig = await startRig(url, variant);
    expect(await rig.skip(() => rig.insert(FAILS_AT_COMMIT))).toMatchObject({
      ...ROLLED_BACK,
      error: { code: 'P0001' },
    });
    expect(await rig.rows()).toEqual([]);
  });

  it('a statement that got no connection is rolled back', async () => {
    const rig = await startRig(url, variant);
    rig.relay.refusing = true;
    expect(await rig.skip(() => rig.insert())).toMatchObject(ROLLED_BACK);
  });

  it.each(['call commit_then_fail()', 'do $$ begin call commit_then_fail(); end $$'])(
    'a failure after a procedure’s own COMMIT is unknown: %s',
    async (sql) => {
      const rig = await startRig(url, variant);

      const result = await rig.skip(() => rig.run(sql));

      expect(await rig.rows()).toEqual([1]);
      expect(result).toMatchObject(UNKNOWN);
    },
  );
});
