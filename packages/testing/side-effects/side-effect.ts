import { TransactionError, type Transaction } from 'aftercommit';

/** Something done inside an open transaction that its rollback cannot undo. */
export interface SideEffect {
  /** `'reported'`: by `reportSideEffect`. */
  readonly kind: 'fetch' | 'http' | 'reported';
  /** Such as `POST https://example.com/charges`, with no query or credentials; or the reported label. */
  readonly label: string;
  /** Absent for a reported one. */
  readonly url: URL | undefined;
  /** `file:line:column` of the program's call, if the stack shows it. */
  readonly callSite: string | undefined;
  /** The innermost open block. */
  readonly transaction: Transaction;
}

/** The warning, or the `cause` of the rollback, for a side effect inside a transaction. */
export class SideEffectError extends TransactionError {
  override readonly name = 'SideEffectError';
  readonly code = 'SIDE_EFFECT';
  /** What happened, where, and in which transaction. */
  readonly effect: SideEffect;

  constructor(effect: SideEffect, options?: ErrorOptions) {
    const { label, callSite, transaction } = effect;
    const subject = transaction.name === undefined ? `#${transaction.id}` : `"${transaction.name}"`;
    super(
      `${label} happened inside transaction ${subject}${callSite ? ` at ${callSite}` : ''}, ` +
        'where a rollback cannot undo it. Move it to afterCommit, or list it in "allow"',
      options,
    );
    this.effect = effect;
  }
}
