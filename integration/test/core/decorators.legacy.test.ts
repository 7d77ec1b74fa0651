import 'reflect-metadata';
import { once } from 'node:events';
import { scheduler } from 'node:timers/promises';
import { currentTransaction, isInTransaction, Transactional, transactional } from 'aftercommit';
import { expect, test } from 'vitest';
import { testDecoratedClasses } from './decorator-rules.ts';
import { forEachTarget } from './harness/index.ts';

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

const timed = (_holder, _name, descriptor: PropertyDescriptor): any => ({
  value(this: unknown, ...args) {
    return descriptor.value.apply(this, args);
  },
});

const autobind = (_holder, name, descriptor: PropertyDescriptor): any => ({
  configurable: true,
  get(this: object) {
    return Object.defineProperty(this, name, { value: descriptor.value.bind(this), configurable: true })[
      name
    ];
  },
});

const injectable = (target: object) => Reflect.defineMetadata('injectable', true, target);

@Transactional()
@injectable
class Mixed {
  static limit = 5;
  injected: unknown;

  constructor(injected: unknown) {
    this.injected = injected;
  }

  arrow = async (work?: () => unknown) => {
    await work?.();
    return where();
  };

  plain = () => 1;

  ownField = transactional(async () => where(), { name: 'ownField', outermost: true });

  @timed
  async timed(work?: () => unknown) {
    await work?.();
    return where();
  }

  @autobind
  async bound() {
    return where();
  }

  @timed
  label() {
    return 'label';
  }

  @timed
  @Transactional({ name: 'own', outermost: true })
  async own() {
    return where();
  }
}

testDecoratedClasses({ Orders, Base, Stock, Mixed });

forEachTarget(({ open }) => {
  test('a decorated method keeps the types that the compiler emits', () => {
    expect(Reflect.getMetadata('design:paramtypes', Orders.prototype, 'place')).toEqual([Function]);
  });

  test('a method that another decorator defers still runs, in no transaction, with a warning', async () => {
    const { insert, committed } = await open();
    let done;
    const deferred = (_holder, _name, { value }: PropertyDescriptor): any => ({
      value(this: unknown, ...args) {
        done = scheduler.yield().then(() => value.apply(this, args));
      },
    });
    class Plain {
      @deferred
      async save(name: string) {
        await insert(name);
        return isInTransaction();
      }
    }
    @Transactional()
    class Decorated extends Plain {}
    for (const [name, drafts] of Object.entries({ a: new Decorated(), b: transactional(new Plain()) })) {
      const warned = once(process, 'warning');
      await drafts.save(name);
      expect([await done, (await warned)[0].code]).toEqual([false, 'DEFERRED_METHOD']);
    }
    expect(await committed()).toEqual(['a', 'b']);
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

test('a class with no async field stays the class that other decorators have seen', () => {
  let seen;
  const register = (target: object) => void (seen = target);
  @Transactional()
  @register
  class Reports {
    static load = async () => {};
    #own = async () => {};

    constructor() {
      Reflect.set({}, 'handler', async () => {});
    }

    @timed
    async run() {
      const step = async () => this.#own();
      await step();
    }
  }
  expect(Reports).toBe(seen);
});

test('a class with an async field keeps its statics and its early instances', () => {
  @Transactional()
  class Counter {
    static count = 0;
    static next = () => ++this.count;
    static first = new this();
    run = async () => {};
  }
  class Other extends Counter {}
  Counter.count = 5;
  Other.count = 9;
  expect([Counter.next(), Counter.count, Other.count]).toEqual([6, 6, 9]);
  expect(Object.keys(Counter)).toEqual(['count', 'next', 'first']);
  expect([Counter.first instanceof Counter, Counter.first instanceof Other]).toEqual([true, false]);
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
