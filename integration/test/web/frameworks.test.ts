// What is peculiar to one of Hono, Koa and fetch handlers.
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { beforeCommit, currentTransaction, outsideTransaction } from 'aftercommit';
import { withTransaction } from 'aftercommit/fetch';
import { transactionMiddleware as forHono } from 'aftercommit/hono';
import { transactionMiddleware as forKoa } from 'aftercommit/koa';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { timeout } from 'hono/timeout';
import Koa from 'koa';
import { describe, expect, test } from 'vitest';
import { call } from '../http/support/client.ts';
import { listen } from '../http/support/frameworks.ts';
import { createWorld, failureOf, signal } from '../http/support/world.ts';

const world = await createWorld();
const { write, expectKept } = world;
const request = (init?: RequestInit) => new Request('http://localhost/', init);

describe('Hono', () => {
  const newApp = () => new Hono().use(forHono()).onError((error, c) => c.text(error.message, 500));
  const fail = async () => {
    await write();
    throw new Error('failed');
  };

  test("a sub-app's onError that answers 200 commits only what it writes outside", async () => {
    const inner = new Hono().get('/', fail).onError(async (_error, c) => {
      await outsideTransaction(() => write('log'));
      return c.text('sorry');
    });
    expect(await (await newApp().route('/inner', inner).request('/inner')).text()).toBe('sorry');
    await expectKept('log');
  });

  test('the default name is that of the route that answers', async () => {
    const name = (c) => c.text(currentTransaction()!.name);
    const users = new Hono()
      .get('/me', name)
      .get('/:id', name)
      .onError((_error, c) => c.text('', 500));
    const app = newApp()
      .get('/users/*', (_c, next) => next())
      .route('/users', users);
    const names = ['/users/me', '/users/7'].map(async (path) => (await app.request(path)).text());
    expect(await Promise.all(names)).toEqual(['GET /users/me', 'GET /users/:id']);
  });

  test('a handler that returns nothing rolls back', async () => {
    const response = await newApp()
      .get('/', (() => write()) as never)
      .request('/');
    expect([response.status, await response.text()]).toEqual([
      500,
      expect.stringMatching(/must return a Response/),
    ]);
    await expectKept();
  });

  test("after Hono's own timeout, the handler's later writes are refused", async () => {
    const [answered, late] = [signal(), signal<any>()];
    const app = newApp().use(timeout(1, new HTTPException(504)));
    app.get('/', async (c) => {
      await answered.promise;
      late.resolve(await failureOf(write()));
      return c.text('late');
    });
    expect((await app.request('/')).status).toBe(500);
    answered.resolve();
    expect((await late.promise).name).toBe('TransactionFinishedError');
    await expectKept();
  });

  test('a request that a handler makes to its own app is a savepoint', async () => {
    await world.attach({}, 1);
    const app = newApp().get('/inner', fail);
    app.get('/', async (c) => (await write('outer'), c.text(`${(await app.request('/inner')).status}`)));
    expect(await (await app.request('/')).text()).toBe('500');
    await expectKept('outer');
  });

  test('inside withTransaction, an error that onError has answered rolls the request back', async () => {
    const app = newApp()
      .get('/', fail)
      .onError((_error, c) => c.redirect('/sorry'));
    expect((await withTransaction(app.fetch)(request())).status).toBe(302);
    await expectKept();
  });

  test('so it does where the inner mount leaves the request out', async () => {
    const app = new Hono().use(forHono({ when: () => false })).onError((_error, c) => c.redirect('/'));
    const handler = withTransaction((each) => app.get('/', fail).fetch(each));
    expect((await handler(request())).status).toBe(302);
    await expectKept();
  });

  test('mounting the function itself is an error that says so', async () => {
    const app = new Hono().use(forHono as never).onError((error, c) => c.text(error.message, 500));
    expect(await (await app.get('/', (c) => c.text('')).request('/')).text()).toMatch(/Mount its result/);
  });
});

