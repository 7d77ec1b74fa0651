import { inspect, types } from 'node:util';
import { summarize } from '#seam';

type Replacer = (this: Record<string, unknown>, key: string, value: unknown) => unknown;

/** The JSON text of `value` as it is now; `undefined` for `undefined`. Throws a `TypeError` if it has none. */
export function toJson(
  caller: string,
  role: string,
  value: unknown,
  replacer?: Replacer,
): string | undefined {
  const refusal = (reason: string): string =>
    `${caller}: nothing was enqueued, because the ${role} cannot be stored as JSON: ${reason}.`;
  let text: string | undefined;
  try {
    text = JSON.stringify(value, replacer);
  } catch (cause) {
    throw new TypeError(refusal(summarize(cause)), { cause });
  }
  if (text === undefined && value !== undefined) throw new TypeError(refusal(`it is a ${typeof value}`));
  return text;
}

export const fromJson = (text: string | undefined): unknown =>
  text === undefined ? undefined : JSON.parse(text);

/** A copy that later changes to `value` do not reach. */
export const snapshot = (caller: string, role: string, value: unknown): unknown =>
  fromJson(toJson(caller, role, value));

/** Throws for a value that JSON would turn into `null` or `{}`, or leave out. */
const refuseLoss: Replacer = function (key, value) {
  const given = this[key];
  const isLost =
    typeof value === 'number'
      ? !Number.isFinite(value)
      : typeof value === 'function' ||
        typeof value === 'symbol' ||
        (types.isDate(given) && value === null) ||
        (typeof value === 'object' &&
          value !== null &&
          !/^\[object (?:Object|Array)]$/.test(Object.prototype.toString.call(value)));
  if (isLost) throw new Error(`"${key}" is ${inspect(given, { depth: -1 })}, which JSON would change`);
  return value;
};

/** As `snapshot`, for options: a limit of `Infinity` must not become none. */
export const exactSnapshot = (caller: string, role: string, value: unknown): unknown =>
  fromJson(toJson(caller, role, value, refuseLoss));
