import { inspect, types } from 'node:util';
import type { Settings } from './api.js';
import type { Isolation } from './driver.js';
import { isDatabase } from './registry.js';

export interface Rule {
  readonly expected: string;
  test(value: unknown): boolean;
}

export type Rules = Readonly<Record<string, Rule>>;

/** From the weakest to the strictest. */
export const ISOLATION_LEVELS: readonly Isolation[] = ['read committed', 'repeatable read', 'serializable'];

/** A longer delay overflows Node's timers, which then fire at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

const oneOf = (...choices: readonly string[]): Rule => ({
  expected: `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`,
  test: (value) => choices.some((choice) => choice === value),
});

const boolean: Rule = { expected: 'true or false', test: (value) => typeof value === 'boolean' };
const string: Rule = { expected: 'a string', test: (value) => typeof value === 'string' };
const callable: Rule = { expected: 'a function', test: (value) => typeof value === 'function' };
const count: Rule = {
  expected: 'a whole number of at least 1',
  test: (value) => typeof value === 'number' && Number.isSafeInteger(value) && value >= 1,
};
const duration: Rule = {
  expected: `a number of milliseconds above 0, up to ${LONGEST_TIMER}`,
  test: (value) => typeof value === 'number' && value > 0 && value <= LONGEST_TIMER,
};
const database: Rule = { expected: 'a Database, as attachKnex and attachPg return', test: isDatabase };
const settings: Rule = {
  expected: 'an object whose values are strings, numbers or booleans',
  test: (value) =>
    isRecord(value) &&
    Object.values(value).every((each) => ['string', 'number', 'boolean', 'bigint'].includes(typeof each)),
};

export const rules = { oneOf, boolean, string, callable, count, duration, database, settings };

export const BATCH_RULES = { withoutTx: oneOf('execute', 'warn', 'throw', 'ignore'), prepend: boolean };

export const CALLBACK_RULES = {
  ...BATCH_RULES,
  key: {
    expected: 'a string, number, symbol or object',
    test: (value: unknown) => value !== null && typeof value !== 'boolean',
  },
};

export const show = (value: unknown): string =>
  inspect(value, { depth: 0, maxStringLength: 60, maxArrayLength: 5, breakLength: Infinity }).slice(0, 200);

/** Throws a `TypeError` that names the first unknown option or bad value. `undefined` counts as not given. */
export function checkOptions(caller: string, options: unknown, known: Rules): void {
  if (options === undefined) return;
  if (!isRecord(options)) throw new TypeError(`${caller}: options must be an object, got ${show(options)}.`);
  for (const key in options) {
    const rule = Object.hasOwn(known, key) ? known[key] : undefined;
    if (!rule) {
      throw new TypeError(`${caller}: unknown option "${key}". It takes: ${Object.keys(known).join(', ')}.`);
    }
    const value = options[key];
    if (value !== undefined && !rule.test(value)) {
      throw new TypeError(`${caller}: option "${key}" must be ${rule.expected}, got ${show(value)}.`);
    }
  }
}

export function checkFunction(caller: string, role: string, value: unknown): void {
  if (typeof value !== 'function') {
    throw new TypeError(`${caller}: the ${role} must be a function, got ${show(value)}.`);
  }
  if (types.isGeneratorFunction(value)) {
    throw new TypeError(`${caller}: the ${role} is a generator, so calling it would run none of its code.`);
  }
}

/** A copy with text values, so that a later change to the caller's object changes nothing. */
export function settingsAsText(given: Settings | undefined): Record<string, string> | undefined {
  const entries = given && Object.entries(given);
  return entries?.length
    ? Object.fromEntries(entries.map(([key, value]) => [key, String(value)]))
    : undefined;
}
