import { setImmediate } from 'node:timers/promises';
import { currentTransaction, isInTransaction, skipTransaction } from 'aftercommit';
import { transactionMiddleware } from 'aftercommit/express';
import { transactionPlugin } from 'aftercommit/fastify';
import { attachPg } from 'aftercommit/pg';
import fastify from 'fastify';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { call } from './support/client.ts';
import { frameworks } from './support/frameworks.ts';
import { createWorld, failureOf, signal } from './support/world.ts';

const world = await createWorld();
const other = await testDatabase();
const { write, expectKept, relay } = world;

const setting = async (name) =>
  (await world.db.raw('select current_setting(?) as value', [name])).rows[0].value;

function attachOther() {
  const pool = new pg.Pool({ connectionString: other.url });
  onTestFinished(() => pool.end());
  return { pool, database: attachPg(pool) };
}

describe.each([
  ['transactionMiddleware', async (options) => transactionMiddleware(options)],
  ['transactionPlugin', async (options) => await fastify().register(transactionPlugin, options)],
  [
    'config.transaction',
    async (transaction) =>
      (await fastify().register(transactionPlugin)).get('/', { config: { transaction } }, () => ''),
  ],
])('%s', (caller, mount) => {
  test.each([
    [{ retry: { attempts: 3 } }, 'a request cannot be replayed'],
    [{ independent: true }, 'unknown option "independent"'],
    [{ isolation: 'snapshot' }, 'option "isolation" must be'],
    [{ settings: 'tenant' }, 'or a function that returns one'],
    [{ when: true }, 'option "when" must be a function'],
    [{ awaitCallbacks: 0 }, 'option "awaitCallbacks" must be true or false'],
    ['serializable', 'options must be an object'],
  ])('refuses %j at start-up', async (options, message) => {
    const error = await failureOf(mount(options));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(new RegExp(`^${caller}: .*${message}`));
  });
});

