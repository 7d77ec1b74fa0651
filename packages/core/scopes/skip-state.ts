import { secondStatementError } from './refusals.js';
import type { Ending } from './state.js';

/**
 * ```text
 * waiting ─┬─▶ sent ─────▶ answered
 *          └─▶ upgraded ─▶ off
 * ```
 */
type State<Origin> =
  /** An ordinary transaction, with BEGIN and COMMIT. */
  | { readonly status: 'off' }
  /** The one statement is still to come. */
  | { readonly status: 'waiting' }
  /** Something has needed a real transaction. A nested call may still choose how it begins. */
  | { readonly status: 'upgraded' }
  | { readonly status: 'sent' }
  /** The statement came from `origin`, and its fate is the transaction's. */
  | { readonly status: 'answered'; readonly origin: Origin; readonly ending: Ending };

const OFF = { status: 'off' } as const;

/** How far `skipTransaction` has come: its one statement commits by itself, with no BEGIN or COMMIT. */
export class SkipState<Origin> {
  #state: State<Origin>;

  constructor(skips: boolean) {
    this.#state = skips ? { status: 'waiting' } : OFF;
  }

  /** Whether statements run between BEGIN and COMMIT. */
  get usesTransaction(): boolean {
    return this.#state === OFF || this.#state.status === 'upgraded';
  }

  /** Whether the one statement has been accepted, so that no rollback can undo it. */
  get isSpent(): boolean {
    return this.#state.status === 'sent' || this.#state.status === 'answered';
  }

  /** Where the one statement came from and what became of it, once that is known. */
  get answer(): { readonly origin: Origin; readonly ending: Ending } | undefined {
    return this.#state.status === 'answered' ? this.#state : undefined;
  }

  get hasCommitted(): boolean {
    return this.answer?.ending.status === 'committed';
  }

  /** Throws if it would be the second. */
  acceptStatement(): void {
    if (this.#state === OFF) return;
    this.refuseIfSpent('A second statement');
    this.#state = this.#state.status === 'waiting' ? { status: 'sent' } : OFF;
  }

  recordAnswer(origin: Origin, ending: Ending): void {
    this.#state = { status: 'answered', origin, ending };
  }

  /** Turns it into a real transaction, or refuses `what` if it is too late for that. */
  requireTransaction(what: string): void {
    this.refuseIfSpent(what);
    if (this.#state.status === 'waiting') this.#state = { status: 'upgraded' };
  }

  /** Whether the caller may choose how the transaction begins. Only the first to ask may. */
  claimBegin(): boolean {
    if (this.#state.status !== 'upgraded') return false;
    this.#state = OFF;
    return true;
  }

  refuseIfSpent(what: string): void {
    if (this.isSpent) throw secondStatementError(what);
  }
}
