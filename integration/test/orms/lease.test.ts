// The lease that the adapters share, driven with the SQL that an ORM sends.
import { transaction } from 'aftercommit';
import pg from 'pg';
import { beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { OrmLease, ownTransaction } from '../../../dist/esm/data-layers/orm/index.js';
import { followPool } from '../../../dist/esm/data-layers/pg/internal.js';
import { type TestDatabase, testDatabase } from '../../support/database.ts';
import { failure } from './suite/fixture.ts';

let server: TestDatabase;
beforeAll(async () => {
  server = await testDatabase();
  await server.query('create table items (name text primary key)');
});
beforeEach(async () => void (await server.query('delete from items')));
const committed = async () =>
  (await server.query('select name from items order by 1')).map(({ name }) => name);

function open(keepsConnection = false) {
  const pool = new pg.Pool({ connectionString: server.directUrl, max: 1 }).on('error', () => {});
  onTestFinished(() => pool.end());
  const { attachment, driver } = followPool(pool as never, undefined);
  const lease = new OrmLease(attachment, keepsConnection ? { source: driver.source } : {});
  /** A single letter is the insert of that name. Resolves the rows of the last. */
  async function send(...texts: string[]): Promise<any[]> {
    let result: any;
    for (const text of texts)
      result = await lease.query(text.length > 1 ? text : `insert into items values ('${text}')`);
    return result.rows;
  }
  return { pool, attachment, lease, send };
}

const MODES =
  "select current_setting('transaction_isolation') as level, current_setting('transaction_read_only') as ro";

test('SET TRANSACTION sets the options until the first statement', async () => {
  const { lease, send } = open();
  await send(
    'START TRANSACTION',
    'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE',
    'SET TRANSACTION READ ONLY;',
  );
  expect(await send(MODES)).toEqual([{ level: 'serializable', ro: 'on' }]);
  await expect(send('SET TRANSACTION ISOLATION LEVEL READ COMMITTED')).rejects.toThrow(/has run a statement/);
  await send('COMMIT', 'begin isolation level repeatable read');
  expect(await send(MODES)).toEqual([{ level: 'repeatable read', ro: 'off' }]);
  await send('ROLLBACK');
  await lease.close();
});

test('a nested BEGIN cannot be given more than its transaction has', async () => {
  const { send } = open();
  await transaction(async () => {
    await expect(send('BEGIN', 'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE')).rejects.toThrow(
      /asks for isolation/,
    );
    await send('ROLLBACK', 'BEGIN', 'SET TRANSACTION ISOLATION LEVEL READ COMMITTED', 'a', 'COMMIT');
  });
  expect(await committed()).toEqual(['a']);
});

test('savepoints behave as on the server', async () => {
  const { send } = open();
  await send('BEGIN', 'a', 'SAVEPOINT one', 'b', 'SAVEPOINT "Two"', 'c', 'ROLLBACK TO SAVEPOINT ONE', 'd');
  await expect(send('RELEASE SAVEPOINT "Two"')).rejects.toMatchObject({ code: 'TRANSACTION_USAGE' });
  await send(
    'ROLLBACK TO one',
    'e',
    'SAVEPOINT one',
    'f',
    'RELEASE one',
    'SAVEPOINT left_open',
    'g',
    'COMMIT',
  );
  expect(await committed()).toEqual(['a', 'e', 'f', 'g']);
});

test('a COMMIT over a savepoint that has failed keeps nothing', async () => {
  const { send } = open();
  await failure(send('BEGIN', 'a', 'SAVEPOINT one', 'a'));
  await expect(send('COMMIT')).rejects.toMatchObject({ code: 'ROLLBACK_ONLY' });
  await send('ROLLBACK', 'BEGIN', 'b', 'COMMIT');
  expect(await committed()).toEqual(['b']);
});

test('closing it rolls back what is open, and gives the connection back', async () => {
  const { pool, lease, send } = open(true);
  await send('BEGIN', 'a');
  await lease.close();
  await expect(send('b')).rejects.toThrow(/has been released/);
  expect((await pool.query('select name from items')).rows).toEqual([]);
});

test('transactions run on the connection that the lease keeps', async () => {
  const { pool, attachment, lease, send } = open(true);
  await send('create temporary table scratch (n int)', 'BEGIN', 'insert into scratch values (1)', 'COMMIT');
  await send('BEGIN', 'insert into scratch values (2)', 'ROLLBACK');
  await ownTransaction(attachment, { call: 'test', connect: lease.connect }, () =>
    send('BEGIN', 'insert into scratch values (3)', 'COMMIT'),
  );
  expect([await send('select n from scratch order by 1'), pool.idleCount]).toEqual([[{ n: 1 }, { n: 3 }], 0]);
  await lease.close();
  expect(pool.idleCount).toBe(1);
});

test('a kept connection that is lost in a transaction leaves the pool', async () => {
  const { pool, lease, send } = open(true);
  const [{ pid }] = await send('BEGIN', 'a', 'select pg_backend_pid() as pid');
  await server.query('select pg_terminate_backend($1, 30000)', [pid]);
  await failure(send('COMMIT'));
  await lease.close();
  await pool.query("insert into items values ('b')");
  expect(await committed()).toEqual(['b']);
});

test("a lease on a block drops the ORM's own control, and refuses the program's", async () => {
  const { attachment } = open();
  await ownTransaction(attachment, { call: 'test' }, async (own) => {
    const lease = new OrmLease(attachment, { own });
    const sendOwn = async (text: string) => {
      lease.sendsOwnControl = true;
      await lease.query(text);
      lease.sendsOwnControl = false;
    };
    await sendOwn('BEGIN');
    await expect(lease.query('COMMIT')).rejects.toMatchObject({ code: 'TRANSACTION_USAGE' });
    await lease.query('SAVEPOINT left_open');
    await lease.query("insert into items values ('a')");
    await sendOwn('COMMIT');
    expect(await committed()).toEqual([]);
  });
  expect(await committed()).toEqual(['a']);
});
