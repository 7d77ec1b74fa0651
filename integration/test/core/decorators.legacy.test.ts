import 'reflect-metadata';
import { currentTransaction, isInTransaction, Transactional } from 'aftercommit';
import { describe, expect, test } from 'vitest';
import { boom, forEachTarget, rejection } from './harness/index.ts';

const where = () => currentTransaction()?.name;

/** Keeps metadata on the method's function, as Nest's decorators do. */
const tag =
  (key: string): any =>
  (_holder, _name, descriptor) =>
    Reflect.defineMetadata(key, true, descriptor.value);

class Orders {
  #placed = 0;

  @Transactional()
  async place(work: () => Promise<unknown>) {
    await work();
    return [++this.#placed, isInTransaction()];
  }

  @Transactional({ savepoint: true, name: 'attempt' })
  attempt(work: () => Promise<unknown>) {
    return work().then(where);
  }

  @Transactional()
  static async sweep() {
    return [this.name, isInTransaction()];
  }

  @tag('above')
  @Transactional()
  @tag('below')
  async tagged() {
    return isInTransaction();
  }
}

class Base {
  async inherited() {
    return where();
  }
}

@Transactional()
class Stock extends Base {
  #level = 3;

  get level() {
    return this.#level;
  }

  @tag('route')
  async take() {
    this.#level--;
    return where();
  }

  @Transactional({ independent: true })
  async audit() {
    return currentTransaction()?.id;
  }

  describe() {
    return where();
  }
}

const metadataKeys = (holder: object, key: string) => Reflect.getOwnMetadataKeys(Reflect.get(holder, key));

forEachTarget(({ open }) => {
  describe('on a method', () => {
    test('it commits or rolls back, with this, #private fields and the name intact', async () => {
      const { write, writeAndThrow, committed, log } = await open();
      const orders = new Orders();
      expect(await orders.place(() => write('a'))).toEqual([1, true]);
      expect(await rejection(orders.place(() => writeAndThrow('b')))).toBe(boom);
      expect([await committed(), log]).toEqual([['a'], ['a committed', 'b rolled back']]);
      expect([orders.place.name, orders.place.length]).toEqual(['place', 1]);
    });

    test('it takes options, and a plain method that returns a promise', async () => {
      const { write, writeAndThrow, committed } = await open();
      const orders = new Orders();
      await orders.place(async () => {
        await rejection(orders.attempt(() => writeAndThrow('a')));
        expect(await orders.attempt(() => write('b'))).toBe('attempt');
      });
      expect(await committed()).toEqual(['b']);
    });

    test('it works on a static method', async () => {
      await open();
      expect(await Orders.sweep()).toEqual(['Orders', true]);
    });

    test('it keeps the metadata of decorators above and below it', async () => {
      await open();
      expect(metadataKeys(Orders.prototype, 'tagged')).toEqual(['below', 'above']);
      expect(await new Orders().tagged()).toBe(true);
    });

    test('it keeps the types that the compiler emits', () => {
      expect(Reflect.getMetadata('design:paramtypes', Orders.prototype, 'place')).toEqual([Function]);
    });
  });

  describe('on a class', () => {
    test('it wraps each async method, inherited ones too, and nothing else', async () => {
      await open();
      const stock = new Stock();
      expect([await stock.take(), await stock.inherited()]).toEqual(['Stock.take', 'Stock.inherited']);
      expect([stock.level, stock.describe(), await new Base().inherited()]).toEqual([
        2,
        undefined,
        undefined,
      ]);
      expect([Stock.name, Object.keys(Stock.prototype)]).toEqual(['Stock', []]);
      expect(metadataKeys(Stock.prototype, 'take')).toEqual(['route']);
    });

    test('the decorator of a method wins over that of its class', async () => {
      const { database, log } = await open();
      database.use((tx, next) => next().then(() => log.push(`${tx.id}`)));
      const id = await new Stock().audit();
      expect(log).toEqual([`${id}`]);
    });

    test('methods limits what is wrapped', async () => {
      await open();
      @Transactional({ methods: ['listed'] })
      class Some {
        listed() {
          return Promise.resolve(isInTransaction());
        }
        async other() {
          return isInTransaction();
        }
      }
      expect([await new Some().listed(), await new Some().other()]).toEqual([true, false]);
    });
  });
});

test('a class with nothing to wrap, a getter and a field are each a TypeError', () => {
  const anywhere: any = Transactional();
  expect(() => {
    @Transactional()
    class Empty {}
    return Empty;
  }).toThrow(TypeError);
  expect(() => {
    class Getter {
      @anywhere
      get value() {
        return Promise.resolve();
      }
    }
    return Getter;
  }).toThrow(/"value" is not a method/);
  expect(() => {
    class Field {
      @anywhere
      run = async () => {};
    }
    return Field;
  }).toThrow(/"run" is not a method/);
});

test('@Transactional without its parentheses is a TypeError', () => {
  const bare: any = Transactional;
  expect(() => {
    class Forgot {
      @bare
      async run() {}
    }
    return Forgot;
  }).toThrow(TypeError);
});
