// The limits of Graphile Worker's tables. Left to the server, a breach would fail the whole transaction.
import { types } from 'node:util';
import { type Rule, type Rules, rules } from '#seam';

const text = (longest: number): Rule => ({
  expected: `a string of 1 to ${longest} characters`,
  test: (value) =>
    typeof value === 'string' && value !== '' && !value.includes('\0') && Array.from(value).length <= longest,
});

const smallint = (least: number): Rule => ({
  expected: `a whole number from ${least} to 32767`,
  test: (value) => typeof value === 'number' && Number.isInteger(value) && value >= least && value <= 32_767,
});

const NAME = text(128);
const anything: Rule = { expected: 'any value', test: () => true };

const COMMON: Rules = {
  queueName: NAME,
  runAt: { expected: 'a valid Date', test: (value) => types.isDate(value) && !Number.isNaN(value.getTime()) },
  priority: smallint(-32_768),
  maxAttempts: smallint(1),
  jobKey: text(512),
  flags: {
    expected: 'an array of strings',
    test: (value) => Array.isArray(value) && value.every((flag) => typeof flag === 'string'),
  },
};

export const SCHEMA_RULE = text(63);
export const SPEC_RULES = {
  ...COMMON,
  jobKeyMode: rules.oneOf('replace', 'preserve_run_at', 'unsafe_dedupe'),
};
export const BULK_RULES = { identifier: anything, payload: anything, ...COMMON };

export function checkIdentifier(caller: string, identifier: unknown): void {
  if (!NAME.test(identifier)) throw new TypeError(`${caller}: the identifier must be ${NAME.expected}.`);
}
