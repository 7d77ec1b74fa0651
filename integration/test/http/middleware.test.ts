import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { Readable } from 'node:stream';
import { createGunzip, gunzipSync } from 'node:zlib';
import { rollbackOnError, transactionMiddleware } from 'aftercommit/express';
import { transactionPlugin } from 'aftercommit/fastify';
import compression from 'compression';
import express from 'express';
import session from 'express-session';
import fastify from 'fastify';
import { describe, expect, onTestFinished, test } from 'vitest';
import { call, open } from './support/client.ts';
import { frameworks, listen, listenFastify } from './support/frameworks.ts';
import { createWorld, failureOf, signal } from './support/world.ts';

const world = await createWorld();
const { write, spoilCommit, expectKept } = world;

const GZIP = { headers: { 'accept-encoding': 'gzip' } };
const TEXT = 'tea '.repeat(1000);

const asStep =
  (middleware) =>
  ({ req, res }) =>
    new Promise((resolve) => middleware(req, res, resolve));

/** Hooks into the head as on-headers does, but each time that it is called, so that a second call shows. */
const onHead = (listener) => (_req, res, next) => {
  const { writeHead } = res;
  res.writeHead = function (status, ...rest) {
    this.statusCode = status;
    listener(this);
    return writeHead.call(this, this.statusCode, ...rest);
  };
  next();
};

const MIDDLEWARE = {
  compression: () => compression({ threshold: 0 }),
  'express-session': () =>
    session({ secret: 'test', resave: false, saveUninitialized: true, genid: () => 'id' }),
  'a hook on the head': () => onHead((res) => res.appendHeader('x-heard', 'once')),
  'a wrapper that rewrites the body': () => (_req, res, next) => {
    for (const name of ['write', 'end']) {
      const method = res[name];
      res[name] = (chunk, ...rest) => method.call(res, chunk && `${chunk}`.toUpperCase(), ...rest);
    }
    next();
  },
};

const ANSWERS = {
  end: (res) => res.end(TEXT),
  'an empty end': (res) => res.end(),
  writes: (res) => (res.write(TEXT), res.write(TEXT), res.end()),
  flushHeaders: (res) => (res.flushHeaders(), res.write(TEXT), res.end(TEXT)),
  writeHead: (res) => res.writeHead(201, 'Made', { 'x-given': '1' }).end(TEXT),
  'a pipe': (res) => Readable.from(Array(20).fill(TEXT)).pipe(res),
};

