// What a handler's answer means for its transaction.
import type { ScopeRef } from '#seam';
import { Rollback, TransactionUsageError } from 'aftercommit';
import { checkAnswer } from './check-options.js';
import type { RequestOptions } from './options.js';

const rolledBack = (reason: string): Rollback =>
  new Rollback(`The request's work was rolled back, because ${reason}.`);

export const clientHasGone = (): Rollback => rolledBack('its client has gone');

/** `otherwise` is the framework's own way to commit before the stream opens, such as ` or after res.flushHeaders()`. */
export const writtenUnderCursor = (otherwise = ''): TransactionUsageError =>
  new TransactionUsageError(
    'The request was rolled back: it has written, and its response began while a database stream was open. ' +
      'The response must wait for COMMIT, and COMMIT for the stream. Open the stream in outsideTransaction' +
      `${otherwise}, or read all of it first.`,
  );

/** Why this response rolls back, or `undefined` if it commits. Throws if `shouldCommit` throws or gives no boolean. */
export function reasonToRollBack<Request, Response>(
  { shouldCommit }: Pick<RequestOptions<Request, Response>, 'shouldCommit'>,
  request: Request,
  response: Response,
  status: number,
): Rollback | undefined {
  if (!shouldCommit) return status < 400 ? undefined : rolledBack(`it was answered with status ${status}`);
  const commits = checkAnswer('shouldCommit', shouldCommit(request, response));
  return commits ? undefined : rolledBack('shouldCommit returned false');
}

/** A success that is sent from a savepoint speaks of that savepoint's work, and fails with it. */
export function dependOnCurrentSavepoint(scope: ScopeRef): void {
  const block = scope.narrow().transaction;
  if (!block || block.depth === 0 || block.state !== 'open') return;
  void block.afterRollback((error) => error instanceof Rollback || scope.markRollbackOnly(error));
}
