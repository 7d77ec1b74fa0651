import { once } from 'node:events';
import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { afterRollback, beforeCommit, currentTransaction, Rollback, transaction } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { call, open, read } from './support/client.ts';
import { type Context, frameworks } from './support/frameworks.ts';
import { createWorld, failureOf, signal } from './support/world.ts';

const world = await createWorld();
const { write, spoilCommit, expectKept, relay } = world;

const WAYS: Record<string, (context: Context) => unknown> = {
  json: ({ json }) => json(201, 'success'),
  redirect: ({ redirect }) => redirect('/success'),
  end: ({ res }) => res.end('success'),
  write: async ({ res }) => {
    await new Promise((resolve) => res.write('suc', resolve));
    res.end('cess');
  },
  writeHead: ({ res }) => res.writeHead(201, 'Success', { 'x-head': 'success' }).end('success'),
  flushHeaders: async ({ res }) => {
    res.flushHeaders();
    await setImmediate();
    res.end('success');
  },
  'a stream': ({ stream }) => stream(Readable.from(['suc', 'cess'])),
};

describe.each(frameworks)('$name', ({ serve }) => {
  describe.each(Object.entries(WAYS))('answering with %s', (_way, answer) => {
    test('no byte goes out before COMMIT, and the row is there when one does', async () => {
      let socket;
      const { url } = await serve(async (context) => {
        socket = context.req.socket;
        await write();
        await answer(context);
      });
      const commit = world.stallCommit();
      const response = call(url);
      await commit.struck;
      expect(await world.rows()).toEqual([]);
      expect(socket.bytesWritten).toBe(0);
      commit.resume();
      const { status, text, headers } = await response;
      expect(status).toBeLessThan(400);
      expect(headers.location ?? text).toContain('success');
      await expectKept('a');
    });

    test('a failed COMMIT lets nothing of the success out, and keeps the earlier headers', async () => {
      const before = ({ header }) => {
        header('access-control-allow-origin', '*');
        header('set-cookie', 'early=1');
        header('set-cookie', 'early=2');
      };
      const { url, errors } = await serve(
        async (context) => {
          await write();
          await spoilCommit();
          context.header('set-cookie', 'order=success');
          context.header('location', '/success');
          context.header('access-control-allow-origin', 'success');
          await answer(context);
        },
        { before },
      );
      const { status, statusMessage, headers, text } = await call(url);
      expect([status, statusMessage]).toEqual([500, 'Internal Server Error']);
      expect(JSON.stringify(headers) + text).not.toMatch(/suc|cess"/);
      expect(headers).toMatchObject({
        'access-control-allow-origin': '*',
        'set-cookie': ['early=1', 'early=2'],
      });
      expect(JSON.parse(text).inTransaction).toBe(false);
      expect(errors).toMatchObject([{ code: '23503' }]);
      expect(world.rolledBack).toEqual(['a']);
      await expectKept();
    });
  });

  test.each([
    [200, true],
    [204, true],
    [302, true],
    [399, true],
    [400, false],
    [422, false],
    [503, false],
  ])('status %i commits: %s', async (status, commits) => {
    const { url, errors } = await serve(async ({ json }) => {
      await write();
      json(status);
    });
    expect(await call(url)).toMatchObject({ status });
    expect(world.rolledBack).toEqual(commits ? [] : ['a']);
    await expectKept(...(commits ? ['a'] : []));
    expect(errors).toEqual([]);
  });

  test('the status given to writeHead decides, and afterRollback learns it', async () => {
    let reason;
    const { url } = await serve(async ({ res }) => {
      await write();
      await afterRollback((error) => (reason = error));
      res.writeHead(409, ['x-why', 'taken']).end();
    });
    expect(await call(url)).toMatchObject({ status: 409, headers: { 'x-why': 'taken' } });
    expect(reason).toBeInstanceOf(Rollback);
    expect(reason.message).toContain('409');
    await expectKept();
  });

  test.each(['thrown', 'passed on'])(
    'an error that is %s rolls back, even if answered with 200',
    async (how) => {
      const error = Object.assign(new Error('no stock'), { statusCode: 200 });
      const { url, errors } = await serve(async ({ fail }) => {
        await write();
        if (how === 'thrown') throw error;
        fail(error);
      });
      const { status, text } = await call(url);
      expect([status, JSON.parse(text).inTransaction]).toEqual([200, false]);
      expect(errors).toEqual([error]);
      await expectKept();
    },
  );

  test('an error handler runs after the rollback, and its own writes stay', async () => {
    await world.attach({}, 1);
    const { url } = await serve(
      async () => {
        await write();
        throw new Error('no stock');
      },
      { onError: () => write(`after ${world.rolledBack.join()}`) },
    );
    expect(await call(url)).toMatchObject({ status: 500 });
    await expectKept('after a');
  });

  test('a success that follows an error, for lack of a return, does not go out', async () => {
    const { url, errors } = await serve(
      async ({ fail, json, header }) => {
        await write();
        fail(new Error('no stock'));
        header('set-cookie', 'order=1');
        json(201);
      },
      { onError: () => setImmediate() },
    );
    const { status, headers } = await call(url);
    expect([status, headers['set-cookie']]).toEqual([500, undefined]);
    expect(errors).toHaveLength(1);
    await expectKept();
  });

  test.each([new Error('unbalanced'), undefined, 'route'])(
    'a beforeCommit that throws %s fails',
    async (thrown) => {
      const { url, errors } = await serve(async ({ json }) => {
        await write();
        await beforeCommit(() => Promise.reject(thrown));
        json(201);
      });
      expect(await call(url)).toMatchObject({ status: 500 });
      expect(errors.map((error) => (thrown instanceof Error ? error : error.cause))).toEqual([thrown]);
      await expectKept();
    },
  );

  test('a beforeCommit writes in the transaction', async () => {
    const { url } = await serve(async ({ json }) => {
      await beforeCommit(() => write());
      json(201);
    });
    expect(await call(url)).toMatchObject({ status: 201 });
    await expectKept('a');
  });

  test.each([
    [201, 500, ['RollbackOnlyError']],
    [409, 409, []],
  ])('after a swallowed failure, a %i becomes a %i', async (given, status, names) => {
    const { url, errors } = await serve(async ({ json }) => {
      await write();
      await failureOf(write());
      json(given);
    });
    expect(await call(url)).toMatchObject({ status });
    expect(errors.map(({ name }) => name)).toEqual(names);
    await expectKept();
  });

  test('an unknown outcome is no success', async () => {
    await world.attach({ resolveTimeout: 100 });
    const { url, errors } = await serve(async ({ json }) => {
      await write();
      relay.refusing = true;
      relay.arm(/^commit/i, { when: 'after', action: 'cut' });
      json(201);
    });
    const { status } = await call(url).finally(() => (relay.refusing = false));
    expect(status).toBe(500);
    expect(errors).toMatchObject([{ name: 'CommitUnknownError' }]);
    expect([world.committed, world.rolledBack]).toEqual([[], []]);
  });

  test.each([
    [new Error('late'), 500],
    [new Rollback(), 200],
  ])('a savepoint that answers and then throws %s gives a %i', async (thrown, status) => {
    const { url } = await serve(({ json }) =>
      failureOf(
        transaction(async () => {
          await write();
          json(200);
          throw thrown;
        }),
      ),
    );
    expect(await call(url)).toMatchObject({ status });
    await expectKept();
  });

  test.each<[string, (context: Context) => unknown]>([
    ['a bad status', ({ res }) => res.writeHead(42)],
    ['a bad header', ({ res }) => res.writeHead(200, { location: 'a\nb' })],
    ['a bad header in a list', ({ res }) => res.writeHead(200, ['a b', 'c'])],
    ['a bad status message', ({ res }) => res.writeHead(201, 'a\nb')],
    ['a bad encoding', ({ res }) => res.end('a', 'utf-9' as any)],
    ['a bad chunk', ({ res }) => res.end(42)],
  ])('%s throws at the call, while it can still roll back', async (_what, answer) => {
    const { url, errors } = await serve(async (context) => {
      await write();
      answer(context);
    });
    expect(await call(url)).toMatchObject({ status: 500 });
    expect(errors).toMatchObject([{ code: expect.stringMatching(/^ERR_/) }]);
    await expectKept();
  });

  test('a held response reads as sent, and takes no changes', async () => {
    const seen: unknown[] = [];
    const { url } = await serve(async ({ res }) => {
      await write();
      seen.push([res.headersSent, res.writableEnded]);
      res.write('a');
      seen.push([res.headersSent, res.writableEnded]);
      res.end('b');
      seen.push([res.headersSent, res.writableEnded]);
      res.statusCode = 404;
      for (const change of [() => res.setHeader('x-late', '1'), () => res.writeHead(404)]) {
        seen.push((await failureOf((async () => change())())).code);
      }
    });
    expect(await call(url)).toMatchObject({ status: 200, text: 'ab' });
    const refusal = 'ERR_HTTP_HEADERS_SENT';
    expect(seen).toEqual([[false, false], [true, false], [true, true], refusal, refusal]);
  });

  test('a handler that writes on after a failed COMMIT does not reach the error response', async () => {
    const [failed, wrote] = [signal(), signal<unknown>()];
    const onError = () => {
      failed.resolve();
      return wrote.promise;
    };
    const { url } = await serve(
      async ({ res }) => {
        await spoilCommit();
        res.write('success');
        res.addTrailers({ 'x-sum': 'success' });
        await failed.promise;
        res.statusCode = 200;
        res.setHeader('x-late', 'success');
        wrote.resolve(await new Promise((resolve) => res.write('success', resolve)));
        res.end('success');
        await once(res, 'finish');
        res.write('success');
      },
      { onError },
    );
    const response = await call(url);
    expect(response.status).toBe(500);
    expect(JSON.stringify(response)).not.toContain('success');
    expect(await wrote.promise).toMatchObject({ code: '23503' });
  });

  test('an error handler may wait for the rest of the body before it answers', async () => {
    const failed = signal();
    const onError = async (_error, { req, json }: Context) => {
      req.once('end', () => json(413, { inTransaction: currentTransaction() !== undefined })).resume();
      failed.resolve();
      await once(req, 'close');
    };
    const { url } = await serve(({ fail }) => fail(new Error('too large')), { onError });
    const { request, head } = open(url, { headers: { 'content-type': 'application/octet-stream' } });
    request.write('a');
    await failed.promise;
    request.end('b');
    expect(await read(await head)).toMatchObject({ status: 413, text: '{"inTransaction":false}' });
  });

  test('an early 401, a 404 and malformed JSON keep their status, with no second error', async () => {
    const after = ({ req, json }) => req.headers.authorization ?? json(401);
    const { url, errors } = await serve(({ json }) => json(200), { after });
    const headers = { authorization: 'yes' };
    expect(await call(url)).toMatchObject({ status: 401 });
    expect(await call(`${url}/missing`, { headers })).toMatchObject({ status: 404 });
    expect(errors).toEqual([]);
    const json = { ...headers, 'content-type': 'application/json' };
    expect(await call(url, { headers: json, body: '{' })).toMatchObject({ status: 400 });
    expect(errors).toHaveLength(1);
  });
});
