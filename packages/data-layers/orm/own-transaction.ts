// An ORM's own callback transaction, as a block of ours. The block is around the ORM's whole call, so a retry runs
// that call again, and the BEGIN and COMMIT that the ORM sends from inside it have nothing left to do.
import type { Attachment, ManualBlock, ManualOptions, ScopeRef } from '#seam';
import { TransactionFinishedError } from 'aftercommit';
import type { Modes } from './control.js';
import { noteConnector } from './held-client.js';
import { runIn } from './run-in.js';

export interface OwnOptions extends Modes {
  /** The ORM's call, for errors: `'db.transaction'`. */
  readonly call: string;
  /** Where it nests. Default: the current scope. For a call on a `tx`, pass `within(...)` of that one's scope. */
  readonly from?: ScopeRef | undefined;
  /** Gives the server's refusal of COMMIT, such as a deferred constraint's, the ORM's own error class. It may be async. */
  readonly commitError?: ((error: Error) => unknown) | undefined;
  /** From `OrmLease.connect`, for a call on a handle that keeps its connection. Such a call is never retried. */
  readonly connect?: ManualOptions['connect'];
}

/** The scope for work on a `tx` of `scope`: the current one where that lies within. It throws after the end. */
export function within(scope: ScopeRef): ScopeRef {
  if (!scope.hasEnded) return scope.narrow();
  throw new TransactionFinishedError(
    `This work was refused, because the transaction of its handle has ended (${scope.transaction?.state}). ` +
      'Await it inside that transaction, or use the root handle, which follows the current one.',
  );
}

/** Whether it is the server's error as pg made it. */
export function isPgError(error: unknown): error is Error {
  // ORMs copy these fields to their own errors, which have other names.
  return error instanceof Error && error.name === 'error' && 'severity' in error && 'code' in error;
}

/** Our options have no DEFERRABLE, and in a savepoint the server would refuse it. */
export function makeDeferrable(attachment: Attachment, scope: ScopeRef): Promise<unknown> | undefined {
  if (scope.transaction !== scope.outermost || attachment.isSubstituted) return undefined;
  return runIn(scope, { text: 'SET TRANSACTION DEFERRABLE' });
}

async function endWith(block: ManualBlock, body: () => unknown): Promise<void> {
  try {
    void block.commit(await body());
  } catch (error) {
    void block.rollback(error);
  }
}

/**
 * Runs `call`, which is the ORM's own `transaction(callback)` or a method that opens one by itself, in a new block:
 * outermost when alone, else a savepoint. The block is the current scope for all of the call, hooks included. It
 * commits when the call resolves, and so after the ORM thinks that it has: put off the ORM's after-commit hooks with
 * `afterCommit`. `call` need not send any control at all.
 */
export function ownTransaction<T>(
  attachment: Attachment,
  options: OwnOptions,
  call: (scope: ScopeRef) => T | PromiseLike<T>,
): Promise<T> {
  const { isolation, readOnly, connect, commitError } = options;
  const from = options.from ?? attachment.current();
  let lastScope: ScopeRef | undefined;

  const body = (): T | PromiseLike<T> => {
    const scope = (lastScope = attachment.current());
    const deferring = options.deferrable && makeDeferrable(attachment, scope);
    return deferring ? deferring.then(() => call(scope)) : call(scope);
  };

  let ended: Promise<T>;
  if (connect || from.transaction) {
    const plan = { isolation, readOnly, connect, needsTransaction: options.call };
    ended = from.begin(plan, (scope, block) => {
      noteConnector(scope, connect);
      void endWith(block, body);
    }).ended as Promise<T>;
  } else {
    ended = attachment.database.transaction(
      body,
      isolation || readOnly ? { isolation, readOnly } : undefined,
    );
  }
  if (!commitError) return ended;
  return ended.catch(async (error: unknown) => {
    throw lastScope?.endedByCommit && isPgError(error) ? await commitError(error) : error;
  });
}
