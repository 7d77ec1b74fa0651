import {
  afterCommit,
  afterCompletion,
  afterRollback,
  beforeCommit,
  createDatabase,
  outsideTransaction,
  transaction,
} from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import { beginTestTransaction, TestTransactionError } from 'aftercommit/testing';
import knex from 'knex';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startRelay } from '../../support/relay.ts';
import { createStore, gate, HOSTS, rejection } from './app.ts';

const { open, committed, query, url } = await createStore();
const boom = new Error('boom');
const throwBoom = () => Promise.reject(boom);
const others = 'from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()';

describe.each(HOSTS)('%s', (host) => {
  test('nothing is visible to others or stays, and afterwards the pool is used again', async () => {
    const { begin, insert, names, sql, setting, database } = await open(host, { poolSize: 1 });
    const sandbox = await begin();
    await transaction(() => insert('a'));
    await database.query('insert into items values ($1)', ['b']);
    await sql("set app.mark = 'x'");
    expect([await names(), await committed()]).toEqual([['a', 'b'], []]);
    await sandbox.rollback();
    expect([await names(), await setting('app.mark')]).toEqual([[], '']);
    await insert('c');
    expect(await committed()).toEqual(['c']);
  });

  test('each failed callback fails the test, once, after the rollback', async () => {
    const { begin, insert, names } = await open(host);
    const sandbox = await begin();
    const errors = [1, 2, 3, 4].map((number) => new Error(`failure ${number}`));
    const fail = (index) => () => Promise.reject(errors[index]);
    await transaction(() => Promise.all([insert('a'), afterCommit(fail(0)), afterCompletion(fail(1))]));
    await rejection(transaction(() => afterRollback(fail(2)).then(throwBoom)));
    await afterCommit(fail(3));
    const error = await rejection(sandbox.rollback());
    expect(error).toBeInstanceOf(TestTransactionError);
    expect(error).toMatchObject({ errors, cause: errors[0] });
    expect(error.message).toContain('An afterRollback callback failed: failure 3');
    expect(await names()).toEqual([]);
    await sandbox.rollback();
  });

  test('the veto of a beforeCommit does not fail the test', async () => {
    const sandbox = await (await open(host)).begin();
    expect(await rejection(transaction(() => beforeCommit(throwBoom)))).toBe(boom);
    await sandbox.rollback();
  });

  test('rollback waits for work that nobody awaited, and keeps none of it', async () => {
    const { begin, insert, names } = await open(host);
    const sandbox = await begin({ waitLimit: 30_000 });
    let seen;
    void insert('a')
      .then(() => transaction(() => afterCommit(() => insert('b'))))
      .then(async () => (seen = await names()));
    await sandbox.rollback();
    expect([seen, await committed()]).toEqual([['a', 'b'], []]);
  });

  test.each([true, false])('a transaction left open never commits (it had a statement: %s)', async (sent) => {
    const { begin, insert } = await open(host);
    const sandbox = await begin({ waitLimit: 100 });
    const [started, later] = [gate(), gate()];
    const work = transaction(async () => {
      if (sent) await insert('a');
      started.open();
      await later.opened;
      await insert('b');
    });
    await started.opened;
    await expect(sandbox.rollback()).rejects.toThrow('still under way 100 ms');
    later.open();
    await expect(work).rejects.toThrow('its test transaction has been rolled back');
    expect(await committed()).toEqual([]);
    await (await begin()).rollback();
  });

  test('a statement that is still running is stopped', async () => {
    const { begin, sql } = await open(host);
    const sandbox = await begin({ waitLimit: 100 });
    const work = rejection(sql('select pg_sleep(50)'));
    const sleepers = () => query(`select ${others} and wait_event = 'PgSleep'`);
    await expect.poll(sleepers).toHaveLength(1);
    await expect(sandbox.rollback()).rejects.toThrow('still under way');
    await work;
    await expect.poll(sleepers).toHaveLength(0);
  });

  test('unrelated work that a transaction waits for gets an error, which fails the test', async () => {
    const { begin, insert, names } = await open(host);
    const sandbox = await begin({ waitLimit: 300 });
    const written = gate();
    const unrelated = written.opened.then(() => insert('b'));
    await transaction(async () => {
      await insert('a');
      written.open();
      expect(await rejection(unrelated)).toMatchObject({ code: 'TRANSACTION_DEADLOCK' });
    });
    expect(await names()).toEqual(['a']);
    await expect(sandbox.rollback()).rejects.toThrow('needed a second connection');
  });

  test('a wait behind a working statement has no limit', async () => {
    const { begin, insert, sql, names } = await open(host);
    await begin({ waitLimit: 200 });
    await Promise.all([sql('select pg_sleep(0.6)'), insert('a')]);
    expect(await names()).toEqual(['a']);
  });

  test('a savepoint that gives up its wait for the connection costs its transaction nothing', async () => {
    const { begin, insert, names } = await open(host);
    await begin({ waitLimit: 30_000 });
    const [written, finish] = [gate(), gate()];
    const holder = transaction(() => insert('a').then(() => (written.open(), finish.opened)));
    await written.opened;
    await transaction(async () => {
      const error = await rejection(transaction(() => insert('x'), { timeout: 50 }));
      expect(error).toMatchObject({ code: 'TRANSACTION_TIMEOUT' });
      finish.open();
      await insert('b');
    });
    await holder;
    expect(await names()).toEqual(['a', 'b']);
  });

  test.each([
    ['an insert', "insert into items values ('a')"],
    ['a write hidden in a select', "select add_item('a')"],
  ])('committed work that is undone with a caller that had sent %s fails the test', async (_, write) => {
    const { begin, sql, names } = await open(host);
    const sandbox = await begin();
    const body = async () => {
      await sql(write);
      await transaction(() => names().then(() => outsideTransaction(() => sql("select add_item('b')"))));
      throw boom;
    };
    expect(await rejection(transaction(body))).toBe(boom);
    expect(await names()).toEqual([]);
    await expect(sandbox.rollback()).rejects.toThrow('In production it would stay');
  });

  test('a rollback that loses nothing committed does not fail the test', async () => {
    const { begin, insert, names } = await open(host);
    const sandbox = await begin();
    await rejection(transaction(() => insert('x').then(() => outsideTransaction(names).then(throwBoom))));
    await transaction(async () => {
      await insert('a');
      await outsideTransaction(() => insert('b'));
      await rejection(transaction(() => insert('y').then(throwBoom)));
    });
    expect(await names()).toEqual(['a', 'b']);
    await sandbox.rollback();
  });

  test('a caller may roll back while work that it did not await is open', async () => {
    const { begin, insert, names } = await open(host);
    await begin({ waitLimit: 30_000 });
    const [started, finish] = [gate(), gate()];
    let inner;
    const body = async () => {
      await insert('x');
      inner = transaction(() => names().then(() => (started.open(), finish.opened)), { independent: true });
      await started.opened;
      throw boom;
    };
    expect(await rejection(transaction(body))).toBe(boom);
    finish.open();
    await inner;
    expect(await names()).toEqual([]);
  });

  test('a hand-written COMMIT is refused', async () => {
    const { begin, insert, sql } = await open(host);
    await begin();
    await insert('a');
    for (const text of ['commit', 'select 1; end']) await expect(sql(text)).rejects.toThrow('Hand-written');
    expect(await committed()).toEqual([]);
  });

  test('after the loss of its connection nothing runs, and the test fails', async () => {
    const { begin, insert, names } = await open(host);
    const sandbox = await begin();
    await insert('a');
    await query(`select pg_terminate_backend(pid, 10000) ${others} and xact_start is not null`);
    await rejection(insert('b'));
    await rejection(transaction(() => insert('c')));
    await expect(sandbox.rollback()).rejects.toThrow('connection was lost');
    expect(await names()).toEqual([]);
  });

  test('a second one, and one inside a transaction, are refused', async () => {
    const { begin } = await open(host);
    await expect(transaction(() => begin())).rejects.toThrow('called inside a transaction');
    const first = begin();
    await expect(begin()).rejects.toThrow('is already in one');
    await first;
  });

  test('a detach rolls it back and frees the connection', async () => {
    const { database, insert, names } = await open(host, { poolSize: 1 });
    await beginTestTransaction(database);
    await insert('a');
    database.detach();
    expect(await names()).toEqual([]);
    await expect(beginTestTransaction(database)).rejects.toThrow('is detached');
  });
});

