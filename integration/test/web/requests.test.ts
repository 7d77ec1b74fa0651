import { Readable } from 'node:stream';
import {
  afterCommit,
  afterRollback,
  currentTransaction,
  inTransaction,
  isInTransaction,
  transaction,
} from 'aftercommit';
import { transactionMiddleware } from 'aftercommit/express';
import express from 'express';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { call, open, read } from '../http/support/client.ts';
import { listen } from '../http/support/frameworks.ts';
import { createWorld, failureOf, signal } from '../http/support/world.ts';
import { frameworks } from './support/frameworks.ts';
import { attachTenant } from './support/tenant.ts';

const world = await createWorld();
const { write, expectKept } = world;

const answering = (status: number) => async () => (await write(), { status, body: 'answer' });
const throwing = async () => {
  await write();
  throw new RangeError('out of stock');
};
const setting = async () =>
  (await world.db.raw(`select current_setting('app.user', true) as value`)).rows[0].value;

/** More rows than a cursor fetches ahead. */
function manyRows() {
  const rows = world.db.raw(`select repeat('x', 99) as line from generate_series(1, 5000)`).stream();
  const ready = new Promise((resolve) => rows.once('readable', resolve));
  const bytes = rows.map(({ line }) => Buffer.from(`${line}\n`));
  return ready.then(() => Readable.toWeb(bytes) as ReadableStream);
}

