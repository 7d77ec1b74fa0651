import {
  inTransaction,
  RollbackOnlyError,
  skipTransaction,
  transaction,
  TransactionFinishedError,
  TransactionUsageError,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { attachedPool, boom, failureOf, INSERT, itemsDatabase, PG_VERSIONS, watch } from './hosts.ts';

const { directUrl, names } = await itemsDatabase();

/** The helper that the documentation of pg teaches. */
async function oldHelper(pool, work, begin = 'BEGIN') {
  const client = await pool.connect();
  try {
    await client.query(begin);
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  } catch (error) {
    await client.query('ROLLBACK');
    throw error;
  } finally {
    client.release();
  }
}

describe.each(PG_VERSIONS)('pool.connect inside a transaction: $version', ({ pg }) => {
  test('lends the connection of the transaction, in its promise and callback forms', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const run = transaction(async () => {
      const client = await pool.connect();
      await client.query(INSERT, ['a']);
      client.release();
      const seen = await new Promise((resolve) =>
        pool.connect((_error, second, done) =>
          second.query('select name from items', (_queryError, result) => {
            done();
            resolve(result.rows);
          }),
        ),
      );
      expect(seen).toEqual([{ name: 'a' }]);
      throw boom;
    });
    await expect(run).rejects.toBe(boom);
    expect(await names()).toEqual([]);
    expect(pool.idleCount).toBe(1);
  });

  test('the lease has the rest of a client: escaping, its process id and its notices', async () => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(async () => {
      const client = await pool.connect();
      const notices: unknown[] = [];
      const listener = (notice) => notices.push(notice.message);
      expect(client.on('notice', listener)).toBe(client);
      await client.query("do $$ begin raise notice 'hello'; end $$");
      client.off('notice', listener);
      expect(notices).toEqual(['hello']);
      expect(client.escapeLiteral("it's")).toBe("'it''s'");
      expect((await pool.query('select pg_backend_pid() pid')).rows).toEqual([{ pid: client['processID'] }]);
      client.release();
    });
  });

  test('a borrower may wrap query and release, and the next one gets neither', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const logged: unknown[] = [];
    await transaction(async () => {
      const client = await pool.connect();
      const query = client.query.bind(client);
      client.query = ((text) => (logged.push(text), query(text))) as never;
      await client.query('select 1');
      client.release();
      await oldHelper(pool, (second) => second.query('select 2'));
    });
    await pool.query('select 3');
    expect(logged).toEqual(['select 1']);
  });

  test.each([
    ['BEGIN', 'COMMIT', 'ROLLBACK'],
    ['begin;', 'commit;', 'rollback;'],
    ['Begin Work', 'Commit Work', 'Rollback Work'],
    ['begin transaction', 'end transaction', 'abort transaction'],
    ['start transaction', 'end', 'abort'],
    [
      'start transaction isolation level read committed, read write',
      'commit and no chain',
      'abort and no chain',
    ],
    ['begin isolation level read uncommitted not deferrable', 'end work;;', 'rollback transaction ;'],
    ['/* a /* b */ */ begin -- c', '-- a\n\tcommit /* b */', '\r\n rollback; -- done'],
    ['; begin', '; commit', '; rollback'],
  ])('%j, %j and %j become a savepoint', async (begin, commit, rollback) => {
    const { pool } = attachedPool(pg, directUrl);
    const script = async (client) => {
      const commands: unknown[] = [];
      for (const [name, end] of [
        ['kept', commit],
        ['undone', rollback],
      ]) {
        commands.push((await client.query(begin)).command);
        await client.query(INSERT, [name]);
        commands.push((await client.query({ text: end })).command);
      }
      client.release();
      return commands;
    };
    const plain = await script(await pool.connect());
    await pool.query('delete from items');

    await transaction(async () => {
      await pool.query(INSERT, ['before']);
      expect(await script(await pool.connect())).toEqual(plain);
      expect(await names()).toEqual([]);
    });
    expect(await names()).toEqual(['before', 'kept']);
  });

  test('what an old helper has committed is undone with the transaction', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const run = transaction(async () => {
      await oldHelper(pool, (client) => client.query(INSERT, ['a']));
      throw boom;
    });
    await expect(run).rejects.toBe(boom);
    expect(await names()).toEqual([]);
  });

  test('a statement that fails in an old helper costs only the work of the helper', async () => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(async () => {
      await pool.query(INSERT, ['a']);
      const work = async (client) => {
        await client.query(INSERT, ['b']);
        await client.query(INSERT, ['a']);
      };
      await expect(oldHelper(pool, work)).rejects.toMatchObject({ code: '23505' });
      await pool.query(INSERT, ['c']);
    });
    expect(await names()).toEqual(['a', 'c']);
  });

  test('COMMIT rejects after a failure that the helper swallowed', async () => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(async () => {
      const work = async (client) => {
        await client.query(INSERT, ['undone']);
        await client.query('select nope').catch(() => {});
      };
      await expect(oldHelper(pool, work)).rejects.toBeInstanceOf(RollbackOnlyError);
      await pool.query(INSERT, ['kept']);
    });
    expect(await names()).toEqual(['kept']);
  });

  test('concurrent helpers each undo only their own work', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const helper = (name) =>
      oldHelper(pool, async (client) => {
        await client.query(INSERT, [`${name}1`]);
        await client.query(INSERT, [`${name}2`]);
        if (name === 'b') throw boom;
      });
    await transaction(() => Promise.allSettled([...['a', 'b', 'c'].map(helper), pool.query(INSERT, ['d'])]));
    expect(await names()).toEqual(['a1', 'a2', 'c1', 'c2', 'd']);
  });

  test('a helper that does not await its statements keeps their order', async () => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(async () => {
      const client = await pool.connect();
      const insert = (name) => `insert into items values ('${name}')`;
      const script = ['begin', insert('a'), 'commit', 'begin', insert('b'), 'rollback', insert('c')];
      await Promise.allSettled(script.map((sql) => client.query(sql)));
      client.release();
    });
    expect(await names()).toEqual(['a', 'c']);
  });

  test('a statement sent right behind an un-awaited COMMIT runs after the work of that block', async () => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(async () => {
      const client = await pool.connect();
      const script = ['begin', "insert into items values ('a')", 'commit', 'update items set n = 1'];
      const results = await Promise.all(script.map((sql) => client.query(sql)));
      expect(results.map((result) => result.rowCount)).toEqual([null, 1, null, 1]);
      client.release();
    });
  });

  test.each([[undefined], [true], [boom]])('release(%s) rolls back a block left open', async (argument) => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(async () => {
      await pool.query(INSERT, ['before']);
      const client = await pool.connect();
      await client.query('begin');
      await client.query(INSERT, ['undone']);
      client.release(argument);
      await pool.query(INSERT, ['later']);
    });
    expect(await names()).toEqual(['before', 'later']);
  });

  test('a block that is never ended or released commits nothing, and ends the wait', async () => {
    const { pool } = attachedPool(pg, directUrl, { waitLimit: 100 });
    const fired: string[] = [];
    const run = transaction(async () => {
      watch(fired);
      const client = await pool.connect();
      await client.query('begin');
      await client.query(INSERT, ['a']);
    });
    await expect(run).rejects.toMatchObject({ name: 'TransactionDeadlockError' });
    expect([fired, await names(), pool.idleCount]).toEqual([['afterRollback'], [], 1]);
  });

  test('a released lease takes no query and no second release', async () => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(async () => {
      const client = await pool.connect();
      client.release();
      await expect(client.query(INSERT, ['a'])).rejects.toBeInstanceOf(TransactionUsageError);
      expect(() => client.release()).toThrow('already been released');
    });
    expect(await names()).toEqual([]);
  });

  test('a lease that outlives its transaction never reaches the connection again', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const client = await transaction(() => pool.connect());
    await expect(client.query(INSERT, ['a'])).rejects.toBeInstanceOf(TransactionFinishedError);
    await expect(client.query('begin')).rejects.toBeInstanceOf(TransactionFinishedError);
    client.release();
    expect([await names(), pool.idleCount]).toEqual([[], 1]);
  });

  test('a lease used in a later savepoint writes in that savepoint', async () => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(async () => {
      const client = await pool.connect();
      await failureOf(transaction(() => client.query(INSERT, ['undone']).then(() => Promise.reject(boom))));
      await client.query(INSERT, ['kept']);
      client.release();
    });
    expect(await names()).toEqual(['kept']);
  });

  test.each(['begin isolation level serializable', 'begin read only'])(
    '%j is refused where the transaction cannot give that, and the helper reports why',
    async (begin) => {
      const { pool } = attachedPool(pg, directUrl);
      await transaction(async () => {
        await pool.query(INSERT, ['kept']);
        const error = await failureOf(oldHelper(pool, (client) => client.query(INSERT, ['a']), begin));
        expect(error).toBeInstanceOf(TransactionUsageError);
        expect(error.message).toMatch(/serializable|readOnly/);
      });
      expect(await names()).toEqual(['kept']);
    },
  );

  test.each(['commit', 'rollback', 'savepoint s', 'begin; select 1', 'begin nonsense'])(
    '%j is refused on a lease with no block open',
    async (sql) => {
      const { pool } = attachedPool(pg, directUrl);
      await transaction(async () => {
        const client = await pool.connect();
        await client.query(INSERT, ['a']);
        await expect(client.query(sql)).rejects.toBeInstanceOf(TransactionUsageError);
        expect(await names()).toEqual([]);
        client.release();
      });
      expect(await names()).toEqual(['a']);
    },
  );

  test.each(['begin', 'commit and chain', 'rollback and chain', 'rollback to s', 'select 1; commit'])(
    '%j is refused inside a block, which goes on',
    async (sql) => {
      const { pool } = attachedPool(pg, directUrl);
      await transaction(() =>
        oldHelper(pool, async (client) => {
          await client.query(INSERT, ['a']);
          await expect(client.query(sql)).rejects.toBeInstanceOf(TransactionUsageError);
        }),
      );
      expect(await names()).toEqual(['a']);
    },
  );

  test('below skipTransaction, an old helper gets a real transaction', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const work = async (client) => {
      await client.query(INSERT, ['a']);
      await client.query(INSERT, ['b']);
      expect(await names()).toEqual([]);
    };
    await skipTransaction(() => inTransaction(() => oldHelper(pool, work)));
    expect(await names()).toEqual(['a', 'b']);
  });

  test('a client taken before the transaction stays outside it', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const client = await pool.connect();
    await failureOf(transaction(() => client.query(INSERT, ['a']).then(() => Promise.reject(boom))));
    client.release();
    expect(await names()).toEqual(['a']);
  });
});
