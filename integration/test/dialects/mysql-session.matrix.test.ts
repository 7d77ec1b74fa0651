import { outsideTransaction, skipTransaction, transaction } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { missing } from '../../support/servers.ts';
import { ignore, rejection } from '../core/harness/promises.ts';
import { boom, openMysql } from './fixtures.ts';

const SESSION = `select connection_id() as id, @@innodb_lock_wait_timeout as row_wait, @@lock_wait_timeout as table_wait,
  @@in_transaction as is_open, @@tx_isolation as isolation_level, @@tx_read_only as is_read_only,
  (select count(variable_value) from information_schema.user_variables) as variables`;

describe.skipIf(missing('mariadb-server'))('on MySQL', () => {
  test.each([
    ['commits', ignore],
    ['rolls back', () => Promise.reject(boom)],
  ])('a transaction that %s leaves the session as it found it', async (_how, end) => {
    const { db, write, committed } = await openMysql({ attach: { waitLimit: 1500 } });
    const session = async () => (await db.raw(SESSION))[0][0];
    await db.raw('set session innodb_lock_wait_timeout = 77, lock_wait_timeout = 88');
    const before = await session();
    let during;
    const options = { independent: true, isolation: 'serializable', readOnly: true } as const;
    await transaction(async () => {
      during = await session();
      return end();
    }, options).catch(ignore);
    expect(during).toMatchObject({ id: before.id, row_wait: 2, table_wait: 2, is_open: 1 });
    expect(await session()).toEqual(before);
    await transaction(() => write('a'));
    expect(await committed()).toEqual(['a']);
  });

  test('an isolation level holds for its own transaction and not for the next', async () => {
    const { db, query } = await openMysql();
    const seesOthers = async (name: string) => {
      const before = await db('items');
      await query('insert into items values (?)', [name]);
      return (await db('items')).length > before.length;
    };
    expect(await transaction(() => seesOthers('a'), { isolation: 'read committed' })).toBe(true);
    expect(await transaction(() => seesOthers('b'))).toBe(false);
    expect(await db.transaction(() => seesOthers('c'), { isolationLevel: 'read committed' })).toBe(true);
  });

  test("a nested call cannot count on the server's default level, but can on one given at attach", async () => {
    const nested = () => transaction(() => transaction(() => 'ran', { isolation: 'repeatable read' }));
    const { database } = await openMysql();
    await expect(nested()).rejects.toThrow("asks for isolation 'repeatable read'");
    database.detach();
    await openMysql({ attach: { isolation: 'repeatable read' } });
    expect(await nested()).toBe('ran');
  });

  test('readOnly is enforced by the server', async () => {
    const { write } = await openMysql();
    expect(await rejection(transaction(() => write('a'), { readOnly: true }))).toMatchObject({ errno: 1792 });
  });

  test('with autocommit off, the statement of skipTransaction is committed before afterCommit runs', async () => {
    const { db, write, log, committed } = await openMysql();
    await db.raw('set autocommit = 0');
    await skipTransaction(() => write('a'));
    expect([await committed(), log]).toEqual([['a'], ['a committed']]);
  });

  test('a connection that is left in a transaction is not lent again', async () => {
    const { db, database, write, committed } = await openMysql();
    await database.query('begin');
    await db('items').insert({ name: 'a' });
    await db.raw("set completion_type = 'CHAIN'");
    await transaction(() => write('b'));
    await outsideTransaction(() => db('items').insert({ name: 'c' }));
    expect(await committed()).toEqual(['a', 'b', 'c']);
  });

  test('a mysql2 that keeps no status on its connections works too', async () => {
    const afterCreate = (client, done) =>
      done(null, Object.defineProperty(client, 'serverStatus', { get: ignore, set: ignore }));
    const { db, query, write, log, committed } = await openMysql({
      config: () => ({ pool: { min: 0, max: 1, afterCreate } }),
    });
    await query('create procedure p() select 1');
    await transaction(async () => {
      await db.raw('select 0 as serverStatus');
      await write('a');
      await db.raw('call p()');
      await rejection(transaction(() => write('a')));
    });
    await rejection(transaction(() => write('b').then(() => db.raw("execute immediate 'commit'"))));
    expect(await committed()).toEqual(['a', 'b']);
    expect(log).toEqual(['a rolled back', 'a committed', 'b unknown']);
  });
});