describe.each(frameworks)('$name', ({ serve, build, mount, headerOf, label }) => {
  test.each([201, 303])('%i commits, and is sent after the callbacks', async (status) => {
    const { url } = await serve(answering(status));
    expect(await call(url)).toMatchObject({ status, text: 'answer' });
    await expectKept('a');
  });

  test('422 rolls back, and goes out as it is', async () => {
    const { url, errors } = await serve(answering(422));
    expect(await call(url)).toMatchObject({ status: 422, text: 'answer' });
    expect([world.rolledBack, errors]).toEqual([['a'], []]);
    await expectKept();
  });

  test.each([200, 303, 500])('a throw rolls back when the error handler answers %i', async (errorStatus) => {
    const { url, errors } = await serve(throwing, { errorStatus, options: { shouldCommit: () => true } });
    expect((await call(url)).status).toBe(errorStatus);
    expect(errors.map(({ message }) => message)).toEqual(['out of stock']);
    expect(world.rolledBack).toEqual(['a']);
    await expectKept();
  });

  test("a failed COMMIT drops the handler's status, cookie and body", async () => {
    const cancelled = signal();
    const { url, errors } = await serve(async (header) => {
      await write();
      await world.spoilCommit();
      header('set-cookie', 'session=1');
      return { status: 201, body: new ReadableStream({ cancel: () => cancelled.resolve() }) };
    });
    const { status, headers, text } = await call(url);
    expect([status, headers['set-cookie'], headers['x-early']]).toEqual([500, undefined, 'kept']);
    expect(JSON.parse(text)).toEqual({ error: 'error', inTransaction: false });
    expect(errors.map(({ code }) => code)).toEqual(['23503']);
    await cancelled.promise;
    await expectKept();
  });

  test.each(['answers', 'throws'])(
    'after a timeout, a handler that %s late changes nothing',
    async (ending) => {
      const [timedOut, done] = [signal(), signal<any>()];
      const onError = async () => {
        timedOut.resolve();
        await done.promise;
        await new Promise(setImmediate);
      };
      const { url, errors } = await serve(
        async (header) => {
          header('set-cookie', 'early=1');
          await failureOf(write());
          await timedOut.promise;
          header('x-late', '1');
          const refusal = await failureOf(write('late'));
          done.resolve(refusal);
          if (ending === 'throws') throw refusal;
          return { status: 201, body: 'late' };
        },
        { options: { timeout: 60 }, onError },
      );
      const { status, headers, text } = await call(url);
      expect([status, headers['set-cookie'], headers['x-late']]).toEqual([500, undefined, undefined]);
      expect(JSON.parse(text).error).toBe('TransactionTimeoutError');
      expect([errors.length, (await done.promise).name]).toEqual([1, 'TransactionFinishedError']);
      await expectKept();
    },
  );

  test('a timeout stops a running statement, and the error handler hears only of the timeout', async () => {
    const sleep = async () => (await world.db.raw('select pg_sleep(60)'), { status: 200 });
    const { url, errors } = await serve(sleep, { options: { timeout: 100 } });
    expect((await call(url)).status).toBe(500);
    expect(errors.map((error) => error.name)).toEqual(['TransactionTimeoutError']);
  });

  test('a client that disconnects rolls back at once, while the handler still runs', async () => {
    const [written, undone, done] = [signal(), signal<any>(), signal<any>()];
    const { url, errors } = await serve(async () => {
      await write();
      await afterRollback(undone.resolve);
      written.resolve();
      await undone.promise;
      done.resolve(await failureOf(write('late')));
      return { status: 201 };
    });
    const { request } = open(url);
    request.end();
    await written.promise;
    request.destroy();
    expect((await undone.promise).message).toMatch(/client has gone/);
    expect((await done.promise).name).toBe('TransactionFinishedError');
    await world.database.drain();
    expect(errors).toEqual([]);
    await expectKept();
  });

  test('a streamed body queries after the commit, on the pool', async () => {
    await world.attach({}, 1);
    const heard = signal();
    const { url } = await serve(async () => {
      await write();
      const { readable, writable } = new TransformStream();
      const writer = writable.getWriter();
      void (async () => {
        await writer.write(Buffer.from('head '));
        await heard.promise;
        const rows = await world.db('notes').pluck('label');
        await writer.write(Buffer.from(`${rows.join()} ${isInTransaction()}`));
        await writer.close();
      })();
      return { status: 200, body: readable };
    });
    const { request, head } = open(url);
    request.end();
    const response = await head;
    await expectKept('a');
    expect(world.borrowed()).toBe(0);
    heard.resolve();
    expect((await read(response)).text).toBe('head a false');
  });

  test('a database stream flows if the request has only read', async () => {
    const { url } = await serve(async () => ({ status: 200, body: await manyRows() }));
    expect((await call(url)).bytes.length).toBe(500_000);
  });

  test('that stream is cut short if the transaction then fails', async () => {
    // The server logs the body's error.
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { url } = await serve(async () => {
      await currentTransaction()!.beforeCommit(() => Promise.reject(new Error('refused')));
      return { status: 200, body: await manyRows() };
    });
    await expect(call(url)).rejects.toMatchObject({ code: 'ECONNRESET' });
  });

  test('a block that waits for the body to be read is ended after waitLimit', async () => {
    await world.attach({ waitLimit: 100 });
    const { url, errors } = await serve(() => {
      const { readable, writable } = new TransformStream();
      void failureOf(transaction(() => writable.getWriter().write(Buffer.from('row'))));
      return { status: 200, body: readable };
    });
    expect([(await call(url)).status, errors[0].name]).toEqual([500, 'TransactionDeadlockError']);
  });

  test.each([
    { ending: answering(422), status: 422, thrown: [] },
    { ending: throwing, status: 500, thrown: ['RangeError'] },
  ])('a $status does not wait for ever for a block under way', async ({ ending, status, thrown }) => {
    await world.attach({ waitLimit: 100 });
    const release = signal();
    const { url, errors } = await serve(async () => {
      await write('first');
      void failureOf(inTransaction(() => release.promise));
      return ending();
    });
    expect([(await call(url)).status, errors.map(({ name }) => name)]).toEqual([status, thrown]);
    release.resolve();
    await expectKept();
  });

  test.each([
    { ending: answering(201), status: 201, kept: ['a'] },
    { ending: answering(422), status: 422, kept: [] },
    { ending: throwing, status: 500, kept: [] },
    { ending: async () => (await world.spoilCommit(), { status: 201 }), status: 500, kept: [] },
  ])('a $status goes without callbacks that outlast waitLimit, with a warning', async (each) => {
    await world.attach({ waitLimit: 100 });
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const release = signal();
    const { url } = await serve(async () => {
      const answer = each.ending();
      await failureOf(answer);
      await afterCommit(() => release.promise);
      await afterRollback(() => release.promise);
      return answer;
    });
    expect((await call(url)).status).toBe(each.status);
    expect(warn.mock.calls.map(([, options]: any) => options.code)).toEqual(['SLOW_CALLBACKS']);
    release.resolve();
    await expectKept(...each.kept);
  });

  test('a database stream is refused if the request has written', async () => {
    let reason;
    const { url } = await serve(async () => {
      await write();
      await afterRollback((error) => (reason = error));
      return { status: 200, body: await manyRows() };
    });
    expect((await call(url)).status).toBe(500);
    expect(reason.message).toMatch(/database stream was open/);
    await expectKept();
  });

  test('each tenant gets its database, which the top-level functions follow', async () => {
    const tenant = attachTenant(world);
    const databases = { one: world.database, two: tenant.database };
    const options = {
      database: (subject) => databases[headerOf(subject, 'x-tenant')],
      when: (subject) => headerOf(subject, 'x-skip') !== 'yes',
    };
    const { url, errors } = await serve(
      async () => ({
        status: 200,
        body: `${isInTransaction()} ${await inTransaction((tx) => tx.database.name)}`,
      }),
      { options },
    );
    const as = async (id: string, skip = 'no') =>
      (await call(url, { headers: { 'x-tenant': id, 'x-skip': skip } })).text;
    expect(await Promise.all([as('one'), as('two'), as('two', 'yes')])).toEqual([
      `true ${world.database.name}`,
      'true tenant',
      'false tenant',
    ]);
    await as('nobody');
    expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/"database" must return/)]);
  });

  test('the default name has no part of the URL', async () => {
    const { url } = await serve(() => ({ status: 200, body: currentTransaction()!.name }));
    expect((await call(`${url}?secret=1`)).text).toBe(label);
  });

  test('isolation, readOnly and a function for settings take effect', async () => {
    const settings = (subject) => ({ 'app.user': headerOf(subject, 'x-user') });
    const modes = `select current_setting('transaction_isolation') || current_setting('transaction_read_only') as value`;
    const { url } = await serve(
      async () => ({ status: 200, body: `${await setting()} ${(await world.db.raw(modes)).rows[0].value}` }),
      { options: { isolation: 'serializable', readOnly: true, settings } },
    );
    expect((await call(url, { headers: { 'x-user': 'ada' } })).text).toBe('ada serializableon');
  });

  test('shouldCommit replaces the rule of the status, and must give a boolean', async () => {
    const shouldCommit = (_subject, response) => response.status === 422;
    for (const status of [200, 422]) {
      const { url } = await serve(answering(status), { options: { shouldCommit } });
      expect((await call(url)).status).toBe(status);
    }
    await expectKept('a');
    const options = { shouldCommit: async () => true };
    const { url, errors } = await serve(async () => (await write('b'), { status: 200 }), { options });
    expect([(await call(url)).status, errors[0].message]).toEqual([500, expect.stringMatching(/a promise/)]);
    await expectKept('a');
  });

  test('with awaitCallbacks: false, the response waits for COMMIT alone', async () => {
    const release = signal();
    const { url } = await serve(
      async () => (await write(), await afterCommit(() => release.promise), { status: 201 }),
      { options: { awaitCallbacks: false } },
    );
    expect([(await call(url)).status, await world.rows()]).toEqual([201, ['a']]);
    release.resolve();
  });

  test('bad options are refused at the mount', () => {
    expect(() => mount({ retry: { attempts: 2 } })).toThrow(/cannot be replayed/);
    expect(() => mount({ timeout: -1 })).toThrow(/"timeout" must be/);
    expect(() => mount({ isolaton: 'serializable' })).toThrow(/unknown option "isolaton"/);
  });

  test('a request does not join the transaction in which its server began to listen', async () => {
    const abandoned = transaction(async () => {
      const { url } = await serve(answering(201));
      expect((await call(url)).status).toBe(201);
      throw new Error('abandoned');
    });
    await expect(abandoned).rejects.toThrow('abandoned');
    await expectKept('a');
  });

  describe('mounted twice', () => {
    test('it makes one transaction', async () => {
      const handler = async () => (await write(), { status: 201, body: `${currentTransaction()!.depth}` });
      const { url } = await serve(handler, { again: {} });
      expect(await call(url)).toMatchObject({ status: 201, text: '0' });
      await expectKept('a');
    });

    test('a throw rolls back', async () => {
      const { url, errors } = await serve(throwing, { again: {}, errorStatus: 303 });
      expect([(await call(url)).status, errors.length]).toEqual([303, 1]);
      await expectKept();
    });

    test('a second mount that asks for something else is refused', async () => {
      const { url, errors } = await serve(answering(201), { again: { isolation: 'serializable' } });
      expect((await call(url)).status).toBe(500);
      expect(errors[0].message).toMatch(/another value for "isolation"/);
      await expectKept();
    });
  });

  describe("inside Express's transaction", () => {
    const under = async ({ listener }, options = {}) =>
      `${await listen(express().set('env', 'test').use(transactionMiddleware(options), listener))}/orders/7`;

    test('a success commits once, on one connection', async () => {
      await world.attach({}, 1);
      expect((await call(await under(build(answering(201))))).status).toBe(201);
      await expectKept('a');
    });

    test('a throw that is answered with 303 is undone', async () => {
      expect((await call(await under(build(throwing, { errorStatus: 303 })))).status).toBe(303);
      expect(world.rolledBack).toEqual(['a']);
      await expectKept();
    });

    test('a failed COMMIT is no success', async () => {
      const app = build(
        async () => (await write(), await world.spoilCommit(), { status: 201, body: 'made' }),
      );
      expect((await call(await under(app))).status).toBe(500);
      await expectKept();
    });

    test('settings that are not in force are refused', async () => {
      const app = build(answering(201), { options: { settings: () => ({ 'app.user': 'ada' }) } });
      expect((await call(await under(app, { settings: { 'app.user': 'bob' } }))).status).toBe(500);
      expect(app.errors[0].name).toBe('TransactionUsageError');
      await expectKept();
    });
  });
});
