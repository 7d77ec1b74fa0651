// The errors that say why work did not run, and what became of the data. A `label` names a scope.
import {
  CommitUnknownError,
  RollbackOnlyError,
  SecondStatementError,
  summarize,
  TransactionFinishedError,
  TransactionUsageError,
} from '../errors.js';
import { withLongStack } from '../stacks.js';
import type { Failure, State } from './state.js';

const HOW_IT_ENDED: Record<State['status'], string> = {
  open: 'takes no new work',
  committing: 'is already committing',
  released: 'has already ended',
  'rolling back': 'was rolled back',
  failed: 'was rolled back',
  committed: 'has already committed',
  'rolled back': 'was rolled back',
  unknown: 'has ended with an unknown outcome',
};

export function finishedError(label: string, state: State): TransactionFinishedError {
  const message =
    `This work was refused, because its ${label} ${HOW_IT_ENDED[state.status]}. Await it inside the ` +
    'transaction, run it from afterCommit, or wrap it in outsideTransaction.';
  return withLongStack(
    () => new TransactionFinishedError(message, 'error' in state ? { cause: state.error } : undefined),
  );
}

export function rollbackOnlyError(label: string, { error }: Failure): RollbackOnlyError {
  return new RollbackOnlyError(
    `Nothing of ${label} is kept, because of an earlier failure in it: ${summarize(error)}. ` +
      'To recover from a failure, run the part that may fail in transaction(), which makes a savepoint.',
    { cause: error },
  );
}

export function secondStatementError(what: string): SecondStatementError {
  return new SecondStatementError(
    `${what} was refused: skipTransaction allows one statement, and that one commits by itself. ` +
      'Use inTransaction for work that needs more.',
  );
}

export function controlError(keyword: string): TransactionUsageError {
  return new TransactionUsageError(
    `Hand-written ${keyword} was not sent, because it would end or reshape the transaction behind its ` +
      'callbacks. Use transaction(), which nests as a savepoint.',
  );
}

export function commitUnknownError(label: string, cause: unknown): CommitUnknownError {
  return new CommitUnknownError(
    `It is not known whether ${label} committed: ${summarize(cause)}. Neither afterCommit nor ` +
      'afterRollback runs. Check the data before you repeat the work.',
    { cause },
  );
}