describe('Koa', () => {
  const serve = (handler: Koa.Middleware) =>
    listen(Object.assign(new Koa(), { silent: true }).use(forKoa()).use(handler));
  const writers: Record<string, (ctx: Koa.Context) => unknown> = {
    'at once': (ctx) => ctx.res.writeHead(201).end('made'),
    'after it has returned': (ctx) => setImmediate(() => ctx.res.writeHead(201).end('made')),
  };

  test.each(Object.keys(writers))('a handler that writes to ctx.res %s waits for COMMIT', async (when) => {
    const url = await serve(async (ctx) => {
      await write(ctx.path);
      if (ctx.path === '/bad') await world.spoilCommit();
      ctx.respond = false;
      writers[when](ctx);
    });
    expect(await call(`${url}/good`)).toMatchObject({ status: 201, text: 'made' });
    expect(await call(`${url}/bad`)).toMatchObject({ status: 500, text: 'Internal Server Error' });
    await expectKept('/good');
  });

  test('a request that nothing answers is a 404, and rolls back', async () => {
    expect((await call(await serve(() => write()))).status).toBe(404);
    await expectKept();
  });

  test('ctx.throw keeps its status, and a thrown undefined is answered', async () => {
    const url = await serve(async (ctx) => {
      await write();
      if (ctx.path === '/taken') ctx.throw(409, 'taken');
      throw undefined;
    });
    expect(await call(`${url}/taken`)).toMatchObject({ status: 409, text: 'taken' });
    expect((await call(url)).status).toBe(500);
    await expectKept();
  });

  test('a body that cannot be JSON rolls back, unless later middleware serializes it', async () => {
    const errors: any[] = [];
    const ask = async (between) => {
      const app = new Koa().use(forKoa()).use(between);
      app.on('error', (error) => errors.push(error));
      app.use(async (ctx) => (await write(), (ctx.body = { id: 1n })));
      return (await call(await listen(createServer(app.callback())))).status;
    };
    expect(await ask((_ctx, next) => next())).toBe(500);
    expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/turned into JSON/)]);
    await expectKept();
    expect(await ask((ctx, next) => next().then(() => (ctx.body = `${ctx.body.id}`)))).toBe(200);
    await expectKept('a');
  });

  test('a stream that fails while the response waits for COMMIT is an error, and rolls back', async () => {
    const app = new Koa().use(forKoa()).use(async (ctx) => {
      const body = new Readable({ read() {} });
      const closed = new Promise((resolve) => body.on('close', resolve));
      await write();
      await beforeCommit(() => (body.destroy(new Error('no such file')), closed));
      ctx.body = body;
    });
    app.silent = true;
    expect((await call(await listen(createServer(app.callback())))).status).toBe(500);
    await expectKept();
  });

  test("listeners for the request's body run in the transaction", async () => {
    const url = await serve(async (ctx) => {
      await new Promise((resolve) => ctx.req.on('end', () => resolve(write())).resume());
      ctx.status = 422;
    });
    expect([(await call(url, { body: 'text' })).status, world.rolledBack]).toEqual([422, ['a']]);
    await expectKept();
  });
});

describe('fetch handlers', () => {
  const redirect = new Error('redirect');
  const commitOn = (error) => error === redirect;

  test('the other arguments and `this` reach the handler', async () => {
    const server = {
      fetch: withTransaction(function (this: unknown, _request, id: number) {
        return Response.json([this === server, id]);
      }),
    };
    expect(await (await server.fetch(request(), 7)).json()).toEqual([true, 7]);
  });

  test('commitOn commits, and the call still rejects', async () => {
    const handler = (error) =>
      withTransaction(async () => (await write(error.message), Promise.reject(error)), { commitOn });
    await expect(handler(redirect)(request())).rejects.toBe(redirect);
    await expect(handler(new Error('other'))(request())).rejects.toThrow('other');
    await expectKept('redirect');
  });

  test('with commitOn, a failed COMMIT is the rejection', async () => {
    const handler = withTransaction(async () => (await world.spoilCommit(), Promise.reject(redirect)), {
      commitOn,
    });
    await expect(handler(request())).rejects.toMatchObject({ code: '23503' });
  });

  describe('mounted twice', () => {
    const moved = () => new Response(null, { status: 303 });
    const commitOn = (error) => error instanceof Response;
    const throwing = (error, options = {}) =>
      withTransaction(async () => (await write(), Promise.reject(error)), options);

    test('an error that is answered between the mounts rolls back', async () => {
      const handler = withTransaction((each) => throwing(new Error('failed'))(each).catch(moved));
      expect((await handler(request())).status).toBe(303);
      await expectKept();
    });

    test('so does one that is turned into what commitOn accepts, and the call rejects with it', async () => {
      const inner = throwing(new Error('failed'));
      const handler = withTransaction((each) => inner(each).catch(() => Promise.reject(moved())), {
        commitOn,
      });
      await expect(handler(request())).rejects.toThrow('failed');
      await expectKept();
    });

    test('what commitOn accepts commits through both', async () => {
      const handler = withTransaction(throwing(moved(), { commitOn }), { commitOn });
      expect((await failureOf(handler(request()))).status).toBe(303);
      await expectKept('a');
    });

    test('a commitOn that the first mount lacks is refused', async () => {
      const handler = withTransaction(throwing(moved(), { commitOn }));
      await expect(handler(request())).rejects.toThrow(/another value for "commitOn"/);
      await expectKept();
    });
  });

  test('Response.error(), and no response at all, roll back', async () => {
    expect((await withTransaction(async () => (await write(), Response.error()))(request())).status).toBe(0);
    await expect(withTransaction((() => write()) as never)(request())).rejects.toThrow(
      /must return a Response/,
    );
    await expectKept();
  });

  test('a request that is aborted already does not reach the handler', async () => {
    const handler = withTransaction(async () => (await write(), new Response()));
    expect((await handler(request({ signal: AbortSignal.abort() }))).status).toBe(499);
    expect(world.rolledBack).toEqual([]);
    await expectKept();
  });

  test('what is no handler or no Request is refused', async () => {
    expect(() => withTransaction({} as never)).toThrow(/handler must be a function/);
    await expect(withTransaction(() => new Response())({} as never)).rejects.toThrow(/a fetch Request/);
  });
});
