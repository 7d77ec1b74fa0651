import {
  afterCommit,
  CommitUnknownError,
  inTransaction,
  RollbackOnlyError,
  skipTransaction,
  transaction,
  TransactionUsageError,
} from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { missing } from '../../support/servers.ts';
import { rejection } from '../core/harness/promises.ts';
import { boom, openMysql } from './fixtures.ts';

const IMPLICIT_COMMITS = [
  ['CREATE', 'create table other (a int)'],
  ['CREATE', 'CREATE OR REPLACE VIEW v AS select 1'],
  ['CREATE', '/* a */ -- b\n# c\ncreate index i on items (name)'],
  ['CREATE', '/*!50000 create table other (a int) */'],
  ['CREATE', '/*M!100000 create*/ table other (a int)'],
  ['CREATE', 'set statement max_statement_time = 9 for create table other (a int)'],
  ['CREATE', "select ';'; create table other (a int)"],
  ['CREATE', 'select 1--1; create table other (a int)'],
  ['ALTER', 'alter table items add a int'],
  ['DROP', 'drop table items'],
  ['RENAME', 'rename table items to other'],
  ['TRUNCATE', 'truncate items'],
  ['LOCK', 'lock tables items write'],
  ['ANALYZE TABLE', 'analyze table items'],
  ['ANALYZE LOCAL TABLE', 'analyze local table items'],
  ['CHECK', 'check table items'],
  ['OPTIMIZE', 'optimize table items'],
  ['REPAIR', 'repair table items'],
  ['FLUSH', 'flush tables items'],
  ['GRANT', 'grant select on items to nobody'],
  ['LOAD INDEX', 'load index into cache items'],
  ['SET PASSWORD', "set password for nobody = ''"],
] as const;

const CONTROLS = [
  'start transaction read only',
  'begin work',
  'commit and chain',
  'rollback to aftercommit_1',
  'release savepoint aftercommit_1',
  "xa start 'x'",
  'set autocommit = 1',
  'SET @a = 1, @@session.autocommit := 0',
  'set @@autocommit=0',
  'set `autocommit` = 0',
  '# why\ncommit',
  '/*! commit */',
  '/* /* not nested */ commit',
  "select 'it\\'s'; commit",
  'select 1 as `a\\`; commit',
];

const HARMLESS = [
  'select \'a; commit\', "b; drop table items", 1 as `c; begin`',
  "select 'it\\'s; commit', 'it''s; commit'",
  'select 1 /* ; commit */ # ; commit',
  'select 1 -- ; commit',
  'select 1; select 2;',
  '(select 1) union (select 2)',
  'set @autocommit = @@autocommit',
  'create temporary table scratch (a int)',
  'drop temporary table scratch',
  'analyze select 1',
  'checksum table items',
  'begin not atomic select 1; end',
  "prepare p from 'select 1'",
  'execute p',
  'drop prepare p',
];

const multiple = (uri: string) => ({ connection: { uri, multipleStatements: true } });

