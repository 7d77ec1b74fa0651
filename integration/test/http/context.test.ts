import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { currentTransaction, isInTransaction, outsideTransaction } from 'aftercommit';
import { rollbackOnError, transactionMiddleware } from 'aftercommit/express';
import { transactionPlugin } from 'aftercommit/fastify';
import fastify from 'fastify';
import { beforeEach, describe, expect, test } from 'vitest';
import { call, open } from './support/client.ts';
import { EXPRESS_4, expresses, frameworks, listen, listenFastify } from './support/frameworks.ts';
import { createWorld, failureOf, signal } from './support/world.ts';

const world = await createWorld();
const { write, expectKept } = world;

/** Goes on in another context, as a client does that calls back from a shared socket. */
const elsewhere = AsyncResource.bind((next: () => void) => next());
const loseContext = (_request, _response, next) => elsewhere(next);
const writeAndFail = () => write().then(() => Promise.reject(new Error('no stock')));

test.each(expresses)('on $name, a second mount brings back a lost context', async ({ express }) => {
  const app = express().set('env', 'test');
  app.use(transactionMiddleware(), loseContext, transactionMiddleware());
  app.use((_req, _res, next) => void writeAndFail().catch(next), rollbackOnError());
  expect(await call(await listen(app))).toMatchObject({ status: 500 });
  expect(world.rolledBack).toEqual(['a']);
  await expectKept();
});

describe.each(expresses)('on $name, a route handler is in the transaction', ({ express }) => {
  const handler = (_req, _res, next) => void writeAndFail().catch(next);

  test.each<[string, (app: any) => unknown]>([
    ['of the app', (app) => app.use(transactionMiddleware(), loseContext).all('/', handler)],
    ['of its route', (app) => app.use(transactionMiddleware()).all('/', loseContext, handler)],
    ['behind a mount on the route', (app) => app.all('/', transactionMiddleware(), loseContext, handler)],
    [
      'in front of its router',
      (app) => app.use(transactionMiddleware(), loseContext, express.Router().all('/', handler)),
    ],
  ])('after middleware %s has lost the context', async (_where, build) => {
    const app = express().set('env', 'test');
    build(app);
    const url = await listen(app.use(rollbackOnError()));
    expect([await call(url), await call(url)]).toMatchObject([{ status: 500 }, { status: 500 }]);
    expect(world.rolledBack).toEqual(['a', 'a']);
    await expectKept();
  });
});

