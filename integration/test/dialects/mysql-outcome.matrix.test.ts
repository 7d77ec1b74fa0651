import { once } from 'node:events';
import {
  CommitUnknownError,
  RollbackOnlyError,
  skipTransaction,
  transaction,
  type TransactionOptions,
} from 'aftercommit';
import mysql from 'mysql2';
import { describe, expect, onTestFinished, test } from 'vitest';
import { missing } from '../../support/servers.ts';
import { uniqueName } from '../../support/servers/databases.ts';
import { gate, ignore, rejection } from '../core/harness/promises.ts';
import { type CommitFault, spoilFirstCommit } from './commit-relay.ts';
import { boom, openMysql } from './fixtures.ts';

const two = () => ({ pool: { min: 0, max: 2 } });

/** Two transactions take two locks in opposite order, the second lock inside a savepoint whose error they catch. */
async function deadlock(options?: TransactionOptions) {
  const fixture = await openMysql({ config: two });
  const { db, query, write } = fixture;
  await query('create table locks (id int primary key) select 0 as id union select 1');
  const holding = [gate(), gate()];
  const lock = (id: number) => db('locks').where({ id }).forUpdate();
  const results = await Promise.allSettled(
    holding.map((own, id) =>
      transaction(async () => {
        await write(`${id} before`);
        await lock(id).then(() => own.open());
        await Promise.all(holding.map((each) => each.opened));
        await transaction(() => lock(1 - id)).catch(ignore);
        await db('items').insert({ name: `${id} after` });
      }, options),
    ),
  );
  return { ...fixture, results };
}

