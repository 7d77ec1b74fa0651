import { createRequire } from 'node:module';
import { inTransaction, transaction, TransactionUsageError } from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import { describe, expect, test } from 'vitest';
import { oldestSupported } from '../../support/versions.ts';
import { boom, failureOf, INSERT, itemsDatabase, plainPool, watch } from '../pg/hosts.ts';
import { attachedKnex, KNEX_VERSIONS, NEWEST, OLDEST, plainKnex, poolOf } from './hosts.ts';

const { directUrl, names } = await itemsDatabase();
const require = createRequire(import.meta.url);

const add = (db, name) => db('items').insert({ name });
const undo = (work) =>
  expect(transaction(async () => (await work(), Promise.reject(boom)))).rejects.toBe(boom);

test('the oldest knex under test is the oldest that is supported, and runs on the oldest pg', async () => {
  const { version } = require('knex-oldest/package.json');
  expect(version).toBe(oldestSupported('knex'));
  const { db } = attachedKnex(OLDEST, directUrl);
  expect(db.client).toBeInstanceOf(require('knex-oldest').Client);
  await transaction(async () => {
    const connection = await db.client.acquireConnection();
    expect(connection).toBeInstanceOf(require('pg-oldest').Client);
    expect(connection).not.toBeInstanceOf(require('pg').Client);
    await db.client.releaseConnection(connection);
  });
});

describe.each(KNEX_VERSIONS)('attachKnex: $version', (versions) => {
  test('gives the same handle for the instance and for its later clones', () => {
    const { db, database } = attachedKnex(versions, directUrl);
    expect(attachKnex(db)).toBe(database);
    expect(attachKnex(db.withUserParams({}))).toBe(database);
  });

  test('changes no prototype, and no other instance', async () => {
    const other = plainKnex(versions, directUrl);
    const samples = [
      other.client,
      other('items'),
      other.raw(''),
      other.schema,
      other.client.runner(other.raw('')),
    ];
    const snapshot = () =>
      samples.map(function chain(value) {
        const prototype = Object.getPrototypeOf(value);
        return prototype && [Object.getOwnPropertyDescriptors(prototype), chain(prototype)];
      });
    const before = snapshot();
    const { db } = attachedKnex(versions, directUrl);
    await undo(() => db.transaction(() => Promise.all([add(db, 'undone'), add(other, 'other')])));
    expect(await names()).toEqual(['other']);
    expect(snapshot()).toEqual(before);
  });

  test('makes later clones follow, and their clones, with their own parameters', async () => {
    const { db } = attachedKnex(versions, directUrl);
    const clone = db.withUserParams({ who: 'clone' });
    await undo(async () => {
      const second = clone.withUserParams({ who: 'second' });
      await Promise.all([add(db, 'a'), add(clone, 'b'), second.transaction((trx) => add(trx, 'c'))]);
      expect(await second('items').stream().toArray()).toHaveLength(3);
      expect([db, clone, second].map((each) => each.userParams)).toEqual([
        {},
        { who: 'clone' },
        { who: 'second' },
      ]);
    });
    await add(clone, 'outside');
    expect(await names()).toEqual(['outside']);
  });

  test('takes a connection from a provider, and runs afterCreate outside the transaction', async () => {
    const afterCreate = (client, done) => client.query("set application_name = 'set up'", done);
    const config = {
      connection: async () => ({ connectionString: directUrl }),
      pool: { min: 0, max: 1, afterCreate },
    };
    const { db } = attachedKnex(versions, directUrl, {}, config);
    await undo(() => add(db, 'a'));
    expect((await db.raw('show application_name')).rows).toEqual([{ application_name: 'set up' }]);
    expect(await names()).toEqual([]);
  });

  test('passes on the timeout of a full pool', async () => {
    const { db } = attachedKnex(versions, directUrl, {}, { log: { warn() {} } });
    const connection = await db.client.acquireConnection();
    db.client.pool.acquireTimeoutMillis = 20;
    try {
      const { message } = await failureOf(add(db, 'outside'));
      expect(message).toContain('The pool is probably full');
      const timeout = { name: 'KnexTimeoutError', message };
      await expect(transaction(() => add(db, 'a'))).rejects.toMatchObject(timeout);
      await expect(db.transaction((trx) => add(trx, 'a'))).rejects.toMatchObject(timeout);
      await expect(transaction(() => add(db, 'a').timeout(60_000))).rejects.toMatchObject(timeout);
    } finally {
      await db.client.releaseConnection(connection);
    }
  });

  test('is undone by detach, for clones too, and can be done again', async () => {
    const db = plainKnex(versions, directUrl, poolOf(2));
    const snapshot = () =>
      [db, db.client, db['context']].map((each) => Object.getOwnPropertyDescriptors(each));
    const before = snapshot();
    const first = attachKnex(db);
    const clone = db.withUserParams({});
    first.detach();
    expect(snapshot()).toEqual(before);
    await expect(inTransaction(() => {})).rejects.toBeInstanceOf(TransactionUsageError);
    await clone.transaction((trx) => add(trx, 'plain'));

    attachKnex(db);
    await undo(() => add(db, 'undone'));
    expect(await names()).toEqual(['plain']);
  });

  test('lasts until a running transaction has ended, so that none of its writes escapes', async () => {
    const { db, database } = attachedKnex(versions, directUrl, {}, poolOf(2));
    await undo(async () => {
      await add(db, 'a');
      database.detach();
      await add(db, 'b');
    });
    expect(await names()).toEqual([]);
  });

  test.each([
    ['db.destroy()', (db) => db.destroy()],
    ['db.destroy(callback)', (db) => new Promise((resolve) => db.destroy(resolve))],
    ['the destroy of a clone', (db) => db.withUserParams({}).destroy()],
  ])('is undone by %s', async (_how, destroy) => {
    const { db } = attachedKnex(versions, directUrl);
    await transaction(() => add(db, 'a'));
    await destroy(db);
    await expect(inTransaction(() => {})).rejects.toBeInstanceOf(TransactionUsageError);
  });

  test('lets db.destroy() wait for a transaction that holds a connection', async () => {
    const { db } = attachedKnex(versions, directUrl);
    let destroyed;
    const fired = await transaction(async () => {
      await add(db, 'a');
      destroyed = db.destroy();
      await add(db, 'b');
      return watch();
    });
    await destroyed;
    expect([fired, await names()]).toEqual([['afterCommit'], ['a', 'b']]);
  });

  test.each([
    ['cockroachdb', /cockroachdb/],
    ['redshift', /redshift/],
    ['mssql', /mssql/],
    ['oracledb', /oracle/],
  ])('refuses %s by name, and leaves it as it was', (client, name) => {
    const db = versions.knex({ client });
    const keys = Reflect.ownKeys(db.client);
    expect(() => attachKnex(db)).toThrow(TransactionUsageError);
    expect(() => attachKnex(db)).toThrow(name);
    expect(Reflect.ownKeys(db.client)).toEqual(keys);
  });

  test('refuses what is no instance, a trx, and options that it does not know', async () => {
    const db = plainKnex(versions, directUrl);
    for (const value of [versions.knex, db.client, db('items'), undefined]) {
      expect(() => attachKnex(value)).toThrow(/expected a knex instance/);
    }
    await db.transaction(async (trx) => expect(() => attachKnex(trx)).toThrow(/got a trx/));
    expect(() => attachKnex(db, { piggyBack: false } as never)).toThrow(/piggyBack/);
    await expect(inTransaction(() => {})).rejects.toBeInstanceOf(TransactionUsageError);
  });
});

