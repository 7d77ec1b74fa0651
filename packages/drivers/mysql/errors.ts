import { TransactionTimeoutError, TransactionUsageError } from 'aftercommit';
import { driverError } from './mysql-insides.js';

const ER_CHECKREAD = 1020;
const ER_ERROR_DURING_COMMIT = 1180;
export const ER_WARNING_NOT_COMPLETE_ROLLBACK = 1196;
const ER_LOCK_WAIT_TIMEOUT = 1205;
const ER_LOCK_DEADLOCK = 1213;
const ER_OPTION_PREVENTS_STATEMENT = 1290;

/** A deadlock, or a row that has changed since the snapshot. */
export function isConflict(error: unknown): boolean {
  const { errno } = driverError(error);
  return errno === ER_LOCK_DEADLOCK || errno === ER_CHECKREAD;
}

/** Whether this answer to COMMIT proves that nothing was committed. Any other may follow the commit. */
export function refusesCommit(error: unknown): boolean {
  const { errno } = driverError(error);
  return isConflict(error) || errno === ER_LOCK_WAIT_TIMEOUT || errno === ER_OPTION_PREVENTS_STATEMENT;
}

/** Whether the server has refused a statement, as against failing to commit it or not answering. */
export function refusesStatement(error: unknown): boolean {
  const { errno, sqlState } = driverError(error);
  return sqlState !== undefined && errno !== ER_ERROR_DURING_COMMIT;
}

export function implicitCommitError(keyword: string): TransactionUsageError {
  return new TransactionUsageError(
    `${keyword} was not sent, because MySQL would commit the transaction before it, behind its callbacks. ` +
      'Run it outside any transaction, or from afterCommit.',
  );
}

export function endedError(): TransactionUsageError {
  return new TransactionUsageError(
    'The statement ran, and ended the transaction on the server: the work before it may be committed. ' +
      'Call a procedure that commits, rolls back or changes the schema outside any transaction',
  );
}

export function incompleteRollbackError(): TransactionUsageError {
  return new TransactionUsageError(
    'The server could not undo everything: a table has no transactions, as with MyISAM, or a savepoint rolled ' +
      'back after a temporary table was created or dropped. Use InnoDB tables, and do the rest outside the transaction',
  );
}

export function commitTimeoutError(limit: number): TransactionTimeoutError {
  return new TransactionTimeoutError(
    `COMMIT got no reply within the commitTimeout of ${limit} ms. ` +
      'Check the network and the server, or raise commitTimeout at attach',
  );
}
