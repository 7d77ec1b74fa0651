import { afterCommit, beforeCommit, isInTransaction, transaction } from 'aftercommit';
import { attachKysely } from 'aftercommit/kysely';
import { attachPg } from 'aftercommit/pg';
import {
  CamelCasePlugin,
  CompiledQuery,
  Kysely,
  PostgresDialect,
  sql,
  SqliteDialect,
  Transaction,
} from 'kysely';
import { Migrator } from 'kysely/migration';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { describe, expect, onTestFinished, test } from 'vitest';
import { kyselyHost, openKysely } from './hosts/kysely.ts';
import { describeOrm } from './suite.ts';
import { boom, failure } from './suite/fixture.ts';

const fixture = describeOrm(kyselyHost);
const { committed, watch } = fixture;

function open(max = 1, extras?: Parameters<typeof openKysely>[2]) {
  const opened = openKysely(fixture.server.url, max, extras);
  onTestFinished(opened.close);
  return opened;
}

const insert = (db, name) => db.insertInto('items').values({ name }).execute();
const valueOf = async (db, text) => (await sql.raw<any>(`select ${text} as value`).execute(db)).rows[0].value;

describe("Kysely's traps", () => {
  test('onCreateConnection runs before BEGIN, so a rollback does not undo it', async () => {
    const calls: string[] = [];
    const { db, pool } = open(1, {
      dialect: {
        async onCreateConnection(connection) {
          calls.push('create');
          await connection.executeQuery(CompiledQuery.raw("set app.mark = 'set up'"));
        },
        onReserveConnection: async () => void calls.push('reserve'),
      },
    });
    const undone = transaction(async () => {
      await pool.query('select 1');
      await insert(db, 'a');
      await insert(db.withSchema('public'), 'b');
      throw boom;
    });
    expect(await failure(undone)).toBe(boom);
    expect(calls).toEqual(['create', 'reserve']);
    expect(await valueOf(db, "current_setting('app.mark')")).toBe('set up');
    expect(calls).toEqual(['create', 'reserve', 'reserve']);
  });

  test('a failed onCreateConnection fails the transaction, and the next connection is set up anew', async () => {
    let calls = 0;
    const onCreateConnection = async () => void (++calls === 1 && (await Promise.reject(boom)));
    const { db } = open(1, { dialect: { onCreateConnection } });
    expect(await failure(transaction(() => insert(db, 'a')))).toBe(boom);
    await transaction(() => insert(db, 'b'));
    expect([calls, await committed()]).toEqual([2, ['b']]);
  });

  test.for(['withSchema', 'withPlugin', 'withoutPlugins', '$extendTables'])(
    'the transaction of a clone by %s is one of ours, and keeps the class of its trx',
    async (method) => {
      const { db } = open();
      const clone = db[method](method === 'withSchema' ? 'public' : new CamelCasePlugin());
      const undone = clone.transaction().execute(async (trx) => {
        expect(trx).toBeInstanceOf(Transaction);
        await insert(trx.withSchema('public'), 'a');
        await db.insertInto('items').values({ name: 'b' }).withPlugin(new CamelCasePlugin()).execute();
        await watch('a');
        throw boom;
      });
      expect([await failure(undone), await committed(), fixture.log]).toEqual([boom, [], ['-a']]);
    },
  );

  test('its log gets the queries of a transaction, and their errors', async () => {
    const lines: string[] = [];
    const { db } = open(1, { log: ({ level, query }) => void lines.push(`${level}: ${query.sql}`) });
    await failure(transaction(() => valueOf(db, '1').then(() => valueOf(db, '1 / 0'))));
    expect(lines).toEqual(['query: select 1 as value', 'error: select 1 / 0 as value']);
  });

  test('its log gets the begin and commit of its own transaction', async () => {
    const lines: string[] = [];
    const { db } = open(1, { log: ({ query }) => void lines.push(query.sql) });
    for (const value of ['1', '2']) await db.transaction().execute((trx) => valueOf(trx, value));
    await expect
      .poll(() => lines.toSorted())
      .toEqual(['begin', 'begin', 'commit', 'commit', 'select 1 as value', 'select 2 as value']);
  });

  test('trx still works in beforeCommit, and the access mode is kept', async () => {
    const { db } = open();
    await db.transaction().execute((trx) => beforeCommit(() => insert(trx, 'a')));
    const readOnly = db.transaction().setAccessMode('read only').setIsolationLevel('serializable');
    expect((await failure(readOnly.execute((trx) => insert(trx, 'b')))).code).toBe('25006');
    expect(await committed()).toEqual(['a']);
  });

  test('a hand-written COMMIT on trx is refused', async () => {
    const { db } = open();
    const refused = db.transaction().execute((trx) => insert(trx, 'a').then(() => sql`commit`.execute(trx)));
    expect([(await failure(refused)).code, await committed()]).toEqual(['TRANSACTION_USAGE', []]);
  });

  test('a stream sees the rows of its transaction, and may be left early', async () => {
    const { db } = open(1, { dialect: { cursor: Cursor } });
    await transaction(async () => {
      for (const name of ['a', 'b', 'c']) await insert(db, name);
      const seen: string[] = [];
      for await (const { name } of db.selectFrom('items').select('name').orderBy('name').stream(1)) {
        if (seen.push(name) === 2) break;
      }
      await insert(db, seen.join('+'));
    });
    expect(await committed()).toEqual(['a', 'a+b', 'b', 'c']);
  });

  test('an aborted query is cancelled on the server, and costs only its savepoint', async () => {
    const { db } = open();
    await transaction(async () => {
      await insert(db, 'a');
      const controller = new AbortController();
      const options = { signal: controller.signal, inflightQueryAbortStrategy: 'cancel query' } as const;
      const slow = failure(transaction(() => sql`select pg_sleep(600)`.execute(db, options)));
      const sleepers = `select from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()`;
      await expect.poll(() => fixture.query(sleepers), { timeout: 20_000 }).toHaveLength(1);
      controller.abort(new Error('enough'));
      expect((await slow).message).toBe('enough');
    });
    expect(await committed()).toEqual(['a']);
  });

  test('its cancel spares the statement in front of it in a pipeline', async () => {
    const { db } = open();
    const controller = new AbortController();
    const options = { signal: controller.signal, inflightQueryAbortStrategy: 'cancel query' } as const;
    let outcomes;
    const ending = failure(
      transaction(async () => {
        const ahead = sql`select pg_sleep(1)`.execute(db);
        outcomes = await Promise.allSettled([ahead, sql`select pg_sleep(600)`.execute(db, options)]);
      }),
    );
    const sleepers = `select from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()`;
    await expect.poll(() => fixture.query(sleepers), { timeout: 20_000 }).toHaveLength(1);
    controller.abort(new Error('enough'));
    await ending;
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  });

  test.for(['alone', 'nested'])("a controlled transaction's savepoints work, %s", async (where) => {
    const { db } = open();
    const work = async () => {
      const trx = await db.startTransaction().execute();
      await insert(trx, 'a');
      const marked = await trx.savepoint('mark').execute();
      for (const name of ['b', 'c']) {
        await insert(marked, name);
        await marked.rollbackToSavepoint('mark').execute();
      }
      await insert(marked, 'd');
      await marked.releaseSavepoint('mark').execute();
      await insert(await trx.savepoint('left open').execute(), 'e');
      await trx.commit().execute();
    };
    await (where === 'alone' ? work() : transaction(work));
    expect(await committed()).toEqual(['a', 'd', 'e']);
  });

  test('db.connection() keeps one session, and its transactions run there as ours', async () => {
    const { db, pool } = open(2);
    await db.connection().execute(async (held) => {
      const pid = await valueOf(held, 'pg_backend_pid()');
      const undone = held
        .withSchema('public')
        .transaction()
        .execute(async (trx) => {
          expect([await valueOf(trx, 'pg_backend_pid()'), await valueOf(db, 'pg_backend_pid()')]).toEqual([
            pid,
            pid,
          ]);
          await insert(held, 'a');
          await watch('a');
          throw boom;
        });
      expect(await failure(undone)).toBe(boom);
      expect(await valueOf(held, 'pg_backend_pid()')).toBe(pid);
    });
    expect([await committed(), fixture.log, pool.totalCount - pool.idleCount]).toEqual([[], ['-a'], 0]);
  });

  test('what a transaction sets on db.connection() stays on that session', async () => {
    const { db } = open();
    await transaction(() => insert(db, 'a'));
    const { rows } = await db.connection().execute(async (held) => {
      await held.transaction().execute((trx) => sql`set app.mark = 'kept'`.execute(trx));
      return sql`select current_setting('app.mark', true) as mark`.execute(held);
    });
    expect(rows).toEqual([{ mark: 'kept' }]);
  });

  test('the Migrator works on a pool of one', async () => {
    const { db } = open();
    const up = async (trx) => {
      await insert(trx, 'a');
      await afterCommit(async () => fixture.log.push(...(await committed())));
    };
    const migrator = new Migrator({ db, provider: { getMigrations: async () => ({ first: { up } }) } });
    expect((await migrator.migrateToLatest()).error).toBeUndefined();
    expect(fixture.log).toEqual(['a']);
  });

  test('its pool is the same database, and destroy detaches both', async () => {
    const { db, pool, database } = open();
    expect(attachPg(pool)).toBe(database);
    expect(await db.transaction().execute(async () => isInTransaction())).toBe(true);
    await db.destroy();
    expect((await failure(database.transaction(() => {}))).message).toMatch(/detached/);
  });

  test('a wrong object, dialect or pool is refused by name', async () => {
    const { db, pool } = open();
    const other = new pg.Pool({ connectionString: fixture.server.url });
    onTestFinished(() => other.end());
    const sqlite = new Kysely({ dialect: new SqliteDialect({ database: {} as any }) });
    expect(() => attachKysely(pool as any, { pool })).toThrow('attachKysely: expected a Kysely instance');
    expect(() => attachKysely({ selectFrom() {} } as any, { pool })).toThrow(
      /not supported.*Use Kysely 0\.29/,
    );
    expect(() => attachKysely(sqlite, { pool })).toThrow('the dialect "Sqlite" is not supported');
    expect(() => attachKysely(db, undefined as any)).toThrow('the "pool" option must be the pg.Pool');
    expect(() => attachKysely(db, { pool: other })).toThrow('already attached, with another "pool"');
    await db.transaction().execute(async (trx) => {
      expect(() => attachKysely(trx, { pool })).toThrow('got a transaction');
    });

    const mismatched = new Kysely({ dialect: new PostgresDialect({ pool }) });
    const refused = attachKysely(mismatched, { pool: other }).transaction(() => insert(mismatched, 'a'));
    expect((await failure(refused)).message).toMatch('is not the one that this Kysely instance uses');
    expect(await committed()).toEqual([]);
  });
});