describe.skipIf(missing('mariadb-server'))('on MySQL', () => {
  test('a deadlock inside a savepoint loses the whole transaction, and nothing after it commits alone', async () => {
    const { results, log, committed } = await deadlock();
    const loser = results.findIndex(({ status }) => status === 'rejected');
    const winner = 1 - loser;
    expect(results[loser]).toMatchObject({
      reason: { code: 'ROLLBACK_ONLY', cause: { code: 'ER_LOCK_DEADLOCK' } },
    });
    expect(await committed()).toEqual([`${winner} after`, `${winner} before`]);
    expect(log.toSorted()).toEqual([`${loser} before rolled back`, `${winner} before committed`].toSorted());
  });

  test('retry runs the loser of a deadlock again', async () => {
    const { results, log, committed } = await deadlock({ retry: { attempts: 5 } });
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled']);
    expect(await committed()).toEqual(['0 after', '0 before', '1 after', '1 before']);
    expect(log.filter((entry) => entry.endsWith('committed'))).toHaveLength(2);
    expect(log.some((entry) => entry.endsWith('rolled back'))).toBe(true);
  });

  test('retry covers a row that has changed since the snapshot', async () => {
    const { db, query, committed } = await openMysql();
    await query("insert into items values ('a')");
    await query('alter table items add n int default 0');
    await db.raw('set session innodb_snapshot_isolation = on');
    const attempts = await transaction(
      async ({ attempt }) => {
        await db('items');
        if (attempt === 1) await query('update items set n = 1');
        await db('items').update({ name: 'b' });
        return attempt;
      },
      { retry: { attempts: 2 } },
    );
    expect([attempts, await committed()]).toEqual([2, ['b']]);
  });

  test('a lock wait that times out costs only its savepoint', async () => {
    const { db, query, write, log, committed } = await openMysql();
    await query('begin');
    await query("insert into items values ('held')");
    await db.raw('set session innodb_lock_wait_timeout = 0');
    await transaction(async () => {
      await write('a');
      expect(await rejection(transaction(() => write('held')))).toMatchObject({
        code: 'ER_LOCK_WAIT_TIMEOUT',
      });
    });
    await query('rollback');
    expect([await committed(), log]).toEqual([['a'], ['held rolled back', 'a committed']]);
  });

  test.each<[CommitFault, string[]]>([
    ['never arrives', []],
    ['reply is lost', ['a']],
    ['reply never comes', ['a']],
  ])('a COMMIT is unknown, and never retried: %s', async (fault, rows) => {
    const { write, log, committed } = await openMysql({
      attach: fault === 'reply never comes' ? { commitTimeout: 1000 } : {},
      config: async (url) => ({ connection: await spoilFirstCommit(url, fault) }),
    });
    const call = transaction(() => write('a'), { retry: { attempts: 3 } });
    expect(await rejection(call)).toBeInstanceOf(CommitUnknownError);
    await expect.poll(committed).toEqual(rows);
    await skipTransaction(() => write('next'));
    expect(log).toEqual(['a unknown', 'next committed']);
  });

  test('a session that ends while the body is idle is a rollback, and nothing runs on a new one', async () => {
    const { db, query, write, threadId, log, committed } = await openMysql({
      config: () => ({ log: { warn: ignore } }),
    });
    const client = await db.client.acquireConnection();
    await db.client.releaseConnection(client);
    const call = transaction(async () => {
      await write('a');
      const id = await threadId();
      await Promise.all([once(client, 'error'), query('kill ?', [id])]);
    });
    expect(await rejection(call)).toMatchObject({ fatal: true });
    await transaction(() => write('next'));
    expect([await committed(), log]).toEqual([['next'], ['a rolled back', 'next committed']]);
  });

  test.each([
    ['a plain statement', 'select sleep(3600)', RollbackOnlyError, 'a rolled back'],
    ['a procedure, which may have committed', 'call p()', CommitUnknownError, 'a unknown'],
  ])('a session that ends during %s', async (_what, text, Class, entry) => {
    const { db, query, write, threadId, running, log, committed } = await openMysql();
    await query('create procedure p() select sleep(3600)');
    const call = transaction(async () => {
      await write('a');
      const id = await threadId();
      await Promise.all([
        rejection(transaction(() => db.raw(text))),
        running('select sleep').then(() => query('kill ?', [id])),
      ]);
    });
    expect(await rejection(call)).toBeInstanceOf(Class);
    expect([await committed(), log]).toEqual([[], [entry]]);
  });

  test('a session that ends during the statement of skipTransaction is unknown', async () => {
    const { db, query, threadId, running } = await openMysql();
    const id = await threadId();
    const call = rejection(skipTransaction(() => db.raw('insert into items select sleep(3600)')));
    await running('insert');
    await query('kill ?', [id]);
    expect(await call).toBeInstanceOf(CommitUnknownError);
  });

  test.each([
    ['its own pool', (uri: string) => ({ connection: uri })],
    [
      "mysql2's pool",
      (uri: string) => {
        const connectionPool = mysql.createPool({ uri, connectionLimit: 1 });
        onTestFinished(() => connectionPool.promise().end());
        return { connectionPool };
      },
    ],
  ])('with a password and %s, an abort kills the statement and keeps the session', async (_what, config) => {
    const user = uniqueName('user');
    const { db, query, write, threadId, running, committed } = await openMysql({
      config: (url) => config(url.replace('root@', `${user}:secret@`)),
    });
    await query("grant all on * to ?@'127.0.0.1' identified by 'secret'", [user]);
    const before = await threadId();
    const controller = new AbortController();
    await transaction(async () => {
      await write('a');
      const slow = rejection(transaction(() => db.raw('select sleep(3600)'), { signal: controller.signal }));
      await running('select sleep');
      controller.abort(boom);
      expect(await slow).toBe(boom);
    });
    expect([await threadId(), await committed()]).toEqual([before, ['a']]);
  });

  test("a timeout of mysql2's own stops the statement, and fails its level", async () => {
    const { db, write, committed } = await openMysql();
    await transaction(async () => {
      await write('a');
      const slow = transaction(() => rejection(db.raw('select sleep(3600)').options({ timeout: 50 })));
      expect(await rejection(slow)).toMatchObject({ cause: { code: 'PROTOCOL_SEQUENCE_TIMEOUT' } });
    });
    expect(await committed()).toEqual(['a']);
  });

  test("a second connection from mysql2's pool of one fails promptly", async () => {
    const { write } = await openMysql({
      config(uri) {
        const connectionPool = mysql.createPool({ uri, connectionLimit: 1 }).promise();
        onTestFinished(() => connectionPool.end());
        return { connectionPool };
      },
    });
    const call = transaction(() =>
      write('a').then(() => transaction(() => write('b'), { independent: true })),
    );
    expect(await rejection(call)).toMatchObject({ code: 'TRANSACTION_DEADLOCK' });
  });
});
