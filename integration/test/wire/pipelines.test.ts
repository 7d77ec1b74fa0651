import {
  RollbackOnlyError,
  TransactionFinishedError,
  TransactionTimeoutError,
  transaction,
} from 'aftercommit';
import { beginTestTransaction } from 'aftercommit/testing';
import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import {
  AT_GATE,
  COMMIT,
  COMMITTED,
  PIPELINED,
  REPLY_LOST,
  ROLLED_BACK,
  SCHEMA,
  startRig,
} from '../faults/rig.ts';
import { attachedKnex, KNEX_VERSIONS } from '../knex/hosts.ts';
import { attachedPool, outcomeOf, PG_VERSIONS } from '../pg/hosts.ts';
import { testRelay } from './adapters.ts';

const { directUrl: url, query } = await testDatabase();
await query(`${SCHEMA}; create sequence trace`);

const range = (length: number, first = 1) => Array.from({ length }, (_, index) => first + index);
const WAIT = 'select pg_advisory_xact_lock_shared(1)';
const TRACED = "select nextval('trace')";
const trace = async () => (await query('select last_value + is_called::int as n from trace'))[0].n;
/** For each statement: `ok`, or the code of its error. */
const codesOf = async (statements: Promise<unknown>[]) =>
  (await Promise.allSettled(statements)).map((each) =>
    each.status === 'fulfilled' ? 'ok' : each.reason.code,
  );
const REFUSED = new RollbackOnlyError('').code;
const TOO_LATE = new TransactionFinishedError('').code;

