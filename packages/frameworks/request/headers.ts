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

/** The names and values that `writeHead` was given. A list may be flat or of pairs, and may repeat a name. */
export function entriesOf(given: object): Iterable<[name: string, value: unknown]> {
  if (!Array.isArray(given)) return Object.entries(given);
  const list: unknown[] = Array.isArray(given[0]) ? given.flat() : given;
  const entries = new Map<string, [string, unknown]>();
  for (let index = 0; index < list.length; index += 2) {
    const [name, value] = [String(list[index]), list[index + 1]];
    const earlier = entries.get(name.toLowerCase());
    if (earlier) earlier[1] = [earlier[1], value].flat();
    else entries.set(name.toLowerCase(), [name, value]);
  }
  return entries.values();
}
