import {
  afterCommit,
  afterCompletion,
  afterRollback,
  batchAfterCommit,
  batchBeforeCommit,
  beforeCommit,
  inTransaction,
  outsideTransaction,
  skipTransaction,
  transaction,
  Transactional,
  transactional,
} from 'aftercommit';
import { expect, test, vi } from 'vitest';
import { forEachTarget, ignore, rejection } from './harness/index.ts';

const BAD_VALUES = {
  isolation: ['snapshot', 'SERIALIZABLE', 'serializable; drop table items', 1],
  readOnly: ['yes', 1, null],
  settings: ['a=1', ['a'], { 'app.a': null }, { 'app.a': undefined }, { 'app.a': {} }, new Map()],
  retry: [3, true, {}, { attempts: 0 }, { attempts: 1.5 }, { attempts: Infinity }, { attempts: 2, delay: 1 }],
  timeout: [0, -1, NaN, '100', 2 ** 31],
  signal: [{}, new AbortController(), null],
  outermost: ['true'],
  independent: [1],
  catchRollback: ['no'],
  callbackErrors: ['ignore', true],
  name: [1, null],
  database: ['main', {}],
  isolationLevel: ['serializable'],
  toString: [true],
};

function expectTypeError(error: unknown, naming: string): void {
  expect(error).toBeInstanceOf(TypeError);
  expect((error as TypeError).message).toContain(naming);
}

function thrownBy(fn: () => unknown): unknown {
  try {
    return { returned: fn() };
  } catch (error) {
    return error;
  }
}

forEachTarget(({ open }) => {
  test.each(Object.entries(BAD_VALUES))(
    'a bad "%s" is a TypeError that names it, and nothing runs',
    async (key, values) => {
      const { database } = await open();
      const body = vi.fn();
      for (const value of values) {
        const options: any = { [key]: value };
        for (const run of [transaction, inTransaction, skipTransaction, database.transaction]) {
          expectTypeError(await rejection(run(body, options)), key);
          expectTypeError(await transaction(() => rejection(run(body, options))), key);
        }
        expectTypeError(
          thrownBy(() => transactional(body, options)),
          key,
        );
        expectTypeError(
          thrownBy(() => Transactional(options)),
          key,
        );
      }
      expect(body).not.toHaveBeenCalled();
    },
  );

  test('each function refuses the options that it does not have', async () => {
    await open();
    for (const key of ['catchRollback', 'independent']) {
      expectTypeError(await rejection(inTransaction(ignore, { [key]: true })), key);
    }
    for (const key of ['readOnly', 'outermost', 'catchRollback']) {
      expectTypeError(await rejection(skipTransaction(ignore, { [key]: true })), key);
    }
  });

  test('an option that is undefined counts as not given, and options must be an object', async () => {
    await open();
    expect(
      await transaction(() => 1, { isolation: undefined, timeout: undefined, database: undefined }),
    ).toBe(1);
    for (const options of [null, 'serializable', [], ignore] as any[]) {
      expectTypeError(await rejection(transaction(ignore, options)), 'options');
    }
  });

  test('a bound function refuses another database', async () => {
    const [a, b] = [await open(), await open()];
    expectTypeError(await rejection(a.database.transaction(ignore, { database: b.database })), 'database');
  });

  test('a body, callback, handler or middleware must be a function', async () => {
    const { database } = await open();
    for (const bad of [undefined, null, 'text', {}, Promise.resolve()] as any[]) {
      for (const run of [
        transaction,
        inTransaction,
        skipTransaction,
        outsideTransaction,
        database.outsideTransaction,
      ]) {
        expectTypeError(await rejection(run(bad)), 'body');
      }
      for (const add of [beforeCommit, afterCommit, afterRollback, afterCompletion]) {
        expectTypeError(
          thrownBy(() => add(bad)),
          add.name,
        );
        expectTypeError(await transaction(() => thrownBy(() => add(bad))), add.name);
      }
      for (const make of [batchAfterCommit, batchBeforeCommit])
        expectTypeError(
          thrownBy(() => make(bad)),
          'handler',
        );
      expectTypeError(
        thrownBy(() => database.use(bad)),
        'middleware',
      );
    }
  });

  test('bad options of a callback, a query or an attach are named', async () => {
    const { database, attach } = await open();
    for (const [key, value] of Object.entries({ withoutTx: 'run', prepend: 1, key: null, once: true })) {
      expectTypeError(
        thrownBy(() => afterCommit(ignore, { [key]: value })),
        key,
      );
      expectTypeError(
        thrownBy(() => batchAfterCommit(ignore, { [key]: value })),
        key,
      );
    }
    const ofAttach = {
      name: 1,
      default: 'yes',
      onCallbackError: 'log',
      waitLimit: 0,
      maxDepth: 0,
      maxCallbacks: 1.5,
      isolation: 'none',
      retry: 3,
      timeout: -1,
      callbackErrors: 'log',
      readOnly: true,
    };
    for (const [key, value] of Object.entries(ofAttach))
      expectTypeError(
        thrownBy(() => attach({ [key]: value })),
        key,
      );
    expectTypeError(await rejection(database.query(1 as any)), 'SQL');
    expectTypeError(await rejection(database.query('select 1', 'a' as any)), 'values');
  });
});
