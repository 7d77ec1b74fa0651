import { inspect } from 'node:util';
import { checkOptions, type Attachment, IN_TRANSACTION_RULES, type Rules, rules } from '#seam';
import { type Database, type TransactionOptions, TransactionUsageError } from 'aftercommit';
import type { RequestOptions } from './options.js';

/** Options whose functions are only compared, never called. */
export type AnyOptions = RequestOptions<never, never> & Pick<TransactionOptions, 'commitOn'>;

const { database, isolation, readOnly, timeout, name } = IN_TRANSACTION_RULES;

export const REQUEST_RULES: Rules = {
  database: {
    expected: `${database.expected}, or a function that returns one`,
    test: (value) => rules.callable.test(value) || database.test(value),
  },
  isolation,
  readOnly,
  timeout,
  name,
  settings: {
    expected: `${rules.settings.expected}, or a function that returns one`,
    test: (value) => rules.callable.test(value) || rules.settings.test(value),
  },
  when: rules.callable,
  shouldCommit: rules.callable,
  awaitCallbacks: rules.boolean,
};

/** Returns a copy of what is given, so that a later change to the caller's object changes nothing. */
export function checkRequestOptions<Options extends AnyOptions>(
  caller: string,
  options: Options,
  allowed: Rules = REQUEST_RULES,
): Options {
  if (typeof options === 'object' && options !== null && 'retry' in options) {
    throw new TypeError(
      `${caller}: option "retry" is refused, because a request cannot be replayed: its body has been read, ` +
        'and its middleware has run. Leave the route out, and call transaction(body, { retry }) in its handler.',
    );
  }
  checkOptions(caller, options, allowed);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}

const show = (answer: unknown): string =>
  answer instanceof Promise ? 'a promise' : inspect(answer, { depth: 0, maxStringLength: 60 });

/** A tenant that is not found must not fall back on the default database. */
export function checkDatabase(answer: unknown): Database {
  if (database.test(answer)) return answer as Database;
  throw new TypeError(`Option "database" must return ${database.expected}, and returned ${show(answer)}.`);
}

/** A promise or a forgotten `return` must not pass for a decision. */
export function checkAnswer(option: 'when' | 'shouldCommit', answer: unknown): boolean {
  if (typeof answer === 'boolean') return answer;
  throw new TypeError(`Option "${option}" must return true or false, and returned ${show(answer)}.`);
}

function hasSettings({ settings: own }: AnyOptions, { settings: wanted }: AnyOptions): boolean {
  if (wanted === undefined || wanted === own) return true;
  if (typeof wanted === 'function' || typeof own === 'function') return false;
  return Object.entries(wanted).every(([key, value]) => own?.[key]?.toString() === String(value));
}

/**
 * Throws unless the transaction that `first` opened on `attachment` has all that `given` names. `chosen` is the
 * database that `given` names for this request.
 */
export function checkSecondMount(
  attachment: Attachment,
  first: AnyOptions,
  given: AnyOptions,
  chosen: Database | undefined,
): void {
  const second = { ...given, database: chosen };
  const inForce = {
    database: attachment.database,
    isolation:
      first.isolation ??
      attachment.options.isolation ??
      attachment.driver.defaultIsolation ??
      'read committed',
    readOnly: first.readOnly ?? false,
    timeout: first.timeout ?? attachment.options.timeout ?? Infinity,
    shouldCommit: first.shouldCommit,
    commitOn: first.commitOn,
    awaitCallbacks: first.awaitCallbacks ?? true,
  };
  const keys = Object.keys(inForce) as (keyof typeof inForce)[];
  const conflict = hasSettings(first, second)
    ? keys.find((key) => second[key] !== undefined && second[key] !== inForce[key])
    : 'settings';
  if (conflict === undefined) return;
  throw new TransactionUsageError(
    `The handler did not run: this request already has a transaction, with another value for "${conflict}". ` +
      'Leave the request out of the first mount with "when", or give both mounts the same value.',
  );
}
