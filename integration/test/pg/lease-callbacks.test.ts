import { afterCommit, afterRollback, inTransaction, RollbackOnlyError, transaction } from 'aftercommit';
import pg from 'pg';
import { describe, expect, test } from 'vitest';
import { attachedPool, boom, INSERT, itemsDatabase } from './hosts.ts';

const { directUrl, names } = await itemsDatabase();

function setUp(config = {}) {
  const { pool } = attachedPool(pg, directUrl, {}, config);
  const log: string[] = [];
  const write = async (name, on = pool) => {
    await on.query(INSERT, [name]);
    await afterCommit(() => log.push(`committed ${name}`));
    await afterRollback(() => log.push(`undone ${name}`));
  };
  const begin = async () => {
    const client = await pool.connect();
    await client.query('BEGIN');
    return client;
  };
  return { pool, log, write, begin };
}

describe('between a hand-written BEGIN and its end', () => {
  test('callbacks and pool queries of the function that sent it follow its fate', async () => {
    const { pool, log, write } = setUp();
    const helper = async (name, end) => {
      const client = await pool.connect();
      await client.query('BEGIN');
      await write(`${name}1`, client);
      await write(`${name}2`);
      await client.query(end);
      client.release();
      await write(`${name}3`);
    };
    await transaction(() => Promise.all([helper('a', 'ROLLBACK'), helper('b', 'COMMIT'), write('c')]));
    const kept = ['a3', 'b1', 'b2', 'b3', 'c'];
    expect(await names()).toEqual(kept);
    expect(log.toSorted()).toEqual([...kept.map((name) => `committed ${name}`), 'undone a1', 'undone a2']);
  });

  test.each([
    ['a query', (write) => write('beside')],
    ['a service', (write) => inTransaction(() => write('beside'))],
  ])('%s that its caller starts beside it is not undone with it', async (_what, start) => {
    const { pool, log, write } = setUp();
    const helper = async (client) => {
      await client.query('BEGIN');
      await client.query(INSERT, ['inside']);
      await client.query('ROLLBACK');
      client.release();
    };
    await transaction(async () => {
      const helping = helper(await pool.connect());
      const slowly = async (name) => {
        await pool.query(INSERT, [name]);
        await helping;
        await afterCommit(() => log.push(`committed ${name}`));
      };
      await Promise.all([helping, start(slowly)]);
      await write('after');
    });
    expect([log, await names()]).toEqual([
      ['committed beside', 'committed after'],
      ['after', 'beside'],
    ]);
  });

  test('a callback after the ROLLBACK, from code that waited for BEGIN and wrote, fails the block around', async () => {
    const { pool, log } = setUp();
    const [begun, written] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    const helper = async (client) => {
      await client.query('BEGIN');
      begun.resolve();
      await written.promise;
      await client.query('ROLLBACK');
    };
    const run = transaction(async () => {
      const helping = helper(await pool.connect());
      await begun.promise;
      await pool.query(INSERT, ['a']);
      written.resolve();
      await helping;
      await afterCommit(() => log.push('committed a'));
    });
    await expect(run).rejects.toThrow(RollbackOnlyError);
    expect([log, await names()]).toEqual([[], []]);
  });

  test('it is current in the callback of a BEGIN, and for a caller that awaits the function that sent it', async () => {
    const { pool, log, write } = setUp();
    const begin = async (client) => void (await client.query('BEGIN'));
    await transaction(async () => {
      const client = await pool.connect();
      await new Promise((resolve) =>
        client.query('BEGIN', () => resolve(write('a').then(() => client.query('ROLLBACK')))),
      );
      await begin(client);
      await write('b');
      await client.query('ROLLBACK');
      await write('c');
    });
    expect([log, await names()]).toEqual([['undone a', 'undone b', 'committed c'], ['c']]);
  });

  test('helpers that begin at once, in several transactions and inside each other, each get their own', async () => {
    const { pool, log, write } = setUp({ max: 3 });
    const helper = async (name, end, inner?) => {
      const client = await pool.connect();
      await client.query('BEGIN');
      await Promise.all([inner?.(`${name}+`, 'COMMIT'), inner?.(`${name}-`, 'ROLLBACK'), write(name)]);
      await client.query(end);
    };
    const both = (name) =>
      Promise.all([helper(`${name}+`, 'COMMIT', helper), helper(`${name}-`, 'ROLLBACK', helper)]);
    await Promise.all(['a', 'b', 'c'].map((name) => transaction(() => both(name))));
    const kept = ['a+', 'a++', 'b+', 'b++', 'c+', 'c++'];
    expect(await names()).toEqual(kept);
    expect(log.filter((line) => line.startsWith('committed')).toSorted()).toEqual(
      kept.map((name) => `committed ${name}`),
    );
    expect(log).toHaveLength(18);
  });

  test('hundreds of helpers that begin at once each get their own', async () => {
    const { pool, log, write } = setUp();
    const all = Array.from({ length: 200 }, (_, index) => String(index).padStart(3, '0'));
    const isKept = (name) => Number(name) % 3 > 0;
    const helper = async (name) => {
      const client = await pool.connect();
      await client.query('BEGIN');
      await write(name);
      await client.query(isKept(name) ? 'COMMIT' : 'ROLLBACK');
      client.release();
    };
    await transaction(() => Promise.all(all.map(helper)));
    expect(await names()).toEqual(all.filter(isKept));
    expect(log.toSorted()).toEqual(
      all.map((name) => `${isKept(name) ? 'committed' : 'undone'} ${name}`).toSorted(),
    );
  });

  test('a callback that cannot be placed fails the block around a rollback', async () => {
    const { log, write, begin } = setUp();
    const run = transaction(async () => {
      await write('before');
      const client = await begin();
      await write('a', client);
      await client.query('ROLLBACK');
      client.release();
    });
    await expect(run).rejects.toThrow(RollbackOnlyError);
    expect([log, await names()]).toEqual([['undone before', 'undone a'], []]);
  });

  test('a joined block that lets the failure through takes such a callback with it', async () => {
    const { log, write, begin } = setUp();
    await transaction(async () => {
      const service = inTransaction(async () => {
        const client = await begin();
        await write('a', client);
        await client.query('ROLLBACK');
        client.release();
        throw boom;
      });
      await expect(service).rejects.toBe(boom);
      await write('after');
    });
    expect([log, await names()]).toEqual([['undone a', 'committed after'], ['after']]);
  });
});

