import { once } from 'node:events';
import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { afterRollback } from 'aftercommit';
import { transactionPlugin } from 'aftercommit/fastify';
import fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { call, open } from './support/client.ts';
import { frameworks, listenFastify } from './support/frameworks.ts';
import { createWorld, signal } from './support/world.ts';

const world = await createWorld();

describe.each(frameworks)('$name', ({ serve }) => {
  test('a request that times out in database middleware is answered, and its handler never runs', async () => {
    const handling = signal();
    world.database.use((_tx, next) => handling.promise.then(next));
    let runs = 0;
    const { url, errors } = await serve(() => runs++, {
      options: { timeout: 20 },
      onError: () => (handling.resolve(), setImmediate()),
    });
    expect(await call(url)).toMatchObject({ status: 500 });
    expect([runs, errors]).toMatchObject([0, [{ name: 'TransactionTimeoutError' }]]);
  });

  test.each(['while the error handler runs', 'after its response'])(
    'a stream that a timed-out handler sends %s is closed unread',
    async (when) => {
      const resumed = signal();
      let chunks = 0;
      const source = new Readable({
        read: () => source.push(chunks++ < 1000 ? 'success'.repeat(1000) : null),
      });
      const { url } = await serve(({ stream }) => resumed.promise.then(() => stream(source)), {
        options: { timeout: 20 },
        onError: ({ name }, { res }) => {
          expect(name).toBe('TransactionTimeoutError');
          if (when.startsWith('after')) res.once('close', resumed.resolve);
          else resumed.resolve();
          return setImmediate();
        },
      });
      const { status, text } = await call(url);
      expect([status, text.includes('success')]).toEqual([500, false]);
      await expect.poll(() => source.closed).toBe(true);
      expect(chunks).toBeLessThan(100);
    },
  );
});

describe('Fastify', () => {
  const createApp = () => fastify({ forceCloseConnections: true });

  test('a timeout during an earlier onError hook leaves the answer to that error', async () => {
    const app = createApp().addHook('onError', () => world.database.drain().then(() => setImmediate()));
    await app.register(transactionPlugin, { timeout: 20 });
    app.post('/', () => Promise.reject(new Error('no stock')));
    const response = await call(await listenFastify(app));
    expect(response).toMatchObject({ status: 500, text: expect.stringContaining('no stock') });
  });

  test('a handler whose client has gone may send an error and still return a value', async () => {
    const [arrived, handled] = [signal(), signal<Error>()];
    const app = createApp().setErrorHandler(handled.resolve);
    await app.register(transactionPlugin);
    app.post('/', async (_request, reply) => {
      await afterRollback(() => setImmediate());
      arrived.resolve();
      await once(reply.raw, 'close');
      void reply.send(new Error('no stock'));
      return 'success';
    });
    const { request } = open(await listenFastify(app));
    request.end();
    await arrived.promise;
    request.destroy();
    expect(await handled.promise).toMatchObject({ message: 'no stock' });
  });
});
