export interface Waiter<Owner> {
  readonly owner: Owner;
  /** The owners from whose code it was called. */
  readonly callers: readonly unknown[];
  /** Whether it waits with no limit. */
  readonly unlimited: boolean;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
}

/** Those who wait for a turn, in the order of their arrival. No look-up passes over the waiters of other owners. */
export class Waiters<Owner> {
  readonly #all = new Set<Waiter<Owner>>();
  readonly #byOwnerOrCaller = new Map<unknown, Set<Waiter<Owner>>>();

  get size(): number {
    return this.#all.size;
  }

  all(): Iterable<Waiter<Owner>> {
    return this.#all;
  }

  /** Those of `owner`, and of the work that it has called. */
  under(owner: Owner): Iterable<Waiter<Owner>> {
    return this.#byOwnerOrCaller.get(owner) ?? [];
  }

  add(waiter: Waiter<Owner>): void {
    this.#all.add(waiter);
    for (const key of [waiter.owner, ...waiter.callers]) {
      this.#byOwnerOrCaller.set(key, (this.#byOwnerOrCaller.get(key) ?? new Set()).add(waiter));
    }
  }

  delete(waiter: Waiter<Owner>): void {
    this.#all.delete(waiter);
    for (const key of [waiter.owner, ...waiter.callers]) {
      const waiters = this.#byOwnerOrCaller.get(key);
      if (waiters?.delete(waiter) && waiters.size === 0) this.#byOwnerOrCaller.delete(key);
    }
  }
}
