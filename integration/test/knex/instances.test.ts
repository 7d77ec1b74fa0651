import { once } from 'node:events';
import { afterCommit, inTransaction, transaction, TransactionUsageError } from 'aftercommit';
import { attachKnex, standalone } from 'aftercommit/knex';
import { beginTestTransaction } from 'aftercommit/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startRelay } from '../../support/relay.ts';
import { boom, failureOf, itemsDatabase, plainPool, watch } from '../pg/hosts.ts';
import { attachedKnex, KNEX_VERSIONS, NEWEST, plainKnex, poolOf } from './hosts.ts';

const { directUrl, names } = await itemsDatabase();

const add = (db, name) => db('items').insert({ name });
const undo = (work) =>
  expect(transaction(async () => (await work(), Promise.reject(boom)))).rejects.toBe(boom);
const quiet = { log: { warn() {} } };

/** A query of `db` inside a transaction runs on the pool, and a warning says so. */
async function expectToStayOutside(db) {
  const warned = once(process, 'warning');
  await undo(() => add(db, 'kept'));
  expect([(await warned)[0].code, await names()]).toEqual(['UNATTACHED_KNEX', ['kept']]);
  await db('items').delete();
}

/** An old transaction on `db` has its callbacks, and plain `db` joins it. */
async function expectToFollow(db) {
  const fired: string[] = [];
  const run = db.transaction(async () => (watch(fired), await add(db, 'undone'), Promise.reject(boom)));
  await expect(run).rejects.toBe(boom);
  expect([fired, await names()]).toEqual([['afterRollback'], []]);
}