describe.each(expresses)('on $name, once the context is lost,', ({ express }) => {
  const writer = (_req, _res, next) => void writeAndFail().catch(next);
  const mounted = (options?) => express().set('env', 'test').use(transactionMiddleware(options));
  const byHand = (router) => (req, res, next) => router(req, res, next);

  test.each<[string, () => any]>([
    ['middleware of the app', () => mounted().use(loseContext, writer)],
    ['middleware of a router', () => mounted().use(express.Router().use(loseContext, writer))],
    ['middleware of a sub-app', () => mounted().use(express().use(loseContext, writer))],
    [
      'middleware of a sub-app on a router',
      () => mounted().use(express.Router().use(express().use(loseContext, writer))),
    ],
    ['middleware after a route', () => mounted().all('/:id', loseContext).use(writer)],
    [
      'middleware after a router that is called by hand',
      () => mounted().use(byHand(express.Router().use(loseContext)), writer),
    ],
    [
      'middleware beside a mount in a router',
      () => express().use(express.Router().use(transactionMiddleware(), loseContext, writer)),
    ],
    [
      'middleware of the app around the sub-app with the mount',
      () => express().use(mounted().use(loseContext), writer),
    ],
    ['middleware after a param callback', () => mounted().param('id', loseContext).use('/:id', writer)],
    ['a param callback', () => mounted().use(loseContext).param('id', writer).all('/:id', writer)],
  ])('%s is in the transaction', async (_what, build) => {
    const url = `${await listen(build().set('env', 'test').use(rollbackOnError()))}/7`;
    expect([await call(url), await call(url)]).toMatchObject([{ status: 500 }, { status: 500 }]);
    expect(world.rolledBack).toEqual(['a', 'a']);
    await expectKept();
  });

  test('middleware that is added after the first request is in the transaction', async () => {
    const router = express.Router();
    const url = await listen(mounted().use(router, rollbackOnError()));
    expect(await call(url)).toMatchObject({ status: 404 });
    router.use(loseContext, writer);
    expect(await call(url)).toMatchObject({ status: 500 });
    await expectKept();
  });

  test("requests that go on from one callback keep to their own transactions, and leave that callback's alone", async () => {
    const waiting: (() => void)[] = [];
    const seen: unknown[] = [];
    const app = mounted().use((_req, _res, next) => {
      if (waiting.push(next) < 2) return;
      const own = currentTransaction();
      for (const each of waiting) seen.push((each(), currentTransaction() === own));
    });
    app.use((req, res) => write(req.path).then(() => res.sendStatus(req.path === '/kept' ? 201 : 409)));
    const url = await listen(app);
    await Promise.all([call(`${url}/kept`), call(`${url}/undone`)]);
    expect([seen, world.rolledBack]).toEqual([[true, true], ['/undone']]);
    await expectKept('/kept');
  });

  describe.each(['use', 'all'])(
    'what app.%s reaches after the rollback has its writes refused:',
    (method) => {
      test.each(['a disconnect', 'a timeout'])('%s', async (cause) => {
        const [reached, written] = [signal<() => void>(), signal<any>()];
        const app = mounted(cause === 'a timeout' ? { timeout: 100 } : {});
        const slow = (_req, _res, next) => reached.resolve(next);
        const onError = (_error, _req, res, _next) => res.sendStatus(500);
        const late = () => write().then(written.resolve, written.resolve);
        if (method === 'use') app.use(slow, onError, late);
        else app.all('/', slow, late).use(onError);
        const url = await listen(app);
        if (cause === 'a timeout') await call(url);
        else {
          const { request } = open(url);
          request.end();
          await reached.promise;
          request.destroy();
        }
        await world.database.drain();
        setImmediate(await reached.promise);
        expect(await written.promise).toMatchObject({ name: 'TransactionFinishedError' });
        await expectKept();
      });
    },
  );

  test.each<[string, (router: any) => any]>([
    ['a router', (router) => router],
    ['a router that is called by hand', byHand],
    ['a sub-app', (router) => express().use(router)],
  ])('what follows an error handler in %s stays outside', async (_where, wrap) => {
    const recover = (_error, _req, _res, next) => elsewhere(next);
    const app = mounted().use(wrap(express.Router().use(writer, rollbackOnError(), recover)), loseContext);
    app.use((_req, res) => write('after').then(() => res.sendStatus(202)));
    expect(await call(await listen(app))).toMatchObject({ status: 202 });
    await expectKept('after');
  });

  test('middleware may still leave the transaction on purpose', async () => {
    const app = mounted().use((_req, _res, next) => void outsideTransaction(() => next()));
    app.use((_req, res) => res.json(isInTransaction()));
    expect(await call(await listen(app))).toMatchObject({ text: 'false' });
  });
});

describe('on Express 4, where a setter wraps each handler to catch its rejection, as in express-async-errors,', () => {
  const { express } = EXPRESS_4;
  const mounted = () => express().set('env', 'test').use(transactionMiddleware());

  beforeEach(() => {
    const layers = Object.getPrototypeOf(express.Router().use(loseContext).stack[0]);
    Object.defineProperty(layers, 'handle', {
      configurable: true,
      get() {
        return this.catching;
      },
      set(handler) {
        const catching = (...args) => {
          const result = handler(...args);
          result?.catch?.(args.at(-1));
          return result;
        };
        this.catching = Object.defineProperty(catching, 'length', { value: handler.length });
      },
    });
    return () => void delete layers.handle;
  });

  test.each(['use', 'all'])('an error from app.%s is passed on once', async (method) => {
    const app = mounted();
    app[method]('/', writeAndFail);
    app.use(rollbackOnError(), (error, _req, res, _next) => res.status(409).send(error.message));
    expect(await call(await listen(app))).toMatchObject({ status: 409, text: 'no stock' });
    await expectKept();
  });

  test('middleware of a sub-app is put back in the transaction', async () => {
    const app = mounted().use(express().use(loseContext, writeAndFail));
    expect(await call(await listen(app))).toMatchObject({ status: 500 });
    await expectKept();
  });
});

