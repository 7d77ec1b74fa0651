import {
  afterCommit,
  afterRollback,
  beforeCommit,
  inTransaction,
  transaction,
  TransactionFinishedError,
  TransactionTimeoutError,
  type Transaction,
} from 'aftercommit';
import { describe, expect, test, vi } from 'vitest';
import {
  boom,
  explode,
  forEachTarget,
  gate,
  ignore,
  rejection,
  stayBehind,
  type Fixture,
} from '../harness/index.ts';

const retry = { attempts: 3 };

forEachTarget(({ open, can }) => {
  const raise = ({ sql }: Fixture, code = '40001') => sql(`do $$ begin raise sqlstate '${code}'; end $$`);

  const places: [string, (conflict: () => Promise<unknown>) => Promise<unknown>][] = [
    ['in the body', (conflict) => conflict()],
    ['that the body caught', (conflict) => conflict().catch(ignore)],
    ['that the body turned into another error', (conflict) => conflict().catch(explode)],
    ['in a savepoint', (conflict) => transaction(conflict)],
    ['in a savepoint whose failure is caught', (conflict) => transaction(conflict).catch(ignore)],
    ['in a nested call with a retry of its own', (conflict) => transaction(conflict, { retry })],
    ['in beforeCommit', (conflict) => beforeCommit(conflict)],
  ];

  describe.each(['40001', '40P01'])('error %s', (code) => {
    test.each(places)('%s reruns the outermost body, with fresh callbacks', async (_where, place) => {
      const fixture = await open();
      const attempts: Transaction[] = [];
      const result = await transaction(
        async (tx) => {
          attempts.push(tx);
          await fixture.write(`attempt ${tx.attempt}`);
          await place(async () => tx.attempt === 1 && raise(fixture, code));
          return tx.attempt;
        },
        { retry },
      );
      expect([result, await fixture.committed()]).toEqual([2, ['attempt 2']]);
      expect(fixture.log).toEqual(['attempt 1 rolled back', 'attempt 2 committed']);
      expect(attempts.map((tx) => [tx.state, tx.signal.aborted])).toEqual([
        ['rolled back', true],
        ['committed', false],
      ]);
    });
  });

  test('a serialization failure at COMMIT is retried', async () => {
    const { read, write, committed, log } = await open({ poolSize: 2 });
    const options = { isolation: 'serializable', retry } as const;
    const [rivalWrote, firstWrote] = [gate(), gate()];
    const rival = transaction(
      () =>
        read().then(() =>
          write('rival')
            .then(rivalWrote.open)
            .then(() => firstWrote.opened),
        ),
      options,
    );
    await rivalWrote.opened;
    await transaction(async (tx) => {
      await write(`saw ${(await read()).length}`);
      firstWrote.open();
      await rival;
      log.push(`body ${tx.attempt} returned`);
    }, options);
    expect(await committed()).toEqual(['rival', 'saw 1']);
    expect(log).toEqual([
      'rival committed',
      'body 1 returned',
      'saw 0 rolled back',
      'body 2 returned',
      'saw 1 committed',
    ]);
  });

  test('of two transactions in a real deadlock, both commit in the end', async () => {
    const { sql, write, committed, log } = await open({ poolSize: 2, retry });
    const locked = [gate(), gate()];
    const run = (own: number) =>
      transaction(
        async () => {
          await write(`${own}`);
          await sql(`select pg_advisory_xact_lock(${own})`).then(locked[own].open);
          await locked[1 - own].opened;
          await sql(`select pg_advisory_xact_lock(${1 - own})`);
        },
        { settings: { deadlock_timeout: '20ms' } },
      );
    await Promise.all([run(0), run(1)]);
    expect(await committed()).toEqual(['0', '1']);
    expect(log.filter((entry) => entry.endsWith('committed')).toSorted()).toEqual([
      '0 committed',
      '1 committed',
    ]);
    expect(log.length).toBeGreaterThan(2);
  });

  test.each([
    ['no retry', {}, {}, 1],
    ['the attempts of the call, the first included', {}, { retry }, 3],
    ['the default of the database', { retry: { attempts: 2 } }, {}, 2],
    ['the call over the database', { retry }, { retry: { attempts: 1 } }, 1],
  ])('with %s, the last conflict reaches the caller', async (_what, attach, options, runs) => {
    const fixture = await open(attach);
    const body = vi.fn(() => raise(fixture));
    expect(await rejection(inTransaction(body, options))).toMatchObject({ code: '40001' });
    expect(body).toHaveBeenCalledTimes(runs);
  });

  const notRetried: [string, (fixture: Fixture) => unknown][] = [
    ['a throw', explode],
    ['other failing SQL', (f) => f.fail()],
    [
      'an error that only looks like a conflict',
      () => Promise.reject(Object.assign(new Error('x'), { code: '40001' })),
    ],
    ['a conflict of an independent transaction', (f) => transaction(() => raise(f), { independent: true })],
    ['a conflict in afterCommit', (f) => afterCommit(() => raise(f))],
  ];
  test.each(notRetried)('%s is not retried', async (_what, failure) => {
    const fixture = await open();
    const body = vi.fn(() => failure(fixture));
    await rejection(transaction(body, { retry, callbackErrors: 'throw' }));
    expect(body).toHaveBeenCalledTimes(1);
  });

  test('a nested call never retries, but an independent one does', async () => {
    const fixture = await open();
    const body = vi.fn(() => raise(fixture));
    await transaction(() => rejection(transaction(body, { retry, independent: true })));
    expect(body).toHaveBeenCalledTimes(3);
    await transaction(() => rejection(transaction(body, { retry })));
    expect(body).toHaveBeenCalledTimes(4);
  });

  test('late work of a failed attempt never joins the next', async () => {
    const fixture = await open({ retry });
    let later!: ReturnType<typeof stayBehind>;
    await transaction(async (tx) => {
      if (tx.attempt === 1) return raise(fixture).finally(() => (later = stayBehind()));
      expect(await rejection(later(() => fixture.insert('late')))).toBeInstanceOf(TransactionFinishedError);
    });
    expect(await fixture.committed()).toEqual([]);
  });

  test('middleware runs for each attempt, and the connection is free between them', async () => {
    const fixture = await open({ retry });
    const seen: number[][] = [];
    fixture.database.use((tx, next) => {
      seen.push([tx.attempt, fixture.borrowed()]);
      return next();
    });
    await rejection(transaction(() => raise(fixture)));
    expect(seen).toEqual([
      [1, 0],
      [2, 0],
      [3, 0],
    ]);
  });

  test('the timeout covers all attempts', async () => {
    const fixture = await open();
    const call = transaction(() => raise(fixture), { retry: { attempts: 1_000_000 }, timeout: 100 });
    expect(await rejection(call)).toBeInstanceOf(TransactionTimeoutError);
  });

  test('an abort between attempts starts no other', async () => {
    const fixture = await open();
    const controller = new AbortController();
    const body = vi.fn(() => afterRollback(() => controller.abort(boom)).then(() => raise(fixture)));
    expect(await rejection(transaction(body, { retry, signal: controller.signal }))).toBe(boom);
    expect(body).toHaveBeenCalledTimes(1);
  });

  if (can('knex')) {
    test('a default retry never applies to db.transaction', async () => {
      const fixture = await open({ retry });
      const body = vi.fn(() => raise(fixture));
      expect(await rejection(fixture.knex!.transaction(body))).toMatchObject({ code: '40001' });
      expect(body).toHaveBeenCalledTimes(1);
    });
  }
});