describe.each(KNEX_VERSIONS)('$version', (versions) => {
  const plain = (size = 2) => plainKnex(versions, directUrl, { ...poolOf(size), ...quiet });
  const attached = (size = 2, options = {}) => {
    const db = plain(size);
    return { db, database: attachKnex(db, options) };
  };

  describe('standalone', () => {
    test.each(['before', 'after'])('made %s the attach stays outside, as do its clones', async (when) => {
      const db = plain();
      if (when === 'after') attachKnex(db);
      const log = standalone(db);
      attachKnex(db);
      await undo(async () => {
        await add(db, 'undone');
        await add(log, 'a');
        await add(log.withUserParams({}), 'b');
        await log.transaction((trx) => add(trx, 'c'));
        expect(await log('items').stream().toArray()).toHaveLength(3);
      });
      expect(await names()).toEqual(['a', 'b', 'c']);
      expect([standalone(db), standalone(log), log.client.pool]).toEqual([log, log, db.client.pool]);
    });

    test('is heard once by the listeners of db, earlier or later', async () => {
      const { db } = attached();
      const heard: string[] = [];
      db.on('query', () => heard.push('earlier'));
      const log = standalone(db);
      db.on('query', () => heard.push('later'));
      await add(log, 'a');
      expect(heard).toEqual(['earlier', 'later']);
    });

    test('shares a destroy and an initialize with db', async () => {
      const { db } = attached();
      const log = standalone(db);
      await log.destroy();
      db.initialize();
      await expectToFollow(db);
      await undo(() => add(log, 'kept'));
      expect(await names()).toEqual(['kept']);
    });

    test('commits in a test transaction, and is refused there on a pool of one', async () => {
      for (const size of [2, 1]) {
        const { db, database } = attached(size);
        const sandbox = await beginTestTransaction(database);
        if (size === 2) await add(standalone(db), 'kept');
        else await expect(add(standalone(db), 'refused')).rejects.toThrow(/pool\.max/);
        await sandbox.rollback();
        database.detach();
      }
      expect(await names()).toEqual(['kept']);
    });

    test('refuses a trx and what is no knex, and cannot be attached', async () => {
      const { db } = attached();
      expect(() => standalone({} as never)).toThrow(/standalone: expected a knex instance/);
      await db.transaction(async (trx) => expect(() => standalone(trx)).toThrow(/got a trx/));
      expect(() => attachKnex(standalone(db))).toThrow(/Attach db itself/);
    });
  });

  describe('destroy and initialize', () => {
    test('leave it attached, as the same database, time after time', async () => {
      const { db, database } = attached();
      const clone = db.withUserParams({});
      for (const _ of [1, 2]) {
        await db.destroy();
        await expect(inTransaction(() => {})).rejects.toBeInstanceOf(TransactionUsageError);
        db.initialize();
        await expectToFollow(db);
        await expectToFollow(clone);
        expect(await inTransaction((tx) => tx.database)).toBe(database);
      }
      database.detach();
      await db.destroy();
      db.initialize();
      await expect(inTransaction(() => {})).rejects.toBeInstanceOf(TransactionUsageError);
    });

    test('work through a clone', async () => {
      const clone = attached().db.withUserParams({});
      await clone.destroy();
      clone.initialize();
      onTestFinished(() => clone.destroy());
      await expectToFollow(clone);
    });

    test('allow a new attach between them', async () => {
      const { db } = attached();
      await db.destroy();
      const second = attachKnex(db, { name: 'second' });
      db.initialize();
      await expectToFollow(db);
      expect(await inTransaction((tx) => tx.database)).toBe(second);
    });

    test.each([
      ['transaction', (_db, body) => transaction(body)],
      ['db.transaction', (db, body) => db.transaction(body)],
    ])('destroy waits for a %s that has sent nothing yet', async (_name, run) => {
      const { db } = attached();
      const [begun, asked] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
      const work = run(db, async () => (begun.resolve(), await asked.promise, await add(db, 'a'), watch()));
      await begun.promise;
      const destroyed = db.destroy();
      asked.resolve();
      await destroyed;
      expect([await names(), await work, db.client.pool]).toEqual([['a'], ['afterCommit'], undefined]);
    });

    test('destroy can be awaited in afterCommit, and gives up on a forgotten trx', async () => {
      const first = attached().db;
      await transaction(async () => (await add(first, 'a'), afterCommit(() => first.destroy())));
      const second = attached(1, { waitLimit: 20 }).db;
      const trx = await second.transaction();
      await second.destroy();
      await expect(add(trx, 'b')).rejects.toThrow(/has no pool/);
      await trx.rollback();
      expect([first.client.pool, await names()]).toEqual([undefined, ['a']]);
    });
  });

  test('a clone made before the attach stays outside with a warning, until it is attached too', async () => {
    const db = plain();
    const early = db.withUserParams({});
    const database = attachKnex(db);
    await expectToStayOutside(early);
    expect(await early('items')).toEqual([]);
    expect(attachKnex(early)).toBe(database);
    await expectToFollow(early);
  });

  describe('a replica', () => {
    test.each(['before', 'after'])('behind a runner set %s the attach only reads outside', async (when) => {
      const [db, replica] = [plain(), plain()];
      let onReplica = 0;
      replica.on('query', () => onReplica++);
      if (when === 'after') attachKnex(db);
      const runner = db.client.runner;
      db.client.runner = function (builder) {
        return builder._method === 'select' ? replica.client.runner(builder) : runner.call(this, builder);
      };
      const database = attachKnex(db);
      await undo(async () => {
        await add(db, 'undone');
        await add(standalone(db), 'kept');
        expect([(await db('items').select()).length, onReplica]).toEqual([2, 0]);
      });
      expect([(await db('items').select()).length, onReplica]).toEqual([1, 1]);
      database.detach();
      await db('items').select();
      expect(onReplica).toBe(2);
    });

    test('whose client is swapped in is refused in a transaction, until the own one is back', async () => {
      const [{ db }, replica] = [attached(), plain()];
      const own = db.client;
      db.client = replica.client;
      expect(await db('items')).toEqual([]);
      await expect(transaction(() => add(db, 'a'))).rejects.toThrow(/db\.client has been replaced/);
      expect(() => db.transaction(async () => {})).toThrow(/db\.client has been replaced/);
      db.client = own;
      await expectToFollow(db);
    });

    test('behind a knex that only routes: that is refused by name, and follows its attached writer', async () => {
      const [router, writer] = [plainKnex(versions, undefined), plain()];
      router.client.runner = (builder) => writer.client.runner(builder);
      router.client.transaction = (...args: [any, any, any]) => writer.client.transaction(...args);
      const wrong = attachKnex(router);
      await expect(transaction(() => add(router, 'a'))).rejects.toThrow(/only routes queries/);
      await expect(router.transaction(async () => {})).rejects.toThrow(/to another client/);
      wrong.detach();
      attachKnex(writer);
      await expectToFollow(router);
    });
  });

  test("a transaction goes through the app's own acquireConnection, set after the attach", async () => {
    const { db } = attached();
    const acquire = db.client.acquireConnection;
    db.client.acquireConnection = async () => {
      const connection = await acquire.call(db.client);
      await connection.query("set application_name = 'tenant'");
      return connection;
    };
    const { rows } = await transaction(() => db.raw('show application_name'));
    expect(rows).toEqual([{ application_name: 'tenant' }]);
  });

  test('a lost reply to COMMIT is resolved with fresh credentials', async () => {
    const relay = await startRelay(directUrl);
    onTestFinished(() => relay.close());
    const { hostname: host, port, pathname, username, password } = new URL(relay.url);
    let token = 0;
    // The test server asks for no password, so it is the user's name that expires.
    const made: { user: string }[] = [];
    const connection = () => {
      const mine = token;
      const settings = { host, port, database: pathname.slice(1), user: username, password };
      made.push(settings);
      return Object.assign(settings, { expirationChecker: () => mine !== token });
    };
    const { db } = attachedKnex(versions, undefined, {}, { connection, ...poolOf(1), ...quiet });
    const fired = await transaction(async () => {
      await add(db, 'a');
      token++;
      made[0].user = 'expired';
      void relay.arm(/^commit/i, { when: 'after', action: 'cut' });
      return watch();
    });
    expect([fired, await names()]).toEqual([['afterCommit'], ['a']]);
    expect(made.length).toBeGreaterThan(1);
  });

  test('a lent connection leaves no advisory lock behind', async () => {
    const { db } = attached(1);
    const error = await failureOf(
      transaction(async () => {
        const connection = await db.client.acquireConnection();
        await db.raw('select pg_advisory_lock(12)').connection(connection);
        await add(db, 'a').then(() => add(db, 'a'));
      }),
    );
    expect(error).toMatchObject({ code: '23505' });
    const held = "select 1 from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()";
    expect((await db.raw(held)).rows).toEqual([]);
  });
});

