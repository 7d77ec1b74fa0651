import { summarize } from '#seam';
import { TransactionError, TransactionDeadlockError, TransactionUsageError } from 'aftercommit';

/** Something went wrong during a test that the test itself may not have seen. Its data is rolled back. */
export class TestTransactionError extends TransactionError {
  override readonly name = 'TestTransactionError';
  readonly code = 'TEST_TRANSACTION';
  /** What failed callbacks threw, and what the test transaction could not do as production would, in order. */
  readonly errors: readonly unknown[];

  constructor(problems: readonly { readonly what: string; readonly error: unknown }[]) {
    const lines = problems.map(({ what, error }) => `\n- ${what}: ${summarize(error)}`);
    super(`The test transaction is rolled back, and the test has failed:${lines.join('')}`, {
      cause: problems[0]?.error,
    });
    this.errors = problems.map(({ error }) => error);
  }
}

/** Notes what must fail the test, even if the program catches it. */
export type Report = (what: string, error: unknown) => void;

const WAY_OUT = 'Run this test without beginTestTransaction';

export function waitError(limit: number): TransactionDeadlockError {
  return new TransactionDeadlockError(
    `This work did not run: it waited ${limit} ms for the one connection of the test transaction, which an idle ` +
      `transaction or an unread cursor holds. In production it would get a second one. ${WAY_OUT}, or raise its ` +
      'waitLimit.',
  );
}

export function lostWritesError(): TransactionUsageError {
  return new TransactionUsageError(
    'Work that had committed on its own (independent, outsideTransaction or a manual trx) was undone by the ' +
      `rollback of its caller, which had written before it. In production it would stay. ${WAY_OUT}.`,
  );
}

export function stillRunningError(limit: number): TransactionUsageError {
  return new TransactionUsageError(
    `A transaction, statement or callback was still under way ${limit} ms after rollback() was called. ` +
      'Nothing of it is kept. Await it in the test, and end each manual trx and lease.',
  );
}

export function innerStillOpenError(): TransactionUsageError {
  return new TransactionUsageError(
    'A test transaction inside it was still open, and is rolled back with it. Roll each back before the one ' +
      'around it, and run the tests of one database in turn.',
  );
}

export function endedError(): TransactionUsageError {
  return new TransactionUsageError(
    'This work was refused, because its test transaction has been rolled back. Await it in the test.',
  );
}
