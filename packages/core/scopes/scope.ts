import type { Transaction } from '../api.js';
import { type Callback, CallbackList } from '../callbacks/callback-list.js';
import { currentFrame } from '../frames.js';
import { shared } from '../protocol.js';
import type { Attempt } from './attempt.js';
import { finishedError, rollbackOnlyError } from './refusals.js';
import { type Failure, mayFollow, OPEN, RELEASED, type State } from './state.js';

export type ScopeKind = 'transaction' | 'savepoint' | 'joined';

/** The most that a scope's statements have done. */
export type Activity = 'none' | 'read' | 'write';

/** Makes the `tx` that a scope's body gets. */
export type HandleFactory = (scope: Scope) => Transaction;

/** How a block's callbacks go to a transaction on another database, if all its work has gone there. */
export interface HandOver {
  /** Present once they have gone. Later ones follow. */
  readonly adopt: ((callback: Callback) => void) | undefined;
  /** Called when the block's work is over, before any of its callbacks runs. */
  settle(hasFailed: boolean): void;
}

let scopesOpened = 0;

/** One block of one attempt: a node of the scope tree. */
export class Scope {
  readonly attempt: Attempt;
  readonly parent: Scope | undefined;
  readonly kind: ScopeKind;
  /** The nearest transaction or savepoint: the scope itself unless it is joined. */
  readonly level: Scope;
  readonly id: number;
  /** Greater for a scope that was opened later. */
  readonly order = ++scopesOpened;
  /** Savepoints around it, itself included. */
  readonly depth: number;
  /** Blocks of any kind around it. */
  readonly nesting: number;
  readonly callbacks = new CallbackList();
  readonly handle: Transaction;

  readonly #name: string | undefined;
  #state = OPEN;
  #children: Set<Scope> | undefined = undefined;
  #activity: Activity = 'none';
  /** Statements and child blocks under way. */
  #pending = 0;
  #onIdle: (() => void) | undefined = undefined;
  #rollbackOnly: Failure | undefined = undefined;
  #rollback: Promise<void> | undefined = undefined;
  #handOver: HandOver | undefined = undefined;

