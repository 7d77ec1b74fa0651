import 'reflect-metadata';
import { currentTransaction, isInTransaction, Transactional, transactional } from 'aftercommit';
import { expect, test } from 'vitest';
import { testDecoratedClasses } from './decorator-rules.ts';
import { forEachTarget } from './harness/index.ts';

const where = () => currentTransaction()?.name;

/** Keeps metadata on the method's function, as Nest's decorators do. */
const tag = (key: string) => (method: object, _context: unknown) => Reflect.defineMetadata(key, true, method);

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

  @Transactional()
  async #hidden() {
    return isInTransaction();
  }

  reveal() {
    return this.#hidden();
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

const timed = (method, _context): any =>
  function (this: unknown, ...args) {
    return method.apply(this, args);
  };

const autobind = (_method, context: ClassMethodDecoratorContext<any>) => {
  context.addInitializer(function () {
    this[context.name] = this[context.name].bind(this);
  });
};

const injectable = (target: object, _context: unknown) => Reflect.defineMetadata('injectable', true, target);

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
  test('a #private method can be decorated', async () => {
    await open();
    expect(await new Orders().reveal()).toBe(true);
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