// The oldest knex has no connectionPool.
describe('a connectionPool', () => {
  const on = (connectionPool) => plainKnex(NEWEST, undefined, { connectionPool, ...quiet });

  test("of pg's: standalone and 'explicit' stay outside, and events name the connection", async () => {
    const db = on(plainPool(NEWEST.pg, directUrl, { max: 2 }));
    const database = attachKnex(db, { existingTransactions: 'explicit' });
    const uids = new Set();
    db.on('query', ({ __knexUid }) => uids.add(typeof __knexUid));
    await undo(() => add(db, 'undone').then(() => add(standalone(db), 'a')));
    await failureOf(db.transaction(() => add(db, 'b').then(() => Promise.reject(boom))));
    const sandbox = await beginTestTransaction(database);
    await add(standalone(db), 'c');
    await sandbox.rollback();
    expect([await names(), [...uids]]).toEqual([['a', 'b', 'c'], ['string']]);
  });

  test("of pg's: it follows after destroy and initialize, and cannot move to another", async () => {
    const db = on(plainPool(NEWEST.pg, directUrl));
    attachKnex(db);
    await db.destroy();
    const connectionPool = plainPool(NEWEST.pg, directUrl);
    expect(() => db.initialize({ connectionPool } as never)).toThrow(/cannot move/);
    db.initialize();
    await expectToFollow(db);
  });

  test("of tarn's: a second knex on it gets a warning, or joins when attached, and may leave", async () => {
    const { db, database } = attachedKnex(NEWEST, directUrl, {}, poolOf(2));
    const second = on(db.client.pool);
    await expectToStayOutside(second);
    expect(attachKnex(second)).toBe(database);
    await expectToFollow(second);
    await second.destroy();
    await expectToFollow(db);
  });
});
