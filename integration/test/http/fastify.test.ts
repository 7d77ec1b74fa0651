import { once } from 'node:events';
import http2 from 'node:http2';
import { Readable } from 'node:stream';
import cors from '@fastify/cors';
import multipart from '@fastify/multipart';
import { currentTransaction, isInTransaction } from 'aftercommit';
import { transactionPlugin } from 'aftercommit/fastify';
import fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { isAtLeast } from '../../support/versions.ts';
import { call, uploadSlowly } from './support/client.ts';
import { listenFastify } from './support/frameworks.ts';
import { createWorld, signal } from './support/world.ts';

const world = await createWorld();
const { write, spoilCommit, expectKept } = world;

const createApp = (options = {}) => fastify({ forceCloseConnections: true, ...options });

async function serve(handler, routeOptions = {}, appOptions = {}) {
  const app = createApp(appOptions);
  await app.register(transactionPlugin);
  return listenFastify(app.post('/', routeOptions, handler));
}

type Answer = [string, (reply) => unknown];

const WEB_ANSWERS: Answer[] = [
  ['a web stream', () => Readable.toWeb(Readable.from([Buffer.from('success')]))],
  ['a Response', () => new Response('success', { status: 201, headers: { location: '/success' } })],
];

describe.each<Answer>([
  ['a returned value', () => ({ success: true })],
  ['reply.send with no return', (reply) => void reply.send('success')],
  ...(isAtLeast('fastify', '4.26.0') ? WEB_ANSWERS : []),
  ['a trailer', (reply) => reply.trailer('x-success', async () => 'success').send('success')],
  ['a hijacked reply', (reply) => void reply.hijack().raw.end('success')],
])('answering with %s', (_way, answer) => {
  test('follows COMMIT, with no warning', async () => {
    const lines: string[] = [];
    const logger = { level: 'warn', stream: { write: (line) => lines.push(line) } };
    const url = await serve((_request, reply) => write().then(() => answer(reply)), {}, { logger });
    expect((await call(url)).text).toContain('success');
    await expectKept('a');
    expect(lines).toEqual([]);
  });

  test('gives way to a logged 500 when COMMIT fails', async () => {
    const lines: any[] = [];
    const logger = { level: 'error', stream: { write: (line) => lines.push(JSON.parse(line)) } };
    const url = await serve((_request, reply) => spoilCommit().then(() => answer(reply)), {}, { logger });
    const response = await call(url);
    expect(response.status).toBe(500);
    expect(JSON.stringify(response)).not.toContain('success');
    expect(lines[0].err.code).toBe('23503');
  });
});

test('a route is left out with false, and its options replace those of the plugin one by one', async () => {
  const app = createApp();
  const show = async () => [
    currentTransaction()?.name,
    (await world.db.raw('show transaction_read_only')).rows[0],
  ];
  await app.register(transactionPlugin, { name: 'plugin', readOnly: true });
  app.get('/plain', show);
  app.get('/none', { config: { transaction: false } }, show);
  app.get('/own', { config: { transaction: { readOnly: false, name: undefined } } }, show);
  const answers = await Promise.all(
    ['/plain', '/none', '/own'].map(async (url) => (await app.inject(url)).json()),
  );
  expect(answers).toEqual([
    ['plugin', { transaction_read_only: 'on' }],
    [null, { transaction_read_only: 'off' }],
    ['plugin', { transaction_read_only: 'off' }],
  ]);
});

test('the plugin covers the context that registers it, and no other', async () => {
  const app = createApp().get('/outer', isInTransaction);
  await app.register(async (inner) => {
    await inner.register(transactionPlugin);
    inner.get('/inner', isInTransaction);
  });
  expect([(await app.inject('/outer')).body, (await app.inject('/inner')).body]).toEqual(['false', 'true']);
});

test('app.inject sees a commit and a failed one as a client does', async () => {
  const app = createApp();
  await app.register(transactionPlugin);
  app.post('/good', () => write().then(() => 'done')).post('/bad', () => spoilCommit().then(() => 'done'));
  expect(await app.inject().post('/good')).toMatchObject({ statusCode: 200, body: 'done' });
  expect((await app.inject().post('/bad')).json()).toMatchObject({ statusCode: 500, code: '23503' });
  await expectKept('a');
});

