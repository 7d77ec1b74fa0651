// A user's test file, for any runner. One of its tests is meant to fail.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import http from 'node:http';
import { afterCommit, inTransaction, isInTransaction } from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import { beginTestTransaction, detectSideEffects } from 'aftercommit/testing';
import knex from 'knex';
import pg from 'pg';

function connect(host) {
  const options = { onCallbackError() {} };
  if (host === 'pg') {
    const pool = new pg.Pool({ connectionString: process.env.SUITE_URL });
    return { database: attachPg(pool, options), sql: (text) => pool.query(text), end: () => pool.end() };
  }
  const db = knex({ client: 'pg', connection: process.env.SUITE_URL });
  return { database: attachKnex(db, options), sql: (text) => db.raw(text), end: () => db.destroy() };
}

export function defineSuite({ describe, test, beforeAll, afterAll, beforeEach, afterEach }) {
  for (const host of ['pg', 'knex']) {
    describe(host, () => {
      let app, server, url, sandbox, mails;

      beforeAll(async () => {
        app = connect(host);
        server = http.createServer(async (request, response) => {
          response.statusCode = await inTransaction(async () => {
            if (request.method === 'GET') return 200;
            await app.sql("insert into items values ('order')");
            await afterCommit(() => mails.push('receipt'));
            return 201;
          }).catch(() => 409);
          response.end();
        });
        await once(server.listen(0, '127.0.0.1'), 'listening');
        url = `http://127.0.0.1:${server.address().port}/`;
      });
      afterAll(async () => {
        server.close();
        await app.end();
      });
      beforeEach(async () => {
        mails = [];
        sandbox = await beginTestTransaction(app.database);
      });
      afterEach(() => sandbox.rollback());

      async function order() {
        assert.equal(isInTransaction(), false);
        assert.equal((await fetch(url, { method: 'POST' })).status, 201);
        assert.equal((await fetch(url, { method: 'POST' })).status, 409);
        assert.equal((await app.sql('select from items')).rowCount, 1);
        assert.deepEqual(mails, ['receipt']);
      }

      test(`${host} orders`, order);
      test(`${host} has a failing callback`, async () => {
        await inTransaction(() => afterCommit(() => Promise.reject(new Error('The mailer is down'))));
      });
      test(`${host} orders again`, order);
      test(`${host} detects requests`, async () => {
        const stop = detectSideEffects({ mode: 'fail' });
        const get = () => new Promise((resolve) => http.get(url, (response) => resolve(response.resume())));
        try {
          for (const send of [() => fetch(url), get]) {
            await assert.rejects(inTransaction(send), /happened inside transaction .* at .*suite\.mjs:\d+/);
          }
        } finally {
          stop();
        }
      });
    });
  }
}
