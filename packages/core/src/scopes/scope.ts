import type { Transaction } from '../api.js';
import { CallbackList } from '../callbacks/callback-list.js';
import type { Lane } from '../connection/turns.js';
import { shared } from '../shared-state.js';
import type { Attempt } from './attempt.js';

export interface Failure {
  readonly error: unknown;
}

export type Ending =
  { readonly status: 'committed' } | { readonly status: 'rolled back' | 'unknown'; readonly error: unknown };

export type State =
  /** `sealed`: blocks under way go on, and new work waits for the outcome. */
  | { readonly status: 'open' | 'sealed' | 'committing' }
  /** Succeeded. Its work, its callbacks and any late work are its parent's now. */
  | { readonly status: 'released' }
  /** `failed`: it takes no more work, but only an ancestor can undo it, and has its callbacks. */
  | { readonly status: 'rolling back' | 'failed'; readonly error: unknown }
  | Ending;

const NEXT: Record<State['status'], readonly State['status'][]> = {
  open: ['sealed', 'committing', 'released', 'rolling back', 'failed'],
  sealed: ['committing', 'rolling back'],
  committing: ['committed', 'rolled back', 'unknown'],
  // Below skipTransaction, the statement decides the ending even when the body threw.
  'rolling back': ['rolled back', 'failed', 'committed', 'unknown'],
  released: [],
  failed: [],
  committed: [],
  'rolled back': [],
  unknown: [],
};

const OPEN: State = { status: 'open' };
const RELEASED: State = { status: 'released' };

export type ScopeKind = 'transaction' | 'savepoint' | 'joined';

/** The most that a scope's statements have done. */
export type Activity = 'none' | 'read' | 'write';

/** One block of one attempt: a node of the scope tree. */
export class Scope {
  readonly attempt: Attempt;
  readonly parent: Scope | undefined;
  readonly kind: ScopeKind;
  /** The nearest transaction or savepoint: the scope itself unless it is joined. */
  readonly level: Scope;
  readonly id: number;
  readonly name: string | undefined;
  /** Savepoints around it, itself included. */
  readonly depth: number;
  /** Blocks of any kind around it. */
  readonly nesting: number;
  readonly callbacks = new CallbackList();

  /** Set by whoever runs the body, before it runs. */
  handle!: Transaction;
  activity: Activity = 'none';
  /** Statements and child blocks under way. */
  pending = 0;
  /** Wakes a block that has returned and waits for `pending` to reach zero. */
  onIdle: (() => void) | undefined = undefined;
  /** The first failure that rules out its success. */
  doom: Failure | undefined = undefined;
  lane: Lane | undefined = undefined;
  /** A nested block's own rollback, its callbacks included, once that has begun. */
  rollback: Promise<void> | undefined = undefined;

  #state = OPEN;
  #children: Set<Scope> | undefined = undefined;

  constructor(attempt: Attempt, parent: Scope | undefined, kind: ScopeKind, name: string | undefined) {
    this.attempt = attempt;
    this.parent = parent;
    this.kind = kind;
    this.level = parent && kind === 'joined' ? parent.level : this;
    this.id = this.level === this ? ++shared.lastId : this.level.id;
    this.name = name ?? parent?.name;
    this.depth = (parent?.depth ?? 0) + (kind === 'savepoint' ? 1 : 0);
    this.nesting = parent ? parent.nesting + 1 : 0;
    if (parent) {
      (parent.#children ??= new Set()).add(this);
      parent.pending++;
    }
  }

  get state(): State {
    return this.#state;
  }

  /** Whether work that it has accepted may still run. */
  get isLive(): boolean {
    return this.#state.status === 'open' || this.#state.status === 'sealed';
  }

  get children(): Scope[] {
    return [...(this.#children ?? [])];
  }

  get label(): string {
    const kind = this.kind === 'joined' ? 'joined block' : this.kind;
    return this.name === undefined ? `${kind} #${this.id}` : `${kind} "${this.name}" (#${this.id})`;
  }

  moveTo(state: State): void {
    if (!NEXT[this.#state.status].includes(state.status)) {
      throw new Error(`aftercommit: ${this.label} cannot go from ${this.#state.status} to ${state.status}`);
    }
    this.#state = state;
  }

  /** The scope that work from here belongs to. */
  heir(): Scope {
    return Scope.#climb(this, (state) => state === RELEASED);
  }

  /** The scope that holds the callbacks registered here. */
  keeper(): Scope {
    return Scope.#climb(this, (state) => state === RELEASED || state.status === 'failed');
  }

  contains(other: Scope): boolean {
    let scope: Scope | undefined = other;
    while (scope && scope.nesting > this.nesting) scope = scope.parent;
    return scope === this;
  }

  /** Notes what a statement did, here and wherever this scope's work has gone since. */
  record(activity: Activity): void {
    if (activity === 'none') return;
    Scope.#climb(this, (state, scope) => {
      if (scope.activity !== 'write') scope.activity = activity;
      return state === RELEASED || (state.status === 'failed' && scope.kind === 'joined');
    });
  }

  /** Rules out the success of the nearest transaction or savepoint. The first cause is kept. */
  condemn(error: unknown): void {
    this.level.doom ??= { error };
  }

  release(): void {
    this.#handUp(RELEASED);
  }

  fail(error: unknown): void {
    this.#handUp({ status: 'failed', error });
  }

  /** Ends every block under way below, without waiting for its body. */
  failDescendants(error: unknown): void {
    const underWay: Scope[] = [this];
    for (const scope of underWay) {
      for (const child of scope.#children ?? []) {
        if (child.isLive || child.#state.status === 'rolling back') underWay.push(child);
      }
    }
    for (const scope of underWay.slice(1).reverse()) scope.fail(error);
  }

  /** The block's call is over, so its parent no longer waits for it. */
  leave(): void {
    if (!this.parent) return;
    this.parent.#children?.delete(this);
    this.parent.finishOne();
  }

  finishOne(): void {
    if (--this.pending === 0) this.onIdle?.();
  }

  /** The first scope, from `start` upwards, at which `goesOn` is false or that has no parent. */
  static #climb(start: Scope, goesOn: (state: State, scope: Scope) => boolean): Scope {
    let scope = start;
    while (goesOn(scope.#state, scope) && scope.parent) scope = scope.parent;
    return scope;
  }

  #handUp(state: State): void {
    this.moveTo(state);
    this.record(this.activity);
    this.parent?.keeper().callbacks.absorb(this.callbacks);
  }
}