test('a query beside an open manual trx gets an error, and the trx goes on', async () => {
  const { begin, db, names } = await open('knex');
  const sandbox = await begin({ waitLimit: 300 });
  const trx = await db.transaction();
  await trx('items').insert({ name: 'a' });
  expect(await rejection(names())).toMatchObject({ code: 'TRANSACTION_DEADLOCK' });
  await trx.commit();
  expect(await names()).toEqual(['a']);
  await expect(sandbox.rollback()).rejects.toThrow('needed a second connection');
});

test('a query from the reader of a long stream gets an error', async () => {
  const { begin, db, insert, names } = await open('knex');
  const sandbox = await begin({ waitLimit: 300 });
  const read = async () => {
    for await (const _ of db.raw('select generate_series(1, 100000)').stream()) await insert('a');
  };
  expect(await rejection(read())).toMatchObject({ code: 'TRANSACTION_DEADLOCK' });
  expect(await names()).toEqual([]);
  await expect(sandbox.rollback()).rejects.toThrow('unread cursor');
});

test('another database goes its own way', async () => {
  const [first, second] = [await open('pg'), await open('knex')];
  const sandbox = await first.begin();
  await first.insert('a');
  await second.database.transaction(() => second.insert('b').then(() => afterCommit(throwBoom)));
  await sandbox.rollback();
  expect(await committed()).toEqual(['b']);
});

test('a begin that gets no connection leaves the database as it was', async () => {
  const relay = await startRelay(url);
  const pool = new pg.Pool({ connectionString: relay.url });
  onTestFinished(() => pool.end().then(() => relay.close()));
  const database = attachPg(pool);
  relay.refusing = true;
  await rejection(beginTestTransaction(database));
  relay.refusing = false;
  await (await beginTestTransaction(database)).rollback();
});

test('fake timers do not hold it up', async () => {
  const { begin, insert } = await open('pg');
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const sandbox = await begin();
  await transaction(() => insert('a'));
  await sandbox.rollback();
  expect(await committed()).toEqual([]);
});

test.each([
  ['mysql2', /"mysql" is not supported.*Empty the tables/],
  ['better-sqlite3', /"sqlite" is not supported.*new database in memory/],
])('knex on %s is refused by name', async (client, message) => {
  const database = attachKnex(knex({ client, useNullAsDefault: true, log: { warn() {} } }));
  onTestFinished(database.detach);
  await expect(beginTestTransaction(database)).rejects.toThrow(message);
});

test('bad input is refused by name', async () => {
  const { database, pool } = await open('pg');
  await expect(beginTestTransaction(pool as never)).rejects.toThrow('expected a Database');
  await expect(beginTestTransaction(database, { waitLimit: 0 })).rejects.toThrow('"waitLimit" must be');
  const other = createDatabase({ dialect: 'oracle', poolSize: 1, statement: () => ({}), connect: throwBoom });
  onTestFinished(other.detach);
  await expect(beginTestTransaction(other)).rejects.toThrow('the dialect "oracle" is not supported');
});
