import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import {
  currentTransaction,
  inTransaction,
  isInTransaction,
  outsideTransaction,
  transaction,
  TransactionFinishedError,
  TransactionUsageError,
} from 'aftercommit';
import { attachPg } from 'aftercommit/pg';
import { describe, expect, test } from 'vitest';
import { oldestSupported } from '../../support/versions.ts';
import {
  attachedPool,
  boom,
  failureOf,
  INSERT,
  itemsDatabase,
  outcomeOf,
  NEWEST,
  OLDEST,
  PG_VERSIONS,
  plainPool,
  watch,
} from './hosts.ts';

const { directUrl, names } = await itemsDatabase();
const require = createRequire(import.meta.url);

const calledBack = (start) =>
  new Promise((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result))));

test('the oldest pg under test is the oldest that is supported, and its pools make its clients', async () => {
  const [newest, oldest] = [NEWEST, OLDEST];
  expect(require('pg-oldest/package.json').version).toBe(oldestSupported('pg'));
  const { pool } = attachedPool(oldest.pg, directUrl);
  await transaction(async () => {
    const client = await pool.connect();
    expect(client).toBeInstanceOf(oldest.pg.Client);
    expect(client).not.toBeInstanceOf(newest.pg.Client);
    client.release();
  });
});

describe.each(PG_VERSIONS)('$version', ({ pg }) => {
  class Template {
    readonly given: string;
    constructor(name) {
      this.given = name;
    }
    get text() {
      return INSERT;
    }
    get values() {
      return [this.given];
    }
  }

  const FORMS = {
    text: (pool, name) => pool.query(`insert into items values ('${name}')`),
    'text and values': (pool, name) => pool.query(INSERT, [name]),
    config: (pool, name) => pool.query({ text: INSERT, values: [name] }),
    'config and values': (pool, name) => pool.query({ text: INSERT, values: ['unused'] }, [name]),
    'an object with getters': (pool, name) => pool.query(new Template(name)),
    'text and callback': (pool, name) =>
      calledBack((done) => pool.query(`insert into items values ('${name}')`, done)),
    'text, values and callback': (pool, name) => calledBack((done) => pool.query(INSERT, [name], done)),
    'config and callback': (pool, name) =>
      calledBack((done) => pool.query({ text: INSERT, values: [name] }, done)),
    'config, no values and callback': (pool, name) =>
      calledBack((done) => pool.query({ text: INSERT, values: [name] }, undefined, done)),
    // The pool of the oldest pg never answers these, attached or not.
    ...(pg === NEWEST.pg && {
      'a pg.Query': (pool, name) => pool.query(new pg.Query(INSERT, [name])),
      'a pg.Query and callback': (pool, name) =>
        calledBack((done) => pool.query(new pg.Query(INSERT, [name]), done)),
    }),
  };

  describe.each(Object.entries(FORMS))('pool.query with %s', (_form, insert) => {
    test('follows the transaction, and answers as it does outside one', async () => {
      const { pool } = attachedPool(pg, directUrl);
      const outside = [await outcomeOf(() => insert(pool, 'a')), await outcomeOf(() => insert(pool, 'a'))];
      expect(outside).toMatchObject([{ value: { rowCount: 1 } }, { error: { code: '23505' } }]);

      let inside;
      const undone = transaction(async () => {
        inside = [await outcomeOf(() => insert(pool, 'undone')), await outcomeOf(() => insert(pool, 'a'))];
        throw boom;
      });
      await expect(undone).rejects.toBe(boom);
      expect(inside).toEqual(outside);

      await transaction(async () => {
        await insert(pool, 'kept');
        expect(await names()).toEqual(['a']);
      });
      expect(await names()).toEqual(['a', 'kept']);
    });

    test('is refused once the transaction has ended', async () => {
      const { pool } = attachedPool(pg, directUrl);
      const late = await transaction(() => AsyncLocalStorage.bind(() => insert(pool, 'late')));
      await expect(late()).rejects.toBeInstanceOf(TransactionFinishedError);
      expect(await names()).toEqual([]);
    });
  });

  test('a config object that was used outside a transaction can be used again inside one', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const config = { text: 'select 1 as n' };
    await pool.query(config);
    expect(await transaction(() => pool.query(config))).toMatchObject({ rows: [{ n: 1 }] });
  });

  test('a callback has no return value, and runs in the scope and context of its caller', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const storage = new AsyncLocalStorage();
    const run = (index) =>
      storage.run(index, () =>
        transaction(async (tx) => {
          const seen = await new Promise((resolve) => {
            const returned = pool.query('select 1', () =>
              pool.query('select 2', () => resolve([returned, currentTransaction(), storage.getStore()])),
            );
          });
          expect(seen).toEqual([undefined, tx, index]);
        }),
      );
    await Promise.all([0, 1, 2, 3].map(run));
  });

  test('a callback of a query outside never inherits the transaction that freed the connection', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const holding = Promise.withResolvers<void>();
    const asked = Promise.withResolvers<void>();
    const first = transaction(async () => {
      await pool.query('select 1');
      holding.resolve();
      await asked.promise;
    });
    await holding.promise;
    const second = calledBack((done) => pool.query(INSERT, ['a'], () => pool.query(INSERT, ['b'], done)));
    asked.resolve();
    await Promise.all([first, second]);
    expect(await names()).toEqual(['a', 'b']);
  });

  test.each([
    ['a function', [() => {}]],
    ['null', [null]],
    ['nothing', []],
    ['an empty object', [{}]],
  ])('pool.query with %s for a query answers as it does outside a transaction', async (_what, args) => {
    const { pool } = attachedPool(pg, directUrl);
    const ask = () => {
      try {
        const answer = Reflect.apply(
          pool.query.bind(pool),
          pool,
          args.map((each) => (each?.constructor === Object ? {} : each)),
        );
        return outcomeOf(() => answer);
      } catch (error) {
        return { threwAtOnce: error };
      }
    };
    const outside = await ask();
    expect(await transaction(ask)).toEqual(outside);
  });

  test('an error has a stack that leads to the caller', async () => {
    const { pool } = attachedPool(pg, directUrl);
    async function theCaller() {
      await pool.query('select nope');
    }
    expect((await failureOf(transaction(theCaller))).stack).toContain('theCaller');
  });

  test('values are taken at the call, though the statement waits for its turn', async () => {
    const { pool } = attachedPool(pg, directUrl);
    await transaction(() => {
      const values = ['a'];
      const first = pool.query(INSERT, values);
      values[0] = 'b';
      return Promise.all([first, pool.query(INSERT, values)]);
    });
    expect(await names()).toEqual(['a', 'b']);
  });

  test('outsideTransaction reaches the pool by query and by connect', async () => {
    const { pool } = attachedPool(pg, directUrl, {}, { max: 2 });
    const run = transaction(async () => {
      await pool.query(INSERT, ['undone']);
      await outsideTransaction(async () => {
        await pool.query(INSERT, ['a']);
        const client = await pool.connect();
        for (const sql of ['begin', "insert into items values ('b')", 'commit']) await client.query(sql);
        client.release();
      });
      throw boom;
    });
    await expect(run).rejects.toBe(boom);
    expect(await names()).toEqual(['a', 'b']);
  });

  test('the pool announces one checkout for a transaction, and gets its client back as it was', async () => {
    const { pool } = attachedPool(pg, directUrl);
    const client = await pool.connect();
    client.release();
    const state = () => [Object.keys(client), client.eventNames().map((name) => client.listenerCount(name))];
    await pool.query('select 1');
    const before = state();
    const events: string[] = [];
    pool.on('acquire', () => events.push('acquire')).on('release', () => events.push('release'));
    await transaction(() => Promise.all([pool.query(INSERT, ['a']), pool.query(INSERT, ['b'])]));
    expect(events).toEqual(['acquire', 'release']);
    expect(state()).toEqual(before);
  });

  test('a connect listener sets its client up outside the transaction that asked for it', async () => {
    const { pool } = attachedPool(pg, directUrl);
    let inside;
    pool.on('connect', (client) => {
      inside = isInTransaction();
      void client.query("set application_name = 'set up'");
    });
    await failureOf(transaction(() => pool.query('select nope')));
    expect(inside).toBe(false);
    expect((await pool.query('show application_name')).rows).toEqual([{ application_name: 'set up' }]);
  });

  describe('attaching', () => {
    test('twice gives the same handle', () => {
      const { pool, database } = attachedPool(pg, directUrl);
      expect(attachPg(pool)).toBe(database);
    });

    test('changes no prototype, and no other pool', async () => {
      const prototypes = [pg.Pool, Object.getPrototypeOf(pg.Pool), pg.Client, pg.Query, pg.Connection];
      const snapshot = () => prototypes.map((each) => Object.getOwnPropertyDescriptors(each.prototype));
      const before = snapshot();
      const other = plainPool(pg, directUrl);
      const { pool } = attachedPool(pg, directUrl);
      const run = transaction(async () => {
        await pool.query(INSERT, ['undone']);
        await other.query(INSERT, ['other']);
        throw boom;
      });
      await expect(run).rejects.toBe(boom);
      expect(await names()).toEqual(['other']);
      expect(snapshot()).toEqual(before);
    });

    test('refuses what is no pool, and options that it does not know', () => {
      for (const value of [new pg.Client(), {}, undefined, directUrl]) {
        expect(() => attachPg(value as never)).toThrow(/expected a pg\.Pool/);
      }
      const pool = plainPool(pg, directUrl);
      expect(() => attachPg(pool, { piggyBack: false } as never)).toThrow(/piggyBack/);
      expect(() => attachPg(pool, { commitTimeout: -1 })).toThrow(/commitTimeout/);
      expect(Object.hasOwn(pool, 'query')).toBe(false);
    });

    test('is undone by detach, and can be done again', async () => {
      const pool = plainPool(pg, directUrl);
      const keys = Reflect.ownKeys(pool);
      const first = attachPg(pool);
      first.detach();
      first.detach();
      expect(Reflect.ownKeys(pool)).toEqual(keys);
      await expect(first.transaction(() => {})).rejects.toBeInstanceOf(TransactionUsageError);
      await expect(inTransaction(() => {})).rejects.toBeInstanceOf(TransactionUsageError);

      attachPg(pool);
      await failureOf(transaction(() => pool.query(INSERT, ['a']).then(() => Promise.reject(boom))));
      expect(await names()).toEqual([]);
    });

    test('lasts until a running transaction has ended, so that none of its writes escapes', async () => {
      const { pool, database } = attachedPool(pg, directUrl, {}, { max: 2 });
      const run = transaction(async () => {
        await pool.query(INSERT, ['a']);
        database.detach();
        await pool.query(INSERT, ['b']);
        throw boom;
      });
      await expect(run).rejects.toBe(boom);
      expect(await names()).toEqual([]);
      expect(Object.hasOwn(pool, 'query')).toBe(false);
    });

    test('lets no late connect of an ended transaction reach the pool', async () => {
      const { pool } = attachedPool(pg, directUrl);
      const late = await transaction(() => AsyncLocalStorage.bind(() => pool.connect()));
      await expect(late()).rejects.toBeInstanceOf(TransactionFinishedError);
      expect(pool.totalCount).toBe(0);
    });

    test('is undone by pool.end, in its promise and callback forms', async () => {
      for (const end of [(pool) => pool.end(), (pool) => calledBack((done) => pool.end(done))]) {
        const { pool } = attachedPool(pg, directUrl);
        await transaction(() => pool.query('select 1'));
        await end(pool);
        await expect(inTransaction(() => {})).rejects.toBeInstanceOf(TransactionUsageError);
        await expect(pool.query('select 1')).rejects.toThrow('Cannot use a pool after calling end');
      }
    });

    test('lets pool.end wait for a transaction that holds a connection', async () => {
      const { pool } = attachedPool(pg, directUrl);
      let ended;
      const fired = await transaction(async () => {
        await pool.query(INSERT, ['a']);
        ended = pool.end();
        await pool.query(INSERT, ['b']);
        return watch();
      });
      await ended;
      expect([fired, await names()]).toEqual([['afterCommit'], ['a', 'b']]);
    });
  });
});
