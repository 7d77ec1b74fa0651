import { isDeepStrictEqual } from 'node:util';
import type { DatabaseOptions } from './api.js';
import type { Engine } from './engine.js';

/** Shadows members on one object, never on its prototype, and returns the function that undoes it. */
export function override(target: object, members: object): () => void {
  const previous = Reflect.ownKeys(members).map((key) => {
    const before = Reflect.getOwnPropertyDescriptor(target, key);
    const descriptor = Reflect.getOwnPropertyDescriptor(members, key);
    Object.defineProperty(target, key, { ...descriptor, enumerable: before?.enumerable ?? false });
    return { key, before };
  });
  return () => {
    for (const { key, before } of previous.splice(0)) {
      if (before) Object.defineProperty(target, key, before);
      else Reflect.deleteProperty(target, key);
    }
  };
}

/** Answers a second attach with the engine of the first, also one that is detached but still draining. */
export function reattach(existing: Engine, options: DatabaseOptions | undefined): Engine {
  const kept = new Map<string, unknown>(Object.entries(existing.options));
  const ignored = Object.entries(options ?? {}).filter(
    ([key, value]) => value !== undefined && !isDeepStrictEqual(value, kept.get(key)),
  );
  if (ignored.length > 0) {
    const keys = ignored.map(([key]) => key).join(', ');
    process.emitWarning(
      `Database "${existing.name}" is already attached, so it keeps its options: ${keys}.`,
      {
        type: 'AftercommitWarning',
        code: 'ALREADY_ATTACHED',
      },
    );
  }
  existing.attach();
  return existing;
}
