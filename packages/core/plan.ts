import type { Settings, Transaction, TransactionState } from './api.js';
import type { Connection } from './driver.js';

/**
 * What becomes of new work.
 *
 * - `run`: it goes to the transaction, which refuses it if it has ended.
 * - `wait`: it waits for the transaction's outcome, and is asked about again. Not an answer once that is known.
 *   It fails if the transaction does nothing for `waitLimit`.
 * - `outside`: it runs as if there were no transaction.
 * - `refuse`: it fails with `TransactionFinishedError`.
 */
export type Admission = 'run' | 'wait' | 'outside' | 'refuse';

/** How an adapter opens a block, beyond the public options. */
export interface Plan {
  /** Below `skipTransaction`, this block, named here for the error, needs a real transaction. */
  readonly needsTransaction?: string | undefined;
  /** Never nest: take a connection of its own. Unlike `independent`, this sets no lock timeout. */
  readonly ownConnection?: boolean | undefined;
  /** Leave out the database's middleware and defaults. */
  readonly bare?: boolean | undefined;
  /** Asked for the settings at the first statement, or when a nested call has some to compare. */
  readonly lazySettings?: (() => Settings | undefined) | undefined;
  /**
   * Names an outermost block that has no `name`. It is asked whenever the name is read, and a last time as the
   * transaction ends. It must not throw.
   */
  readonly lazyName?: (() => string | undefined) | undefined;
  /** Gives an outermost block a connection that the host already holds, in place of one from the pool. */
  readonly connect?: ((transaction: Transaction) => Promise<Connection>) | undefined;
  /**
   * Asked about each new statement and block of an outermost transaction itself, also after its end. The work of
   * blocks under way, of middleware and of `beforeCommit` runs without asking.
   */
  readonly admit?: ((state: TransactionState) => Admission) | undefined;
}

export interface BlockPlan extends Plan {
  /** What it is inside a transaction. `skip` is `skipTransaction`, which joins one. */
  readonly kind: 'savepoint' | 'joined' | 'skip';
}
