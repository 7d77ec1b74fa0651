import type { Method } from './wrap-function.js';

const isAsync = (fn: Method): boolean => Object.prototype.toString.call(fn) === '[object AsyncFunction]';

/** The methods of `object` to wrap, inherited ones included. No getter is run to find them. */
export function findMethods(
  caller: string,
  object: object,
  listed: readonly (string | symbol)[] | undefined,
): Map<string | symbol, Method> {
  const members = new Map<string | symbol, unknown>();
  let holder: object | null = object;
  for (; holder && holder !== Object.prototype; holder = Reflect.getPrototypeOf(holder)) {
    for (const key of Reflect.ownKeys(holder)) {
      if (!members.has(key)) members.set(key, Reflect.getOwnPropertyDescriptor(holder, key)?.value);
    }
  }
  members.delete('constructor');

  const found = new Map<string | symbol, Method>();
  for (const key of listed ?? members.keys()) {
    const member = members.get(key);
    if (typeof member === 'function') {
      if (listed || isAsync(member as Method)) found.set(key, member as Method);
    } else if (listed) {
      throw new TypeError(`${caller}: option "methods" names "${String(key)}", which is not a method.`);
    }
  }
  if (found.size === 0) {
    throw new TypeError(
      `${caller}: there is no async method to wrap. List methods that return a promise in the "methods" option.`,
    );
  }
  return found;
}

/** Such as `OrderService.place`. */
export function methodLabel(holder: object, key: string | symbol): string {
  const owner: unknown = typeof holder === 'function' ? holder : holder.constructor;
  const prefix = typeof owner === 'function' && owner !== Object && owner.name ? `${owner.name}.` : '';
  return prefix + String(key);
}
