// Which methods have their own @Transactional, whose options win. A decorator above it hides any mark on the function.
import { chainOf } from './class-source.js';

const decorated = new WeakMap<object, Set<string | symbol>>();

export function noteOwnDecorator(prototype: object, key: string | symbol): void {
  const keys = decorated.get(prototype);
  if (keys) keys.add(key);
  else decorated.set(prototype, new Set([key]));
}

export function hasOwnDecorator(instance: unknown, key: string | symbol): boolean {
  if (typeof instance !== 'object') return false;
  for (const holder of chainOf(instance)) if (decorated.get(holder)?.has(key)) return true;
  return false;
}