  constructor(
    attempt: Attempt,
    parent: Scope | undefined,
    kind: ScopeKind,
    name: string | undefined,
    handleOf: HandleFactory,
  ) {
    this.attempt = attempt;
    this.parent = parent;
    this.kind = kind;
    this.level = parent && kind === 'joined' ? parent.level : this;
    this.id = this.level === this ? ++shared.lastId : this.level.id;
    this.#name = name ?? (parent && parent.#name);
    this.depth = (parent?.depth ?? 0) + (kind === 'savepoint' ? 1 : 0);
    this.nesting = parent ? parent.nesting + 1 : 0;
    this.handle = handleOf(this);
    if (parent) {
      (parent.#children ??= new Set()).add(this);
      parent.startWork();
    }
  }

  /** Its own, else the nearest one around it. */
  get name(): string | undefined {
    return this.#name ?? this.attempt.lazyName?.();
  }

  get state(): State {
    return this.#state;
  }

  get isOpen(): boolean {
    return this.#state === OPEN;
  }

  /** Whether statements or child blocks are under way. */
  get isBusy(): boolean {
    return this.#pending > 0;
  }

  get activity(): Activity {
    return this.#activity;
  }

  /** The first failure that rules out its success. */
  get rollbackOnly(): Failure | undefined {
    return this.#rollbackOnly;
  }

  /** A nested block's own rollback, its callbacks included, once that has begun. */
  get rollback(): Promise<void> | undefined {
    return this.#rollback;
  }

  get handOver(): HandOver | undefined {
    return this.#handOver;
  }

  /** The blocks under way in it, as a copy. */
  get children(): Scope[] {
    return [...(this.#children ?? [])];
  }

  get firstChild(): Scope | undefined {
    return this.#children?.values().next().value;
  }

  get label(): string {
    const kind = this.kind === 'joined' ? 'joined block' : this.kind;
    return this.name === undefined ? `${kind} #${this.id}` : `${kind} "${this.name}" (#${this.id})`;
  }

  /** The scope that work from here belongs to: this one, or once it is released the nearest that is not. */
  workOwner(): Scope {
    return this.#state === RELEASED ? Scope.#climb(this, (state) => state === RELEASED) : this;
  }

  /** The scope that holds the callbacks registered here: the nearest that can still be undone by itself. */
  callbackOwner(): Scope {
    return Scope.#climb(this, (state) => state === RELEASED || state.status === 'failed');
  }

  contains(other: Scope): boolean {
    let scope: Scope | undefined = other;
    while (scope && scope.nesting > this.nesting) scope = scope.parent;
    return scope === this;
  }

  /** The error for work that comes from here too late. */
  finishedError(): Error {
    const { label, state } = this.workOwner();
    return finishedError(label, state);
  }

  /** The error with which it must end, if it is rollback-only. */
  rollbackOnlyError(): Error | undefined {
    return this.#rollbackOnly && rollbackOnlyError(this.level.label, this.#rollbackOnly);
  }

  /** Why a statement that it has accepted can no longer be sent, if there is a reason. */
  refusal(): Error | undefined {
    if (!this.workOwner().isOpen) return this.finishedError();
    return this.level.rollbackOnlyError() ?? this.attempt.root.rollbackOnlyError();
  }

  moveTo(state: State): void {
    if (!mayFollow(this.#state, state)) {
      throw new Error(`aftercommit: ${this.label} cannot go from ${this.#state.status} to ${state.status}`);
    }
    this.#state = state;
  }

  /** Notes what a statement did, here and wherever this scope's work has gone since. */
  record(activity: Activity): void {
    if (activity === 'none') return;
    this.#raise(activity);
    if (shared.attached.size === 1) return;
    for (let frame = currentFrame(); frame; frame = frame.outer) {
      frame.entry.onActivity?.(this.attempt.root.handle, activity);
    }
  }

  /** Rules out its success. The first cause is kept. */
  markRollbackOnly(error: unknown): void {
    this.#rollbackOnly ??= { error };
  }

  /** It has succeeded. */
  release(): void {
    this.#handUp(RELEASED);
  }

  /** It has failed, and only an ancestor can undo its work. */
  fail(error: unknown): void {
    this.#handUp({ status: 'failed', error });
  }

  /** Ends every block under way below, without waiting for its body. */
  failDescendants(error: unknown): void {
    const underWay: Scope[] = [this];
    for (const scope of underWay) {
      for (const child of scope.#children ?? []) {
        if (child.isOpen || child.#state.status === 'rolling back') underWay.push(child);
      }
    }
    for (const scope of underWay.slice(1).reverse()) scope.fail(error);
  }

  handOverBy(handOver: HandOver): void {
    this.#handOver = handOver;
  }

  trackRollback(rollback: Promise<void>): Promise<void> {
    return (this.#rollback = rollback);
  }

  /** The block's call is over, so its parent no longer waits for it. */
  leave(): void {
    if (!this.parent) return;
    this.parent.#children?.delete(this);
    this.parent.finishWork();
  }

  startWork(): void {
    this.#pending++;
  }

  finishWork(): void {
    if (--this.#pending === 0) this.#onIdle?.();
  }

  /** Sets or removes the one function that is called when nothing is under way any more. */
  onIdle(listener: (() => void) | undefined): void {
    this.#onIdle = listener;
  }

  /** The first scope, from `start` upwards, at which `goesOn` is false or that has no parent. */
  static #climb(start: Scope, goesOn: (state: State, scope: Scope) => boolean): Scope {
    let scope = start;
    while (goesOn(scope.#state, scope) && scope.parent) scope = scope.parent;
    return scope;
  }

  #raise(activity: Activity): void {
    Scope.#climb(this, (state, scope) => {
      if (scope.#activity !== 'write') scope.#activity = activity;
      return state === RELEASED || (state.status === 'failed' && scope.kind === 'joined');
    });
  }

  #handUp(state: State): void {
    this.#handOver?.settle(state !== RELEASED);
    this.moveTo(state);
    if (this.#activity !== 'none') this.#raise(this.#activity);
    this.parent?.callbackOwner().callbacks.absorb(this.callbacks);
  }
}