describe.each(frameworks)('$name', ({ serve }) => {
  test('isolation, readOnly, name and settings shape the transaction', async () => {
    const options = { isolation: 'serializable', readOnly: true, name: 'report', settings: { 'app.id': 7 } };
    const { url } = await serve(
      async ({ json }) => {
        const values = await Promise.all(
          ['transaction_isolation', 'transaction_read_only', 'app.id'].map(setting),
        );
        json(200, [...values, currentTransaction()?.name]);
      },
      { options },
    );
    expect(JSON.parse((await call(url)).text)).toEqual(['serializable', 'on', '7', 'report']);
  });

  test('a settings function is called once, at the first statement', async () => {
    let [tenant, calls] = ['nobody', 0];
    const settings = (request) => (calls++, { 'app.tenant': `${tenant} ${request.method}` });
    const { url } = await serve(
      async ({ req, json }) =>
        json(200, req.method === 'GET' ? [] : [await setting('app.tenant'), await setting('app.tenant')]),
      { options: { settings }, after: async () => (tenant = await setImmediate("o'hara")) },
    );
    await call(url, { method: 'GET' });
    expect(calls).toBe(0);
    expect([JSON.parse((await call(url)).text), calls]).toEqual([["o'hara POST", "o'hara POST"], 1]);
  });

  test.each([
    ['settings', () => JSON.parse('{'), 'JSON'],
    ['settings', async () => ({}), 'option "settings" must be'],
    ['when', () => JSON.parse('{'), 'JSON'],
    ['when', async () => true, '"when" must return true or false, and returned a promise'],
    ['shouldCommit', () => JSON.parse('{'), 'JSON'],
    ['shouldCommit', () => {}, '"shouldCommit" must return true or false, and returned undefined'],
  ])('a bad %s function (%s) is an error, and nothing is kept', async (option, fn, message) => {
    const { url, errors } = await serve(({ json }) => write().then(() => json(201)), {
      options: { [option]: fn },
    });
    expect(await call(url)).toMatchObject({ status: 500 });
    expect(errors).toMatchObject([{ message: expect.stringContaining(message) }]);
    await expectKept();
  });

  test('a request that is left out can make one insert with no BEGIN', async () => {
    const { url } = await serve(
      async ({ json }) => {
        await skipTransaction(() => write());
        json(201, { inTransaction: isInTransaction() });
      },
      { options: { when: () => false } },
    );
    expect(await call(url)).toMatchObject({ status: 201, text: '{"inTransaction":false}' });
    expect(relay.statements.filter((sql) => /^(begin|commit)/i.test(sql))).toEqual([]);
    await expectKept('a');
  });

  test('shouldCommit replaces the rule of the status, but an error still rolls back', async () => {
    const { url } = await serve(
      async ({ req, json }) => {
        const status = Number(req.headers['x-status']);
        await write(String(status));
        if (status === 500) throw new Error('broken');
        json(status);
      },
      { options: { shouldCommit: (_request, response) => response.statusCode > 400 } },
    );
    for (const status of [200, 401, 500]) {
      expect(await call(url, { headers: { 'x-status': status } })).toMatchObject({ status });
    }
    await expectKept('401');
  });

  test("the database's default retry does not apply", async () => {
    await world.attach({ retry: { attempts: 3 } });
    let runs = 0;
    const { url, errors } = await serve(async () => {
      runs++;
      await world.db.raw(`do $$ begin raise sqlstate '40001'; end $$`);
    });
    expect(await call(url)).toMatchObject({ status: 500 });
    expect([runs, errors]).toMatchObject([1, [{ code: '40001' }]]);
  });

  test.each(['its own', "the database's"])('%s timeout cancels a statement, as one error', async (whose) => {
    await world.attach(whose === 'its own' ? {} : { timeout: 200 });
    const { url, errors } = await serve(() => write().then(() => world.db.raw('select pg_sleep(600)')), {
      options: whose === 'its own' ? { timeout: 200 } : {},
    });
    expect(await call(url)).toMatchObject({ status: 500 });
    expect(errors).toMatchObject([{ name: 'TransactionTimeoutError' }]);
    await expectKept();
  });

  test('a timeout answers for a handler that is stuck, whose late success goes nowhere', async () => {
    const [wake, answered] = [signal(), signal()];
    const { url, errors } = await serve(
      async ({ header, json }) => {
        header('set-cookie', 'early=1');
        await wake.promise;
        header('set-cookie', 'late=1');
        json(201);
        answered.resolve();
      },
      { options: { timeout: 20 }, onError: () => (wake.resolve(), answered.promise) },
    );
    const { status, headers } = await call(url, { headers: { connection: 'keep-alive' } });
    expect([status, headers['set-cookie'], headers.connection]).toEqual([500, undefined, 'close']);
    expect(errors).toMatchObject([{ name: 'TransactionTimeoutError' }]);
  });

  test('with two databases, the option chooses, and its lack is an error', async () => {
    const { database } = attachOther();
    const handler = ({ json }) => json(200, [database.isInTransaction(), world.database.isInTransaction()]);
    const chosen = await serve(handler, { options: { database } });
    expect(await call(chosen.url)).toMatchObject({ text: '[true,false]' });
    const unclear = await serve(handler);
    expect(await call(unclear.url)).toMatchObject({ status: 500 });
    expect(unclear.errors).toMatchObject([{ name: 'TransactionUsageError' }]);
  });

  describe('mounted twice', () => {
    const options = { isolation: 'repeatable read', settings: { 'app.a': 1, 'app.b': 2 }, name: 'first' };

    test.each([
      {},
      options,
      { readOnly: false, settings: { 'app.a': '1' }, name: 'second' },
      { when: () => false },
    ])('it makes one transaction with %j', async (again) => {
      let first;
      const { url } = await serve(
        ({ json }) => write().then(() => json(201, { same: currentTransaction() === first })),
        { options, again, after: () => (first = currentTransaction()) },
      );
      expect(await call(url)).toMatchObject({ status: 201, text: '{"same":true}' });
      expect(relay.statements.filter((sql) => /^begin/i.test(sql))).toHaveLength(1);
      await expectKept('a');
    });

    test.each<[string, () => unknown]>([
      ['isolation', () => 'serializable'],
      ['readOnly', () => true],
      ['timeout', () => 5000],
      ['settings', () => ({ 'app.a': 2 })],
      ['settings', () => () => ({})],
      ['shouldCommit', () => () => true],
      ['awaitCallbacks', () => false],
      ['database', () => attachOther().database],
    ])('another %s is refused', async (option, value) => {
      const { url, errors } = await serve(({ json }) => write('b').then(() => json(201)), {
        options: { ...options, database: world.database },
        after: () => write('a'),
        again: { [option]: value() },
      });
      expect(await call(url)).toMatchObject({ status: 500 });
      expect(errors).toMatchObject([
        { name: 'TransactionUsageError', message: expect.stringContaining(option) },
      ]);
      await expectKept();
    });
  });
});
