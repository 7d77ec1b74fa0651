import { transaction } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, failureOf, itemsDatabase, outcomeOf } from '../pg/hosts.ts';
import { attachedKnex, KNEX_VERSIONS, plainKnex, poolOf } from './hosts.ts';

const { directUrl, query, names } = await itemsDatabase();
await query('create table orphans (item text references items deferrable initially deferred)');

const add = (db, name) => db('items').insert({ name });

/** The lazy BEGIN comes after the `start` of the first statement, so `start` is counted apart. */
function listen(emitter, heard) {
  const note = (event, { sql, bindings, method, queryContext }, more?) =>
    heard.events.push({
      event,
      sql: sql.replace(/(trx|aftercommit_)\d+/, 'name'),
      bindings,
      method,
      queryContext,
      more,
    });
  return emitter
    .on('start', () => heard.starts++)
    .on('query', (data) => note('query', data))
    .on('query-response', (response, data) => note('query-response', data, response?.rowCount ?? response))
    .on('query-error', (error, data) => note('query-error', data, error.code));
}

const work = async (trx) => {
  await add(trx, 'a').queryContext('context');
  await trx.transaction((inner) => add(inner, 'b'));
  await trx('items').where({ name: 'a' }).stream().toArray();
};

const CASES = {
  'the instance, outside a transaction': (db, heard) => add(listen(db, heard), 'a').then(() => add(db, 'a')),
  'the instance, for a commit': (db, heard) => listen(db, heard).transaction(work),
  'the instance, for a failure': (db, heard) => listen(db, heard).transaction((trx) => trx('nope')),
  'the instance, for a failure at COMMIT': (db, heard) =>
    listen(db, heard).transaction((trx) => trx('orphans').insert({ item: 'nobody' })),
  'the instance, for the manual form': async (db, heard) => {
    const trx = await listen(db, heard).transaction();
    await add(trx, 'a');
    await trx.rollback();
  },
  'a clone, with listeners of its own': (db, heard) => listen(db.withUserParams({}), heard).transaction(work),
  'a clone, with listeners that it inherited': (db, heard) =>
    listen(db, heard).withUserParams({}).transaction(work),
  'the transaction object': (db, heard) => listen(db.transaction(work), heard),
  // Before its first statement, trx would hear the lazy BEGIN too.
  trx: (db, heard) => db.transaction((trx) => trx.raw('select 1').then(() => work(listen(trx, heard)))),
  'a builder': (db, heard) =>
    db.transaction((trx) => listen(add(trx, 'a'), heard).then(() => listen(add(trx, 'a'), heard))),
};

describe.each(KNEX_VERSIONS)('$version', (versions) => {
  test.each(Object.keys(CASES))('listeners hear what they hear in plain knex: on %s', async (name) => {
    const observe = async (db) => {
      const heard = { starts: 0, events: [] };
      await outcomeOf(() => CASES[name](db, heard));
      await query('delete from items');
      return heard;
    };
    const expected = await observe(plainKnex(versions, directUrl));
    expect(expected.events).not.toEqual([]);
    expect(await observe(attachedKnex(versions, directUrl).db)).toEqual(expected);
  });

  test('the statements of one transaction share their labels, and those of another do not', async () => {
    const { db } = attachedKnex(versions, directUrl, {}, poolOf(2));
    const labels = new Map<string, string[]>();
    db.on('query', ({ __knexUid, __knexTxId, sql }) => {
      const key = `${__knexUid} ${__knexTxId}`;
      labels.set(key, [...(labels.get(key) ?? []), sql.split(/\W/)[0]]);
    });
    await Promise.all([transaction(() => add(db, 'a')), db.transaction((trx) => add(trx, 'b'))]);
    await failureOf(transaction(() => add(db, 'a')));
    expect([...labels.values()]).toEqual([
      ['BEGIN', 'insert', 'COMMIT'],
      ['BEGIN', 'insert', 'COMMIT'],
      ['BEGIN', 'insert', 'ROLLBACK'],
    ]);
  });

  test('a transaction opened inside another has its own label on each of its statements', async () => {
    const { db } = attachedKnex(versions, directUrl, {}, poolOf(2));
    const labels = new Map<string, string>();
    db.on('query', ({ __knexTxId, sql }) =>
      labels.set(__knexTxId, `${labels.get(__knexTxId) ?? ''}${sql.split(/\W/)[0]} `),
    );
    await transaction(async () => {
      await transaction(() => add(db, 'a'));
      await transaction(() => add(db, 'b'), { independent: true });
      const trx = await db.transaction();
      await add(trx, 'c');
      await trx.rollback();
    });
    expect([...labels.values()]).toEqual([
      'BEGIN SAVEPOINT insert COMMIT ',
      'BEGIN SET insert COMMIT ',
      'BEGIN SET insert ROLLBACK ',
    ]);
  });

  test('a listener that throws on a statement fails that statement, which is not sent', async () => {
    const { db } = attachedKnex(versions, directUrl);
    db.on('query', ({ bindings }) => {
      if (bindings?.[0] === 'vetoed') throw boom;
    });
    await transaction(async () => {
      await expect(add(db, 'vetoed')).rejects.toBe(boom);
      await add(db, 'kept');
      expect(await names()).toEqual([]);
    });
    expect(await names()).toEqual(['kept']);
  });

  test('a listener that throws on ROLLBACK does not keep the connection', async () => {
    const { db } = attachedKnex(versions, directUrl);
    db.on('query', ({ sql }) => {
      if (sql === 'ROLLBACK') throw new Error('the logger broke');
    });
    const warned = new Promise<Error>((resolve) => process.once('warning', resolve));
    await expect(transaction(() => add(db, 'a').then(() => Promise.reject(boom)))).rejects.toBe(boom);
    expect((await warned).message).toContain('the logger broke');
    expect(await db('items')).toEqual([]);
  });
});
