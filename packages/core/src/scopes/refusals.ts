import {
  CommitUnknownError,
  RollbackOnlyError,
  SecondStatementError,
  summarize,
  TransactionFinishedError,
  TransactionUsageError,
} from '../errors.js';
import type { Failure, Scope, State } from './scope.js';

const HOW_IT_ENDED: Record<State['status'], string> = {
  open: 'is open',
  sealed: 'takes no new work',
  committing: 'is already committing',
  released: 'has already ended',
  'rolling back': 'was rolled back',
  failed: 'was rolled back',
  committed: 'has already committed',
  'rolled back': 'was rolled back',
  unknown: 'has ended with an unknown outcome',
};

export function finishedError(scope: Scope): TransactionFinishedError {
  const { state, label } = scope.heir();
  return new TransactionFinishedError(
    `This work was refused, because its ${label} ${HOW_IT_ENDED[state.status]}. Await it inside the ` +
      'transaction, run it from afterCommit, or wrap it in outsideTransaction.',
    'error' in state ? { cause: state.error } : undefined,
  );
}

export function rollbackOnlyError(scope: Scope, { error }: Failure): RollbackOnlyError {
  return new RollbackOnlyError(
    `Nothing of ${scope.level.label} is kept, because of an earlier failure in it: ${summarize(error)}. ` +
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

export function commitUnknownError(scope: Scope, cause: unknown): CommitUnknownError {
  return new CommitUnknownError(
    `It is not known whether ${scope.label} committed: ${summarize(cause)}. Neither afterCommit nor ` +
      'afterRollback runs. Check the data before you repeat the work.',
    { cause },
  );
}

/** Why a statement that `scope` has accepted can no longer be sent, if there is a reason. */
export function refusalOf(scope: Scope): Error | undefined {
  if (!scope.heir().isLive) return finishedError(scope);
  if (scope.level.doom) return rollbackOnlyError(scope, scope.level.doom);
  const { root } = scope.attempt;
  return root.doom && rollbackOnlyError(root, root.doom);
}
