import type { Admission, ScopeRef } from '#seam';
import type { TransactionState } from 'aftercommit';

/** A handler may go on after it has answered. That work waits for COMMIT, and then runs on the pool. */
export class RequestAdmission {
  #isClosed = false;

  readonly admit = (state: TransactionState): Admission => {
    if (!this.#isClosed) return 'run';
    if (state === 'open' || state === 'committing') return 'wait';
    return state === 'committed' ? 'outside' : 'refuse';
  };

  /** The handler has answered or failed, so only the blocks under way go on. Call it before ending the block. */
  close(scope: ScopeRef): void {
    this.#isClosed ||= !scope.hasEnded;
  }
}
