import { AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import { afterCommit, currentTransaction, inTransaction, withDatabase } from 'aftercommit';
import { transactionMiddleware } from 'aftercommit/express';
import { transactionPlugin } from 'aftercommit/fastify';
import { attachKnex } from 'aftercommit/knex';
import fastify from 'fastify';
import knex from 'knex';
import { afterAll, describe, expect, test } from 'vitest';
import { call, open, read } from './support/client.ts';
import { expresses, frameworks, listen, listenFastify } from './support/frameworks.ts';
import { createWorld, signal } from './support/world.ts';

const world = await createWorld();

const tenants = Object.fromEntries(
  ['control', 'north', 'south'].map((name) => {
    const db = knex({ client: 'pg', connection: world.relay.url, pool: { min: 0, max: 2 } });
    return [name, { db, database: attachKnex(db, { name, default: name === 'control' }) }];
  }),
);
afterAll(() => Promise.all(Object.values(tenants).map(({ db }) => db.destroy())));

const database = (req) => tenants[req.headers['x-tenant']]?.database;
const as = (tenant: string) => ({ headers: { 'x-tenant': tenant } });
const defaultName = () => inTransaction((tx) => tx.database.name);

const elsewhere = AsyncResource.bind((next: () => void) => next());
const loseContext = (_request, _response, next) => elsewhere(next);

describe.each(frameworks)('$name', ({ serve }) => {
  test('concurrent requests each get a transaction on their own database', async () => {
    const [both, ran] = [signal(), [] as string[]];
    let arrived = 0;
    const { url } = await serve(
      async ({ req, json }) => {
        const label = req.headers['x-tenant'] as string;
        await tenants[label].db('notes').insert({ label });
        await afterCommit(async () => ran.push(await defaultName()));
        if (++arrived === 2) both.resolve();
        await both.promise;
        json(label === 'north' ? 201 : 422, [await defaultName()]);
      },
      { options: { database } },
    );
    const responses = await Promise.all([call(url, as('north')), call(url, as('south'))]);
    expect(responses.map(({ text }) => text)).toEqual(['["north"]', '["south"]']);
    expect([await world.rows(), ran]).toEqual([['north'], ['north']]);
  });

  test.each([true, false])(
    'listeners and error handlers keep the database, with when: %s',
    async (wanted) => {
      const [listening, seen] = [signal(), [] as Promise<string>[]];
      const note = () => void seen.push(defaultName());
      const finished = signal();
      const { url } = await serve(
        async ({ req, res, fail }) => {
          res.on('finish', () => finished.resolve(note()));
          req.on('data', note);
          listening.resolve();
          await once(req, 'end');
          await seen[0];
          elsewhere(() => fail(new Error('no stock')));
        },
        { options: { database, when: () => wanted }, onError: note },
      );
      const { request, head } = open(url, {
        headers: { 'x-tenant': 'north', 'content-type': 'application/octet-stream' },
      });
      request.flushHeaders();
      await listening.promise;
      request.end('a');
      expect(await read(await head)).toMatchObject({ status: 500 });
      await finished.promise;
      expect(await Promise.all(seen)).toEqual(['north', 'north', 'north']);
    },
  );

  test.each([
    ['no database', database, 'returned undefined'],
    ['a promise', async () => tenants.north.database, 'returned a promise'],
    ['a knex', () => tenants.north.db, 'must return a Database'],
    ['an error', () => JSON.parse('{'), 'JSON'],
  ])('a function that gives %s fails the request before its handler', async (_what, pick, message) => {
    let ran = false;
    const { url, errors } = await serve(() => (ran = true), { options: { database: pick } });
    expect([(await call(url)).status, ran]).toEqual([500, false]);
    expect(errors[0].message).toContain(message);
  });

  test('a request that is left out needs no database', async () => {
    const options = { database, when: () => false };
    const { url } = await serve(async ({ json }) => json(200, [await defaultName()]), { options });
    expect(await call(url)).toMatchObject({ text: '["control"]' });
  });

  test('a second mount must pick the same database', async () => {
    const again = { database: () => tenants.north.database };
    const { url } = await serve(({ json }) => json(200), { options: { database }, again });
    expect(await call(url, as('north'))).toMatchObject({ status: 200 });
    expect((await call(url, as('south'))).text).toContain('another value for \\"database\\"');
  });
});

describe.each(expresses)('$name', ({ express }) => {
  const tell = (_req, res, next) => void defaultName().then((name) => res.send(name), next);

  test.each([true, false])('the database survives a lost context, with when: %s', async (wanted) => {
    const app = express().use(transactionMiddleware({ database, when: () => wanted }), loseContext);
    expect(await call(await listen(app.post('/', tell)), as('south'))).toMatchObject({ text: 'south' });
  });

  test("the app's own withDatabase in front of the mount holds behind it", async () => {
    const app = express().use((req, _res, next) => void withDatabase(database(req), next));
    app.use(transactionMiddleware(), loseContext, (_req, res, next) => {
      const own = currentTransaction()!.database.name;
      tenants[own].database.outsideTransaction(defaultName).then((name) => res.json([own, name]), next);
    });
    expect(await call(await listen(app), as('south'))).toMatchObject({ text: '["south","south"]' });
  });
});

test.each([undefined, false as const])(
  'on Fastify, the database survives a lost context, with transaction: %s',
  async (transaction) => {
    const app = fastify();
    await app.register(transactionPlugin, { database });
    app.post('/', { config: { transaction }, preHandler: loseContext }, defaultName);
    expect(await call(await listenFastify(app), as('south'))).toMatchObject({ text: 'south' });
  },
);
