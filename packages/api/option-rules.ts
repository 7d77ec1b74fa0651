// What the options of blocks and databases may be.
import { ISOLATION_LEVELS, isRecord, type Rule, rules } from '../core/options.js';

const { oneOf, boolean, string, callable, count, duration, database, settings } = rules;

const isolation = oneOf(...ISOLATION_LEVELS);
const callbackErrors = oneOf('report', 'throw');
const timeout: Rule = {
  expected: `${duration.expected}, or Infinity`,
  test: (value) => value === Infinity || duration.test(value),
};
const retry: Rule = {
  expected: `{ attempts }, with ${count.expected}`,
  test: (value) => isRecord(value) && Object.keys(value).length === 1 && count.test(value.attempts),
};
const signal: Rule = {
  expected: 'an AbortSignal',
  test: (value) =>
    typeof value === 'object' && value !== null && 'aborted' in value && 'addEventListener' in value,
};

export const SKIP_TRANSACTION_RULES = {
  name: string,
  database,
  timeout,
  signal,
  callbackErrors,
  commitOn: callable,
};

export const IN_TRANSACTION_RULES = {
  ...SKIP_TRANSACTION_RULES,
  isolation,
  readOnly: boolean,
  settings,
  retry,
  outermost: boolean,
};

export const TRANSACTION_RULES = { ...IN_TRANSACTION_RULES, independent: boolean, catchRollback: boolean };

export const DATABASE_RULES = {
  name: string,
  default: boolean,
  onCallbackError: callable,
  waitLimit: duration,
  maxDepth: count,
  maxCallbacks: count,
  slowAfter: duration,
  onSlow: callable,
  isolation,
  retry,
  timeout,
  callbackErrors,
};
