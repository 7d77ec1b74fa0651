import type { TransactionOptions } from '../core/api.js';
import { checkFunction, checkOptions } from '../core/options.js';
import { IN_TRANSACTION_RULES, SKIP_TRANSACTION_RULES, TRANSACTION_RULES } from './option-rules.js';

const RULES = {
  transaction: TRANSACTION_RULES,
  inTransaction: IN_TRANSACTION_RULES,
  skipTransaction: SKIP_TRANSACTION_RULES,
};

/** The public functions that open a block. */
export type BlockFunction = keyof typeof RULES;

const NO_OPTIONS: TransactionOptions = {};

/**
 * Throws a `TypeError` for a bad call, and returns a copy of its options: a retry must not see what the caller has
 * changed since, least of all another tenant's settings.
 */
export function checkCall(
  name: BlockFunction,
  body: unknown,
  options: TransactionOptions | undefined,
): TransactionOptions {
  checkFunction(name, 'body', body);
  checkOptions(name, options, RULES[name]);
  if (!options) return NO_OPTIONS;
  const { settings, retry } = options;
  if (!settings && !retry) return { ...options };
  return { ...options, settings: settings && { ...settings }, retry: retry && { ...retry } };
}
