import { isDeepStrictEqual, types } from 'node:util';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** An instance that keeps all its state to itself, as a `URL` does. It can be neither copied nor looked into. */
function isOpaque(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return false;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  if (types.isDate(value) || types.isMap(value) || types.isSet(value)) return false;
  return Object.keys(value).length === 0;
}

/** An assignment would call a setter of the prototype, or replace the prototype for a field named `__proto__`. */
function setField(target: object, field: string, value: unknown): void {
  if (field in target) {
    Object.defineProperty(target, field, { value, enumerable: true, writable: true, configurable: true });
  } else Reflect.set(target, field, value);
}

const blankLike = (value: object): object => Object.create(Object.getPrototypeOf(value) as object) as object;

function copy(value: unknown, seen: Map<object, unknown>): unknown {
  if (!isObject(value) || isOpaque(value)) return value;
  if (seen.has(value)) return seen.get(value);
  if (types.isDate(value)) return new Date(value.getTime());
  if (Buffer.isBuffer(value)) return Buffer.from(value);
  if (ArrayBuffer.isView(value)) return structuredClone(value);

  const remember = <T>(empty: T): T => (seen.set(value, empty), empty);
  if (Array.isArray(value)) {
    const array = remember<unknown[]>([]);
    for (const item of value) array.push(copy(item, seen));
    return array;
  }
  if (types.isMap(value)) {
    const map = remember(new Map());
    for (const [key, item] of value) map.set(key, copy(item, seen));
    return map;
  }
  if (types.isSet(value)) {
    const set = remember(new Set());
    for (const item of value) set.add(copy(item, seen));
    return set;
  }
  const object = remember(blankLike(value));
  for (const [field, item] of Object.entries(value)) setField(object, field, copy(item, seen));
  return object;
}

/** A deep copy, in which instances keep their class. */
export const snapshot = <T>(value: T): T => copy(value, new Map()) as T;

/** What an opaque value tells of itself, if anything. pg's interval of zero has no fields, and only `toPostgres`. */
function textOf(value: unknown): string | undefined {
  const { toPostgres } = Object(value) as { toPostgres?: unknown };
  const shown: unknown = typeof toPostgres === 'function' ? toPostgres.call(value, String) : value;
  const text = JSON.stringify(shown);
  return text === '{}' ? undefined : text;
}

/** Whether two values that look equal differ in an opaque part, or may. */
function hidesDifference(a: unknown, b: unknown, seen: Set<object>): boolean {
  if (a === b || !isObject(a) || !isObject(b) || ArrayBuffer.isView(a)) return false;
  if (isOpaque(a)) return textOf(a) === undefined || textOf(a) !== textOf(b);
  if (seen.has(a)) return false;
  seen.add(a);
  const partsOf = (value: object): object => (types.isMap(value) || types.isSet(value) ? [...value] : value);
  const others = partsOf(b);
  return Object.entries(partsOf(a)).some(([key, part]) =>
    hidesDifference(part, Reflect.get(others, key), seen),
  );
}

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (isDeepStrictEqual(a, b) && !hidesDifference(a, b, new Set()));

export function changedFields(before: object | undefined, after: object): string[] {
  if (!before) return Object.keys(after);
  const [old, current] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  const fields = new Set([...current.keys(), ...old.keys()]);
  return [...fields].filter((field) => !isSame(old.get(field), current.get(field)));
}

/** `row`, with the fields of `source` of which neither it nor its `counterpart` says anything. */
export function completed<Row extends object>(row: Row, counterpart: object | undefined, source: Row): Row {
  const isKnown = (field: string): boolean =>
    Object.hasOwn(row, field) || (counterpart !== undefined && Object.hasOwn(counterpart, field));
  const missing = Object.entries(source).filter(([field]) => !isKnown(field));
  if (missing.length === 0) return row;
  const whole = blankLike(row);
  for (const [field, value] of [...Object.entries(row), ...missing]) setField(whole, field, value);
  return whole as Row;
}