describe.each(PIPELINED.flatMap((variant) => [false, true].map((prepare) => ({ ...variant, prepare }))))(
  'on $adapter, prepare $prepare',
  ({ prepare, ...variant }) => {
    async function start(options = {}) {
      const rig = await startRig(url, variant, { prepare, ...options });
      await rig.run('select 1');
      rig.relay.reset();
      return rig;
    }

    it('an order and then ten lines take three round trips, and stats tell of each statement', async () => {
      const { database, insert, relay, rows } = await start();
      const started = performance.now();
      const tx = await database.transaction(async (handle) => {
        await insert(0);
        await Promise.all(range(10).map((id) => insert(id)));
        return handle;
      });
      expect(tx.stats.milliseconds).toBeLessThanOrEqual(performance.now() - started);
      expect([relay.roundTrips, tx.stats.roundTrips, tx.stats.statements]).toEqual([3, 3, 11]);
      expect(await rows()).toEqual(range(11, 0));
    });

    it('fifty go in one with their controls, and each caller gets its own result', async () => {
      const { database, run, relay } = await start();
      const fifty = () => Promise.all(range(50).map((n) => run(`select $1::int as n${n % 3}`, [n])));
      const results = await database.transaction(() => database.transaction(fifty), {
        settings: { 'app.a': 1 },
      });
      expect(results).toEqual(range(50).map((n) => [{ [`n${n % 3}`]: n }]));
      expect(relay.roundTrips).toBe(2);
    });

    it('with piggyback off, each has a round trip of its own', async () => {
      const { database, insert, relay } = await start({ piggyback: false });
      await database.transaction(() => Promise.all(range(5).map((id) => insert(id))));
      expect(relay.roundTrips).toBe(8);
    });

    it('a caller has its result while the next statement waits', async () => {
      const rig = await start();
      const openGate = await rig.closeGate();
      const body = () => Promise.all([rig.insert().then(openGate), rig.run(WAIT)]);
      expect(await rig.transact(body)).toMatchObject(COMMITTED);
      expect(rig.relay.roundTrips).toBe(2);
    });

    it('a failure in the middle is the first that the program sees, and nothing behind it runs', async () => {
      const rig = await start();
      const before = await trace();
      let codes;
      const result = await rig.transact(() => {
        const statements = [rig.insert(1), rig.insert(1), rig.run(TRACED), rig.insert(2)];
        codes = codesOf(statements);
        return Promise.all(statements);
      });
      expect(result).toMatchObject({ ...ROLLED_BACK, error: { code: '23505' } });
      expect(await codes).toEqual(['ok', '23505', REFUSED, REFUSED]);
      expect([await trace(), await rig.rows()]).toEqual([before, []]);
      await rig.expectWhole();
    });

    it('in a savepoint, it costs only that, and a lost COMMIT is still resolved', async () => {
      const rig = await start();
      const inserts = (...ids) =>
        rig.database.transaction(() => Promise.all(ids.map((id) => rig.insert(id))));
      rig.relay.arm(COMMIT, REPLY_LOST);
      const result = await rig.transact(() =>
        codesOf([inserts(1, 1, 2), inserts(3, 4), inserts(5, 3, 6), rig.insert(7)]),
      );
      expect(result).toMatchObject({ ...COMMITTED, value: ['23505', 'ok', '23505', 'ok'] });
      expect(await rig.rows()).toEqual([3, 4, 7]);
    });

    it('a write hidden in any of its reads gives a known outcome', async () => {
      const rig = await start();
      for (const [id, last] of [
        [1, 'select 1'],
        [2, 'show work_mem'],
        [3, 'lock table items'],
        [4, 'explain select'],
      ] as const) {
        rig.relay.arm(COMMIT, REPLY_LOST);
        const body = () =>
          Promise.all([rig.run('select 1'), rig.run('select add_item($1)', [id]), rig.run(last)]);
        expect(await rig.transact(body)).toMatchObject(COMMITTED);
      }
    });

    it('the abort of a savepoint cancels the running statement, and those behind it never run', async () => {
      const rig = await start();
      await rig.closeGate();
      const before = await trace();
      const controller = new AbortController();
      let codes;
      const inner = () => (codes = codesOf([rig.insert(1), rig.run(WAIT), rig.run(TRACED), rig.insert(2)]));
      const result = rig.transact(async () => {
        await rig.database.transaction(inner, { signal: controller.signal }).catch(() => {});
        await rig.insert(3);
      });
      await rig.session(AT_GATE);
      controller.abort();
      expect(await result).toMatchObject(COMMITTED);
      expect(await codes).toEqual(['ok', TOO_LATE, TOO_LATE, TOO_LATE]);
      expect([await trace(), await rig.rows()]).toEqual([before, [3]]);
    });

    it('a rollback does not wait for the rest of it, though each statement is quick', async () => {
      const rig = await start();
      const before = await trace();
      const error = new Error('No.');
      const result = await rig.transact(async () => {
        const statements = range(400).map(() => rig.run(`${TRACED}, pg_sleep(0.03)`));
        void codesOf(statements);
        await statements[0];
        throw error;
      });
      expect(result).toMatchObject({ ...ROLLED_BACK, error });
      expect((await trace()) - before).toBeLessThan(400);
      await rig.expectWhole();
    });

    it('a write that was sent ahead by a joined block that fails is never committed', async () => {
      const rig = await start();
      const openGate = await rig.closeGate();
      let codes;
      const joined = async () => {
        const statements = [rig.run('select 1'), rig.run(WAIT), rig.insert()];
        codes = codesOf(statements);
        await statements[0];
        void openGate();
        throw new Error('No.');
      };
      const result = await rig.transact(() => rig.database.inTransaction(joined).catch(() => {}));
      expect(result).toMatchObject({ ...ROLLED_BACK, error: expect.any(RollbackOnlyError) });
      expect([(await codes)[2], await rig.rows()]).toEqual([TOO_LATE, []]);
    });

    it('a timeout during one rolls all of it back', async () => {
      const rig = await start();
      const body = () => Promise.all([rig.insert(1), rig.run('select pg_sleep(50)'), rig.insert(2)]);
      expect(await rig.transact(body, { timeout: 100 })).toMatchObject({
        ...ROLLED_BACK,
        error: expect.any(TransactionTimeoutError),
      });
      expect(await rig.rows()).toEqual([]);
      await rig.expectWhole();
    });

    it('a cancel from elsewhere reaches the statement that it hit', async () => {
      const rig = await start();
      await rig.closeGate();
      let codes;
      const result = rig.transact(() => (codes = codesOf([rig.insert(1), rig.run(WAIT), rig.insert(2)])));
      await query('select pg_cancel_backend($1)', [await rig.session(AT_GATE)]);
      expect(await result).toMatchObject(ROLLED_BACK);
      expect(await codes).toEqual(['ok', '57014', REFUSED]);
    });

    it.each(['before', 'during', 'after'] as const)(
      'a cut %s its middle answers every caller',
      async (when) => {
        const rig = await start();
        rig.relay.arm('add_item', { when, action: 'cut' });
        let codes;
        const body = () => (codes = codesOf([rig.insert(1), rig.run('select add_item(2)'), rig.insert(3)]));
        expect(await rig.transact(body)).toMatchObject(ROLLED_BACK);
        expect((await codes)[2]).toBe(REFUSED);
        expect(await rig.rows()).toEqual([]);
        await rig.expectWhole();
      },
    );

    it('large statements with large results do not block each other', async () => {
      const { transact, run } = await start();
      const text = 'x'.repeat(200_000);
      const length = async (n) => (await run('select repeat($1, $2) as text', [text, n]))[0].text.length;
      const { value } = await transact(() => Promise.all(range(8).map(length)));
      expect(value).toEqual(range(8).map((n) => n * text.length));
    });

    it.each([
      ['statements', 700, '', 500],
      ['bytes', 10, 'x'.repeat(300_000), 4],
    ])('only so many %s are sent ahead', async (_what, count, text, most) => {
      const rig = await start();
      const openGate = await rig.closeGate();
      const sql = 'select length($1)';
      const result = rig.transact(() =>
        Promise.all([rig.run(WAIT), ...range(count).map(() => rig.run(sql, [text]))]),
      );
      await rig.session(AT_GATE);
      const sent = () => rig.relay.statements.filter((each) => each === sql).length;
      await expect.poll(sent).toBeGreaterThanOrEqual(most - 1);
      expect(sent()).toBeLessThanOrEqual(most);
      await openGate();
      expect([(await result).call, sent()]).toEqual(['resolved', count]);
    });

    it('a test transaction gives the same results, and keeps nothing', async () => {
      const rig = await start();
      const sandbox = await beginTestTransaction(rig.database);
      onTestFinished(() => sandbox.rollback());
      const inserts = (...ids) => rig.transact(() => Promise.all(ids.map((id) => rig.insert(id))));
      expect(await inserts(1, 2, 3)).toMatchObject(COMMITTED);
      expect(await inserts(4, 1, 5)).toMatchObject({ ...ROLLED_BACK, error: { code: '23505' } });
      expect(await rig.run('select id from items order by id')).toEqual(range(3).map((id) => ({ id })));
      await sandbox.rollback();
      expect(await rig.rows()).toEqual([]);
    });
  },
);

