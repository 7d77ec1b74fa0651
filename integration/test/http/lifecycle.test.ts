import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { setImmediate } from 'node:timers/promises';
import {
  afterCommit,
  currentTransaction,
  inTransaction,
  isInTransaction,
  transaction,
  transactional,
} from 'aftercommit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { call, open, read } from './support/client.ts';
import { frameworks } from './support/frameworks.ts';
import { createWorld, failureOf, signal } from './support/world.ts';

const world = await createWorld();
const { write, expectKept, relay } = world;

describe.each(frameworks)('$name', ({ serve }) => {
  describe('work that comes after the response', () => {
    test('a block under way finishes in the transaction, and the response waits for it', async () => {
      const { url } = await serve(({ json }) => {
        const block = inTransaction(async () => {
          await write('a');
          await setImmediate();
          await write('b');
        });
        json(201);
        return block;
      });
      expect(await call(url)).toMatchObject({ status: 201 });
      await expectKept('a', 'b');
      expect(relay.statements.filter((sql) => /^commit/i.test(sql))).toHaveLength(1);
    });

    test('a statement under way belongs to the transaction, awaited or not', async () => {
      const { url, errors } = await serve(({ json }) => {
        // `then` starts a builder now. An `await` would start it a microtask later, after the response.
        void world.db('links').insert({ label: 'missing' }).then();
        json(201);
      });
      expect(await call(url)).toMatchObject({ status: 500 });
      expect(errors).toMatchObject([{ code: '23503' }]);
    });

    test('a block that waits for the response to finish is an error, not a hang', async () => {
      await world.attach({ waitLimit: 100 });
      const { url, errors } = await serve(({ res, json }) => {
        void failureOf(inTransaction(() => (json(201), once(res, 'finish'))));
      });
      expect(await call(url)).toMatchObject({ status: 500 });
      expect(errors).toMatchObject([{ name: 'TransactionDeadlockError' }]);
    });

    test('a block under way that fails takes the success with it', async () => {
      const { url, errors } = await serve(({ json }) => {
        const block = inTransaction(() => write().then(() => Promise.reject(new Error('late'))));
        json(201);
        return failureOf(block);
      });
      expect(await call(url)).toMatchObject({ status: 500 });
      expect(errors).toMatchObject([{ name: 'RollbackOnlyError' }]);
      await expectKept();
    });

    test('after a commit, later work runs as outside a transaction', async () => {
      const late = signal<unknown>();
      const { url } = await serve(async ({ json }) => {
        await write('a');
        const { id } = currentTransaction()!;
        json(201);
        const duplicate = await failureOf(write('a'));
        await write('b');
        const own = await inTransaction((tx) => write('c').then(() => tx.id !== id));
        late.resolve([duplicate.code, own, isInTransaction()]);
      });
      expect(await call(url)).toMatchObject({ status: 201 });
      expect(await late.promise).toEqual(['23505', true, false]);
      await expectKept('a', 'b', 'c');
    });

    test.each([422, 201])('after the rollback of a %i, later work is refused', async (status) => {
      const late = signal<any[]>();
      const { url } = await serve(async ({ json }) => {
        await world.spoilCommit();
        json(status);
        late.resolve(await Promise.all([write('a'), inTransaction(() => write('b'))].map(failureOf)));
      });
      await call(url);
      expect((await late.promise).map(({ name }) => name)).toEqual(Array(2).fill('TransactionFinishedError'));
      await expectKept();
    });

    test('services join it or nest in it', async () => {
      const service = transactional(write);
      const { url } = await serve(async ({ json }) => {
        await service('a');
        await failureOf(transaction(() => service('b').then(() => service('a'))));
        json(201, await world.rows());
      });
      expect(await call(url)).toMatchObject({ status: 201, text: '[]' });
      await expectKept('a');
    });

    test('a request that never queries takes no connection, and its callbacks run', async () => {
      const { url } = await serve(async ({ json }) => {
        await afterCommit(() => world.committed.push('none'));
        json(200);
      });
      expect(await call(url)).toMatchObject({ status: 200 });
      expect([relay.statements, world.db.client.pool.numFree(), world.committed]).toEqual([[], 0, ['none']]);
    });
  });

  describe('database middleware', () => {
    test('it may query after the handler', async () => {
      world.database.use(async (_tx, next) => {
        await write('before');
        await next();
        await write('after');
      });
      const { url } = await serve(({ json }) => json(201));
      expect(await call(url)).toMatchObject({ status: 201 });
      await expectKept('after', 'before');
    });

    test('it halts a request by throwing', async () => {
      world.database.use(() => Promise.reject(new Error('maintenance')));
      const { url, errors } = await serve(({ json }) => write().then(() => json(201)));
      expect(await call(url)).toMatchObject({ status: 500 });
      expect(errors).toMatchObject([{ message: 'maintenance' }]);
      await expectKept();
    });
  });

  describe('callbacks', () => {
    async function serveSlowCallback(options) {
      const [started, finish] = [signal<net.Socket>(), signal()];
      const { url } = await serve(
        async ({ req, json }) => {
          await afterCommit(() => {
            started.resolve(req.socket);
            return finish.promise;
          });
          await write();
          json(201);
        },
        { options },
      );
      return { response: call(url), socket: await started.promise, finish: finish.resolve };
    }

    test('afterCommit finishes before the response goes out', async () => {
      const { response, socket, finish } = await serveSlowCallback({});
      expect(await world.rows()).toEqual(['a']);
      expect(socket.bytesWritten).toBe(0);
      finish();
      expect(await response).toMatchObject({ status: 201 });
      await expectKept('a');
    });

    test('with awaitCallbacks: false it runs beside the response, and drain waits for it', async () => {
      const { response, finish } = await serveSlowCallback({ awaitCallbacks: false });
      const drained = world.database.drain().then(() => [...world.committed]);
      expect(await response).toMatchObject({ status: 201 });
      expect(await world.rows()).toEqual(['a']);
      finish();
      expect(await drained).toEqual(['a']);
    });

    test('with awaitCallbacks: false a failed COMMIT is still an error', async () => {
      const { url } = await serve(({ json }) => world.spoilCommit().then(() => json(201)), {
        options: { awaitCallbacks: false },
      });
      expect(await call(url)).toMatchObject({ status: 500 });
    });

    test.each(['report', 'throw'])('a failing one changes nothing, with callbackErrors: %s', async (mode) => {
      await world.attach({ callbackErrors: mode });
      const { url, errors } = await serve(async ({ json }) => {
        await afterCommit(() => Promise.reject(new Error('no mail')));
        await write();
        json(201);
      });
      expect(await call(url)).toMatchObject({ status: 201 });
      expect([errors, world.callbackErrors]).toMatchObject([[], [{ message: 'no mail' }]]);
      await expectKept('a');
    });

    test('listeners for finish and close run outside, so their writes stay after a rollback', async () => {
      const logged = signal<unknown>();
      const { url } = await serve(async ({ res, json }) => {
        const writes = ['finish', 'close'].map(
          (event) => new Promise((resolve) => res.on(event, () => resolve(write(event)))),
        );
        logged.resolve(Promise.all(writes));
        await write();
        json(422);
      });
      await call(url);
      await logged.promise;
      await expectKept('close', 'finish');
    });
  });

  describe('a client that disconnects', () => {
    async function serveLeaver(handler) {
      const [arrived, closed, done] = [signal(), signal(), signal<any>()];
      const { url, errors } = await serve((context) => {
        context.res.on('close', closed.resolve);
        arrived.resolve();
        done.resolve(failureOf(handler(context, closed.promise)));
      });
      const { request } = open(url);
      request.end();
      await arrived.promise;
      const leave = () => (request.destroy(), closed.promise);
      return { leave, done: done.promise, errors };
    }

    test('while waiting for the pool leaves no row and no connection', async () => {
      await world.attach({}, 1);
      const connection = await world.db.client.acquireConnection();
      const { leave, done } = await serveLeaver(() => write());
      await leave();
      expect(await done).toMatchObject({ name: 'TransactionFinishedError' });
      await world.db.client.releaseConnection(connection);
      await expectKept();
    });

    test('between two writes rolls back the first, and the second never commits alone', async () => {
      const wrote = signal();
      const { leave, done, errors } = await serveLeaver(async (_context, closed) => {
        await write('a');
        wrote.resolve();
        await closed;
        await write('b');
      });
      await wrote.promise;
      await leave();
      expect(await done).toMatchObject({ name: 'TransactionFinishedError', cause: { name: 'Rollback' } });
      await world.database.drain();
      expect([world.rolledBack, errors]).toEqual([['a'], []]);
      await expectKept();
    });

    test('during a long statement cancels it', async () => {
      const sleep = relay.arm('pg_sleep', { when: 'during', action: 'stall' });
      const { leave, done } = await serveLeaver(() =>
        write().then(() => world.db.raw('select pg_sleep(600)')),
      );
      await sleep.struck;
      sleep.resume();
      await leave();
      expect(await done).toMatchObject({ code: '57014' });
      await expectKept();
    });

    test('after the response call and before COMMIT rolls back', async () => {
      const answered = signal();
      const { leave, errors } = await serveLeaver(({ json }) =>
        inTransaction(async () => {
          await write();
          json(201);
          answered.resolve();
          await signal().promise;
        }),
      );
      await answered.promise;
      await leave();
      await world.database.drain();
      expect([world.rolledBack, errors]).toEqual([['a'], []]);
      await expectKept();
    });

    test('during COMMIT gets one outcome', async () => {
      const commit = world.stallCommit();
      const { leave, errors } = await serveLeaver(({ json }) => write().then(() => json(201)));
      await commit.struck;
      await leave();
      commit.resume();
      await world.database.drain();
      expect([world.rolledBack, errors]).toEqual([[], []]);
      await expectKept('a');
    });

    test('before the transaction begins has its writes refused', async () => {
      const [arrived, done] = [signal(), signal<unknown>()];
      const before = ({ res }) => (arrived.resolve(), once(res, 'close'));
      const { url } = await serve(() => done.resolve(failureOf(write())), { before });
      const { request } = open(url, { method: 'GET' });
      request.end();
      await arrived.promise;
      request.destroy();
      expect(await done.promise).toMatchObject({ name: 'TransactionFinishedError' });
      await expectKept();
    });

    test('with pipelined requests rolls back each of them', async () => {
      let written = 0;
      const { url } = await serve(({ req }) => write(req.url).then(() => written++));
      const socket = net.connect(Number(new URL(url).port), '127.0.0.1');
      socket.write('GET /?1 HTTP/1.1\r\nHost: test\r\n\r\nGET /?2 HTTP/1.1\r\nHost: test\r\n\r\n');
      await expect.poll(() => written).toBe(2);
      socket.destroy();
      await world.database.drain();
      expect(world.rolledBack.toSorted()).toEqual(['/?1', '/?2']);
    });
  });

  describe('context', () => {
    async function sendSlowly(url, type, arrived) {
      const { request, head } = open(url, { headers: { 'content-type': type } });
      request.write('{"label"');
      await arrived;
      request.end(':"a"}');
      return read(await head);
    }

    test('it survives a JSON body that arrives in slow chunks', async () => {
      const arrived = signal();
      const { url, errors } = await serve(
        ({ body }) => write(body.label).then(() => Promise.reject(new Error('no stock'))),
        { after: () => arrived.resolve() },
      );
      expect(await sendSlowly(url, 'application/json', arrived.promise)).toMatchObject({ status: 500 });
      expect([world.rolledBack, errors]).toMatchObject([['a'], [{ message: 'no stock' }]]);
      await expectKept();
    });

    test("it reaches listeners for the request's own events", async () => {
      const arrived = signal();
      const { url } = await serve(({ req, json }) => {
        req.on('end', () => write().then(() => json(422))).resume();
        arrived.resolve();
      });
      expect(await sendSlowly(url, 'application/octet-stream', arrived.promise)).toMatchObject({
        status: 422,
      });
      expect(world.rolledBack).toEqual(['a']);
      await expectKept();
    });

    test('it never crosses between requests on a keep-alive socket', async () => {
      const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
      onTestFinished(() => agent.destroy());
      const [ports, ids] = [new Set(), [] as unknown[]];
      const { url } = await serve(
        async ({ req, body, json }) => {
          ports.add(req.socket.remotePort);
          ids.push(currentTransaction()?.id);
          await write(body.label);
          if (body.status === 500) throw new Error('no stock');
          json(body.status);
        },
        { options: { when: (request) => request.method === 'POST' } },
      );
      const headers = { 'content-type': 'application/json' };
      for (const status of [201, 422, 500]) {
        for (const method of ['POST', 'PUT']) {
          const body = JSON.stringify({ label: `${method} ${status}`, status });
          expect(await call(url, { agent, method, headers, body })).toMatchObject({ status });
        }
      }
      expect([ports.size, new Set(ids).size]).toEqual([1, 4]);
      await expectKept('POST 201', 'PUT 201', 'PUT 422', 'PUT 500');
    });

    test('a server that began to listen inside a transaction gives each request its own', async () => {
      const { url } = await transaction(() => serve(({ json }) => write().then(() => json(201))));
      expect(await call(url)).toMatchObject({ status: 201 });
      await expectKept('a');
    });
  });
});
