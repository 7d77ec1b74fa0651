import { once } from 'node:events';
import http from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import {
  afterCommit,
  afterRollback,
  beforeCommit,
  outsideTransaction,
  skipTransaction,
  transaction,
} from 'aftercommit';
import { detectSideEffects, memoryDatabase, reportSideEffect, SideEffectError } from 'aftercommit/testing';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createStore, gate, rejection } from './app.ts';

const store = await createStore();
const server = http.createServer((request, response) => request.resume().on('end', () => response.end('ok')));
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => void server.close());
const { port } = server.address() as AddressInfo;
const origin = `http://127.0.0.1:${port}`;

const get = (url: string, options = {}) =>
  new Promise((resolve) => http.get(url, options, (response) => response.resume().on('end', resolve)));

async function open(options?: Parameters<typeof detectSideEffects>[0]) {
  const warnings: SideEffectError[] = [];
  const spy = vi
    .spyOn(process, 'emitWarning')
    .mockImplementation((error) => void warnings.push(error as never));
  const stop = detectSideEffects(options);
  onTestFinished(() => (stop(), spy.mockRestore()));
  return { ...(await store.open('pg')), stop, warnings };
}

describe.each([
  ['fetch', 'GET', (url) => fetch(url).then((response) => response.text())],
  ['fetch', 'POST', (url) => fetch(url, { method: 'POST', body: 'x' }).then((response) => response.text())],
  ['http', 'GET', get],
  ['http', 'GET', (url) => get(url, { createConnection: () => connect(port, '127.0.0.1') })],
])('%s %s (%#)', (kind, method, send) => {
  test('is reported once, with its call site and without its query, and the work commits', async () => {
    const { insert, warnings } = await open();
    await transaction(() => insert('a').then(() => send(`${origin}/pay?key=secret`)), { name: 'order' });
    expect(warnings).toEqual([expect.any(SideEffectError)]);
    const [{ effect, message }] = warnings;
    expect(effect).toMatchObject({ kind, label: `${method} ${origin}/pay` });
    expect(effect.callSite).toMatch(/side-effects\.test\.ts:\d+:\d+$/);
    expect(message).toContain(`inside transaction "order" at ${effect.callSite}`);
    expect(message).not.toContain('secret');
    expect(await store.committed()).toEqual(['a']);
  });

  test("rolls the transaction back with 'fail', also from a savepoint whose error is caught", async () => {
    const { insert, warnings } = await open({ mode: 'fail' });
    const log: string[] = [];
    const work = transaction(async () => {
      await insert('a');
      await afterCommit(() => log.push('commit'));
      await afterRollback(() => log.push('rollback'));
      await transaction(() => send(origin)).catch(() => {});
    });
    expect(await rejection(work)).toMatchObject({ code: 'ROLLBACK_ONLY', cause: { code: 'SIDE_EFFECT' } });
    expect([log, warnings, await store.committed()]).toEqual([['rollback'], [], []]);
  });

  test('is not reported outside, after or beside a transaction', async () => {
    const { insert, warnings } = await open();
    const [started, ended] = [gate(), gate()];
    const beside = started.opened.then(() => send(origin));
    let late;
    await transaction(async () => {
      started.open();
      await beside;
      await afterCommit(() => send(origin));
      await outsideTransaction(() => send(origin));
      late = ended.opened.then(() => send(origin));
    });
    ended.open();
    await late;
    await skipTransaction(() => insert('a').then(() => send(origin)));
    expect(warnings).toEqual([]);
  });
});

test('reportSideEffect marks other kinds, in beforeCommit and in a test transaction too', async () => {
  const { begin, insert, names } = await open({ mode: 'fail' });
  await begin();
  reportSideEffect('at the top');
  const work = transaction(() => insert('a').then(() => beforeCommit(() => reportSideEffect('mail'))));
  expect((await rejection(work)).cause.effect).toMatchObject({
    kind: 'reported',
    label: 'mail',
    callSite: expect.stringContaining('side-effects.test.ts'),
  });
  expect(await names()).toEqual([]);
});

test("'fail' rolls back the transactions of all databases around the call", async () => {
  const { database, insert } = await open({ mode: 'fail' });
  const other = memoryDatabase();
  onTestFinished(other.detach);
  const inner = () => rejection(other.transaction(() => reportSideEffect('mail')));
  await rejection(database.transaction(() => insert('a').then(inner)));
  expect(await store.committed()).toEqual([]);
});

test.each([
  ['a host name', ['127.0.0.1'], ['mail']],
  ['a host and port', [`127.0.0.1:${port}`], ['mail']],
  ['an origin and a label', [origin, 'mail'], []],
  ['a part of a name', ['127.0', 'mai'], ['/a', '/b', 'mail']],
  ['a global RegExp', [/\/[ab]$/g], ['mail']],
  ['a function', ({ url }) => url?.pathname === '/a', ['/b', 'mail']],
])('allow takes %s', async (_, allow, expected) => {
  const { warnings } = await open({ allow });
  await transaction(async () => {
    await fetch(`${origin}/a`);
    await get(`${origin}/b`);
    reportSideEffect('mail');
  });
  expect(warnings.map(({ effect }) => effect.url?.pathname ?? effect.label)).toEqual(expected);
});

test("allow takes a host with its protocol's default port", async () => {
  const { warnings } = await open({ allow: ['127.0.0.1:80'] });
  const toServer = { createConnection: () => connect(port, '127.0.0.1') };
  await transaction(async () => {
    await get(`${origin}/a`, { ...toServer, headers: { host: '127.0.0.1' } });
    await get(`${origin}/b`, toServer);
  });
  expect(warnings.map(({ effect }) => effect.url?.pathname)).toEqual(['/b']);
});

test('an allow function that throws allows nothing', async () => {
  const { warnings } = await open({ allow: () => JSON.parse('{') });
  await transaction(() => reportSideEffect('mail'));
  expect(warnings.map(({ cause }) => cause)).toEqual([expect.any(SyntaxError)]);
});

test('nothing is reported once it is stopped', async () => {
  const { stop, warnings } = await open();
  stop();
  await transaction(() => Promise.all([fetch(origin), get(origin)]).then(() => reportSideEffect('mail')));
  expect(warnings).toEqual([]);
});

test('bad input is refused by name', () => {
  expect(() => detectSideEffects({ mode: 'throw' as never })).toThrow('option "mode" must be');
  expect(() => detectSideEffects({ allow: 'mail' as never })).toThrow('option "allow" must be');
  expect(() => reportSideEffect(undefined as never)).toThrow('the label must be a string');
});
