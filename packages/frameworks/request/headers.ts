import { isDeepStrictEqual } from 'node:util';

export type HeaderValue = string | number | string[];

export interface HeaderOwner {
  getHeaders(): Record<string, HeaderValue | undefined>;
  removeHeader(name: string): unknown;
}

/** Notes the headers as they are now, and returns the function that brings them back. */
export function saveHeaders(
  owner: HeaderOwner,
  set: (name: string, value: HeaderValue) => unknown,
): () => void {
  const saved = owner.getHeaders();
  for (const name in saved) {
    const value = saved[name];
    // A further cookie is pushed onto the very array.
    if (Array.isArray(value)) saved[name] = [...value];
  }
  return () => {
    const current = owner.getHeaders();
    for (const name of Object.keys({ ...current, ...saved })) {
      const value = saved[name];
      if (isDeepStrictEqual(current[name], value)) continue;
      owner.removeHeader(name);
      if (value !== undefined) set(name, value);
    }
  };
}
