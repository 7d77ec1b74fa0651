import { execFile } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { transaction } from 'aftercommit';
import { expect, it } from 'vitest';
import { testDatabase } from '../../support/database.ts';
import { ADAPTERS } from './adapters.ts';

const { url, query } = await testDatabase();
await query('create table items (name text)');

it('work that needs no delay ends under timers that were mocked before the import', async () => {
  const args = [join(import.meta.dirname, 'mock-timers.child.ts'), url];

  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 30_000 });

  expect(stdout.trim().split('\n')).toEqual([
    'a statement',
    'an un-awaited statement',
    'a statement behind a failed one',
    'a hand-written BEGIN',
    'a test transaction',
  ]);
});

/** As little of a socket as pg asks for: it has no `cork`. */
function bareStream() {
  const socket = new Socket();
  const stream = Object.assign(new EventEmitter(), { writable: true });
  for (const event of ['connect', 'data', 'end', 'close', 'error']) {
    socket.on(event, (...args) => stream.emit(event, ...args));
  }
  for (const method of ['setNoDelay', 'connect', 'write', 'end', 'destroy', 'ref', 'unref']) {
    stream[method] = (...args) => socket[method](...args);
  }
  return stream;
}

/** pg's `stream` option: a factory on the newest pg, and the stream itself on the oldest. */
function streamOption() {
  const stream = bareStream();
  return new Proxy(() => stream, {
    get: (_factory, key) => (typeof stream[key] === 'function' ? stream[key].bind(stream) : stream[key]),
  });
}

it.each(ADAPTERS)("$adapter commits on a stream of the program's own", async ({ adapter, attach }) => {
  const { insert } = attach(url, {}, { stream: streamOption() });

  await transaction(() => insert(adapter));

  expect(await query('select name from items where name = $1', [adapter])).toEqual([{ name: adapter }]);
});
