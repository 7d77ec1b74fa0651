import { skipTransaction, transaction } from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { withChanges } from 'aftercommit/objection';
import knex from 'knex';
import { Model } from 'objection';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';

const { url, query } = await testDatabase();
await query('create table notes (id int unique, text text unique, pinned boolean not null default false)');
const db = knex({ client: 'pg', connection: url });
const failures: unknown[] = [];
attachKnex(db, { onCallbackError: (error) => failures.push(error) });
afterAll(() => db.destroy());
const boom = new Error('boom');

class Note extends withChanges(Model) {
  static tableName = 'notes';
  declare id: number | null;
  declare text: string | null;

  override $parseDatabaseJson(row) {
    if (row.text === 'unreadable') throw boom;
    return super.$parseDatabaseJson(row);
  }
}
Note.knex(db);

class ByText extends Note {
  static idColumn = ['id', 'text'];
}

class ByPin extends withChanges(Model) {
  static tableName = 'notes';
  static idColumn = 'pinned';
  declare text: string;
}
ByPin.knex(db);

const heard: string[] = [];
Note.changes.afterCommit(({ action, id }) => heard.push(`${action} ${String(id)}`));

const START = [
  { id: 1, text: 'one' },
  { id: null, text: 'none' },
];
const notes = () => query('select id, text from notes order by id');

beforeEach(async () => {
  await query(`truncate notes; insert into notes values (1, 'one'), (null, 'none')`);
  heard.length = failures.length = 0;
});

const ON_ITS_OWN: [string, (body) => Promise<unknown>][] = [
  ['outside a transaction', async (body) => await body()],
  ['below skipTransaction', (body) => skipTransaction(body)],
];

describe.each([...ON_ITS_OWN, ['inside a transaction', (body) => transaction(body)]] as typeof ON_ITS_OWN)(
  '%s',
  (_where, run) => {
    test.each<[string, () => unknown]>([
      ['an insert', () => Note.query().insert([{ id: 2 }, { text: 'new' }])],
      ['an upsert', () => Note.query().insert({ text: 'one', id: null }).onConflict('text').merge()],
      ['an update', () => Note.query().patch({ text: null })],
      ['an update of the id', () => Note.query().patch({ id: null }).findById(1)],
      ['an update of a part of the id', () => ByText.query().patch({ text: null }).where('id', 1)],
      ['a delete', () => Note.query().delete()],
    ])('%s that meets a NULL id is refused, and writes nothing', async (_what, write) => {
      const error = await run(write).catch((reason) => reason);
      expect(await notes()).toEqual(START);
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(/^notes: nothing was written.* NULL .*silently/);
      expect([heard, failures]).toEqual([[], []]);
    });

    test.each<[string, () => unknown]>([
      ['an update', () => Note.query().patch({ id: 2 }).whereNull('id')],
      ['an upsert', () => Note.query().insert({ text: 'none', id: 2 }).onConflict('text').merge()],
    ])('%s that gives a row its id is a create', async (_what, write) => {
      await run(write);
      expect([heard, failures]).toEqual([['create 2'], []]);
    });

    test('a row with a NULL id can be written silently', async () => {
      expect(await run(() => Note.changes.silently(() => Note.query().delete()))).toBe(2);
      expect([await notes(), heard, failures]).toEqual([[], [], []]);
    });

    test("another value that the server cannot read keeps the server's error", async () => {
      await expect(run(() => Note.query().patch({ id: 'x' as never }))).rejects.toThrow(
        /invalid input syntax/,
      );
    });
  },
);

describe.each(ON_ITS_OWN)('%s, a write that has committed resolves', (_where, run) => {
  test('though the model cannot read a row: the others are reported, and onCallbackError is told', async () => {
    await query(`update notes set id = 2, text = 'unreadable' where id is null`);
    expect(await run(() => Note.query().delete())).toBe(2);
    expect([await notes(), heard]).toEqual([[], ['destroy 1']]);
    expect(failures).toMatchObject([{ message: expect.stringMatching(/"notes" is committed/), cause: boom }]);
  });

  test('and a row that could be read only before or only after is not taken for a create or a destroy', async () => {
    expect(await run(() => Note.query().patch({ text: 'unreadable', id: 1 }).findById(1))).toBe(1);
    expect(await run(() => Note.query().patch({ text: 'one', id: 1 }).findById(1))).toBe(1);
    expect(heard).toEqual([]);
    expect(failures).toMatchObject([{ cause: boom }, { cause: boom }]);
  });

  test('though its id is of a type that cannot be one', async () => {
    expect(await run(() => ByPin.query().delete())).toBe(2);
    expect(failures).toMatchObject([{ cause: { message: expect.stringMatching(/id must be/) } }]);
  });
});

test('inside a transaction, a row that the model cannot read undoes the write, even if that is caught', async () => {
  const write = () => Note.query().patch({ text: 'unreadable' }).findById(1);
  await expect(transaction(() => expect(write()).rejects.toBe(boom))).rejects.toMatchObject({ cause: boom });
  expect([await notes(), heard, failures]).toEqual([START, [], []]);
});
