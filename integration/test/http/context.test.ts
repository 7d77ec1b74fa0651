import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { isInTransaction } from 'aftercommit';
import { rollbackOnError, transactionMiddleware } from 'aftercommit/express';
import { transactionPlugin } from 'aftercommit/fastify';
import fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { call, open } from './support/client.ts';
import { expresses, frameworks, listen, listenFastify } from './support/frameworks.ts';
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
