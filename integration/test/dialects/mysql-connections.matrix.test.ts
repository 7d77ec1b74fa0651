import { transaction } from 'aftercommit';
import { standalone } from 'aftercommit/knex';
import { describe, expect, onTestFinished, test } from 'vitest';
import { missing } from '../../support/servers.ts';
import { uniqueName } from '../../support/servers/databases.ts';
import { ignore, rejection } from '../core/harness/promises.ts';
import { boom, openMysql } from './fixtures.ts';

function settingsOf(url: string) {
  const { hostname, port, pathname, username, password } = new URL(url);
  return { host: hostname, port: Number(port), database: pathname.slice(1), user: username, password };
}

describe.skipIf(missing('mariadb-server'))('on MySQL', () => {
  test.each([
    ['trx', (db) => db.transaction((trx) => trx('items').columnInfo())],
    ['db', (db) => transaction(() => db('items').columnInfo())],
  ])('columnInfo on %s works as the first query, where connection is a function', async (_on, ask) => {
    const { db } = await openMysql({ config: (url) => ({ connection: () => settingsOf(url) }) });
    const columns = await ask(db);
    expect(Object.keys(columns)).toEqual(['name']);
    expect(columns).toEqual(await db('items').columnInfo());
  });

  test('KILL QUERY is sent with the credentials of the moment', async () => {
    const user = uniqueName('app');
    let password = 'first';
    const connection = (url) => () => {
      const mine = password;
      return { ...settingsOf(url), user, password, expirationChecker: () => mine !== password };
    };
    const { db, query, running } = await openMysql({ config: (url) => ({ connection: connection(url) }) });
    const account = `'${user}'@'127.0.0.1'`;
    await query(`create user ${account} identified by 'first'`);
    await query(`grant all on * to ${account}`);
    onTestFinished(() => query(`drop user ${account}`));
    const kills = async () => Number((await query("show global status like 'Com_kill'"))[0].Value);
    const before = await kills();

    const controller = new AbortController();
    const run = rejection(transaction(() => db.raw('select sleep(60)'), { signal: controller.signal }));
    await running('select sleep');
    await query(`alter user ${account} identified by '${(password = 'second')}'`);
    controller.abort(boom);
    await run;
    expect(await kills()).toBeGreaterThan(before);
    const sleeping =
      "select id from information_schema.processlist where user = ? and info like 'select sleep%'";
    expect(await query(sleeping, [user])).toEqual([]);
  });

  test('a named lock is freed when a failure has kept its release from running', async () => {
    const { db, query } = await openMysql();
    const lock = uniqueName('lock');
    const run = db.transaction(async (trx) => {
      await trx.raw('select get_lock(?, 0)', [lock]);
      await trx('nope').finally(() => trx.raw('select release_lock(?)', [lock]).catch(ignore));
    });
    await expect(run).rejects.toMatchObject({ code: 'ER_NO_SUCH_TABLE' });
    expect(await query('select get_lock(?, 10) as got', [lock])).toEqual([{ got: 1 }]);
  });

  test.each([
    ['select 1', true],
    ['set @mine = 1', false],
    ['select @mine := 1', false],
    ['select 1 into @mine', false],
    ["/* why */ set session time_zone = '+05:00'", false],
    ["select get_lock(concat('lock', connection_id()), 0)", false],
    ['create temporary table mine (n int)', false],
  ])('after a borrower has run %s, the session is kept: %s', async (sql, isKept) => {
    const { db, threadId, write, committed } = await openMysql({ config: () => ({ log: { warn() {} } }) });
    const before = await threadId();
    await transaction(async () => {
      const connection = await db.client.acquireConnection();
      await db.raw(sql).connection(connection);
      await db.client.releaseConnection(connection);
      await write('a');
    });
    expect([(await threadId()) === before, await committed()]).toEqual([isKept, ['a']]);
  });

  test("standalone, 'explicit' and a new pool work as on PostgreSQL", async () => {
    const { db, write, log, committed } = await openMysql({
      attach: { existingTransactions: 'explicit' },
      config: () => ({ pool: { min: 0, max: 2 } }),
    });
    await db.destroy();
    db.initialize();
    const run = db.transaction(async () => {
      await transaction(() => write('undone').then(() => standalone(db)('items').insert({ name: 'a' })));
      await db('items').insert({ name: 'b' });
      throw boom;
    });
    await expect(run).rejects.toBe(boom);
    expect([log, await committed()]).toEqual([['undone rolled back'], ['a', 'b']]);
  });
});
