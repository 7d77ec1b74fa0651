import type { Statement } from '../driver.js';
import { TransactionDeadlockError } from '../errors.js';
import type { Scope } from '../scopes/scope.js';
import type { QueuedStatement } from './queued-statement.js';

/** A statement that waits for its turn, or with none a block that waits for its work under way. */
export interface Waiter {
  readonly scope: Scope;
  readonly queued: QueuedStatement | undefined;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
}

/** Who waits in one attempt. To find some of them costs nothing for the others. */
export class Waiters {
  readonly #all = new Set<Waiter>();
  /** Made at the first search, as only a failure needs it. A waiter's scope is the block that cannot end without it. */
  #index: { byStatement: Map<Statement | undefined, Waiter>; byScope: Map<Scope, Set<Waiter>> } | undefined;

  get size(): number {
    return this.#all.size;
  }

  all(): Iterable<Waiter> {
    return this.#all;
  }

  has(waiter: Waiter): boolean {
    return this.#all.has(waiter);
  }

  of(statement: Statement): Waiter | undefined {
    return this.#indexed().byStatement.get(statement);
  }

  /** Those of `scope` and of the blocks under way in it. */
  within(scope: Scope): Waiter[] {
    const scopes = [scope];
    for (const each of scopes) for (const child of each.children) scopes.push(child);
    return scopes.flatMap((each) => [...(this.#indexed().byScope.get(each) ?? [])]);
  }

  add(waiter: Waiter): void {
    this.#all.add(waiter);
    if (!this.#index) return;
    const { byStatement, byScope } = this.#index;
    const scope = waiter.queued?.waitingScope ?? waiter.scope;
    byStatement.set(waiter.queued?.statement, waiter);
    if (!byScope.get(scope)?.add(waiter)) byScope.set(scope, new Set([waiter]));
  }

  delete(waiter: Waiter): void {
    const scope = waiter.queued?.waitingScope ?? waiter.scope;
    const own = this.#index?.byScope.get(scope);
    this.#all.delete(waiter);
    this.#index?.byStatement.delete(waiter.queued?.statement);
    if (own?.delete(waiter) && own.size === 0) this.#index?.byScope.delete(scope);
  }

  #indexed() {
    if (this.#index) return this.#index;
    this.#index = { byStatement: new Map(), byScope: new Map() };
    for (const waiter of this.#all) this.add(waiter);
    return this.#index;
  }
}

/** For one who has waited `waitLimit` for the savepoint `top`, or for a cursor of `reader`. */
export function deadlockError({ scope, queued }: Waiter, top: Scope, reader: Scope | undefined): Error {
  const { root, engine } = scope.attempt;
  const other = queued ? top : (scope.firstChild ?? top);
  const cause = reader
    ? `a cursor of ${reader.label} that nobody reads`
    : `${other.label}, which sent nothing in that time`;
  const remedy = reader
    ? 'A cursor holds the connection until it is read to its end or closed, so no statement can run for each of ' +
      'its rows. Collect the rows first, read them in pages, or open the stream in outsideTransaction'
    : 'Do not let a savepoint await work from outside it';
  return new TransactionDeadlockError(
    `${queued ? 'A statement' : 'The end'} of ${scope.label}${scope === root ? '' : ` in ${root.label}`} waited ` +
      `${engine.waitLimit} ms for ${cause}. The waiting side is rolled back. ${remedy}; or raise waitLimit at attach.`,
  );
}