describe.each(frameworks)('$name', ({ serve }) => {
  describe.each(['before', 'after'])('with middleware mounted %s', (where) => {
    test.each(Object.entries(MIDDLEWARE))(
      '%s gives what it gives with no transaction',
      async (_name, make) => {
        const readings: unknown[] = [];
        const { url, errors } = await serve(
          async ({ req, res }) => {
            await world.db.raw('select 1');
            ANSWERS[req.headers['x-answer'] as string](res.setHeader('content-type', 'text/plain'));
            if (where === 'after')
              readings.push(res.headersSent, res.statusMessage, { ...res.getHeaders(), 'x-given': 0 });
          },
          { [where]: asStep(make()), options: { when: (req) => req.headers['x-held'] === 'true' } },
        );
        const ask = async (answer, held) => {
          const headers = { ...GZIP.headers, 'x-answer': answer, 'x-held': `${held}` };
          const { status, statusMessage, headers: got, bytes } = await call(url, { headers });
          const body = (got['content-encoding'] ? gunzipSync(bytes) : bytes).toString();
          return {
            answer,
            status,
            statusMessage,
            headers: { ...got, date: '' },
            body,
            readings: readings.splice(0),
          };
        };
        for (const answer in ANSWERS) expect(await ask(answer, true)).toEqual(await ask(answer, false));
        expect(errors).toEqual([]);
      },
    );

    test('a compressed event that is flushed while it is held arrives before the end', async () => {
      const { url } = await serve(
        async ({ res }: any) => {
          await write();
          res.setHeader('content-type', 'text/plain').flushHeaders();
          res.write('first event');
          res.flush();
        },
        { [where]: asStep(compression()) },
      );
      const { request, head } = open(url, GZIP);
      request.end();
      const response = (await head).on('error', () => {});
      expect(String(await once(response.pipe(createGunzip()), 'data'))).toBe('first event');
      request.destroy();
      await expectKept('a');
    });

    test('a logger sees the true status of a failed commit', async () => {
      const logged = signal<unknown>();
      const { url } = await serve(({ json }) => spoilCommit().then(() => json(201)), {
        [where]: ({ res }) => void res.on('finish', () => logged.resolve([res.statusCode, res.headersSent])),
      });
      expect(await call(url)).toMatchObject({ status: 500 });
      expect(await logged.promise).toEqual([500, true]);
    });
  });

  test('a status that later middleware sets on an implied head decides', async () => {
    const { url } = await serve(({ res }) => write().then(() => res.end('no')), {
      after: asStep(onHead((res) => (res.statusCode = 403))),
    });
    expect(await call(url)).toMatchObject({ status: 403, text: 'no' });
    await expectKept();
  });

  test('later middleware that throws on an implied head does so before COMMIT', async () => {
    const refuseSuccess = onHead((res) => res.statusCode === 200 && JSON.parse('{'));
    const { url } = await serve(({ res }) => write().then(() => res.end()), { after: asStep(refuseSuccess) });
    expect(await call(url)).toMatchObject({ status: 500, text: expect.stringContaining('SyntaxError') });
    await expectKept();
  });

  const strict = (res) => Object.assign(res, { strictContentLength: true }).setHeader('content-length', 2);

  test.each<[string, string, (res) => unknown]>([
    [
      'trailers with a length',
      'TRAILER_INVALID',
      (res) => res.writeHead(200, { Trailer: 'x', 'content-length': 0 }).end(),
    ],
    ['trailers on a 204', 'TRAILER_INVALID', (res) => res.setHeader('trailer', 'x').writeHead(204).end()],
    ['too short a body', 'CONTENT_LENGTH_MISMATCH', (res) => strict(res).end('a')],
    ['too long a body', 'CONTENT_LENGTH_MISMATCH', (res) => (strict(res).write('ab'), res.end('c'))],
    [
      'pairs on top of set headers',
      'INVALID',
      (res) =>
        res
          .setHeader('a', '1')
          .writeHead(200, [['b', '2']])
          .end(),
    ],
  ])('Node refuses %s before COMMIT', async (_what, code, answer) => {
    const { url, errors } = await serve(({ res }) => write().then(() => answer(res)));
    expect(await call(url)).toMatchObject({ status: 500 });
    expect(errors).toMatchObject([{ code: expect.stringContaining(code) }]);
    await expectKept();
  });

  test.each<[string, (res) => unknown]>([
    ['trailers', (res) => (res.setHeader('trailer', 'x').addTrailers({ x: '1' }), res.end('ab'))],
    ['a strict length', (res) => (strict(res).write('a', () => {}), res.end('b'))],
    ['a list of headers', (res) => res.writeHead(200, ['a', '1']).end('ab')],
  ])('the right use of %s commits', async (_what, answer) => {
    const { url } = await serve(({ res }) => write().then(() => answer(res)));
    expect(await call(url)).toMatchObject({ status: 200, text: 'ab' });
    await expectKept('a');
  });

  test('after a failed COMMIT, many piped sources are closed by no listener of their own', async () => {
    const sources = Array.from({ length: 50 }, () => new Readable({ read() {} }));
    let added = NaN;
    let before = NaN;
    const { url } = await serve(
      async ({ res }) => {
        await spoilCommit();
        before = res.setMaxListeners(0).listenerCount('close');
        for (const source of sources) source.pipe(res, { end: false });
        res.write('a');
      },
      { onError: (_error, { res }) => (added = res.listenerCount('close') - before) },
    );
    const closed = Promise.all(sources.map((source) => once(source, 'close')));
    expect(await call(url)).toMatchObject({ status: 500 });
    await closed;
    // Fastify adds two for the handler that returns its reply.
    expect(added).toBeLessThanOrEqual(2);
  });
});

test('a body on a 204 fails before COMMIT on a server that refuses those', async () => {
  const app = express().use(transactionMiddleware(), (_req, res) =>
    write().then(() => res.status(204).end('a')),
  );
  app.use(rollbackOnError(), (error, _req, res, _next) => res.send(error.code));
  const url = await listen(http.createServer({ rejectNonStandardBodyWrites: true }, app));
  expect(await call(url)).toMatchObject({ status: 500, text: 'ERR_HTTP_BODY_NOT_ALLOWED' });
  await expectKept();
});

