// A user's Jest test, in CommonJS.
const { readFile } = require('node:fs/promises');
const { setImmediate } = require('node:timers/promises');
const { afterCommit, afterRollback, inTransaction, RollbackOnlyError, transaction } = require('aftercommit');
const { attachKnex } = require('aftercommit/knex');
const { attachPg } = require('aftercommit/pg');
const { beginTestTransaction } = require('aftercommit/testing');
const knex = require('knex');
const pg = require('pg');
const exported = require('./exported.json');

test.each(Object.entries(exported))('%s exports what it does on Node', (specifier, names) => {
  expect(Object.keys(require(specifier)).sort()).toEqual(names);
});

const connectionString = process.env.DATABASE_URL;
const observer = new pg.Client({ connectionString });
beforeAll(async () => {
  await observer.connect();
  await observer.query('create table orders (id integer primary key)');
}, 60_000);
afterAll(() => observer.end());

const hosts = {
  knex() {
    const db = knex({ client: 'pg', connection: connectionString });
    return { database: attachKnex(db), sql: (text) => db.raw(text), end: () => db.destroy() };
  },
  pg() {
    const pool = new pg.Pool({ connectionString });
    return { database: attachPg(pool), sql: (text) => pool.query(text), end: () => pool.end() };
  },
};

jest.setTimeout(60_000);

describe.each(Object.keys(hosts))('in a test transaction on %s', (host) => {
  let app, sandbox;
  beforeAll(() => {
    app = hosts[host]();
  });
  afterAll(() => app.end());
  beforeEach(async () => {
    sandbox = await beginTestTransaction(app.database);
  });
  afterEach(() => sandbox.rollback());

  const insert = () => app.sql('insert into orders values (1)');
  const orders = async () => (await app.sql('select id from orders')).rows;

  test.each(['first', 'second'])('the %s test commits the same order, and nobody else sees it', async () => {
    const send = jest.fn();
    await inTransaction(async () => {
      await insert();
      await afterCommit(send);
      expect(send).not.toHaveBeenCalled();
    });
    expect(send).toHaveBeenCalledTimes(1);
    expect(await orders()).toEqual([{ id: 1 }]);
    expect((await observer.query('select id from orders')).rows).toEqual([]);
  });

  test('a swallowed failure rolls back', async () => {
    const events = [];
    const failing = transaction(async () => {
      await afterCommit(() => events.push('committed'));
      await afterRollback(() => events.push('rolled back'));
      await insert();
      await insert().catch(() => {});
    });
    await expect(failing).rejects.toBeInstanceOf(RollbackOnlyError);
    expect(events).toEqual(['rolled back']);
    expect(await orders()).toEqual([]);
  });

  // Jest runs the package in a realm of its own, where Node's promises and errors fail `instanceof`.
  test("a callback's promise from Node's realm is awaited, and an error from there is passed on", async () => {
    const events = [];
    await transaction(async () => {
      await afterCommit(() => setImmediate().then(() => events.push('first')));
      await afterCommit(() => events.push('second'));
    });
    expect(events).toEqual(['first', 'second']);

    const failing = transaction(() => readFile('no-such-file'));
    await expect(failing).rejects.toMatchObject({ code: 'ENOENT' });
  });
});