test('a schema failure keeps its status, and undoes what hooks wrote', async () => {
  const schema = { body: { type: 'object', required: ['label'] } };
  const url = await serve(() => 'done', { schema, onRequest: () => write() });
  const { status, text } = await call(url, { headers: { 'content-type': 'application/json' }, body: '{}' });
  const code = isAtLeast('fastify', '4.29.0') ? 'FST_ERR_VALIDATION' : undefined;
  expect([status, JSON.parse(text).code, world.rolledBack]).toEqual([400, code, ['a']]);
  await expectKept();
});

test.each([
  ['the serializer', { schema: { response: { 200: { type: 'object', required: ['id'] } } } }],
  [
    'an onSend hook',
    { onSend: async (_request, reply) => void (reply.statusCode === 200 && JSON.parse('{')) },
  ],
])('a failure of %s rolls back', async (_what, routeOptions) => {
  const url = await serve(() => write().then(() => ({})), routeOptions);
  expect(await call(url)).toMatchObject({ status: 500 });
  await expectKept();
});

test('an async handler may send an error and return nothing', async () => {
  const url = await serve((_request, reply) => write().then(() => void reply.send(new Error('no stock'))));
  expect(await call(url)).toMatchObject({ status: 500, text: expect.stringContaining('no stock') });
  await expectKept();
});

test('onError and onResponse hooks run outside, also for a failed COMMIT', async () => {
  const responded = signal<unknown>();
  const url = await serve(() => spoilCommit().then(() => 'done'), {
    onError: (_request, _reply, error) => write(error.code),
    onResponse: async () => responded.resolve(write('response')),
  });
  expect(await call(url)).toMatchObject({ status: 500 });
  await responded.promise;
  await expectKept('23503', 'response');
});

test('the headers of an earlier @fastify/cors survive a failed COMMIT', async () => {
  const app = createApp();
  await app.register(cors, { origin: true });
  await app.register(transactionPlugin);
  const url = await listenFastify(app.post('/', () => spoilCommit().then(() => 'done')));
  expect(await call(url, { headers: { origin: 'https://shop.example' } })).toMatchObject({
    status: 500,
    headers: { 'access-control-allow-origin': 'https://shop.example', vary: 'Origin' },
  });
});

describe.each(['before', 'after'])('@fastify/multipart registered %s', (where) => {
  test.each([true, false])(
    'keeps the context through slow chunks (fields on the body: %s)',
    async (attach) => {
      const arrived = signal();
      const app = createApp().addHook('onRequest', async () => arrived.resolve());
      if (where === 'after') await app.register(transactionPlugin);
      await app.register(multipart, attach ? { attachFieldsToBody: true } : {});
      if (where === 'before') await app.register(transactionPlugin);
      app.post('/', async (request: any) => {
        const file = attach ? request.body.file : await request.file();
        await write(`${await file.toBuffer()}`);
        throw new Error('no stock');
      });
      expect(await uploadSlowly(await listenFastify(app), arrived.promise)).toMatchObject({ status: 500 });
      expect(world.rolledBack).toEqual(['slow upload']);
      await expectKept();
    },
  );
});

describe('over HTTP/2', () => {
  async function request(handler) {
    const client = http2.connect(await serve(handler, {}, { http2: true, forceCloseConnections: undefined }));
    const stream = client.request({ ':method': 'POST' }).end();
    return { stream: stream.on('close', () => client.close()) };
  }

  test.each([
    ['a commit', write, 201, ['a']],
    ['a failed COMMIT', spoilCommit, 500, []],
  ])('%s is told truly', async (_what, work, status, kept) => {
    const { stream } = await request(async (_request, reply) => {
      await work();
      void reply.code(201).header('location', '/a').send('x'.repeat(200_000));
    });
    const [headers] = await once(stream, 'response');
    const text = Buffer.concat(await stream.toArray()).toString();
    await expectKept(...kept);
    expect([headers[':status'], 'location' in headers]).toEqual([status, status === 201]);
    expect(text).toMatch(status === 201 ? /^x{200000}$/ : /23503/);
  });

  test('a cancelled stream rolls back', async () => {
    const wrote = signal();
    const { stream } = await request(() => write().then(() => (wrote.resolve(), signal().promise)));
    await wrote.promise;
    stream.close(http2.constants.NGHTTP2_CANCEL);
    await world.database.drain();
    expect(world.rolledBack).toEqual(['a']);
  });
});
