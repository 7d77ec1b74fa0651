import { execFile } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { promisify } from 'node:util';
import {
  afterCommit,
  afterRollback,
  beforeCommit,
  currentTransaction,
  isInTransaction,
  outsideTransaction,
  transaction,
} from 'aftercommit';
import { useNamespace } from 'aftercommit/cls-hooked';
import { createNamespace } from 'cls-hooked';
import { describe, expect, test } from 'vitest';
import { createStore, gate, HOSTS, rejection } from '../testing/app.ts';

const { open, committed } = await createStore();
const namespace = createNamespace('app');
useNamespace(namespace);
const boom = new Error('boom');

function runScript(script: string) {
  const args = ['--input-type=module', '--eval', script];
  return promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname });
}

describe.each(HOSTS)('%s', (host) => {
  test('bind and bindEmitter carry the transaction to a caller outside it', async () => {
    const { insert } = await open(host);
    const emitter = new EventEmitter();
    namespace.bindEmitter(emitter);
    const [ready, called] = [gate(), gate()];
    const writes: Promise<unknown>[] = [];
    let bound, plain;
    const work = transaction(async () => {
      emitter.on('event', () => writes.push(insert('emitter')));
      bound = namespace.bind(() => insert('bound'));
      plain = () => insert('plain');
      ready.open();
      await called.opened;
      throw boom;
    });
    await ready.opened;
    emitter.emit('event');
    await Promise.all([writes[0], bound(), plain()]);
    called.open();
    expect(await rejection(work)).toBe(boom);
    expect([writes.length, await committed()]).toEqual([1, ['plain']]);
    expect(await rejection(bound())).toMatchObject({ code: 'TRANSACTION_FINISHED' });
  });

  test('the namespace keeps no context afterwards, though the pool is still open', async () => {
    const { insert, database } = await open(host, { poolSize: 2 });
    const work = async (index) => {
      await Promise.all([insert(`${index}a`), transaction(() => insert(`${index}b`))]);
      await rejection(transaction(() => insert(`${index}a`)));
      await beforeCommit(() => insert(`${index}c`));
      await afterCommit(() => insert(`${index}d`));
      await afterRollback(() => {});
      if (index % 2) throw new Error('undone');
    };
    await Promise.allSettled(
      [0, 1, 2, 3].map((index) => transaction(() => work(index), { timeout: 50_000 })),
    );
    await database.drain();
    expect(await committed()).toHaveLength(8);
    const { active, _set, _contexts } = namespace as any;
    expect([active, _set]).toEqual([null, []]);
    await expect.poll(() => (gc!(), _contexts.size)).toBe(0);
  });
});

test('statements that were still queued at a rollback keep no context either', async () => {
  const { insert } = await open('pg');
  const queued = () => Promise.all([insert('a'), insert('b'), transaction(() => insert('c'))]);
  await rejection(transaction(() => Promise.all([queued(), Promise.reject(new Error('undone'))])));
  await rejection(transaction(() => insert('a').then(queued)));
  await expect.poll(() => (gc!(), (namespace as any)._contexts.size)).toBe(0);
});

test('an error that leads to a promise of its transaction keeps no context either', async () => {
  const { insert } = await open('pg');
  await rejection(
    transaction(() => Promise.reject(Object.assign(new Error('undone'), { work: nextTurn() }))),
  );
  await insert('a');
  await expect.poll(() => (gc!(), (namespace as any)._contexts.size)).toBe(0);
});

test('late work is still refused after a collection', async () => {
  const { insert } = await open('pg');
  const later = gate();
  let late;
  await transaction(() => void (late = later.opened.then(() => insert('a'))));
  await nextTurn();
  gc!();
  later.open();
  expect(await rejection(late)).toMatchObject({ code: 'TRANSACTION_FINISHED' });
});

test('a callback that waits for the outcome of a commit keeps no context either', async () => {
  const { insert, sql } = await open('pg');
  await sql(`
    create table slow (id int);
    create function wait() returns trigger language plpgsql as 'begin perform pg_advisory_xact_lock(1); return null; end';
    create constraint trigger wait after insert on slow initially deferred for each row execute function wait()`);
  const [locked, registered] = [gate(), gate()];
  const blocker = transaction(() =>
    sql('select pg_advisory_xact_lock(1)').then(() => (locked.open(), registered.opened)),
  );
  await locked.opened;
  let ran = false;
  await transaction(async (tx) => {
    await Promise.all([insert('a'), sql('insert into slow values (1)')]);
    void (async () => {
      while (tx.state === 'open') await nextTurn();
      void beforeCommit(() => (ran = true));
      registered.open();
    })();
  });
  await blocker;
  await expect.poll(() => ran).toBe(true);
  await expect.poll(() => (gc!(), (namespace as any)._contexts.size)).toBe(0);
});

