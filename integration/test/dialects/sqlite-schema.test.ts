import { transaction } from 'aftercommit';
import type { Knex } from 'knex';
import { describe, expect, test } from 'vitest';
import { rejection } from '../core/harness/promises.ts';
import { boom, KNEX_VERSIONS, openSqlite } from './fixtures.ts';

type Change = (table: Knex.AlterTableBuilder) => unknown;

const BOOKS = `create table books (id integer primary key, title text, item text, old text,
    constraint books_old_foreign foreign key (old) references items (name));
  create index by_title on books (title);
  insert into books values (1, 'one', null, null)`;

/** Each of these makes knex copy the table, drop it and rename the copy, in a transaction of its own. */
const REBUILDS: [string, Change, RegExp][] = [
  ['dropColumn', (table) => table.dropColumn('item'), /`title` text, `old`/],
  ['alter', (table) => table.integer('title').alter(), /`title` integer/],
  ['dropNullable', (table) => table.dropNullable('title'), /`title` text NOT NULL/],
  ['foreign', (table) => table.foreign('item').references('items.name'), /FOREIGN KEY \(`item`\)/],
  ['dropForeign', (table) => table.dropForeign('old'), /`old` text\)/],
];

function open(make, more = '') {
  const fixture = openSqlite({ make });
  fixture.observer.exec(`${BOOKS}; ${more}`);
  const schema = () => fixture.column('select sql from sqlite_master order by name').join('\n');
  const enforced = async () => (await fixture.db.raw('pragma foreign_keys'))[0].foreign_keys;
  return { ...fixture, schema, enforced };
}

describe.each(KNEX_VERSIONS)('a SQLite schema change on %s', (_version, make) => {
  describe.each(REBUILDS)('by %s', (_name, change, result) => {
    test.each([
      ['outside a transaction', (db, run) => run(db)],
      ['in a transaction', (db, run) => transaction(() => run(db))],
      ['on a trx', (db, run) => db.transaction(run)],
      ['on a clone', (db, run) => transaction(() => run(db.withUserParams({})))],
    ])('works %s', async (_where, within) => {
      const { db, column, schema, enforced } = open(make);
      await within(db, (on: Knex) => on.schema.alterTable('books', change));
      expect(schema()).toMatch(result);
      expect(schema()).toMatch('by_title');
      expect([column('select title from books'), await enforced()]).toEqual([['one'], 1]);
    });

    test('is rolled back with its transaction', async () => {
      const { db, write, schema, log, committed } = open(make);
      const before = schema();
      const call = transaction(async () => {
        await write('a');
        await db.schema.alterTable('books', change);
        throw boom;
      });
      expect(await rejection(call)).toBe(boom);
      expect([schema(), await committed(), log]).toEqual([before, [], ['a rolled back']]);
    });
  });

  test('that fails halfway is undone alone', async () => {
    const { db, write, schema, committed } = open(make);
    const before = schema();
    await transaction(async () => {
      await write('a');
      const change = db.schema.alterTable('books', (table) => table.dropNullable('item'));
      expect(await rejection(change)).toMatchObject({ code: 'SQLITE_CONSTRAINT_NOTNULL' });
    });
    expect([schema(), await committed()]).toEqual([before, ['a']]);
  });

  test.each([
    ['cascade', REBUILDS[0]![1]],
    ['set null', REBUILDS[1]![1]],
  ])(
    'that would fire ON DELETE %s is refused in a transaction, and works outside',
    async (action, change) => {
      const pages = `create table pages (book references BOOKS on delete ${action}); insert into pages values (1)`;
      const { db, column, schema } = open(make, pages);
      const before = schema();
      await transaction(async () => {
        await expect(db.schema.alterTable('books', change)).rejects.toThrow('ON DELETE action of "pages"');
      });
      expect([schema(), column('select book from pages')]).toEqual([before, [1]]);
      await db.schema.alterTable('books', change);
      expect(schema()).not.toBe(before);
      expect(column('select book from pages')).toEqual([1]);
    },
  );

  test('of a table that a row refers to fails in a transaction, and loses nothing', async () => {
    const { db, schema } = open(
      make,
      'create table pages (book references books); insert into pages values (1)',
    );
    const before = schema();
    const call = transaction(() => db.schema.alterTable('books', (table) => table.dropColumn('item')));
    expect(await rejection(call)).toMatchObject({ code: 'SQLITE_CONSTRAINT_FOREIGNKEY' });
    expect(schema()).toBe(before);
  });

  test("that is refused leaves the instance's wrapIdentifier in force", async () => {
    const wrapIdentifier = (name: string, wrap) => wrap(name === 'things' ? 'items' : name);
    const { db } = openSqlite({ make, config: { wrapIdentifier } });
    const call = transaction(async () => {
      await rejection(db('no_such_table'));
      await db.schema.alterTable('things', (table) => table.dropNullable('name'));
    });
    expect(await rejection(call)).toMatchObject({ code: 'ROLLBACK_ONLY' });
    expect(await db('things')).toEqual([]);
  });

  test('of a table that cascades into itself is refused too', async () => {
    const tree = `create table tree (id integer primary key, up references tree (id) on delete cascade, extra);
      insert into tree values (1, null, 0), (2, 1, 0)`;
    const { db, column } = open(make, tree);
    const call = transaction(() => db.schema.alterTable('tree', (table) => table.dropColumn('extra')));
    await expect(call).rejects.toThrow('ON DELETE action of "tree"');
    expect(column('select id from tree')).toEqual([1, 2]);
  });

  test('that drops a table on purpose cascades as usual', async () => {
    const pages =
      'create table pages (book references books on delete cascade); insert into pages values (1)';
    const { db, column } = open(make, pages);
    await transaction(() => db.raw('DROP TABLE "books"'));
    expect(column('select book from pages')).toEqual([]);
  });
});

describe('on SQLite', () => {
  test('a foreign_keys pragma that would be ignored is refused by name', async () => {
    const { db } = openSqlite();
    await transaction(async () => {
      for (const text of [
        'pragma foreign_keys = off',
        'PRAGMA main.foreign_keys(0)',
        "pragma foreign_keys='no';",
      ]) {
        await expect(db.raw(text), text).rejects.toThrow('PRAGMA foreign_keys was not sent');
      }
      await db.raw('pragma foreign_keys = on');
      await db.raw('pragma defer_foreign_keys = on');
    });
  });

  test("knex's enforceForeignCheck is refused before the body runs, unless it changes nothing", async () => {
    const { db, write, committed } = openSqlite();
    const refusal = await rejection(
      db.transaction(() => write('a'), { enforceForeignCheck: false } as object),
    );
    expect(refusal).toMatchObject({ cause: { code: 'TRANSACTION_USAGE' } });
    await db.transaction(() => write('b'), { enforceForeignCheck: true } as object);
    expect(await committed()).toEqual(['b']);
  });
});
