import { chainOf, replacesAsyncMethod } from './class-source.js';
import { hasOwnDecorator } from './own-decorators.js';
import type { Method } from './wrap-function.js';

type Key = string | symbol;

export const isAsync = (value: unknown): boolean =>
  typeof value === 'function' && Object.prototype.toString.call(value) === '[object AsyncFunction]';

export const nothingToWrap = (caller: string): TypeError =>
  new TypeError(
    `${caller}: there is no async method to wrap. List methods that return a promise in the "methods" option.`,
  );

/** Inherited ones included. No getter is run to find them. */
function membersOf(object: object): Map<Key, PropertyDescriptor> {
  const members = new Map<Key, PropertyDescriptor>();
  for (const holder of chainOf(object)) {
    for (const key of Reflect.ownKeys(holder)) {
      const descriptor = Reflect.getOwnPropertyDescriptor(holder, key);
      if (descriptor && !members.has(key)) members.set(key, descriptor);
    }
  }
  members.delete('constructor');
  return members;
}

/** Whether `fn` stands in for a method that was declared `async`, and has no @Transactional of its own. */
function isReplaced(object: object, key: Key, fn: object): boolean {
  for (const holder of chainOf(object)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(holder, key);
    if (descriptor && descriptor.value !== fn && !Object.is(Reflect.get(descriptor, 'get'), fn)) break;
    if (descriptor && replacesAsyncMethod(holder, key, fn)) return !hasOwnDecorator(object, key);
  }
  return false;
}

/** The methods of `object` to wrap: those listed, else those declared `async`. */
export function findMethods(
  caller: string,
  object: object,
  listed: readonly Key[] | undefined,
): Map<Key, Method> {
  const members = membersOf(object);
  const found = new Map<Key, Method>();
  for (const key of listed ?? members.keys()) {
    const member: unknown = members.get(key)?.value;
    if (typeof member === 'function') {
      if (listed || isAsync(member) || isReplaced(object, key, member)) found.set(key, member as Method);
    } else if (listed) {
      throw new TypeError(`${caller}: option "methods" names "${String(key)}", which is not a method.`);
    }
  }
  return found;
}

/** The async methods that another decorator has turned into getters. */
export function findReplacedGetters(prototype: object): [Key, PropertyDescriptor][] {
  return [...membersOf(prototype)].filter(([key, descriptor]) => {
    const get: unknown = Reflect.get(descriptor, 'get');
    return typeof get === 'function' && isReplaced(prototype, key, get);
  });
}

/** Such as `OrderService.place`. */
export function methodLabel(holder: object, key: string | symbol): string {
  const owner: unknown = typeof holder === 'function' ? holder : holder.constructor;
  const prefix = typeof owner === 'function' && owner !== Object && owner.name ? `${owner.name}.` : '';
  return prefix + String(key);
}
