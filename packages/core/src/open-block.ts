import type { Body, TransactionOptions } from './api.js';
import { visibleScope } from './context.js';
import type { Engine } from './engine.js';
import {
  checkFunction,
  checkOptions,
  IN_TRANSACTION_RULES,
  SKIP_TRANSACTION_RULES,
  TRANSACTION_RULES,
} from './options.js';
import { engineOf } from './registry.js';

const BLOCKS = {
  transaction: { rules: TRANSACTION_RULES, kind: 'savepoint', plan: {} },
  inTransaction: { rules: IN_TRANSACTION_RULES, kind: 'joined', plan: {} },
  skipTransaction: { rules: SKIP_TRANSACTION_RULES, kind: 'joined', plan: { single: true } },
} as const;

const NO_OPTIONS: TransactionOptions = {};

/** A retry must not see what the caller has changed since, least of all another tenant's settings. */
function snapshot({ settings, retry, ...others }: TransactionOptions): TransactionOptions {
  return { ...others, settings: settings && { ...settings }, retry: retry && { ...retry } };
}

/** The public way into a block: checks the call, finds its database, and never throws synchronously. */
export function openBlock<T>(
  bound: Engine | undefined,
  name: keyof typeof BLOCKS,
  body: Body<T>,
  options: TransactionOptions | undefined,
): Promise<T> {
  const { rules, kind, plan } = BLOCKS[name];
  try {
    checkFunction(name, 'body', body);
    checkOptions(name, options, rules);
    if (bound && options?.database && options.database !== bound.database) {
      throw new TypeError(`${name}: option "database" names another database than "${bound.name}".`);
    }
    const engine = bound ?? engineOf(options?.database);
    // Only catchRollback resolves undefined, which the overloads of `transaction` account for.
    return engine.open(
      visibleScope(engine),
      kind,
      body,
      options ? snapshot(options) : NO_OPTIONS,
      plan,
    ) as Promise<T>;
  } catch (error) {
    return Promise.reject(error);
  }
}