describe('over HTTP/2', () => {
  async function ask(answer) {
    const app = fastify({ http2: true });
    await app.register(transactionPlugin);
    app.post('/', (_request, reply) => void write().then(() => answer(reply)));
    const client = http2.connect(await listenFastify(app));
    const stream = client.request({ ':method': 'POST' }).end();
    const [headers] = await once(stream, 'response');
    const text = Buffer.concat(await stream.toArray()).toString();
    client.close();
    return { status: headers[':status'], text };
  }

  test.each<[string, string, (reply) => unknown]>([
    ['keep-alive', 'INVALID_CONNECTION_HEADERS', (reply) => reply.header('Keep-Alive', '5').send('a')],
    ['upgrade', 'INVALID_CONNECTION_HEADERS', ({ raw }) => (raw.setHeader('upgrade', 'h2c'), raw.end())],
    ['te', 'INVALID_CONNECTION_HEADERS', ({ raw }) => raw.writeHead(200, ['TE', 'gzip']).end()],
    ['two locations', 'HEADER_SINGLE_VALUE', (reply) => reply.header('location', ['/a', '/b']).send('a')],
    [
      'a repeated etag',
      'HEADER_SINGLE_VALUE',
      ({ raw }) => raw.writeHead(200, ['etag', 'a', 'ETag', 'b']).end(),
    ],
    ['a pseudo-header', 'PSEUDOHEADER_NOT_ALLOWED', ({ raw }) => raw.writeHead(200, { ':path': '/' }).end()],
  ])('%s fails before COMMIT', async (_what, code, answer) => {
    expect(await ask(answer)).toEqual({ status: 500, text: expect.stringContaining(code) });
    await expectKept();
  });

  test('a held head takes no more headers', async () => {
    let late;
    const response = await ask(({ raw }) => {
      raw.writeHead(200, { 'set-cookie': ['a=1', 'b=2'], te: 'trailers' });
      late = failureOf((async () => raw.setHeader('upgrade', 'h2c'))());
      raw.end('a');
    });
    expect([response, (await late).code]).toEqual([{ status: 200, text: 'a' }, 'ERR_HTTP2_HEADERS_SENT']);
    await expectKept('a');
  });

  test('of the headers that Node knows, a transaction refuses just those that Node does', async () => {
    const names = Object.entries(http2.constants)
      .filter(([key, name]) => key.startsWith('HTTP2_HEADER_') && !/^:|^connection$/.test(`${name}`))
      .map(([, name]) => `${name}`);
    const refused: string[] = [];
    const app = fastify({ http2: true });
    await app.register(transactionPlugin, { shouldCommit: (request) => (decided.add(request.url), true) });
    const decided = new Set<string>();
    app.get('/:name', ({ params }: any, reply) => void reply.header(params.name, ['1', '1']).send(''));
    const plain = http2.createServer().on('stream', (stream, { ':path': path }) => {
      try {
        stream.respond({ [path!.slice(1)]: ['1', '1'] }, { endStream: true });
      } catch {
        refused.push(path!.slice(1));
        stream.respond({}, { endStream: true });
      }
    });
    await once(plain.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void plain.close());
    // Fastify corrects these two by itself.
    const tried = names.filter((name) => !/^content-(length|type)$/.test(name));
    for (const url of [`http://127.0.0.1:${(plain.address() as any).port}`, await listenFastify(app)]) {
      const client = http2.connect(url);
      for (const name of tried) await once(client.request({ ':path': `/${name}` }).resume(), 'close');
      client.close();
    }
    expect(refused).toContain('etag');
    expect(tried.filter((name) => !decided.has(`/${name}`))).toEqual(refused);
  });
});

describe('the headers that are given to writeHead read as on an unheld response', () => {
  const HEADS = [
    { 'X-One': '1', 'set-cookie': ['a=1', 'b=2'] },
    ['X-One', '1', 'set-cookie', ['a=1', 'b=2']],
  ];
  test.each(HEADS.flatMap((head) => [true, false].map((isBeside) => ({ head, isBeside }))))(
    '$head, beside others: $isBeside',
    async ({ head, isBeside }) => {
      const answer = (_req, res) => {
        if (isBeside) res.setHeader('x-one', 'replaced');
        res.writeHead(201, head).end(JSON.stringify(res.getHeaders()));
      };
      const ask = async (...middleware) => {
        const app = express().disable('x-powered-by');
        const { headers, text } = await call(await listen(app.use(...middleware, answer)));
        return [text, headers['x-one'], headers['set-cookie']];
      };
      expect(await ask(transactionMiddleware())).toEqual(await ask());
    },
  );

  test('shouldCommit sees them, and a failed COMMIT drops them', async () => {
    const shouldCommit = (_req, res) => res.getHeader('x-keep') === 'yes';
    const app = express().set('env', 'test').use(transactionMiddleware({ shouldCommit }));
    app.use((_req, res) => void spoilCommit().then(() => res.writeHead(201, { 'x-keep': 'yes' }).end()));
    const { status, headers } = await call(await listen(app));
    expect([status, headers['x-keep']]).toEqual([500, undefined]);
  });
});
