import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { afterCommit, afterRollback, beforeCommit, inTransaction } from 'aftercommit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { call } from './support/client.ts';
import { frameworks } from './support/frameworks.ts';
import { createWorld, signal } from './support/world.ts';

const world = await createWorld();
const { write, spoilCommit, expectKept } = world;

const WAIT_LIMIT = 100;

describe.each(frameworks)('$name', ({ serve }) => {
  /** With a connection ready, as so short a limit is not meant for that. */
  async function impatient() {
    await world.attach({ waitLimit: WAIT_LIMIT });
    await world.db.raw('select 1');
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    return () => warn.mock.calls.map(([, options]: any) => options.code);
  }

  test.each<[string, (res) => Promise<unknown>]>([
    ['its end', (res) => once(res, 'finish')],
    ['the callback of a write', (res) => new Promise((resolve) => res.write('a', resolve))],
    ['its end, in a block', (res) => inTransaction(() => once(res, 'finish'))],
  ])('a beforeCommit that awaits the response (%s) fails the request', async (_what, wait) => {
    await impatient();
    const { url, errors } = await serve(async ({ res }) => {
      await write();
      await beforeCommit(() => wait(res));
      res.flushHeaders();
    });
    expect(await call(url)).toMatchObject({ status: 500 });
    expect(errors).toMatchObject([{ name: 'TransactionDeadlockError' }]);
    await expectKept();
  });

  test.each([
    ['a success', ({ json }) => json(201), 500, ['TransactionDeadlockError']],
    ['a refusal', ({ json }) => json(422), 422, []],
    ['an error', ({ fail }) => fail(new RangeError('no stock')), 500, ['RangeError']],
  ])(
    'database middleware that awaits the response to %s is cut short',
    async (_what, answer, status, names) => {
      await impatient();
      const finished = signal();
      world.database.use((_tx, next) => next().finally(() => finished.promise));
      const { url, errors } = await serve(async (context) => {
        context.res.on('finish', finished.resolve);
        await write();
        answer(context);
      });
      expect(await call(url)).toMatchObject({ status });
      expect(errors.map(({ name }) => name)).toEqual(names);
      await expectKept();
    },
  );

  test.each([
    ['a commit', ({ json }) => json(201), 201, []],
    ['a refusal', ({ json }) => json(422), 422, []],
    ['an error', ({ fail }) => fail(new RangeError('no stock')), 500, ['RangeError']],
    ['a failed COMMIT', ({ json }) => spoilCommit().then(() => json(201)), 500, ['TransactionDeadlockError']],
  ])(
    'a callback that awaits the response to %s gets it, with a warning',
    async (_what, answer, status, names) => {
      const warnings = await impatient();
      const { url, errors } = await serve(async (context) => {
        await write();
        for (const after of [afterCommit, afterRollback]) await after(() => once(context.res, 'finish'));
        await answer(context);
      });
      expect(await call(url)).toMatchObject({ status });
      await world.database.drain();
      expect([errors.map(({ name }) => name), warnings()]).toEqual([names, ['SLOW_CALLBACKS']]);
      await expectKept(...(status === 201 ? ['a'] : []));
    },
  );

  test('a slow handler and a slow statement in beforeCommit are no stall', async () => {
    const warnings = await impatient();
    const { url } = await serve(async ({ json }) => {
      await write();
      await setTimeout(2 * WAIT_LIMIT);
      await beforeCommit(() => world.db.raw('select pg_sleep(?)', [(2 * WAIT_LIMIT) / 1000]));
      json(201);
    });
    expect([(await call(url)).status, warnings()]).toEqual([201, []]);
    await expectKept('a');
  });

  test('pipelined requests add no listener each to their socket, and all end with it', async () => {
    const [listeners, arrived] = [[] as number[], signal()];
    const { url } = await serve(({ req }) => {
      if (listeners.push(req.socket.listenerCount('close')) === 30) arrived.resolve();
    });
    const socket = connect(Number(new URL(url).port), '127.0.0.1');
    socket.write('GET / HTTP/1.1\r\nHost: shop\r\n\r\n'.repeat(30));
    await arrived.promise;
    socket.destroy();
    await world.database.drain();
    expect(listeners.at(-1)).toBe(listeners[2]);
  });
});

test("the manual's SIGTERM handlers answer a request that has not reached its transaction", async () => {
  const docs = join(import.meta.dirname, '../../../docs');
  const names = (await readdir(docs, { recursive: true })).filter((name) => name.endsWith('.md'));
  const pages = await Promise.all(names.map((name) => readFile(join(docs, name), 'utf8')));
  const recipes = pages
    .flatMap((page) => page.match(/^process\.once\('SIGTERM'.*?^}\);$/gms) ?? [])
    .filter((recipe) => recipe.includes('server.close'));
  expect(recipes).not.toEqual([]);

  for (const recipe of new Set(recipes)) {
    await world.query('truncate notes, links');
    const program = `
      import { once } from 'node:events';
      import { afterCommit } from 'aftercommit';
      import { transactionMiddleware } from 'aftercommit/express';
      import { attachKnex } from 'aftercommit/knex';
      import express from 'express';
      import knex from 'knex';

      const db = knex({ client: 'pg', connection: process.argv[1] });
      const database = attachKnex(db);
      const app = express();
      app.use(async (req, res, next) => {
        console.log('arrived');
        await once(process.stdin.resume(), 'end');
        next();
      });
      app.post('/', transactionMiddleware({ awaitCallbacks: false }), async (req, res) => {
        await db('notes').insert({ label: 'request' });
        await afterCommit(() => closed.then(() => db('notes').insert({ label: 'callback' })));
        res.sendStatus(201);
      });
      const server = app.listen(0, '127.0.0.1', () => console.log(server.address().port));
      const closed = once(server, 'close');
      ${recipe}
      process.once('SIGTERM', () => setImmediate(() => console.log('stopping')));`;
    const child = spawn(process.execPath, ['--input-type=module', '--eval', program, world.relay.url], {
      cwd: import.meta.dirname,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const exited = once(child, 'exit');
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    const response = call(`http://127.0.0.1:${(await lines.next()).value}`);
    expect((await lines.next()).value).toBe('arrived');
    child.kill('SIGTERM');
    expect((await lines.next()).value).toBe('stopping');
    child.stdin.end();
    expect(await response).toMatchObject({ status: 201 });
    expect([await exited, await world.rows()]).toEqual([
      [0, null],
      ['callback', 'request'],
    ]);
  }
});
