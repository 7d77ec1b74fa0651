import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { afterRollback, isInTransaction } from 'aftercommit';
import { rollbackOnError, transactionMiddleware } from 'aftercommit/express';
import compression from 'compression';
import express5 from 'express';
import session from 'express-session';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { call, open, read, uploadSlowly } from './support/client.ts';
import { expresses, listen } from './support/frameworks.ts';
import { createWorld, signal } from './support/world.ts';

const world = await createWorld();
const { write, spoilCommit, expectKept } = world;
await world.query('create table sessions (id text primary key, data jsonb)');

const GZIP = { 'accept-encoding': 'gzip' };

/** Express 4 does not look at a handler's promise. */
const route = (handler) => (req, res, next) => handler(req, res, next).catch(next);
const showError = (error, _req, res, _next) => res.status(500).json({ error: error.code ?? error.message });

/** Keeps sessions in the database under test, as the usual stores do. */
class TableStore extends session.Store {
  get(id, done) {
    void world
      .db('sessions')
      .where({ id })
      .first()
      .asCallback((error, row) => done(error, row?.data));
  }
  set(id, data, done) {
    void world.db('sessions').insert({ id, data }).onConflict('id').merge().asCallback(done);
  }
  destroy(id, done) {
    void world.db('sessions').where({ id }).delete().asCallback(done);
  }
}

const sessions = () =>
  session({ store: new TableStore(), secret: 'test', resave: false, saveUninitialized: false });

