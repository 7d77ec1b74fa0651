import { findMethods, isAsync, methodLabel, nothingToWrap } from './find-methods.js';
import {
  checkServiceOptions,
  type Method,
  type TransactionalObjectOptions,
  type TransactionalOptions,
  wrapFunction,
} from './wrap-function.js';
import { wrapReplaced } from './wrap-replaced.js';

type AnyFunction = (...args: never[]) => unknown;
type Catching = { readonly catchRollback: true };

/** A function that already returns a promise keeps its very type, overloads and type parameters included. */
type Wrapped<Fn> = Fn extends (this: infer This, ...args: infer Args) => infer Result
  ? Promise<Awaited<Result>> extends Result
    ? Result extends Promise<unknown>
      ? Fn
      : (this: This, ...args: Args) => Promise<Awaited<Result>>
    : (this: This, ...args: Args) => Promise<Awaited<Result>>
  : Fn;

type WrappedCatching<Fn> = Fn extends (this: infer This, ...args: infer Args) => infer Result
  ? (this: This, ...args: Args) => Promise<Awaited<Result> | undefined>
  : Fn;

type MethodName<T> = keyof T & (string | symbol);

/**
 * Runs a function, or each async method of an object, through `inTransaction`. The original is left as it is.
 * A plain method that returns a promise is only wrapped if it is listed in `methods`.
 *
 * @example
 * export const orders = transactional(new OrderService());
 * export const refund = transactional(async (id: number) => { … }, { isolation: 'serializable' });
 */
export function transactional<Fn extends AnyFunction>(
  fn: Fn,
  options: TransactionalOptions & Catching,
): WrappedCatching<Fn>;
export function transactional<Fn extends AnyFunction>(fn: Fn, options?: TransactionalOptions): Wrapped<Fn>;
export function transactional<T extends object>(
  object: T,
  options: TransactionalObjectOptions<MethodName<T>> & Catching,
): {
  [Key in keyof T]: T[Key] extends (...args: never[]) => PromiseLike<unknown>
    ? WrappedCatching<T[Key]>
    : T[Key];
};
export function transactional<T extends object>(
  object: T,
  options?: TransactionalObjectOptions<MethodName<T>>,
): T;
export function transactional(target: unknown, options?: TransactionalObjectOptions): unknown {
  if (typeof target === 'function') {
    if (/^class\b/.test(Function.prototype.toString.call(target))) {
      throw new TypeError(
        'transactional: got a class. Pass an instance, or decorate it with @Transactional().',
      );
    }
    checkServiceOptions('transactional', options, false);
    return wrapFunction(target as Method, target.name, options);
  }
  if (typeof target !== 'object' || target === null) {
    throw new TypeError(`transactional: expected a function or an object, got ${String(target)}.`);
  }
  checkServiceOptions('transactional', options, true);
  return wrapObject(target, options);
}

/** Members run with the original as `this`, which `#private` fields need. */
function wrapObject(target: object, options: TransactionalObjectOptions | undefined): object {
  const names = findMethods('transactional', target, options?.methods);
  if (names.size === 0) throw nothingToWrap('transactional');
  const made = new Map<string | symbol, { readonly original: unknown; readonly method: Method }>();

  const conceal = (value: unknown): unknown => (value === target ? facade : value);
  const methodFor = (key: string | symbol, original: Method): Method => {
    const wrap = options?.methods || isAsync(names.get(key)) ? wrapFunction : wrapReplaced;
    const fn = names.has(key) ? wrap(original, methodLabel(target, key), options) : original;
    return new Proxy(fn, {
      apply(_fn, self: unknown, args: unknown[]) {
        const result = fn.apply(self === facade || self === undefined ? target : self, args);
        return names.has(key) ? (result as Promise<unknown>).then(conceal) : conceal(result);
      },
    });
  };

  // Made now, so that a method which cannot be wrapped is refused now.
  for (const [key, original] of names) made.set(key, { original, method: methodFor(key, original) });

  // The stand-in keeps a frozen target from tripping the invariants of a proxy.
  const facade: object = new Proxy(Object.create(target) as object, {
    get(_standIn, key) {
      const original: unknown = Reflect.get(target, key);
      if (typeof original !== 'function' || key === 'constructor') return original;
      let entry = made.get(key);
      if (entry?.original !== original) {
        made.set(key, (entry = { original, method: methodFor(key, original as Method) }));
      }
      return entry.method;
    },
    set: (_standIn, key, value) => Reflect.set(target, key, value),
    has: (_standIn, key) => Reflect.has(target, key),
    ownKeys: () => Reflect.ownKeys(target),
    getPrototypeOf: () => Reflect.getPrototypeOf(target),
    deleteProperty: (_standIn, key) => Reflect.deleteProperty(target, key),
    defineProperty: (_standIn, key, descriptor) => Reflect.defineProperty(target, key, descriptor),
    getOwnPropertyDescriptor(_standIn, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(target, key);
      return descriptor && { ...descriptor, configurable: true };
    },
  });
  return facade;
}
