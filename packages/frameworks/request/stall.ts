// When a response has waited too long for its transaction, and what is said of that.
import type { ScopeRef } from '#seam';
import { type Transaction, TransactionDeadlockError, type TransactionState } from 'aftercommit';

/** The handler may take its time, and so may the server. Callbacks and middleware may be awaiting the response. */
export function progressOf(tx: Transaction | undefined, scope: ScopeRef, stage: string): string | undefined {
  const state = tx?.state;
  if (state === 'committing' || state === 'rolling back') return undefined;
  if (state !== 'open') return state;
  return stage === 'running' || scope.isQuerying ? undefined : `${stage} ${tx?.stats.statements}`;
}

const stall = (waitLimit: number, cause: string): string =>
  `The response waited ${waitLimit} ms for ${cause}. Do not let those await the response or the reader of its ` +
  'body, which wait for them; or raise waitLimit at attach.';

export const stalledWork = (waitLimit: number): TransactionDeadlockError =>
  new TransactionDeadlockError(
    stall(
      waitLimit,
      'a block, a beforeCommit or middleware that sent nothing in that time, so its work is rolled back',
    ),
  );

/** Returns the error for a request that has neither committed nor a known cause of its rollback. */
export function warnOfSlowCallbacks(
  waitLimit: number,
  state: TransactionState | undefined,
): TransactionDeadlockError {
  const cause = `the callbacks of a transaction whose outcome is "${state}", and waits no longer`;
  const message = stall(waitLimit, cause);
  process.emitWarning(message, { type: 'AftercommitWarning', code: 'SLOW_CALLBACKS' });
  return new TransactionDeadlockError(message);
}
