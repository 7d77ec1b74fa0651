import { sourceOf, sourcesWithAsyncFields } from './class-source.js';
import { findMethods, findReplacedGetters, isAsync, methodLabel, nothingToWrap } from './find-methods.js';
import { copyMetadata } from './metadata.js';
import { hasOwnDecorator } from './own-decorators.js';
import { type Method, type TransactionalObjectOptions, wrapFunction } from './wrap-function.js';
import { wrapReplaced } from './wrap-replaced.js';

type Options = TransactionalObjectOptions | undefined;
export type Constructor = new (...args: unknown[]) => object;

/** Marks a method that is decorated already, by itself or by its class. */
const DECORATED = Symbol.for('aftercommit.decorated');

function inPlaceOf(method: Method, wrapped: Method): Method {
  copyMetadata(method, wrapped);
  return Object.assign(wrapped, { [DECORATED]: true });
}

export const decorate = (method: Method, label: string, options: Options): Method =>
  inPlaceOf(method, wrapFunction(method, label, options));

/** A standard decorator learns its class from the first instance, so only a call can tell if the method has its own. */
function decorateReplaced(prototype: object, key: string | symbol, method: Method, options: Options): Method {
  const wrapped = wrapReplaced(method, methodLabel(prototype, key), options);
  const choose = new Proxy(wrapped, {
    apply: (_wrapped, self: unknown, args: unknown[]) =>
      (hasOwnDecorator(self, key) ? method : wrapped).apply(self, args),
  });
  return inPlaceOf(method, choose);
}

/** A decorator such as autobind leaves a getter, which may keep its result on the instance. */
function decorateGetter(
  prototype: object,
  key: string | symbol,
  was: PropertyDescriptor,
  options: Options,
): void {
  const made = new WeakMap<object, Method>();
  function get(this: object): unknown {
    const method: unknown = was.get?.call(this);
    if (typeof method !== 'function' || DECORATED in method || hasOwnDecorator(this, key)) return method;
    const value =
      made.get(method) ??
      inPlaceOf(method as Method, wrapReplaced(method as Method, methodLabel(prototype, key), options));
    made.set(method, value);
    const kept = this === prototype ? undefined : Reflect.getOwnPropertyDescriptor(this, key);
    if (kept) Reflect.defineProperty(this, key, kept.get ? { get: () => value } : { value });
    return value;
  }
  Object.defineProperty(prototype, key, { ...was, get });
}

/** Fields are made with each instance, so only a subclass can wrap them. A function from elsewhere is left alone. */
function wrapFields(target: Constructor, sources: readonly string[], options: Options): Constructor {
  const isWrittenHere = (fn: Method): boolean => sources.some((source) => source.includes(sourceOf(fn)));
  class WithFields extends target {
    /** A static initializer may have made an instance before the class was decorated. */
    static override [Symbol.hasInstance](value: unknown): boolean {
      return target[Symbol.hasInstance].call(this === WithFields ? target : this, value);
    }

    constructor(...args: unknown[]) {
      super(...args);
      for (const key of Reflect.ownKeys(this)) {
        const field = Reflect.getOwnPropertyDescriptor(this, key)?.value as Method;
        if (!isAsync(field) || DECORATED in field || !isWrittenHere(field)) continue;
        const label = methodLabel(target, key);
        if (Reflect.defineProperty(this, key, { value: decorate(field, label, options) })) continue;
        throw new TypeError(
          `@Transactional: the field ${label} is frozen, so it cannot be wrapped. Wrap it in transactional().`,
        );
      }
    }
  }
  Object.defineProperties(WithFields, { name: { value: target.name }, length: { value: target.length } });
  // Frameworks look for methods, and for what decorators have left on them, on the nearest prototype.
  for (const key of Reflect.ownKeys(target.prototype as object)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(target.prototype as object, key);
    if (descriptor && key !== 'constructor') Object.defineProperty(WithFields.prototype, key, descriptor);
  }
  // A static is one value for both, and is still listed.
  for (const key of Object.keys(target)) {
    Object.defineProperty(WithFields, key, {
      enumerable: true,
      configurable: true,
      get(this: object): unknown {
        return Reflect.get(target, key, this);
      },
      set(this: object, value: unknown) {
        Reflect.set(target, key, value, this === WithFields ? target : this);
      },
    });
  }
  copyMetadata(target, WithFields);
  return WithFields;
}

/** Wraps the methods in place. Returns a class to take the place of `target` if it has fields to wrap. */
export function decorateClass(target: Constructor, options: Options): Constructor | undefined {
  const prototype = target.prototype as object;
  const listed = options?.methods;
  const methods = findMethods('@Transactional', prototype, listed);
  const getters = listed ? [] : findReplacedGetters(prototype);
  const sources = listed ? [] : sourcesWithAsyncFields(prototype);
  if (methods.size + getters.length + sources.length === 0) throw nothingToWrap('@Transactional');

  for (const [key, method] of methods) {
    if (DECORATED in method) continue;
    const value =
      listed || isAsync(method)
        ? decorate(method, methodLabel(prototype, key), options)
        : decorateReplaced(prototype, key, method, options);
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  }
  for (const [key, descriptor] of getters) decorateGetter(prototype, key, descriptor, options);
  return sources.length > 0 ? wrapFields(target, sources, options) : undefined;
}
