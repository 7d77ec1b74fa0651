import { EventEmitter, once } from 'node:events';
import { Readable, Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { beforeCommit, inTransaction, outsideTransaction } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { call, open, read } from './support/client.ts';
import { type Context, frameworks } from './support/frameworks.ts';
import { createWorld, signal } from './support/world.ts';

const world = await createWorld();
const { write, expectKept } = world;

const ROWS = 5000;
const line = (n: number) => `${String(n).padStart(99)}\n`;
const EXPORT = Array.from({ length: ROWS }, (_, index) => line(index + 1)).join('');

const toLines = () =>
  new Transform({ writableObjectMode: true, transform: ({ n }, _encoding, done) => done(null, line(n)) });
const rows = (count = ROWS) => world.db.raw('select generate_series(1, ?::int) as n', [count]).stream();

function lines(source = rows()) {
  const target = toLines();
  pipeline(source, target).catch(() => {});
  return target;
}

const EXPORTS: Record<string, (context: Context) => unknown> = {
  "the framework's stream": ({ stream }) => stream(lines()),
  pipeline: ({ res }) => pipeline(rows(), toLines(), res),
  'a loop': async ({ res }) => {
    for await (const { n } of rows()) if (!res.write(line(n))) await once(res, 'drain');
    res.end();
  },
  'a block that has sent its head': ({ res }) =>
    inTransaction(() => {
      res.flushHeaders();
      return pipeline(rows(), toLines(), res, { end: false });
    }).then(() => res.end()),
};

describe.each(frameworks)('$name', ({ serve }) => {
  describe.each(Object.entries(EXPORTS))('a database stream through %s', (_way, send) => {
    test('arrives whole if the request has only read', async () => {
      await world.attach({}, 1);
      const { url, errors } = await serve(async (context) => {
        await world.db('notes');
        await send(context);
      });
      const { status, text } = await call(url);
      expect([status, text === EXPORT, errors, world.borrowed()]).toEqual([200, true, [], 0]);
    });

    test('is a prompt TransactionUsageError if the request has written', async () => {
      await world.attach({ waitLimit: 600_000 });
      const { url, errors } = await serve((context) => write().then(() => send(context)));
      const { status, text } = await call(url);
      expect([status, JSON.parse(text).error]).toEqual([500, 'TransactionUsageError']);
      expect(errors).toHaveLength(1);
      await expectKept();
    });
  });

  test('after a write, a stream can be opened outside, or behind the head', async () => {
    const { url } = await serve(async ({ req, res }) => {
      await write(req.method);
      if (req.method === 'PUT') return outsideTransaction(() => pipeline(rows(), toLines(), res));
      res.flushHeaders();
      await pipeline(rows(), toLines(), res);
    });
    for (const method of ['POST', 'PUT']) expect((await call(url, { method })).text === EXPORT).toBe(true);
    await expectKept('POST', 'PUT');
  });

  test('an export whose transaction fails at the end is cut short, so it cannot pass for whole', async () => {
    const { url } = await serve(async ({ stream }) => {
      await beforeCommit(() => Promise.reject(new Error('refused')));
      stream(lines());
    });
    await expect(call(url)).rejects.toMatchObject({ code: 'ECONNRESET' });
  });

  test('an export whose query fails half-way is cut short', async () => {
    const source = () => world.db.raw('select 1 / (3000 - generate_series(1, 5000)) as n').stream();
    const { url } = await serve(({ stream }) => stream(lines(source())));
    await expect(call(url)).rejects.toMatchObject({ code: 'ECONNRESET' });
  });

  test('a client that leaves an export frees its connection', async () => {
    await world.attach({ waitLimit: 600_000 });
    const { url } = await serve(({ stream }) => stream(lines(rows(1e9))));
    const { request, head } = open(url);
    request.end();
    await head;
    expect(world.borrowed()).toBe(1);
    request.destroy();
    await world.database.drain();
    expect(world.borrowed()).toBe(0);
  });

  test('event streams hold no connection after their first byte', async () => {
    const bus = new EventEmitter();
    const { url } = await serve(async ({ req, res, json }) => {
      if (req.method === 'POST') return write().then(() => json(201));
      await world.db('notes');
      res.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: open\n\n');
      await once(bus, 'news');
      res.end(`data: ${(await world.db('notes')).length}\n\n`);
    });
    const streams = Array.from({ length: 5 }, () => open(url, { method: 'GET' }));
    for (const { request } of streams) request.end();
    const heads = await Promise.all(streams.map(({ head }) => head));
    expect(world.borrowed()).toBe(0);
    expect(await call(url)).toMatchObject({ status: 201 });
    bus.emit('news');
    for (const head of heads) expect((await read(head)).text).toBe('data: open\n\ndata: 1\n\n');
  });

  test('a held response pushes back, and flows whole after COMMIT', async () => {
    const [size, count] = [4096, 2000];
    let produced = 0;
    const source = new Readable({
      read() {
        this.push(produced++ < count ? Buffer.alloc(size, produced) : null);
      },
    });
    const { url } = await serve(({ stream }) => write().then(() => stream(source)));
    const commit = world.stallCommit();
    const response = call(url);
    await commit.struck;
    await expect.poll(() => source.isPaused()).toBe(true);
    expect(produced).toBeLessThan(100);
    commit.resume();
    const whole = Buffer.concat(Array.from({ length: count }, (_, index) => Buffer.alloc(size, index + 1)));
    expect((await response).bytes.equals(whole)).toBe(true);
  });

  test('after a failed COMMIT, an endless source is closed', async () => {
    const closed = signal();
    const source = new Readable({ read: () => source.push('success') }).on('close', closed.resolve);
    const { url } = await serve(({ stream }) => world.spoilCommit().then(() => stream(source)));
    const { status, text } = await call(url);
    expect([status, text.includes('success')]).toEqual([500, false]);
    await closed.promise;
  });

  test('a source that fails before its first byte rolls back', async () => {
    const source = new Readable({ read: () => source.destroy(new Error('no file')) });
    const { url, errors } = await serve(({ stream }) => write().then(() => stream(source)));
    expect(await call(url)).toMatchObject({ status: 500 });
    expect(errors).toMatchObject([{ message: 'no file' }]);
    await expectKept();
  });
});