it.each(PIPELINED)(
  'a server with no ids runs each statement of a pipeline once: $adapter',
  async (variant) => {
    await query('alter function pg_catalog.pg_current_xact_id() rename to taken_away');
    onTestFinished(
      async () => void (await query('alter function pg_catalog.taken_away rename to pg_current_xact_id')),
    );
    const rig = await startRig(url, variant);
    const body = () => Promise.all([rig.run('select add_item(1)'), rig.insert(2), rig.insert(3)]);
    expect(await rig.transact(body)).toMatchObject(COMMITTED);
    expect(await rig.rows()).toEqual([1, 2, 3]);
  },
);

const throwing = (message) => () => {
  throw new RangeError(message);
};
/** Each gives the config of a statement, from a number that no other has. */
const KINDS = {
  insert: (id) => ({ text: 'insert into items values ($1)', values: [id] }),
  returning: (id) => ({ text: 'insert into items values ($1) returning id', values: [id] }),
  read: () => ({ text: 'select count(*) from items' }),
  array: () => ({ text: 'select 1, now() is null', rowMode: 'array' }),
  named: (id) => ({ name: 'add', text: 'select add_item($1)', values: [id] }),
  several: (id) => ({ text: `insert into items values (${id}); select 1` }),
  timed: () => ({ text: 'select 2', query_timeout: 50_000 }),
  setting: () => ({ text: 'set local work_mem = 1000' }),
  unserialisable: () => ({
    text: 'insert into items values ($1)',
    values: [{ toPostgres: throwing('value') }],
  }),
  unparsable: () => ({ text: 'select 1', types: { getTypeParser: () => throwing('row') } }),
  refused: () => ({ text: 'select nope' }),
};
const kinds = Object.keys(KINDS);