describe.each(frameworks)("on $name, the app's own context, entered after the mount,", ({ serve }) => {
  const requestId = new AsyncLocalStorage<string>();

  test.each([
    ['an error', write, ({ fail }) => fail(new Error('no stock'))],
    ['a failed COMMIT', world.spoilCommit, ({ json }) => json(201)],
  ])('reaches the error handlers after %s', async (_what, work, answer) => {
    const { url } = await serve((context) => requestId.run('7', () => work().then(() => answer(context))), {
      onError: (_error, { json }) => json(500, [requestId.getStore(), isInTransaction()]),
    });
    expect(await call(url)).toMatchObject({ status: 500, text: '["7",false]' });
  });

  test.each([true, false])('reaches earlier middleware, with awaitCallbacks: %s', async (awaitCallbacks) => {
    const seen: unknown[] = [];
    const { url } = await serve(({ json }) => requestId.run('7', () => write().then(() => json(201))), {
      options: { awaitCallbacks },
      before: ({ res }) => {
        const end = res.end.bind(res);
        res.end = (...args: any[]) => (seen.push(requestId.getStore(), isInTransaction()), end(...args));
      },
    });
    expect(await call(url)).toMatchObject({ status: 201 });
    expect(seen).toEqual(['7', false]);
  });
});

describe('on Fastify', () => {
  const createApp = () => fastify({ forceCloseConnections: true });

  describe.each(['before', 'after'])('a hook that is added %s the plugin and loses the context', (where) => {
    const hooks = ['onRequest', 'preParsing', 'preValidation', 'preHandler'];
    test.each(hooks)('in %s does not take the handler out of the transaction', async (hook: any) => {
      const app = createApp();
      const lose = (...args) => elsewhere(args.at(-1));
      if (where === 'before') app.addHook(hook, lose);
      await app.register(transactionPlugin);
      if (where === 'after') app.addHook(hook, lose);
      expect(await call(await listenFastify(app.post('/', writeAndFail)))).toMatchObject({ status: 500 });
      expect(world.rolledBack).toEqual(['a']);
      await expectKept();
    });
  });

  test.each(['preValidation', 'preHandler'])(
    'later hooks and routes are in it after an earlier %s, also if the plugin is not awaited',
    async (hook: any) => {
      const app = createApp().addHook(hook, loseContext);
      void app.register(transactionPlugin);
      app.addHook(hook, () => write('hook')).post('/', writeAndFail);
      expect(await call(await listenFastify(app))).toMatchObject({ status: 500 });
      expect(world.rolledBack).toEqual(['hook', 'a']);
      await expectKept();
    },
  );

  test('a handler that is reached after the rollback has its writes refused', async () => {
    const [reached, written] = [signal<() => void>(), signal<any>()];
    const app = createApp();
    await app.register(transactionPlugin);
    app.addHook('preHandler', (_request, _reply, done) => reached.resolve(done));
    app.post('/', () => failureOf(write()).then(written.resolve));
    const { request } = open(await listenFastify(app));
    request.end();
    const done = await reached.promise;
    request.destroy();
    await world.database.drain();
    setImmediate(done);
    expect(await written.promise).toMatchObject({ name: 'TransactionFinishedError' });
    await expectKept();
  });

  test('an error handler that calls the not-found handler stays outside', async () => {
    const app = createApp();
    await app.register(transactionPlugin);
    app.setNotFoundHandler((_request, reply) => write('missed').then(() => reply.code(404).send('none')));
    app.setErrorHandler((_error, _request, reply) => void reply.callNotFound());
    expect(await call(await listenFastify(app.post('/', writeAndFail)))).toMatchObject({ status: 404 });
    await expectKept('missed');
  });

  test('a handler keeps its instance as this, and may return a query', async () => {
    const app = createApp().decorate('label', 'a');
    await app.register(transactionPlugin);
    app.addHook('preHandler', loseContext);
    app.post('/', function (this: any) {
      expect(isInTransaction()).toBe(true);
      return world.db('links').insert({ label: this.label });
    });
    world.relay.reset();
    expect((await app.inject().post('/')).json()).toMatchObject({ statusCode: 500, code: '23503' });
    expect(world.relay.statements.filter((sql) => /^commit/i.test(sql))).toHaveLength(1);
  });
});
