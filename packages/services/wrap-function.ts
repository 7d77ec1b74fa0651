import { checkFunction, checkOptions, rules, TRANSACTION_RULES } from '#seam';
import { inTransaction, transaction, type TransactionOptions } from '../api/index.js';

/** The options of `transactional` for a function. The default `name` is that of the function. */
export interface TransactionalOptions extends TransactionOptions {
  /** Inside a transaction, make a savepoint instead of joining, so that the caller can recover from a failure. */
  readonly savepoint?: boolean | undefined;
}

/** The options of `transactional` for an object, and of `@Transactional`. */
export interface TransactionalObjectOptions<Name = string | symbol> extends TransactionalOptions {
  /** The methods to wrap. Default: those declared `async`. */
  readonly methods?: readonly Name[] | undefined;
}

export type Method = (this: unknown, ...args: unknown[]) => unknown;

const FUNCTION_RULES = { ...TRANSACTION_RULES, savepoint: rules.boolean };
const OBJECT_RULES = {
  ...FUNCTION_RULES,
  methods: {
    expected: 'an array of method names',
    test: (value: unknown) =>
      Array.isArray(value) && value.every((name) => typeof name === 'string' || typeof name === 'symbol'),
  },
};

export function checkServiceOptions(
  caller: string,
  options: TransactionalOptions | undefined,
  takesMethods: boolean,
): void {
  checkOptions(caller, options, takesMethods ? OBJECT_RULES : FUNCTION_RULES);
  if (options?.catchRollback && !options.savepoint && !options.independent) {
    throw new TypeError(`${caller}: option "catchRollback" needs savepoint: true or independent: true.`);
  }
}

/** `fn` in a transaction, with its `this`, name and length. `label` names the transaction by default. */
export function wrapFunction(fn: Method, label: string, given: TransactionalObjectOptions = {}): Method {
  checkFunction(label || 'transactional', 'body', fn);
  const { savepoint, methods: _methods, independent, catchRollback, ...common } = given;
  const named = { ...common, name: common.name ?? (label || undefined) };
  const nests = savepoint === true || independent === true;
  const open: (body: () => unknown, options: TransactionOptions) => Promise<unknown> = nests
    ? transaction
    : inTransaction;
  const options = nests ? { ...named, independent, catchRollback } : named;

  // Declared async, so that it counts as an async method when it is wrapped or decorated again.
  return inShapeOf(fn, async function (this: unknown, ...args: unknown[]): Promise<unknown> {
    return open(() => fn.apply(this, args), options);
  });
}

/** `wrapped`, with the name, length and properties of `fn`. */
export function inShapeOf(fn: Method, wrapped: Method): Method {
  Object.defineProperties(wrapped, {
    name: { value: fn.name, configurable: true },
    length: { value: fn.length, configurable: true },
  });
  return Object.assign(wrapped, fn);
}
