import { afterCommit, afterRollback, inTransaction, RollbackOnlyError, transaction } from 'aftercommit';
import pg from 'pg';
import { describe, expect, test } from 'vitest';
import { attachedPool, boom, INSERT, itemsDatabase } from './hosts.ts';

const { directUrl, names } = await itemsDatabase();

function setUp() {
  const { pool } = attachedPool(pg, directUrl);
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

  test('a branch whose write fell into the savepoint gets no afterCommit once that is undone', async () => {
    const { pool, log } = setUp();
    const [begun, written] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    const helper = async (client) => {
      await client.query('BEGIN');
      begun.resolve();
      await written.promise;
      await client.query('ROLLBACK');
    };
    const branch = async (helped) => {
      await begun.promise;
      await pool.query(INSERT, ['a']);
      written.resolve();
      await helped;
      await afterCommit(() => log.push('committed a'));
    };
    const run = transaction(async () => branch(helper(await pool.connect())));
    await expect(run).rejects.toThrow(RollbackOnlyError);
    expect([log, await names()]).toEqual([[], []]);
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
