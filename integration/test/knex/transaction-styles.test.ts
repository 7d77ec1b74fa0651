import { describe, expect, test } from 'vitest';
import { boom, itemsDatabase, outcomeOf } from '../pg/hosts.ts';
import { attachedKnex, KNEX_VERSIONS, plainKnex } from './hosts.ts';

const { directUrl, query, names } = await itemsDatabase();
await query('create table orphans (item text references items deferrable initially deferred)');

const add = (db, name) => db('items').insert({ name });
const setting = async (db, name) => (await db.raw(`show ${name}`)).rows[0][name];
const commandOf = (result) => result?.response?.command;

/** Code as it is written for plain knex. What each resolves or throws must stay as it is. */
const STYLES = {
  'an async callback': (db) => db.transaction(async (trx) => (await add(trx, 'a'), 'value')),
  'a callback that returns a builder': (db) => db.transaction((trx) => add(trx, 'a').returning('name')),
  'a callback that rejects': (db) => db.transaction((trx) => add(trx, 'a').then(() => Promise.reject(boom))),
  'a callback that rejects with no reason': (db) =>
    db.transaction((trx) => add(trx, 'a').then(() => Promise.reject())),
  'a callback that rejects with null': (db) =>
    db.transaction((trx) => add(trx, 'a').then(() => Promise.reject(null))),
  'a callback that throws at once': (db) =>
    db.transaction(() => {
      throw boom;
    }),
  'a callback with no statement': (db) => db.transaction(async () => 7),
  'then(trx.commit).catch(trx.rollback)': (db) =>
    db.transaction((trx) => void add(db, 'a').transacting(trx).then(trx.commit).catch(trx.rollback)),
  'then(trx.commit).catch(trx.rollback), failing': (db) =>
    db.transaction((trx) => void db('nope').transacting(trx).then(trx.commit).catch(trx.rollback)),
  'trx.commit(value) in an async callback': (db) =>
    db.transaction(async (trx) => (await add(trx, 'a'), await trx.commit('first'), 'second')),
  'a throw after trx.commit()': (db) =>
    db.transaction(async (trx) => {
      await add(trx, 'a');
      await trx.commit('first');
      throw boom;
    }),
  'trx.rollback() in an async callback': (db) =>
    db.transaction(async (trx) => (await add(trx, 'a'), await trx.rollback(), 'value')),
  'trx.rollback(error) in an async callback': (db) =>
    db.transaction(async (trx) => (await add(trx, 'a'), await trx.rollback(boom), 'value')),
  'trx.rollback() with doNotRejectOnRollback: false': (db) =>
    db.transaction((trx) => add(trx, 'a').then(() => trx.rollback()), { doNotRejectOnRollback: false }),
  'a failure at COMMIT': (db) =>
    db
      .transaction((trx) => add(trx, 'a').then(() => trx('orphans').insert({ item: 'nobody' })))
      .catch(({ code, constraint }) => ({ code, constraint })),
  asCallback: (db) =>
    new Promise((resolve) => void db.transaction(async () => 7).asCallback((...answer) => resolve(answer))),
  finally: (db) => db.transaction(async () => 7).finally(() => add(db, 'afterwards')),
  'each isolationLevel': async (db) => {
    const seen: unknown[] = [];
    for (const isolationLevel of ['read committed', 'repeatable read', 'serializable']) {
      seen.push(await db.transaction((trx) => setting(trx, 'transaction_isolation'), { isolationLevel }));
    }
    return seen;
  },
  setIsolationLevel: (db) =>
    db.transaction((trx) => setting(trx, 'transaction_isolation')).setIsolationLevel('serializable'),
  'an isolationLevel that does not exist': (db) => db.transaction(async () => {}, { isolationLevel: 'nope' }),
  'SET TRANSACTION by hand': (db) =>
    db.transaction(async (trx) => {
      await trx.raw('set transaction isolation level serializable');
      return setting(trx, 'transaction_isolation');
    }),
  readOnly: (db) => db.transaction((trx) => add(trx, 'a'), { readOnly: true }),
  'savepoints that succeed and fail': (db) =>
    db.transaction(async (trx) => [
      await trx.transaction((inner) => add(inner, 'a').returning('name')),
      await outcomeOf(() => trx.savepoint((inner) => add(inner, 'b').then(() => add(inner, 'a')))),
      await trx.transaction((inner) => add(inner, 'c').then(() => inner.rollback())),
      await add(trx, 'd'),
    ]),
  'savepoints side by side': (db) =>
    db.transaction((trx) =>
      Promise.all(
        ['a', 'b', 'c'].map((name) =>
          outcomeOf(() =>
            trx.transaction(async (inner) => {
              await add(inner, name);
              if (name === 'b') throw boom;
            }),
          ),
        ),
      ),
    ),
  'the outer trx inside a savepoint': (db) =>
    db.transaction(async (trx) => {
      await trx.transaction(() => add(trx, 'undone').then(() => Promise.reject(boom))).catch(() => {});
      await trx.transaction(() => add(trx, 'kept'));
    }),
  'a manual savepoint': (db) =>
    db.transaction(async (trx) => {
      const [kept, commands] = [await trx.transaction(), [] as unknown[]];
      await add(kept, 'kept');
      commands.push(commandOf(await kept.commit()));
      const undone = await trx.transaction();
      await add(undone, 'undone');
      commands.push(commandOf(await undone.rollback()));
      return commands;
    }),
  'the members of trx': (db) =>
    db.transaction(async (trx) => [
      Object.keys(trx).sort(),
      [trx.isTransaction, trx.isCompleted(), trx.client.transacting, trx.userParams, trx.parentTransaction],
      await trx.transaction(async (inner) => inner.parentTransaction === trx),
      await outcomeOf(() => trx.withUserParams({})),
    ]),
  'userParams of a clone': (db) => db.withUserParams({ a: 1 }).transaction(async (trx) => trx.userParams),
  'batchInsert.transacting': (db) =>
    db.transaction((trx) => db.batchInsert('items', [{ name: 'a' }, { name: 'b' }], 1).transacting(trx)),
  'raw and schema with transacting': async (db) => {
    const trx = await db.transaction();
    await db.raw("insert into items values ('a')").transacting(trx);
    await db.schema.createTable('undone', (table) => table.text('a')).transacting(trx);
    await trx.rollback();
    return db.schema.hasTable('undone');
  },
  'manual commit': async (db) => {
    const trx = await db.transaction();
    await add(trx, 'a');
    const before = [trx.isCompleted(), await names()];
    const committing = trx.commit('value');
    return [before, trx.isCompleted(), commandOf(await committing), await trx.executionPromise];
  },
  'manual rollback': async (db) => {
    const trx = await db.transaction();
    await add(trx, 'a');
    const rollingBack = trx.rollback();
    return [trx.isCompleted(), await rollingBack, await trx.executionPromise];
  },
  'manual rollback with an error': async (db) => {
    const trx = await db.transaction();
    await add(trx, 'a');
    return [commandOf(await trx.rollback(boom)), await outcomeOf(() => trx.executionPromise)];
  },
  'executionPromise settles before an end by hand resolves': async (db) => {
    const order: string[] = [];
    for (const end of [(trx) => trx.commit(), (trx) => trx.rollback(), (trx) => trx.rollback(boom)]) {
      const trx = await db.transaction();
      const note = () => order.push('handler');
      trx.executionPromise.then(note, note);
      await trx('items');
      await end(trx);
      order.push('end');
    }
    return order;
  },
  'manual rollback after commit': async (db) => {
    const trx = await db.transaction();
    await add(trx, 'a');
    await trx.commit();
    await trx.rollback();
    return trx.executionPromise;
  },
  'manual form with a config': async (db) => {
    const trx = await db.transaction({ isolationLevel: 'repeatable read', readOnly: true });
    const seen = [await setting(trx, 'transaction_isolation'), await setting(trx, 'transaction_read_only')];
    await trx.commit();
    return seen;
  },
  transactionProvider: async (db) => {
    const provide = db.transactionProvider();
    const trx = await provide();
    await add(await provide(), 'a');
    await trx.commit();
    return [trx === (await provide()), (await provide()).isCompleted()];
  },
  'a connection of the caller': async (db) => {
    const connection = await db.client.acquireConnection();
    await add(db, 'a').connection(connection);
    const work = (trx) => add(trx, 'b').then(() => Promise.reject(boom));
    await db.transaction(work, { connection }).catch(() => {});
    await db.client.releaseConnection(connection);
  },
  'the connection of trx': (db) =>
    db.transaction(async (trx) => {
      const connection = await trx.client.acquireConnection();
      await connection.query("insert into items values ('a')");
      await add(db, 'b').connection(connection);
      await trx.client.releaseConnection(connection);
      return trx('items').count();
    }),
};

describe.each(KNEX_VERSIONS)('$version', (versions) => {
  test.each(Object.keys(STYLES))('db.transaction does as in plain knex: %s', async (name) => {
    const observe = async (db) => {
      const seen = { outcome: await outcomeOf(() => STYLES[name](db)), rows: await names() };
      await db('items').del();
      expect(db.client.pool.numUsed()).toBe(0);
      return seen;
    };
    const expected = await observe(plainKnex(versions, directUrl));
    expect(await observe(attachedKnex(versions, directUrl).db)).toEqual(expected);
  });
});