test('values are shared with the code around a transaction, and callbacks see those of their place', async () => {
  const { insert } = await open('pg');
  const request = (user) =>
    namespace.runAndReturn(async () => {
      const seen: unknown[] = [];
      namespace.set('user', user);
      await transaction(async () => {
        await insert(user);
        namespace.set('order', `of ${namespace.get('user')}`);
        await namespace.runAndReturn(async () => {
          namespace.set('user', 'admin');
          await nextTurn();
          seen.push(isInTransaction(), await outsideTransaction(isInTransaction));
          await afterCommit(() => seen.push(namespace.get('user'), isInTransaction()));
        });
      });
      return [...seen, namespace.get('user'), namespace.get('order')];
    });
  expect(await Promise.all([request('a'), request('b')])).toEqual([
    [true, false, 'admin', false, 'a', 'of a'],
    [true, false, 'admin', false, 'b', 'of b'],
  ]);
});

test('a value set in a transaction with no context around it reaches its callbacks', async () => {
  await open('pg');
  let seen;
  await transaction(() => {
    namespace.set('user', 'a');
    return afterCommit(() => (seen = namespace.get('user')));
  });
  expect([seen, namespace.active]).toEqual(['a', null]);
});

test.each(['text', undefined, Object.freeze(new Error('frozen')), new Error('plain')])(
  'what a body throws at once comes out untouched (%#)',
  async (thrown) => {
    await open('pg');
    const work = transaction(() => {
      throw thrown;
    });
    await expect(work).rejects.toBe(thrown);
    expect(Object.keys(thrown instanceof Error ? thrown : {})).toEqual([]);
  },
);

test('runPromise inside a transaction does not lend it to unrelated code', async () => {
  await open('pg');
  const finish = gate();
  const unrelated = nextTurn().then(currentTransaction);
  const work = transaction(() => namespace.runPromise(() => finish.opened.then(isInTransaction)));
  expect(await unrelated).toBeUndefined();
  finish.open();
  expect(await work).toBe(true);
});

test('runPromise still notes the context on an error, and wants a promise', async () => {
  const work = namespace.runPromise(async () => {
    namespace.set('user', 'a');
    throw new Error('failed');
  });
  expect((namespace as any).fromException(await rejection(work)).user).toBe('a');
  expect(() => namespace.runPromise((() => 1) as never)).toThrow('must return a promise');
  expect(namespace.active).toBeNull();
});

test('the same namespace is taken again; another, or none, is refused', () => {
  useNamespace(namespace);
  expect(() => useNamespace(createNamespace('other'))).toThrow('another namespace already carries');
  expect(() => useNamespace(undefined as never)).toThrow('expected a cls-hooked namespace');
});

test('a transaction that is open at the switch goes on', async () => {
  const { stdout } = await runScript(`
    import { afterCommit, isInTransaction, outsideTransaction, transaction } from 'aftercommit';
    import { useNamespace } from 'aftercommit/cls-hooked';
    import { memoryDatabase } from 'aftercommit/testing';
    import cls from 'cls-hooked';
    memoryDatabase();
    const seen = [];
    await transaction(async () => {
      useNamespace(cls.createNamespace('late'));
      await null;
      seen.push(await transaction((tx) => tx.depth), await outsideTransaction(isInTransaction));
      await afterCommit(() => seen.push(isInTransaction()));
      seen.push(isInTransaction());
    });
    console.log(JSON.stringify(seen));`);
  expect(JSON.parse(stdout)).toEqual([1, false, true, false]);
});

test('importing aftercommit never loads cls-hooked', async () => {
  const { stdout } = await runScript(`
    await import('aftercommit');
    await import('aftercommit/cls-hooked');
    const before = 'namespaces' in process;
    await import('cls-hooked');
    console.log(JSON.stringify([before, 'namespaces' in process]));`);
  expect(JSON.parse(stdout)).toEqual([false, true]);
});
