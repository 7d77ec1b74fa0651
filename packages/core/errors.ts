const BRAND = Symbol.for('aftercommit.error');

/**
 * The base of every error that this library raises. The driver's own errors pass through unchanged.
 *
 * @example
 * if (error instanceof TransactionError) logger.warn({ code: error.code });
 */
export abstract class TransactionError extends Error {
  /** Stable across releases, unlike the message. */
  abstract readonly code: string;

  static {
    Object.defineProperty(this.prototype, BRAND, { value: true });
  }

  /** Also recognises the errors of another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
    if (typeof value !== 'object' || value === null || !(BRAND in value)) return false;
    if (this === TransactionError) return true;
    return Object.getPrototypeOf(this) === TransactionError && 'name' in value && value.name === this.name;
  }
}

/** @deprecated Use `TransactionError`, which is the same class. This name is too easily taken for `AfterCommitError`. */
export const AftercommitError = TransactionError;
/** @deprecated Use `TransactionError`, which is the same class. */
export type AftercommitError = TransactionError;

/** A call that cannot be honoured: refused nesting, hand-written transaction control, an unclear database. */
export class TransactionUsageError extends TransactionError {
  override readonly name = 'TransactionUsageError';
  readonly code = 'TRANSACTION_USAGE';
}

/** A callback that needs a transaction was registered outside one. */
export class NotInTransactionError extends TransactionError {
  override readonly name = 'NotInTransactionError';
  readonly code = 'NOT_IN_TRANSACTION';
}

/** Work arrived from a scope that has ended. It was not sent. */
export class TransactionFinishedError extends TransactionError {
  override readonly name = 'TransactionFinishedError';
  readonly code = 'TRANSACTION_FINISHED';
}

/** An earlier failure, the `cause`, was caught with no savepoint to undo it, so nothing is committed. */
export class RollbackOnlyError extends TransactionError {
  override readonly name = 'RollbackOnlyError';
  readonly code = 'ROLLBACK_ONLY';
}

/** The `timeout` ran out, and the work was rolled back. */
export class TransactionTimeoutError extends TransactionError {
  override readonly name = 'TransactionTimeoutError';
  readonly code = 'TRANSACTION_TIMEOUT';
}

/** Two parts of the program waited for each other's connection. The server's own deadlocks are driver errors. */
export class TransactionDeadlockError extends TransactionError {
  override readonly name = 'TransactionDeadlockError';
  readonly code = 'TRANSACTION_DEADLOCK';
}

/** `maxDepth` or `maxCallbacks` was reached. */
export class TransactionLimitError extends TransactionError {
  override readonly name = 'TransactionLimitError';
  readonly code = 'TRANSACTION_LIMIT';
}

/** Below `skipTransaction`, something needed a transaction after the one statement had gone. */
export class SecondStatementError extends TransactionError {
  override readonly name = 'SecondStatementError';
  readonly code = 'SECOND_STATEMENT';
}

/** The data may or may not be committed. Neither `afterCommit` nor `afterRollback` has run. */
export class CommitUnknownError extends TransactionError {
  override readonly name = 'CommitUnknownError';
  readonly code = 'COMMIT_UNKNOWN';
}

/** With `callbackErrors: 'throw'`: the data is committed, and callbacks failed afterwards. */
export class AfterCommitError<Result = unknown> extends TransactionError {
  override readonly name = 'AfterCommitError';
  readonly code = 'AFTER_COMMIT';
  readonly committed = true;
  /** What the body returned. */
  readonly result: Result;
  /** What the callbacks threw, in order. */
  readonly errors: readonly unknown[];

  constructor(result: Result, errors: readonly unknown[]) {
    super(
      `The data is committed, but ${errors.length} callback(s) failed afterwards: ${summarize(errors[0])}. ` +
        'Do not repeat the transaction; see "errors" and "result".',
      { cause: errors[0] },
    );
    this.result = result;
    this.errors = errors;
  }
}

/**
 * Throw it to roll back the nearest block that has `catchRollback: true`, which then resolves `undefined`.
 *
 * @example
 * await transaction(async () => { throw new Rollback(); }, { catchRollback: true });
 */
export class Rollback extends TransactionError {
  override readonly name = 'Rollback';
  readonly code = 'ROLLBACK';

  constructor(
    message = 'The work was rolled back on request. Pass catchRollback: true to resolve undefined instead.',
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** One line for any thrown value, for use inside another message. */
export function summarize(error: unknown): string {
  try {
    return error instanceof Error ? error.message : String(error);
  } catch {
    return 'a value that cannot be printed';
  }
}
