import { transaction, TransactionFinishedError, TransactionUsageError } from 'aftercommit';
import { attachKnex, usingTrx } from 'aftercommit/knex';
import knex, { type Knex } from 'knex';
import { describe, expect, test } from 'vitest';
import { missing } from '../../support/servers.ts';
import { rejection, stayBehind } from '../core/harness/promises.ts';
import { boom, KNEX_VERSIONS, openMysql, openSqlite } from './fixtures.ts';

const INSERT = 'insert into `items` (`name`) values (?)';

for (const [dialect, openDialect] of [
  ['mysql', openMysql],
  ['sqlite', openSqlite],
] as const) {
  const absent = dialect === 'mysql' && missing('mariadb-server');

  describe.skipIf(absent).each(KNEX_VERSIONS)(`${dialect} on %s`, (_version, make) => {
    const open = async () => openDialect({ make });

    test('control statements are query events, in the order of the wire and with the same labels', async () => {
      const { db, write, sent } = await open();
      const labels = new Set<string>();
      db.on('query', ({ __knexUid, __knexTxId }) => labels.add(`${__knexUid} ${__knexTxId}`));
      await transaction(async () => {
        await transaction(() => write('a'));
        await rejection(transaction(() => write('a')));
      });
      expect([...labels]).toEqual([expect.stringMatching(/^__knexUid\d+ tx\d+$/)]);
      await rejection(transaction(() => write('a')));
      expect(sent).toEqual([
        'BEGIN;',
        'SAVEPOINT aftercommit_1;',
        INSERT,
        'RELEASE SAVEPOINT aftercommit_1;',
        'SAVEPOINT aftercommit_1;',
        INSERT,
        'ROLLBACK TO SAVEPOINT aftercommit_1',
        'RELEASE SAVEPOINT aftercommit_1;',
        'COMMIT;',
        'BEGIN;',
        INSERT,
        'ROLLBACK',
      ]);
    });

    test('builders give the results and errors that they give outside a transaction', async () => {
      const { db } = await open();
      await db.schema.createTable('rows', (table) => [table.integer('id').primary(), table.integer('n')]);
      const exercise = async () => [
        await db('rows').insert({ id: 7, n: 1 }),
        await db('rows').increment('n'),
        await db('rows').first(),
        await db('rows').pluck('n'),
        await db('rows').del(),
        (await rejection(db('no_such_table'))).message,
      ];
      const outside = await exercise();
      let inside;
      await rejection(transaction(async () => (inside = await exercise())));
      expect(inside).toEqual(outside);
    });

    test('db.transaction nests, and its manual form and batchInsert follow their real end', async () => {
      const { db, write, log, committed } = await open();
      await db.transaction(async (trx) => {
        await db.batchInsert('items', [{ name: 'a' }, { name: 'b' }], 1);
        await rejection(trx.transaction(() => write('c').then(() => Promise.reject(boom))));
      });
      const trx = await db.transaction();
      await usingTrx(trx, () => write('d'));
      expect(await committed()).toEqual(['a', 'b']);
      await trx.commit();
      expect([await committed(), log]).toEqual([
        ['a', 'b', 'd'],
        ['c rolled back', 'd committed'],
      ]);
    });

    test('a stream sees the transaction, and one that fails fails its level', async () => {
      const { db, write } = await open();
      await transaction(async () => {
        await write('a');
        expect(await Array.fromAsync(db('items').stream())).toEqual([{ name: 'a' }]);
        const seen: unknown[] = [];
        await db('items').stream((stream) => stream.on('data', (row) => seen.push(row)));
        expect(seen).toEqual([{ name: 'a' }]);
        const failing = transaction(() => rejection(Array.fromAsync(db('no_such_table').stream())));
        expect(await rejection(failing)).toMatchObject({
          code: 'ROLLBACK_ONLY',
          cause: { message: expect.stringContaining('no_such_table') },
        });
      });
    });

    test('a failing stream that nobody listens to fails the transaction, not the process', async () => {
      const { db } = await open();
      const call = transaction(() => db('no_such_table').stream((stream) => stream.resume()));
      expect(await rejection(call)).toMatchObject({ code: 'ROLLBACK_ONLY' });
    });

    test('a stream that a rollback finds still waiting does not end the process', async () => {
      const { db, write } = await open();
      let closed;
      const call = transaction(async () => {
        void write('a').catch(() => {});
        const stream = db('items').stream();
        closed = new Promise((resolve) => stream.once('close', resolve));
        throw boom;
      });
      expect(await rejection(call)).toBe(boom);
      await closed;
    });

    test('a stream that its handler destroys at once holds nothing up', async () => {
      const { db, write, committed } = await open();
      await transaction(async () => {
        await db('items').stream((stream) => stream.destroy());
        await write('a');
      });
      expect(await committed()).toEqual(['a']);
    });

    test('a stream from a scope that has ended is refused', async () => {
      const { db } = await open();
      const late = await transaction(() => stayBehind());
      await expect(late(() => Array.fromAsync(db('items').stream()))).rejects.toThrow(
        TransactionFinishedError,
      );
    });

    test("acquireConnection lends the transaction to knex, and refuses the driver's own methods", async () => {
      const { db, committed } = await open();
      const call = transaction(async () => {
        const connection = await db.client.acquireConnection();
        await db('items').insert({ name: 'a' }).connection(connection);
        const inner = (trx) =>
          trx('items')
            .insert({ name: 'b' })
            .then(() => Promise.reject(boom));
        expect(await rejection(db.transaction(inner, { connection }))).toBe(boom);
        expect(() => connection.prepare('commit')).toThrow('connection.prepare() did not run');
        await db.client.releaseConnection(connection);
        expect(await db('items').pluck('name')).toEqual(['a']);
        throw boom;
      });
      expect(await rejection(call)).toBe(boom);
      expect(await committed()).toEqual([]);
    });

    test('migrations run as before', async () => {
      const { db } = await open();
      const migration = {
        async up(on: Knex) {
          await on.schema.createTable('made', (table) => [table.text('a'), table.text('b')]);
          await on.schema.alterTable('made', (table) => table.dropColumn('b'));
        },
        down: (on: Knex) => on.schema.dropTable('made'),
      };
      const migrationSource = {
        getMigrations: async () => ['one'],
        getMigrationName: String,
        getMigration: async () => migration,
      };
      await db.migrate.latest({ migrationSource });
      expect(Object.keys(await db('made').columnInfo())).toEqual(['a']);
      await db.migrate.rollback({ migrationSource });
      expect(await db.schema.hasTable('made')).toBe(false);
    });

    test('settings are refused by name before the body runs', async () => {
      const { write, log } = await open();
      const error = await rejection(transaction(() => write('a'), { settings: { 'app.tenant': '1' } }));
      expect(error).toBeInstanceOf(TransactionUsageError);
      expect(error.message).toMatch(`"settings" option was refused: the dialect "${dialect}"`);
      expect(log).toEqual([]);
    });
  });
}

test.each([
  ['mysql2', 'piggyback', false],
  ['mysql2', 'resolveTimeout', 1],
  ['better-sqlite3', 'piggyback', true],
  ['better-sqlite3', 'resolveTimeout', 1],
  ['better-sqlite3', 'commitTimeout', 1],
])('%s refuses the option %s by name', (client, option, value) => {
  const db = knex({ client, useNullAsDefault: true });
  expect(() => attachKnex(db, { [option]: value })).toThrow(`unknown option "${option}"`);
});

test.each(['mysql', 'sqlite3'])('the client %s is refused by name', (client) => {
  const db = knex({ client, useNullAsDefault: true });
  expect(() => attachKnex(db)).toThrow(new RegExp(`driver "${client}".*mysql2, better-sqlite3`));
});