describe.each(PG_VERSIONS)('$version', ({ pg }) => {
  it('a named write whose first parse failed works once its table is there', async () => {
    const { pool, database } = attachedPool(pg, url);
    const add = () =>
      database.transaction(() => pool.query({ name: 'add', text: 'insert into later values (1)' }));
    await query('drop table if exists later');
    await expect(add()).rejects.toMatchObject({ code: '42P01' });
    await query('create table later (id int)');
    await add();
    expect(await query('table later')).toEqual([{ id: 1 }]);
  });

  it.each([
    [{}, {}],
    [{ prepare: true }, {}],
    [{ prepare: true }, { pipeline: true }],
  ])('callers see what they would have seen one by one: %j, %j', async (options, config) => {
    const play = async ({ pool, database }, list) => {
      let outcomes;
      const body = async () => {
        outcomes = await Promise.all(
          list.map((kind, index) => outcomeOf(() => pool.query(KINDS[kind](index)))),
        );
      };
      const call = await outcomeOf(() => database.transaction(body));
      const { rows } = await pool.query(
        'with gone as (delete from items returning id) table gone order by id',
      );
      // The messages hold the number of the transaction.
      return JSON.stringify([outcomes, call.error?.code, rows]).replaceAll(/#\d+/g, '');
    };
    const together = attachedPool(pg, url, options, config);
    const oneByOne = attachedPool(pg, url, { piggyback: false });
    await query('delete from items');
    const lists = fc.array(fc.constantFrom(...kinds, 'insert', 'returning', 'read'), { maxLength: 7 });
    await fc.assert(
      fc.asyncProperty(
        lists,
        async (list) => void expect(await play(together, list)).toBe(await play(oneByOne, list)),
      ),
      { seed: 15, numRuns: 60 },
    );
  });
});

describe('with a program that takes long over each reply', () => {
  const block = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  const [{ pg }] = PG_VERSIONS;

  it('a pipeline stays whole, however long it takes to fill', async () => {
    const { pool, database } = attachedPool(pg, url, {}, { max: 4 });
    const order = async (tx) => {
      await pool.query('select 0');
      const line = async (n) => {
        for (let tick = 0; tick < n; tick++) await Promise.resolve();
        block(1);
        return pool.query('select $1::int', [n]);
      };
      await Promise.all(range(5).map(line));
      return tx.stats;
    };
    const stats = await Promise.all(range(8).map(() => database.transaction(order)));
    expect(stats.map((each) => each.roundTrips)).toEqual(Array(8).fill(3));
  });

  it('what one reply has led to is written before the next is handled', async () => {
    const { pool, database } = attachedPool(pg, url, {}, { max: 2 });
    const bothConnected = Promise.withResolvers<void>();
    const sockets: { socket: any; before?: number }[] = [];
    const writtenByThen: boolean[] = [];
    const body = async () => {
      const client = await pool.connect();
      const own: (typeof sockets)[number] = { socket: client.connection.stream };
      if (sockets.push(own) === 2) bothConnected.resolve();
      await bothConnected.promise;
      const first = pool.query('select pg_sleep(0.01)');
      // Both replies come in meanwhile, and so are handled in one turn.
      setTimeout(block, 2, 50);
      await first;
      const other = sockets.find((each) => each !== own)!;
      if (other.before !== undefined) writtenByThen.push(other.socket.bytesWritten > other.before);
      own.before = own.socket.bytesWritten;
      const second = pool.query('select 1');
      block(1);
      await second;
      client.release();
    };
    await Promise.all([database.transaction(body), database.transaction(body)]);
    expect(writtenByThen).toEqual([true]);
  });
});

describe.each(KNEX_VERSIONS)('$version', (versions) => {
  it("knex's events tell of each statement, and one with a timeout goes alone", async () => {
    const relay = await testRelay(url);
    const { db } = attachedKnex(versions, relay.url);
    await db('items').del();
    relay.reset();
    const heard = { query: [] as unknown[], response: [] as unknown[] };
    db.on('query', ({ method, bindings }) => method === 'insert' && heard.query.push(bindings[0]));
    db.on(
      'query-response',
      (_, { method, bindings }) => method === 'insert' && heard.response.push(bindings[0]),
    );
    const add = (id) => db('items').insert({ id });

    await transaction(() => Promise.all([add(1), add(2), add(3)]));
    expect([relay.roundTrips, heard]).toEqual([2, { query: range(3), response: range(3) }]);

    await transaction(() => Promise.all([add(4), add(5).timeout(50_000)]));
    expect(relay.roundTrips).toBe(5);
  });
});