describe('beside a helper that sends BEGIN on a passed client, and rolls back', () => {
  /** The helper is open from before `inside` resolves until `letGo` is called. */
  function setUpHelper() {
    const world = setUp();
    const [begun, inside, mayEnd] = [1, 2, 3].map(() => Promise.withResolvers<void>());
    const helper = async (client) => {
      await client.query('BEGIN');
      begun.resolve();
      await world.write('helper');
      inside.resolve();
      await mayEnd.promise;
      await client.query('ROLLBACK');
    };
    /** Lets the helper end once `work` has had the time to reach the queue of the connection. */
    const meanwhile = (work) => (setImmediate(() => setImmediate(mayEnd.resolve)), work);
    return { ...world, helper, meanwhile, begun: begun.promise, inside: inside.promise };
  }

  describe.each<[string, (world) => Promise<unknown>]>([
    ['a query', ({ pool }) => pool.query(INSERT, ['beside'])],
    ['a service', ({ pool }) => inTransaction(() => pool.query(INSERT, ['beside']))],
    [
      'another helper',
      async ({ begin }) => {
        const client = await begin();
        await client.query(INSERT, ['beside']);
        await client.query('COMMIT');
      },
    ],
  ])('%s keeps its write', (_what, work) => {
    test.each<[string, (world, client, run) => Promise<unknown>]>([
      [
        'in a branch that waits for something else first',
        ({ helper, inside }, client, run) => Promise.all([helper(client), inside.then(run)]),
      ],
      [
        'in a branch that the helper wakes right after its BEGIN',
        ({ helper, begun }, client, run) => Promise.all([helper(client), (async () => run(await begun))()]),
      ],
      [
        'in the caller, which awaits the helper later',
        async ({ helper, inside }, client, run) => {
          const helping = helper(client);
          await inside;
          await run();
          await helping;
        },
      ],
      [
        'in a timer',
        ({ helper }, client, run) => {
          const { promise, resolve } = Promise.withResolvers();
          const helping = helper(client);
          setImmediate(() => resolve(run()));
          return helping.then(() => promise);
        },
      ],
    ])('%s', async (_where, start) => {
      const world = setUpHelper();
      await transaction(async () =>
        start(world, await world.pool.connect(), () => world.meanwhile(work(world))),
      );
      expect([world.log, await names()]).toEqual([['undone helper'], ['beside']]);
    });
  });

  test('a callback about earlier work follows that work', async () => {
    const { pool, log, helper, inside, meanwhile } = setUpHelper();
    await transaction(async () => {
      await pool.query(INSERT, ['before']);
      const helping = helper(await pool.connect());
      await inside;
      await meanwhile(afterCommit(() => log.push('committed before')));
      await helping;
    });
    expect([log, await names()]).toEqual([['undone helper', 'committed before'], ['before']]);
  });

  test("a branch that writes on the helper's own client gets no afterCommit", async () => {
    const { pool, log, write, helper, inside, meanwhile } = setUpHelper();
    const run = transaction(async () => {
      const client = await pool.connect();
      await Promise.all([helper(client), inside.then(() => write('beside', client)).then(meanwhile)]);
    });
    await expect(run).rejects.toThrow(RollbackOnlyError);
    expect([log, await names()]).toEqual([['undone helper', 'undone beside'], []]);
  });
});
