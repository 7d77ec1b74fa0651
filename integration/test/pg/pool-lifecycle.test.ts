import { afterCommit, transaction } from 'aftercommit';
import { attachPg } from 'aftercommit/pg';
import { describe, expect, test } from 'vitest';
import {
  attachedPool,
  boom,
  failureOf,
  INSERT,
  itemsDatabase,
  PG_VERSIONS,
  plainPool,
  watch,
} from './hosts.ts';

const { directUrl, names } = await itemsDatabase();

describe.each(PG_VERSIONS)('$version', ({ pg }) => {
  describe('pool.end', () => {
    test.each<[string, (pool) => Promise<unknown>]>([
      ['promise', (pool) => pool.end()],
      ['callback', (pool) => new Promise((resolve) => pool.end(resolve))],
      ['repeated', (pool) => Promise.all([pool.end(), pool.end()])],
    ])('in its %s form, lets transactions end that have no connection yet', async (_form, end) => {
      const { pool } = attachedPool(pg, directUrl);
      const go = Promise.withResolvers<void>();
      const fired: string[] = [];
      const runs = ['a', 'b'].map((name) =>
        transaction(async () => {
          watch(fired);
          await go.promise;
          await pool.query(INSERT, [name]);
        }),
      );
      const ended = end(pool);
      expect(() => attachPg(pool)).toThrow('end() has been called');
      await expect(transaction(() => {})).rejects.toThrow('No database is attached');
      go.resolve();
      await Promise.all([...runs, ended]);
      expect([fired, await names(), pool.totalCount]).toEqual([
        ['afterCommit', 'afterCommit'],
        ['a', 'b'],
        0,
      ]);
      await expect(pool.end()).rejects.toThrow('more than once');
    });

    test('can be awaited in a callback', async () => {
      const { pool } = attachedPool(pg, directUrl, { waitLimit: 600_000 });
      await transaction(() => pool.query(INSERT, ['a']).then(() => afterCommit(() => pool.end())));
      expect([pool.ended, await names()]).toEqual([true, ['a']]);
    });

    test('waits no longer than waitLimit for a transaction that awaits it', async () => {
      const { pool } = attachedPool(pg, directUrl, { waitLimit: 20 });
      const run = transaction(() => pool.end().then(() => pool.query(INSERT, ['a'])));
      await expect(run).rejects.toThrow('Cannot use a pool after calling end');
    });

    test('takes effect at once when nothing is under way, and for good', async () => {
      const { pool } = attachedPool(pg, directUrl);
      const ended = pool.end();
      expect(pool.ending).toBe(true);
      await ended;
      expect(() => attachPg(pool)).toThrow('Attach a new pg.Pool');
    });
  });

  test.each<[string, (pool) => unknown]>([
    ['an object that inherits from it', (pool) => (attachPg(pool), Object.create(pool))],
    ['a proxy of it', (pool) => (attachPg(pool), new Proxy(pool, {}))],
    ['the pool, attached through a proxy', (pool) => (attachPg(new Proxy(pool, {})), pool)],
    [
      'its methods, kept from an earlier attach',
      (pool) => {
        const first = attachPg(pool);
        const kept = { query: pool.query, connect: pool.connect };
        first.detach();
        attachPg(pool);
        return kept;
      },
    ],
    [
      'its query, bound before the attach',
      (pool) => {
        const query = pool.query.bind(pool);
        attachPg(pool);
        return { query, connect: () => pool.connect() };
      },
    ],
  ])('work through %s follows the transaction', async (_what, reach) => {
    const handle: any = reach(plainPool(pg, directUrl, { max: 2 }));
    const run = transaction(async () => {
      await handle.query(INSERT, ['a']);
      const client = await handle.connect();
      await client.query(INSERT, ['b']);
      client.release();
      throw boom;
    });
    expect([await failureOf(run), await names()]).toEqual([boom, []]);
  });

  test('attaching an object that inherits from the pool is refused, as the pool itself would not follow', () => {
    expect(() => attachPg(Object.create(plainPool(pg, directUrl)))).toThrow('Attach the pool itself');
  });
});