describe.skipIf(missing('mariadb-server'))('on MySQL', () => {
  test('an implicit commit is refused by name before it is sent, and the transaction goes on', async () => {
    const { db, database, write, sent, log, committed } = await openMysql({ config: multiple });
    await transaction(async () => {
      await write('a');
      for (const [keyword, text] of IMPLICIT_COMMITS) {
        for (const error of [await rejection(db.raw(text)), await rejection(database.query(text))]) {
          expect(error, text).toBeInstanceOf(TransactionUsageError);
          expect(error.message, text).toMatch(
            new RegExp(`^${keyword} was not sent, because MySQL would commit`),
          );
        }
      }
      await expect(db('items').truncate()).rejects.toThrow('TRUNCATE was not sent');
      await expect(db.schema.createTable('other', (table) => table.text('a'))).rejects.toThrow(
        'CREATE was not',
      );
      expect(await committed()).toEqual([]);
    });
    expect(sent).toEqual(['BEGIN;', 'insert into `items` (`name`) values (?)', 'COMMIT;']);
    expect([await committed(), log]).toEqual([['a'], ['a committed']]);
  });

  test('hand-written control is refused in the syntax of MySQL', async () => {
    const { db, sent } = await openMysql({ config: multiple });
    await transaction(async () => {
      for (const text of CONTROLS) await expect(db.raw(text), text).rejects.toThrow(/^Hand-written/);
    });
    expect(sent).toEqual([]);
  });

  test('what only looks like control or a commit runs, and is rolled back', async () => {
    const { db, write, log, committed } = await openMysql({ config: multiple });
    const call = transaction(async () => {
      await write('a');
      for (const text of HARMLESS) await db.raw(text);
      expect(await db.schema.hasTable('items')).toBe(true);
      throw boom;
    });
    expect(await rejection(call)).toBe(boom);
    expect([await committed(), log]).toEqual([[], ['a rolled back']]);
  });

  test('the schema can change outside a transaction, from afterCommit and below skipTransaction', async () => {
    const { db, database, query } = await openMysql();
    await db.schema.createTable('one', (table) => table.text('a'));
    await database.query('create table two (a int)');
    await transaction(() => afterCommit(() => db.raw('create table three (a int)')));
    await skipTransaction(() => db.raw('create table four (a int)'));
    expect(await query('show tables')).toHaveLength(5);
  });

  test.each([
    ['commits', 'commit'],
    ['commits and begins again', 'commit; start transaction'],
    ['changes the schema', 'create table other (a int)'],
    ['commits and then fails', 'commit; insert into no_such_table values (1)'],
    ['commits, begins again and fails', 'start transaction; insert into no_such_table values (1)'],
  ])('after a procedure that %s, the outcome is unknown and no callback lies', async (_what, body) => {
    const { db, query, write, log, committed } = await openMysql();
    await query(`create procedure p() begin ${body}; end`);
    const call = transaction(
      async () => {
        await write('a');
        await rejection(transaction(() => write('b').then(() => db.raw('call p()'))));
        await expect(db('items').insert({ name: 'late' })).rejects.toThrow(RollbackOnlyError);
      },
      { retry: { attempts: 3 } },
    );
    expect(await rejection(call)).toBeInstanceOf(CommitUnknownError);
    await transaction(() => write('next'));
    expect(await committed()).toEqual(['a', 'b', 'next']);
    expect(log).toEqual(['a unknown', 'b unknown', 'next committed']);
  });

  test.each([
    "execute immediate 'commit'",
    'if 1 then commit; end if',
    '/*!999999 select */ commit',
    "set sql_mode = 'NO_BACKSLASH_ESCAPES'|select '\\'; begin; select '\\'",
  ])('a commit that hides in "%s" makes the outcome unknown', async (texts) => {
    const { db, write, log, committed } = await openMysql({ config: multiple });
    const call = transaction(async () => {
      await write('a');
      for (const text of texts.split('|')) await db.raw(text);
    });
    expect(await rejection(call)).toMatchObject({
      code: 'COMMIT_UNKNOWN',
      message: expect.stringContaining('ended the transaction on the server'),
    });
    expect([await committed(), log]).toEqual([['a'], ['a unknown']]);
  });

  test('a procedure that stays in the transaction follows it, also when it fails halfway', async () => {
    const { db, query, write, log, committed } = await openMysql();
    await query(
      "create procedure p(n text) begin insert into items values (n); insert into items values ('p'); end",
    );
    await transaction(async () => {
      await db.raw("call p('first')");
      const again = transaction(() => write('b').then(() => db.raw("call p('second')")));
      expect(await rejection(again)).toMatchObject({ code: 'ER_DUP_ENTRY' });
    });
    expect([await committed(), log]).toEqual([['first', 'p'], ['b rolled back']]);
  });

  test.each(['call p()', "insert into items values ('a'); insert into items values ('a')"])(
    'below skipTransaction, "%s" fails halfway and is unknown',
    async (text) => {
      const { db, query, committed } = await openMysql({ config: multiple });
      await query(
        "create procedure p() begin insert into items values ('a'); insert into items values ('a'); end",
      );
      const error = await rejection(skipTransaction(() => db.raw(text)));
      expect(error).toMatchObject({ code: 'COMMIT_UNKNOWN', cause: { code: 'ER_DUP_ENTRY' } });
      expect(await committed()).toEqual(['a']);
    },
  );

  test.each([
    ['a transaction', (body) => transaction(body)],
    ['a savepoint', (body) => transaction(() => rejection(transaction(body)))],
  ])('the rollback of %s that wrote to a MyISAM table is unknown', async (_what, run) => {
    const { query, write, log, committed } = await openMysql();
    await query('alter table items engine = MyISAM');
    const call = run(() => write('a').then(() => Promise.reject(boom)));
    expect(await rejection(call)).toMatchObject({
      code: 'COMMIT_UNKNOWN',
      message: expect.stringContaining('MyISAM'),
    });
    expect([await committed(), log]).toEqual([['a'], ['a unknown']]);
  });

  test('after a temporary table is made, a rollback is known, and that of a savepoint is not', async () => {
    const { db, write, log, committed } = await openMysql();
    const fail = (name) => write(name).then(() => Promise.reject(boom));
    const withTable = (name, body) =>
      rejection(transaction(() => db.raw('create temporary table ?? (a int)', name).then(body)));
    expect(await withTable('first', () => fail('a'))).toBe(boom);
    expect(await withTable('second', () => rejection(transaction(() => fail('b'))))).toMatchObject({
      code: 'COMMIT_UNKNOWN',
      message: expect.stringContaining('temporary table'),
    });
    expect([await committed(), log]).toEqual([[], ['a rolled back', 'b unknown']]);
  });

  test.each([
    ['select name from items for update', true],
    ['with n as (select 1) select * from n', true],
    ['show tables', true],
    ['select 1 into @a', false],
    ["replace into items values ('r')", false],
    ['do 1', false],
  ])('a joined block that throws after "%s" counts as only reading: %s', async (text, reads) => {
    const { db } = await openMysql();
    const call = transaction(() =>
      rejection(inTransaction(() => db.raw(text).then(() => Promise.reject(boom)))),
    );
    expect(await call.catch((error) => error)).toEqual(reads ? boom : expect.any(RollbackOnlyError));
  });

  test('database.query takes ? and resolves the result with its fields', async () => {
    const { database } = await openMysql();
    await transaction(async () => {
      expect(await database.query('insert into items values (?)', ["it's"])).toEqual([
        expect.objectContaining({ affectedRows: 1 }),
        undefined,
      ]);
      expect(await database.query('select * from items')).toMatchObject([
        [{ name: "it's" }],
        [{ name: 'name' }],
      ]);
    });
  });

  test('a value that cannot be formatted is not sent, and fails nothing', async () => {
    const { database, write, committed } = await openMysql();
    await transaction(async () => {
      const value = {
        toSqlString() {
          throw boom;
        },
      };
      expect(await rejection(database.query('select ?', [value]))).toBe(boom);
      await write('a');
    });
    expect(await committed()).toEqual(['a']);
  });
});
