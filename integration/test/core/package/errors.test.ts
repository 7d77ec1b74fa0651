import * as library from 'aftercommit';
import { expect, test } from 'vitest';

const CODES = {
  AfterCommitError: 'AFTER_COMMIT',
  CommitUnknownError: 'COMMIT_UNKNOWN',
  NotInTransactionError: 'NOT_IN_TRANSACTION',
  Rollback: 'ROLLBACK',
  RollbackOnlyError: 'ROLLBACK_ONLY',
  SecondStatementError: 'SECOND_STATEMENT',
  TransactionDeadlockError: 'TRANSACTION_DEADLOCK',
  TransactionFinishedError: 'TRANSACTION_FINISHED',
  TransactionLimitError: 'TRANSACTION_LIMIT',
  TransactionTimeoutError: 'TRANSACTION_TIMEOUT',
  TransactionUsageError: 'TRANSACTION_USAGE',
};

const classes = Object.entries<any>({ ...library }).filter(
  ([, value]) => Object.getPrototypeOf(value) === library.AftercommitError,
);

test('each error has a stable code, and the name of its class', () => {
  const made = classes.map(([, Class]) => new Class('message', []));
  expect(Object.fromEntries(made.map((error) => [error.name, error.code]))).toEqual(CODES);
  expect(made.map((error) => error.name)).toEqual(classes.map(([name]) => name));
});

test.each(classes)('%s is an Error, an AftercommitError and none of its siblings', (name, Class) => {
  const error = new Class('message', []);
  expect(error).toBeInstanceOf(Error);
  expect(error).toBeInstanceOf(library.AftercommitError);
  expect(classes.filter(([, Other]) => error instanceof Other).map(([other]) => other)).toEqual([name]);
  expect(Object.assign(new Error(), { name })).not.toBeInstanceOf(Class);
});

test('TransactionError is the base class, and its old name still works', () => {
  class Own extends library.AftercommitError {
    readonly code = 'OWN';
  }
  expect(library.AftercommitError).toBe(library.TransactionError);
  expect(new Own()).toBeInstanceOf(library.TransactionError);
});

test('a subclass of Rollback is a Rollback, and not the other way round', () => {
  class OutOfStock extends library.Rollback {}
  expect(new OutOfStock()).toBeInstanceOf(library.Rollback);
  expect(new library.Rollback()).not.toBeInstanceOf(OutOfStock);
});
