import {
  CommitUnknownError,
  inTransaction,
  RollbackOnlyError,
  skipTransaction,
  transaction,
} from 'aftercommit';
import type { Knex } from 'knex';
import { describe, expect, test } from 'vitest';
import { ignore, rejection } from '../core/harness/promises.ts';
import { boom, openSqlite } from './fixtures.ts';

const DEFERRED = 'create table notes (item text references items deferrable initially deferred)';

/** The pool's one connection, as a program may keep it from `afterCreate`. */
async function handleOf(db: Knex) {
  const handle = await db.client.acquireConnection();
  await db.client.releaseConnection(handle);
  return handle;
}

describe('on SQLite', () => {
  test.each([
    ['OR ROLLBACK', 'select 1', "insert or rollback into items values ('a')", 'SQLITE_CONSTRAINT_PRIMARYKEY'],
    [
      'ON CONFLICT ROLLBACK',
      'create table strict (a not null on conflict rollback)',
      'insert into strict values (null)',
      'SQLITE_CONSTRAINT_NOTNULL',
    ],
    [
      'RAISE(ROLLBACK)',
      "create trigger t before delete on items begin select raise(rollback, 'no'); end",
      'delete from items',
      'SQLITE_CONSTRAINT_TRIGGER',
    ],
    [
      'a full disk',
      'pragma max_page_count = 10',
      'insert into items values (zeroblob(1000000))',
      'SQLITE_FULL',
    ],
  ])(
    '%s inside a savepoint loses the whole transaction, and nothing commits alone',
    async (_, setup, text, code) => {
      const { db, write, log, committed } = openSqlite();
      await db.raw(setup);
      const call = transaction(async () => {
        await write('a');
        await rejection(transaction(() => write('b').then(() => db.raw(text))));
        await expect(db('items').insert({ name: 'late' })).rejects.toThrow(RollbackOnlyError);
      });
      expect(await rejection(call)).toMatchObject({ code: 'ROLLBACK_ONLY', cause: { code } });
      await transaction(() => write('next'));
      expect(await committed()).toEqual(['next']);
      expect(log).toEqual(['a rolled back', 'b rolled back', 'next committed']);
    },
  );

  test.each([
    ['a transaction', transaction],
    ['skipTransaction', skipTransaction],
  ])('OR FAIL leaves no row behind in %s', async (_where, run) => {
    const { db, committed } = openSqlite();
    const call = run(() => db.raw("insert or fail into items values ('a'), ('a')"));
    expect(await rejection(call)).toMatchObject({ code: 'SQLITE_CONSTRAINT_PRIMARYKEY' });
    expect([await committed(), await db('items')]).toEqual([[], []]);
  });

  test.each([
    ['a transaction', transaction],
    ['skipTransaction', skipTransaction],
  ])('a deferred foreign key fails the commit of %s, and nothing stays open', async (_where, run) => {
    const { db, database, observer, column, write, committed } = openSqlite();
    observer.exec(DEFERRED);
    const outcomes: string[] = [];
    const call = run(async () => {
      await database.afterCompletion((outcome) => outcomes.push(outcome));
      await db('notes').insert({ item: 'a' });
    });
    expect(await rejection(call)).toMatchObject({ code: 'SQLITE_CONSTRAINT_FOREIGNKEY' });
    await transaction(() => write('a'));
    expect([outcomes, await committed(), column('select * from notes')]).toEqual([
      ['rolled back'],
      ['a'],
      [],
    ]);
  });

  test('a COMMIT that a reader blocks is rolled back, and can be retried', async () => {
    const { db, observer, write, log, committed } = openSqlite({ journal: 'delete' });
    await db.raw('pragma busy_timeout = 0');
    observer.exec('begin; select * from items');
    expect(await rejection(transaction(() => write('a')))).toMatchObject({ code: 'SQLITE_BUSY' });
    await transaction(
      async ({ attempt }) => {
        if (attempt === 2) observer.exec('commit');
        await write('b');
      },
      { retry: { attempts: 2 } },
    );
    expect([await committed(), log]).toEqual([['b'], ['a rolled back', 'b rolled back', 'b committed']]);
  });

  test.each([
    ['a transaction', transaction],
    ['skipTransaction', skipTransaction],
  ])('an I/O error that ends %s at its commit is unknown', async (_where, run) => {
    const { db, write, log } = openSqlite();
    const handle = await handleOf(db);
    const exec = handle.exec.bind(handle);
    handle.exec = (sql) => {
      exec(sql);
      if (sql === 'COMMIT') throw Object.assign(new Error('disk I/O error'), { code: 'SQLITE_IOERR_FSYNC' });
    };
    expect(await rejection(run(() => write('a')))).toBeInstanceOf(CommitUnknownError);
    expect(log).toEqual(['a unknown']);
  });

  test('retry covers a write on a snapshot that is out of date', async () => {
    const { db, observer, write, committed } = openSqlite();
    await transaction(
      async ({ attempt }) => {
        await db('items');
        if (attempt === 1) observer.exec("insert into items values ('other')");
        await write(`attempt ${attempt}`);
      },
      { retry: { attempts: 2 } },
    );
    expect(await committed()).toEqual(['attempt 2', 'other']);
  });

  test('a database in memory outlives every kind of failure', async () => {
    const { db, database, write } = openSqlite({ config: { connection: { filename: ':memory:' } } });
    await db.raw('create table items (name text primary key)');
    await db.raw(DEFERRED);
    await transaction(() => write('a'));
    await rejection(transaction(() => db('notes').insert({ item: 'none' })));
    await rejection(transaction(() => db.raw("insert or rollback into items values ('a')")));
    await rejection(transaction(() => write('b').then(() => new Promise(ignore)), { timeout: 20 }));
    await database.query('begin');
    await transaction(() => write('c'));
    expect(await db('items').pluck('name')).toEqual(['a', 'c']);
  });

  test('hand-written control is refused in the syntax of SQLite', async () => {
    const { db, sent } = openSqlite();
    const texts = ['end', 'END TRANSACTION', 'begin immediate', 'release x', ';commit', '\ufeffcommit'];
    await transaction(async () => {
      for (const text of [...texts, '-- why\nrollback', '/* /* */ commit', "select '\\'; commit"]) {
        await expect(db.raw(text), text).rejects.toThrow(/^Hand-written/);
      }
    });
    expect(sent).toEqual([]);
  });

  test('what only looks like control runs', async () => {
    const { db, column } = openSqlite();
    await transaction(async () => {
      await db.raw(
        'create temp trigger t after insert on items begin select 1; select case when 1 then 2 end; end',
      );
      await db.raw('create trigger u after insert on items begin select 1; end;');
      await db.raw('select \'; end\' as [; end], 1 as "; end", 2 as `; end` /* ; end */ -- ; end');
    });
    expect(column("select name from sqlite_master where type = 'trigger'")).toEqual(['u']);
  });

  test.each([
    ["with n as (select replace('a', 'a', 'b')) select * from n", true],
    ['values (1)', true],
    ["with n as (select 'a') insert into items select * from n", false],
    ['pragma user_version = 1', false],
  ])('a joined block that throws after "%s" counts as only reading: %s', async (text, reads) => {
    const { db } = openSqlite();
    const call = transaction(() =>
      rejection(inTransaction(() => db.raw(text).then(() => Promise.reject(boom)))),
    );
    expect(await call.catch((error) => error)).toEqual(reads ? boom : expect.any(RollbackOnlyError));
  });

  test.each([
    ['commits', ignore],
    ['rolls back', () => Promise.reject(boom)],
  ])('a transaction that %s leaves the pragmas as it found them', async (_how, end) => {
    const { db } = openSqlite({ attach: { waitLimit: 1234 } });
    const pragmas = async () => (await db.raw('select * from pragma_query_only, pragma_busy_timeout'))[0];
    let during;
    const options = { independent: true, readOnly: true, isolation: 'serializable' } as const;
    await transaction(async () => {
      during = await pragmas();
      return end();
    }, options).catch(ignore);
    expect(during).toEqual({ query_only: 1, timeout: 1234 });
    expect(await pragmas()).toEqual({ query_only: 0, timeout: 5000 });
  });

  test('readOnly is enforced, and every level of isolation is given', async () => {
    const { write, committed } = openSqlite();
    const refused = transaction(() => write('a'), { readOnly: true });
    expect(await rejection(refused)).toMatchObject({ code: 'SQLITE_READONLY' });
    await transaction(() => transaction(() => write('b'), { isolation: 'serializable' }));
    expect(await committed()).toEqual(['b']);
  });

  test('a transaction that a hand-written BEGIN has left open is neither joined nor ended', async () => {
    const { db, write, log, committed } = openSqlite();
    await db.raw('begin');
    await db('items').insert({ name: 'theirs' });
    await expect(transaction(() => write('a'))).rejects.toThrow('within a transaction');
    await expect(skipTransaction(() => write('b'))).rejects.toThrow('hand-written BEGIN');
    await db.raw('commit');
    expect([await committed(), log]).toEqual([['theirs'], ['a rolled back', 'b rolled back']]);
  });

  test.each([
    ['returns', ignore],
    ['throws', () => Promise.reject(boom)],
    ['writes', (db) => db('items').insert({ name: 'late' })],
  ])("a commit on the driver's own handle is unknown when the body then %s", async (_what, then) => {
    const { db, write, log, committed } = openSqlite();
    const handle = await handleOf(db);
    const call = transaction(async () => {
      await write('a');
      handle.exec('commit');
      await then(db);
    });
    expect(await rejection(call)).toBeInstanceOf(CommitUnknownError);
    expect([await committed(), log]).toEqual([['a'], ['a unknown']]);
  });

  test('a connection that is closed under a transaction is a rollback, and is replaced', async () => {
    const { db, write, log, committed } = openSqlite({ config: { log: { warn: ignore } } });
    const handle = await handleOf(db);
    await expect(transaction(() => write('a').then(() => handle.close()))).rejects.toThrow('not open');
    await transaction(() => write('b'));
    expect([await committed(), log]).toEqual([['b'], ['a rolled back', 'b committed']]);
  });

  test('a value that cannot be bound fails nothing, and a function that throws does', async () => {
    const { db, database, write, committed } = openSqlite();
    (await handleOf(db)).function('explode', () => {
      throw new TypeError('boom');
    });
    await transaction(async () => {
      await expect(database.query('select ?', [Symbol('x')])).rejects.toThrow('can only bind');
      await expect(database.query('select ?')).rejects.toThrow('Too few parameter');
      await expect(transaction(() => rejection(db.raw('select explode()')))).rejects.toThrow(
        RollbackOnlyError,
      );
      await write('a');
    });
    expect(await committed()).toEqual(['a']);
  });

  test('database.query takes ? and resolves the rows, or the changes', async () => {
    const { database } = openSqlite();
    await transaction(async () => {
      const inserted = await database.query('insert into items values (?)', ["it's"]);
      expect(inserted).toEqual({ changes: 1, lastInsertRowid: 1 });
      expect(await database.query('select * from items where name = @name', [{ name: "it's" }])).toEqual([
        { name: "it's" },
      ]);
    });
  });
});