// The oldest knex has no connectionPool.
describe('a knex that shares an attached pg.Pool', () => {
  function share(attach) {
    const pool = plainPool(NEWEST.pg, directUrl);
    const db = plainKnex(NEWEST, undefined, { connectionPool: pool });
    return { pool, db, handles: attach(pool, db) };
  }

  const nested = (db) =>
    db.transaction(async (trx) => {
      await trx.transaction((inner) => add(inner, 'kept'));
      await failureOf(trx.transaction((inner) => add(inner, 'undone').then(() => Promise.reject(boom))));
    });

  test('streams and nests trx.transaction once it is attached itself, and is refused its SAVEPOINT before', async () => {
    const { db } = share((pool) => attachPg(pool));
    await expect(transaction(() => nested(db))).rejects.toBeInstanceOf(TransactionUsageError);
    expect(await names()).toEqual([]);
    attachKnex(db);
    const rows = await transaction(() =>
      nested(db).then(() => db('items').select('name').stream().toArray()),
    );
    expect([rows, await names()]).toEqual([[{ name: 'kept' }], ['kept']]);
  });

  describe.each([
    ['not attached itself', (pool) => [attachPg(pool)]],
    ['attached after the pool', (pool, db) => [attachPg(pool), attachKnex(db)]],
    ['attached before the pool', (pool, db) => [attachKnex(db), attachPg(pool)]],
  ])('%s', (_how, attach) => {
    test('is one database with it', async () => {
      const { pool, db, handles } = share(attach);
      expect(new Set(handles).size).toBe(1);
      await undo(async () => {
        await Promise.all([add(db, 'a'), pool.query(INSERT, ['b'])]);
        expect(await db('items')).toHaveLength(2);
        expect((await pool.query('select * from items')).rowCount).toBe(2);
      });
      await transaction(() => add(db, 'kept'));
      expect([await names(), pool.idleCount]).toEqual([['kept'], 1]);
    });

    test('nests db.transaction and batchInsert as savepoints', async () => {
      const { pool, db } = share(attach);
      await transaction(async () => {
        await pool.query(INSERT, ['a']);
        await db.transaction((trx) => add(trx, 'b'));
        const failing = db.transaction((trx) => add(trx, 'undone').then(() => add(trx, 'a')));
        await expect(failing).rejects.toMatchObject({ code: '23505' });
        await db.batchInsert('items', [{ name: 'c' }]);
        expect(await names()).toEqual([]);
      });
      expect(await names()).toEqual(['a', 'b', 'c']);
    });

    test('never reports success for a db.transaction whose work is undone', async () => {
      const { db } = share(attach);
      await transaction(async () => {
        const swallowing = db.transaction((trx) => add(trx, 'a').then(() => trx('nope').catch(() => {})));
        await expect(swallowing).rejects.toMatchObject({ name: 'RollbackOnlyError' });
      });
      expect(await names()).toEqual([]);
    });

    test('works as before outside a transaction', async () => {
      const { pool, db } = share(attach);
      await add(db, 'a');
      await db.transaction((trx) => trx.transaction((inner) => add(inner, 'b')));
      await failureOf(db.transaction((trx) => add(trx, 'undone').then(() => Promise.reject(boom))));
      expect([await names(), pool.idleCount]).toEqual([['a', 'b'], 1]);
    });

    test('leaves the pool attached when it is destroyed', async () => {
      const { pool, db } = share(attach);
      await db.destroy();
      await undo(() => pool.query(INSERT, ['a']));
      expect(await names()).toEqual([]);
    });
  });
});
