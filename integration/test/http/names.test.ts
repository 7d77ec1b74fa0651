import { afterRollback, currentTransaction } from 'aftercommit';
import { transactionMiddleware } from 'aftercommit/express';
import { transactionPlugin } from 'aftercommit/fastify';
import fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { call } from './support/client.ts';
import { expresses, frameworks, listen, listenFastify } from './support/frameworks.ts';
import { createWorld } from './support/world.ts';

const world = await createWorld();

describe.each(expresses)('on $name, a transaction is named', ({ express }) => {
  const tell = (_req, res) => res.send(currentTransaction()!.name);
  const orders = () => express.Router().post('/orders/:id', tell).post('/', tell);

  test.each<[string, string, (app: any) => unknown]>([
    ['/orders/7?key=secret', 'POST /orders/:id', (app) => app.post('/orders/:id', tell)],
    ['/orders/7', 'POST /orders/:id', (app) => app.use(orders())],
    ['/API/v1/orders/7', 'POST /api/v1/orders/:id', (app) => app.use('/api/v1', orders())],
    ['/orders/', 'POST /orders', (app) => app.use('/orders', orders())],
    ['/shops/shops/orders/7', 'POST /shops/:shop/orders/:id', (app) => app.use('/shops/:shop', orders())],
    [
      '/a%20b/7/orders/7',
      'POST /:shop/:till/orders/:id',
      (app) => app.use('/:shop', express.Router().use('/:till', orders())),
    ],
    ['/b/orders/7', 'POST /b/orders/:id', (app) => app.use(['/a', '/b'], orders())],
    ['/7-8/orders/7', 'POST /*/orders/:id', (app) => app.use('/:from-:to', orders())],
    ['/123/orders/7', 'POST /*/orders/:id', (app) => app.use(/^\/\d+/, orders())],
    [
      '/north/v1/orders/7',
      'POST /:shop/v1/orders/:id',
      (app) => app.use('/:shop', express().use('/v1', orders())),
    ],
    ['/secret', 'POST', (app) => app.use(tell)],
  ])('for %s: %s', async (path, name, build) => {
    const app = express().use(transactionMiddleware());
    build(app);
    expect((await call(`${await listen(app)}${path}`)).text).toBe(name);
  });

  test('by its whole pattern when it is mounted on a route of a router with two mounts', async () => {
    const router = express.Router().post('/orders/:id', transactionMiddleware(), tell);
    const url = await listen(express().use('/shops/:shop', router).use('/own', router));
    expect((await call(`${url}/shops/north/orders/7`)).text).toBe('POST /shops/:shop/orders/:id');
    expect((await call(`${url}/own/orders/7`)).text).toBe('POST /own/orders/:id');
  });

  test('by its route after an error has left the router', async () => {
    const names: unknown[] = [];
    const router = express.Router().post('/:id', (_req, _res, next) => {
      const tx = currentTransaction()!;
      afterRollback(() => names.push(tx.name)).then(() => next(new Error('no stock')), next);
    });
    const app = express().set('env', 'test').use(transactionMiddleware()).use('/shops/:shop', router);
    await call(`${await listen(app)}/shops/north/7`);
    expect(names).toEqual(['POST /shops/:shop/:id']);
  });
});

test('on Fastify, a transaction is named after its prefix and route, or its method alone', async () => {
  const tell = async () => currentTransaction()!.name;
  const app = fastify();
  await app.register(transactionPlugin);
  await app.register(async (shop) => void shop.post('/orders/:id', tell), { prefix: '/shops/:shop' });
  const url = await listenFastify(app.setNotFoundHandler(tell));
  expect((await call(`${url}/shops/north/orders/7?key=secret`)).text).toBe('POST /shops/:shop/orders/:id');
  expect((await call(`${url}/secret`)).text).toBe('POST');
});

describe.each(frameworks)('$name', ({ serve }) => {
  test('a name that is given wins', async () => {
    const { url } = await serve(({ res }) => res.end(currentTransaction()!.name), {
      options: { name: 'shop' },
    });
    expect((await call(url)).text).toBe('shop');
  });

  test('a timeout names the route', async () => {
    const { url, errors } = await serve(() => new Promise(() => {}), { options: { timeout: 200 } });
    await call(`${url}/?key=secret`);
    expect(errors[0].message).toMatch(/"POST \/" .* took longer/);
  });

  test('errors name the route', async () => {
    const { url, errors } = await serve(async ({ json }) => {
      await world.write();
      await world.write().catch(() => {});
      json(201);
    });
    await call(`${url}/?key=secret`);
    expect(errors[0].message).toContain('"POST /"');
  });
});