describe.each(expresses)('$name', ({ express }) => {
  const createApp = () => express().set('env', 'test');

  describe.each(['before', 'after'])('with other middleware mounted %s', (where) => {
    function serve(middleware, handler, onArrival = () => {}) {
      const app = createApp().use((_req, _res, next) => (onArrival(), next()));
      const chain = [middleware, transactionMiddleware()];
      app.use(where === 'before' ? chain : chain.reverse());
      return listen(app.all('/', route(handler)).use(rollbackOnError(), showError));
    }

    const failAfter = (label) => write(label).then(() => Promise.reject(new Error('no stock')));

    test('the context survives express.json and slow chunks', async () => {
      const arrived = signal();
      const url = await serve(express.json(), (req) => failAfter(req.body.label), arrived.resolve);
      const { request, head } = open(url, { headers: { 'content-type': 'application/json' } });
      request.write('{"label":');
      await arrived.promise;
      request.end('"a"}');
      expect(await read(await head)).toMatchObject({ status: 500, text: '{"error":"no stock"}' });
      expect(world.rolledBack).toEqual(['a']);
      await expectKept();
    });

    test('the context survives multer and slow chunks', async () => {
      const arrived = signal();
      const url = await serve(
        multer().single('file'),
        (req) => failAfter(`${req.file.buffer}`),
        arrived.resolve,
      );
      expect(await uploadSlowly(url, arrived.promise)).toMatchObject({ status: 500 });
      expect(world.rolledBack).toEqual(['slow upload']);
      await expectKept();
    });

    describe.each([
      ['a body', (res, text) => res.send(text)],
      ['a pipe', (res, text) => Readable.from(text.match(/.{1,1000}/g)).pipe(res)],
      ['a pipe of large chunks', (res, text) => Readable.from(text.match(/.{1,100000}/g)).pipe(res)],
    ])('compression of %s', (_what, send) => {
      const text = randomBytes(300_000).toString('hex');

      test('waits for COMMIT and arrives whole', async () => {
        let socket;
        const url = await serve(compression(), async (req, res) => {
          socket = req.socket;
          await write();
          send(res.type('text'), text);
        });
        const commit = world.stallCommit();
        const response = call(url, { headers: GZIP });
        await commit.struck;
        expect([await world.rows(), socket.bytesWritten]).toEqual([[], 0]);
        commit.resume();
        expect(gunzipSync((await response).bytes).toString() === text).toBe(true);
        await expectKept('a');
      });

      test('gives way to a readable error when COMMIT fails', async () => {
        const url = await serve(compression(), (_req, res) =>
          spoilCommit().then(() => send(res.type('text'), text)),
        );
        const response = await call(url, { headers: GZIP });
        expect(response).toMatchObject({ status: 500, text: '{"error":"23503"}' });
        expect(response.headers['content-encoding']).toBeUndefined();
      });
    });

    test('express-session saves its session, and the context survives its store', async () => {
      const url = await serve(sessions(), async (req, res) => {
        req.session.visits = (req.session.visits ?? 0) + 1;
        await write(`visit ${req.session.visits}`);
        res.write(`${isInTransaction()}`);
        res.end();
      });
      const first = await call(url);
      const second = await call(url, { headers: { cookie: first.headers['set-cookie']![0] } });
      expect([first.text, second.text]).toEqual(['true', 'true']);
      await expectKept('visit 1', 'visit 2');
    });

    test('after a failed COMMIT, only an earlier express-session still saves and sets its cookie', async () => {
      await world.query('truncate sessions');
      const url = await serve(sessions(), async (req, res) => {
        req.session.user = 7;
        await spoilCommit();
        res.cookie('order', '1').status(201).json({});
      });
      const { status, text, headers } = await call(url);
      expect([status, text]).toEqual([500, '{"error":"23503"}']);
      const cookies = (headers['set-cookie'] ?? []).map((cookie) => cookie.split('=')[0]);
      const saved = await world.query('select data from sessions');
      expect([cookies, saved.length]).toEqual(where === 'before' ? [['connect.sid'], 1] : [[], 0]);
    });
  });

  test('afterRollback can undo a login before an earlier express-session saves it', async () => {
    const app = createApp().use(sessions(), transactionMiddleware());
    app.post(
      '/',
      route(async (req, res) => {
        req.session.user = 7;
        await afterRollback(() => delete req.session.user);
        await spoilCommit();
        res.json({});
      }),
    );
    const { status, headers } = await call(await listen(app.use(rollbackOnError(), showError)));
    expect([status, headers['set-cookie']]).toEqual([500, undefined]);
  });

  test('a later express-session cannot save for a 4xx, which still goes out', async () => {
    await world.query('truncate sessions');
    const app = createApp().use(transactionMiddleware(), sessions());
    app.post('/', (req, res) => res.status(422).json(Object.assign(req.session, { flash: 'no' }).flash));
    app.use(rollbackOnError(), (_error, _req, _res, _next) => {});
    expect(await call(await listen(app))).toMatchObject({ status: 422, text: '"no"' });
    expect(await world.query('select id from sessions')).toEqual([]);
  });

  describe.each([
    ['sendFile', (res) => res.sendFile(import.meta.filename, { dotfiles: 'allow' })],
    ['download', (res) => res.download(import.meta.filename, 'file', { dotfiles: 'allow' })],
  ])('%s', (_name, send) => {
    const serve = (work) =>
      listen(
        createApp()
          .post(
            '/',
            transactionMiddleware(),
            route((_req, res) => work().then(() => send(res))),
          )
          .use(rollbackOnError(), showError),
      );

    test('follows COMMIT', async () => {
      const { text } = await call(await serve(write));
      await expectKept('a');
      expect(text).toBe(await readFile(import.meta.filename, 'utf8'));
    });

    test('leaves no header behind when COMMIT fails', async () => {
      const { status, text, headers } = await call(await serve(spoilCommit));
      expect([status, text]).toEqual([500, '{"error":"23503"}']);
      expect([headers['last-modified'], headers['content-disposition']]).toEqual([undefined, undefined]);
    });
  });

  test.each([
    [500, []],
    [200, ['a']],
  ])('without rollbackOnError, the status %i of the error handler alone decides', async (status, kept) => {
    const app = createApp().use(transactionMiddleware());
    app.post(
      '/',
      route(() => write().then(() => Promise.reject(new Error('no stock')))),
    );
    app.use((_error, _req, res, _next) => res.sendStatus(status));
    expect(await call(await listen(app))).toMatchObject({ status });
    await expectKept(...kept);
  });

  test("with no error handler at all, a failed COMMIT is Express's own 500", async () => {
    const app = createApp().use(transactionMiddleware());
    app.post(
      '/',
      route((_req, res) => spoilCommit().then(() => res.redirect('/done'))),
    );
    const { status, headers } = await call(await listen(app));
    expect([status, headers.location]).toEqual([500, undefined]);
  });

  test("a failed COMMIT behind the last error handler is Express's own 500", async () => {
    const app = createApp().use(transactionMiddleware());
    app.use(route((_req, res, next) => spoilCommit().then(() => (res.redirect('/done'), next()))));
    const { status, headers, text } = await call(await listen(app.use(rollbackOnError(), showError)));
    expect([status, headers.location, text]).toEqual([500, undefined, expect.stringContaining('<html')]);
  });

  test.each(['app', 'router', 'route'])(
    'mounted on the %s, the nearest error handler gets the error',
    async (on) => {
      const at = (place) => (place === on ? transactionMiddleware() : (_req, _res, next) => next());
      const named = (name) => (_error, req, res, _next) => res.status(500).send(`${name} ${req.url}`);
      const router = express.Router().use(at('router'));
      router.post(
        '/orders',
        at('route'),
        route((_req, res) => spoilCommit().then(() => res.json({}))),
        named('route'),
      );
      const app = createApp()
        .use(at('app'))
        .use('/shop', router.use(named('router')))
        .use(named('app'));
      const { text } = await call(`${await listen(app)}/shop/orders`);
      expect(text).toBe(`${on === 'route' ? 'route' : 'router'} /orders`);
    },
  );

  test('an error between the response call and COMMIT rolls back', async () => {
    const app = createApp().use(transactionMiddleware());
    app.post(
      '/',
      route((_req, res, next) => write().then(() => (res.json({}), next(new Error('late'))))),
    );
    const url = await listen(app.use(rollbackOnError(), showError));
    expect(await call(url)).toMatchObject({ status: 500, text: '{"error":"late"}' });
    await expectKept();
  });

  test('an error during COMMIT reaches the error handlers after the response', async () => {
    const [commit, handled] = [world.stallCommit(), signal<unknown>()];
    const app = createApp().use(transactionMiddleware());
    app.post(
      '/',
      route(async (_req, res, next) => {
        await write();
        res.json({});
        await commit.struck;
        next(new Error('late'));
        commit.resume();
      }),
    );
    app.use(rollbackOnError(), (error, _req, res, _next) =>
      handled.resolve([error.message, res.headersSent]),
    );
    expect(await call(await listen(app))).toMatchObject({ status: 200 });
    expect(await handled.promise).toEqual(['late', true]);
    await expectKept('a');
  });

  test('a request that an error handler sends on can get a second transaction', async () => {
    const app = createApp().use(transactionMiddleware());
    app.use(route(() => write('a').then(() => Promise.reject(new Error('try the other')))));
    app.use(rollbackOnError(), (_error, _req, _res, next) => next());
    app.use(
      transactionMiddleware(),
      route((_req, res) => write('b').then(() => res.json(isInTransaction()))),
    );
    expect(await call(await listen(app))).toMatchObject({ status: 200, text: 'true' });
    await expectKept('b');
  });

  test('earlier middleware that throws on the held response reaches the error handlers', async () => {
    const app = createApp().use((_req, res, next) => {
      const writeHead = res.writeHead.bind(res);
      res.writeHead = (status) => (status === 201 ? JSON.parse('{') : writeHead(status));
      next();
    });
    app.use(
      transactionMiddleware(),
      route((_req, res) => write().then(() => res.sendStatus(201))),
      showError,
    );
    expect(await call(await listen(app))).toMatchObject({
      status: 500,
      text: expect.stringContaining('JSON'),
    });
    await expectKept('a');
  });

  test('a response that began before the mount is refused', async () => {
    const app = createApp().use((_req, res, next) => (res.flushHeaders(), next()));
    app.use(
      transactionMiddleware(),
      route(() => write()),
      (error, _req, res, _next) => res.end(error.name),
    );
    expect(await call(await listen(app))).toMatchObject({ text: 'TransactionUsageError' });
    await expectKept();
  });

  test('server.close() lets a held response go out', async () => {
    const app = createApp().use(
      transactionMiddleware(),
      route((_req, res) => write().then(() => res.json({}))),
    );
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    const commit = world.stallCommit();
    const response = call(`http://127.0.0.1:${(server.address() as any).port}`);
    await commit.struck;
    server.close();
    await setImmediate();
    commit.resume();
    expect(await response).toMatchObject({ status: 200 });
  });
});

test.each([transactionMiddleware, rollbackOnError])(
  '%o that is mounted without a call says so',
  async (fn) => {
    const app = express5().use(fn as any, showError);
    expect((await call(await listen(app))).text).toContain(`app.use(${fn.name}())`);
  },
);
