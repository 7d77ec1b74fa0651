import {
  currentTransaction,
  isInTransaction,
  Rollback,
  RollbackOnlyError,
  transaction,
  transactional,
  TransactionUsageError,
} from 'aftercommit';
import { describe, expect, test, vi } from 'vitest';
import { boom, explode, forEachTarget, ignore, rejection } from './harness/index.ts';

forEachTarget(({ open, can }) => {
  describe('transactional(fn)', () => {
    test('keeps this, arguments, name, length and properties', async () => {
      await open();
      function place(this: { id: number }, a: number, b: number) {
        return [this.id, a, b, currentTransaction()?.name];
      }
      const wrapped = transactional(Object.assign(place, { queue: 'orders' }));
      expect(await wrapped.call({ id: 1 }, 2, 3)).toEqual([1, 2, 3, 'place']);
      expect([wrapped.name, wrapped.length, Reflect.get(wrapped, 'queue')]).toEqual(['place', 2, 'orders']);
    });

    test('may be made before any database is attached, and opens a transaction for each call', async () => {
      const wrapped = transactional((work: () => Promise<unknown>) => work());
      const { write, writeAndThrow, committed } = await open();
      await wrapped(() => write('a'));
      expect(await rejection(wrapped(() => writeAndThrow('b')))).toBe(boom);
      expect(await rejection(wrapped(explode))).toBe(boom);
      expect(await committed()).toEqual(['a']);
    });

    test('joins by default, and makes a savepoint on request', async () => {
      const { insert, writeAndThrow, committed } = await open();
      const callAndCatch = (options) =>
        transaction(() =>
          rejection(transactional(writeAndThrow, options)('inner')).then(() => insert('outer')),
        );
      expect(await rejection(callAndCatch({}))).toBeInstanceOf(RollbackOnlyError);
      await callAndCatch({ savepoint: true });
      expect(await committed()).toEqual(['outer']);
    });

    if (can('manyWriters')) {
      test('with independent, commits whatever its caller does', async () => {
        const { insert, committed } = await open({ poolSize: 2 });
        const audit = transactional(insert, { independent: true });
        await rejection(transaction(() => insert('outer').then(() => audit('audit').then(explode))));
        expect(await committed()).toEqual(['audit']);
      });
    }

    test('passes its options on, and catches Rollback only with a block of its own', async () => {
      await open();
      const rollBack = () => Promise.reject(new Rollback());
      expect(await transactional(rollBack, { savepoint: true, catchRollback: true })()).toBeUndefined();
      expect(() => transactional(rollBack, { catchRollback: true })).toThrow(TypeError);
      expect(await transactional(() => currentTransaction()?.name, { name: 'given' })()).toBe('given');
      expect(await rejection(transaction(transactional(ignore, { outermost: true })))).toBeInstanceOf(
        TransactionUsageError,
      );
    });
  });

  describe('transactional(object)', () => {
    const symbol = Symbol('method');
    class Base {
      async inherited() {
        return isInTransaction();
      }
    }
    class Orders extends Base {
      #count = 0;
      label = 'orders';
      field = async () => isInTransaction();
      get count() {
        return this.#count;
      }
      set count(value) {
        this.#count = value;
      }
      async place() {
        this.#count++;
        return currentTransaction()?.name;
      }
      async [symbol]() {
        return isInTransaction();
      }
      describe() {
        return [this.#count, isInTransaction()];
      }
      promised() {
        return Promise.resolve(isInTransaction());
      }
      chain() {
        return this;
      }
      async fetchSelf() {
        return this;
      }
      async *pages() {
        yield this.#count;
      }
    }

    test('wraps each async method: own, inherited, a field, or under a symbol', async () => {
      await open();
      const orders = transactional(new Orders());
      expect(await orders.place()).toBe('Orders.place');
      expect([await orders.inherited(), await orders.field(), await orders[symbol]()]).toEqual([
        true,
        true,
        true,
      ]);
      expect(await orders.chain().place()).toBe('Orders.place');
    });

    test('getters, setters, synchronous methods, generators and #private fields keep working', async () => {
      await open();
      const orders = transactional(new Orders());
      orders.count = 5;
      await orders.place();
      expect([orders.count, orders.describe(), await Array.fromAsync(orders.pages())]).toEqual([
        6,
        [6, false],
        [6],
      ]);
    });

    test('it looks like the original, which is left as it was', async () => {
      await open();
      const original = new Orders();
      const orders = transactional(original);
      orders.label = 'changed';
      expect(orders).toBeInstanceOf(Orders);
      expect([Object.keys(orders), JSON.stringify(orders)]).toEqual([
        ['label', 'field'],
        '{"label":"changed"}',
      ]);
      expect([orders.constructor, orders.place.name, 'place' in orders]).toEqual([Orders, 'place', true]);
      expect(Reflect.get(orders, 'place')).toBe(Reflect.get(orders, 'place'));
      expect([original.label, await original.place(), await new Orders().place()]).toEqual([
        'changed',
        undefined,
        undefined,
      ]);
    });

    test('a method that resolves this does not hand out the unwrapped object', async () => {
      await open();
      const orders = transactional(new Orders());
      expect(await (await orders.fetchSelf()).place()).toBe('Orders.place');
    });

    test('a plain method that returns a promise is wrapped only when it is listed', async () => {
      await open();
      expect(await transactional(new Orders()).promised()).toBe(false);
      const listed = transactional(new Orders(), { methods: ['promised'] });
      expect([await listed.promised(), await listed.inherited()]).toEqual([true, false]);
    });

    test('a frozen object and a module namespace can be wrapped', async () => {
      await open();
      const frozen = transactional(Object.freeze({ run: async () => isInTransaction() }));
      const url = 'data:text/javascript,export async function run(look) { return look(); }';
      const namespace = transactional(await import(/* @vite-ignore */ url));
      expect([await frozen.run(), await { ...frozen }.run(), await namespace.run(isInTransaction)]).toEqual([
        true,
        true,
        true,
      ]);
    });

    test('no getter runs while it is wrapped', () => {
      const getter = vi.fn();
      transactional(Object.defineProperty({ async run() {} }, 'lazy', { get: getter, enumerable: true }));
      expect(getter).not.toHaveBeenCalled();
    });

    test('services that call each other share one transaction', async () => {
      const { write, writeAndThrow, committed, log } = await open();
      const stock = transactional({ take: async () => write('stock') });
      const orders = transactional({
        async place() {
          await stock.take();
          await this.charge();
        },
        charge: async () => writeAndThrow('charge'),
      });
      expect(await rejection(orders.place())).toBe(boom);
      expect([await committed(), log]).toEqual([[], ['stock rolled back', 'charge rolled back']]);
    });

    test.each([
      ['an empty object', {}, undefined, 'methods'],
      ['an object with only plain methods', { run: () => Promise.resolve() }, undefined, 'methods'],
      ['an empty list', new Orders(), { methods: [] }, 'methods'],
      ['a listed name that is missing', new Orders(), { methods: ['plaec'] }, 'plaec'],
      ['a listed getter', new Orders(), { methods: ['count'] }, 'count'],
      ['methods on a function', ignore, { methods: ['call'] }, 'methods'],
      ['a class', Orders, undefined, 'class'],
      ['a generator', async function* () {}, undefined, 'generator'],
      ['a listed generator', { *rows() {} }, { methods: ['rows'] }, 'generator'],
      ['null', null, undefined, 'null'],
    ])('%s is a TypeError', (_what, target: any, options: any, naming) => {
      expect(() => transactional(target, options)).toThrow(TypeError);
      expect(() => transactional(target, options)).toThrow(naming);
    });
  });
});
