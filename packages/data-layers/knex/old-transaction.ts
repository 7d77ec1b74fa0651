// Where plain `db` goes inside a transaction that knex's own API has opened.
import { AsyncLocalStorage } from 'node:async_hooks';
import { type Attachment, type ScopeNode, type ScopeRef, withoutFrame } from '#seam';
import type { Transaction } from 'aftercommit';

const byTransaction = new WeakMap<Transaction, OldTransaction>();

/** The one that `usingTrx` has named, for which `db` is `trx` whatever else holds. It is only set where that matters. */
const named = new AsyncLocalStorage<OldTransaction>();

const oldTransactionOf = ({ transaction }: ScopeRef): OldTransaction | undefined =>
  transaction && byTransaction.get(transaction);

/** A transaction or savepoint with a `trx`. */
export class OldTransaction {
  readonly #scope: ScopeRef;
  /** Where `db` went in the code that opened it. */
  readonly #around: ScopeRef;
  /** That of the `trx` of which it is a savepoint. */
  readonly #outer: OldTransaction | undefined;
  readonly #keepsDbOut: boolean;
  #endedByHand: 'commit' | 'rollback' | undefined = undefined;

  constructor(scope: ScopeRef, from: ScopeRef, around: ScopeRef, keepsDbOut: boolean) {
    this.#scope = scope;
    this.#around = around;
    this.#outer = scope.outermost === from.outermost ? oldTransactionOf(from) : undefined;
    this.#keepsDbOut = keepsDbOut;
    if (scope.transaction) byTransaction.set(scope.transaction, this);
  }

  /** The program has called `trx.commit()` or `trx.rollback()`, and goes on. Only the first call counts. */
  endByHand(how: 'commit' | 'rollback'): void {
    if (!this.#scope.hasEnded) this.#endedByHand ??= how;
  }

  /** Whether `scope` is a savepoint that the program has released by hand. */
  static isReleasedByHand(scope: ScopeRef): boolean {
    const old = scope.transaction?.state === 'released' ? oldTransactionOf(scope) : undefined;
    return old !== undefined && old.#endedByHand !== undefined;
  }

  /** Runs `body` with this as the current transaction, for `db` too. */
  static use<T>(scope: ScopeRef, body: () => T | PromiseLike<T>): T | Promise<T> {
    const old = oldTransactionOf(scope);
    return old && (old.#keepsDbOut || old.#endedByHand)
      ? named.run(old, () => scope.enter(body))
      : scope.enter(body);
  }

  /** Where `db` goes from `scope`, if that is elsewhere. */
  static detour(attachment: Attachment, scope: ScopeRef): ScopeRef | undefined {
    const old = oldTransactionOf(scope);
    if (!old) return undefined;
    const left = old.#outermostLeft();
    if (!old.#keepsDbOut && !left) return undefined;
    // Middleware and `beforeCommit` have the same handle, and a scope of their own.
    if (named.getStore() === old || nodeOf(scope) !== nodeOf(old.#scope)) return undefined;
    if (old.#keepsDbOut || !left) return withoutFrame(() => attachment.current());
    return OldTransaction.detour(attachment, left.#around) ?? left.#around;
  }

  /** Of this and those around it, the outermost that the program has left. Work under way still joins a commit. */
  #outermostLeft(): OldTransaction | undefined {
    const isLeft = this.#endedByHand === 'rollback' || (this.#endedByHand && this.#scope.hasEnded);
    const outer = this.#outer && this.#scope.hasEnded ? this.#outer.#outermostLeft() : undefined;
    return outer ?? (isLeft ? this : undefined);
  }
}

export const nodeOf = (scope: ScopeRef): ScopeNode | undefined => scope.tree()?.own;

/** Whether the running code is in `scope`, or in a block of it. */
export const isInside = (attachment: Attachment, scope: ScopeRef): boolean => {
  const current = nodeOf(attachment.current());
  return current !== undefined && nodeOf(scope)?.contains(current) === true;
};

/** As `attachment.current()`, for plain `db`. */
export function currentOf(attachment: Attachment): ScopeRef {
  const scope = attachment.current();
  return OldTransaction.detour(attachment, scope) ?? scope;
}

/** As `attachment.route()`, for plain `db`. */
export function routeOf(attachment: Attachment): ScopeRef | undefined {
  const scope = attachment.route();
  const detour = scope && OldTransaction.detour(attachment, scope);
  if (!detour) return scope;
  return withoutFrame(() => detour.call(() => attachment.route()));
}
