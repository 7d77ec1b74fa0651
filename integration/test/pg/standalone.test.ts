import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { currentTransaction, transaction, TransactionDeadlockError } from 'aftercommit';
import { transactionMiddleware } from 'aftercommit/express';
import { attachPg, standalone } from 'aftercommit/pg';
import { beginTestTransaction } from 'aftercommit/testing';
import connectPgSimple from 'connect-pg-simple';
import express from 'express';
import session from 'express-session';
import { describe, expect, onTestFinished, test } from 'vitest';
import { attachedPool, boom, failureOf, INSERT, itemsDatabase, PG_VERSIONS, plainPool } from './hosts.ts';

const { directUrl, names, query } = await itemsDatabase();

async function serve(app) {
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

describe.each(PG_VERSIONS)('standalone: $version', ({ pg }) => {
  const setUp = (max = 2) => attachedPool(pg, directUrl, {}, { max });

  test('its writes outlast a rollback, in every form, and callbacks come back in the transaction', async () => {
    const pool = plainPool(pg, directUrl, { max: 2 });
    const apart = standalone(pool);
    await apart.query(INSERT, ['a']);
    attachPg(pool);
    const run = transaction(async (tx) => {
      await pool.query(INSERT, ['undone']);
      await apart.query(INSERT, ['b']);
      const client = await apart.connect();
      for (const sql of ['begin', "insert into items values ('c')", 'commit']) await client.query(sql);
      client.release();
      const seen = [
        await new Promise((resolve) => apart.query(INSERT, ['d'], () => resolve(currentTransaction()))),
        await new Promise((resolve) =>
          apart.connect((_e, _c, done) => resolve((done(), currentTransaction()))),
        ),
      ];
      expect(seen.map((each) => each === tx)).toEqual([true, true]);
      throw boom;
    });
    await expect(run).rejects.toBe(boom);
    expect(await names()).toEqual(['a', 'b', 'c', 'd']);
  });

  test('it is the same pool in all else', async () => {
    const { pool, database } = setUp();
    const apart = standalone(pool);
    expect(apart).toBeInstanceOf(pg.Pool);
    expect(standalone(apart)).toBe(standalone(pool));
    const connected = once(apart, 'connect');
    await apart.query('select 1');
    await connected;
    expect([pool.totalCount, apart.idleCount]).toEqual([1, 1]);
    await apart.end();
    await expect(database.transaction(() => {})).rejects.toThrow('is detached');
    await expect(apart.query('select 1')).rejects.toThrow('Cannot use a pool after calling end');
  });

  test('a wrapper that was put on the pool before the attach does not lead back into the transaction', async () => {
    const pool = plainPool(pg, directUrl, { max: 2 });
    const inner = pool.query.bind(pool);
    pool.query = (async (text, values) => inner(await text, values)) as never;
    attachPg(pool);
    await failureOf(
      transaction(() =>
        standalone(pool)
          .query(INSERT, ['a'])
          .then(() => Promise.reject(boom)),
      ),
    );
    expect(await names()).toEqual(['a']);
  });

  test('its client still listens after the transaction that took it', async () => {
    const { pool } = setUp();
    const client = await transaction(async () => {
      const taken = await standalone(pool).connect();
      await taken.query('listen news');
      return taken;
    });
    const heard = once(client, 'notification');
    await query("notify news, 'hello'");
    expect(await heard).toMatchObject([{ payload: 'hello' }]);
    client.release(true);
  });

  test('it does not wait for ever for the connection that its caller holds', async () => {
    const { pool } = setUp(1);
    const run = transaction(() => pool.query('select 1').then(() => standalone(pool).query('select 1')));
    await expect(run).rejects.toBeInstanceOf(TransactionDeadlockError);
  });

  test('under a test transaction it commits for real, and is refused on a pool of one', async () => {
    const { pool, database } = setUp();
    const sandbox = await beginTestTransaction(database);
    await pool.query(INSERT, ['undone']);
    await standalone(pool).query(INSERT, ['a']);
    await transaction(() => standalone(pool).query(INSERT, ['b']));
    await sandbox.rollback();
    expect(await names()).toEqual(['a', 'b']);

    const small = setUp(1);
    const second = await beginTestTransaction(small.database);
    await expect(standalone(small.pool).query('select 1')).rejects.toThrow('Raise "max"');
    expect(await new Promise((resolve) => standalone(small.pool).connect(resolve))).toBeInstanceOf(Error);
    await second.rollback();
  });

  test('it refuses what is no pool, and cannot be attached', () => {
    expect(() => standalone(new pg.Client() as never)).toThrow('standalone: expected a pg.Pool');
    expect(() => attachPg(standalone(setUp().pool))).toThrow('Attach the pool itself');
  });

  test('a client that is taken once the response has begun is a real one, and can listen', async () => {
    const { pool } = setUp();
    const app = express().use(transactionMiddleware());
    app.post('/', async (_req, res) => {
      await pool.query(INSERT, ['a']);
      res.flushHeaders();
      const client = await pool.connect();
      const heard = once(client, 'notification');
      await client.query('listen news');
      await query("notify news, 'hello'");
      res.end((await heard)[0].payload);
      client.release(true);
    });
    const response = await fetch(await serve(app), { method: 'POST' });
    expect([await response.text(), await names()]).toEqual(['hello', ['a']]);
  });

  test.each(['before', 'after'])(
    'a session that is destroyed before a 401 is gone, with the store mounted %s the transaction',
    async (order) => {
      const { pool } = setUp();
      const Store = connectPgSimple(session);
      const store = new Store({
        pool: standalone(pool),
        createTableIfMissing: true,
        pruneSessionInterval: false,
      });
      const layers = [
        session({ store, secret: 'secret', resave: false, saveUninitialized: false }),
        transactionMiddleware(),
      ];
      const app = express().use(order === 'before' ? layers : layers.toReversed());
      app.post('/login', (req, res) => {
        Object.assign(req.session, { user: 'a' });
        res.sendStatus(200);
      });
      app.post('/revoke', async (req, res) => {
        await pool.query(INSERT, ['undone']);
        req.session.destroy(() => res.sendStatus(401));
      });
      const url = await serve(app);
      const post = async (path, cookie = '') => {
        const response = await fetch(url + path, { method: 'POST', headers: { cookie } });
        await response.text();
        return response;
      };

      const cookie = (await post('/login')).headers.get('set-cookie')?.split(';')[0];
      expect(await query('select sid from session')).toHaveLength(1);
      expect((await post('/revoke', cookie)).status).toBe(401);
      expect([await query('select sid from session'), await names()]).toEqual([[], []]);
    },
  );
});
