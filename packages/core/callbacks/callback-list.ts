import type { AsyncResource } from 'node:async_hooks';
import type { CallbackKind, CallbackOptions } from '../api.js';
import type { DatabaseEntry } from '../protocol.js';

/** Identifies one `batchAfterCommit` or `batchBeforeCommit`. */
export type Batch = symbol;

export interface Callback {
  readonly kind: CallbackKind;
  readonly fn: (argument: never) => unknown;
  readonly key: CallbackOptions['key'];
  readonly batch: Batch | undefined;
  /** For a batch: one item as registered; all its items once it is due. */
  readonly items: unknown[] | undefined;
  /** The asynchronous context in which it was registered. */
  readonly resource: AsyncResource;
  /** The `withDatabase` under which it was registered. */
  readonly choice: DatabaseEntry | undefined;
  /** Counts up through the attempt; negative with `prepend`. */
  order: number;
  next: Callback | undefined;
}

interface ControllerLink {
  readonly controller: AbortController;
  next: ControllerLink | undefined;
}

/** A linked list, so that handing it to the parent costs the same at any length and depth. */
class Chain<Link extends { next: Link | undefined } = Callback> {
  head: Link | undefined = undefined;
  tail: Link | undefined = undefined;

  append(head: Link, tail: Link): void {
    if (this.tail) this.tail.next = head;
    else this.head = head;
    this.tail = tail;
  }

  toArray(): Link[] {
    const all: Link[] = [];
    for (let link = this.head; link; link = link.next) all.push(link);
    return all;
  }
}

function join<Link extends { next: Link | undefined }>(
  first: Chain<Link> | undefined,
  second: Chain<Link> | undefined,
): Chain<Link> | undefined {
  if (first && second?.head && second.tail) first.append(second.head, second.tail);
  return first ?? second;
}

/** What one scope has to do when its fate is known. */
export class CallbackList {
  #before: Chain | undefined = undefined;
  #beforeBatches: Chain | undefined = undefined;
  #dueBatches: Map<Batch | undefined, Callback> | undefined = undefined;
  #nextDue: Iterator<Callback, undefined> | undefined = undefined;
  #after: Chain | undefined = undefined;
  #controllers: Chain<ControllerLink> | undefined = undefined;
  #keysRun: Set<unknown> | undefined = undefined;

  get hasBeforeCommit(): boolean {
    return this.#before !== undefined || this.#beforeBatches !== undefined || Boolean(this.#dueBatches?.size);
  }

  get hasCallbacks(): boolean {
    return this.hasBeforeCommit || this.#after !== undefined;
  }

  add(callback: Callback): void {
    const chain =
      callback.kind !== 'beforeCommit'
        ? (this.#after ??= new Chain())
        : callback.batch
          ? (this.#beforeBatches ??= new Chain())
          : (this.#before ??= new Chain());
    chain.append(callback, callback);
  }

  addController(controller: AbortController): void {
    const link = { controller, next: undefined };
    (this.#controllers ??= new Chain<ControllerLink>()).append(link, link);
  }

  absorb(other: CallbackList): void {
    this.#before = join(this.#before, other.#before);
    this.#beforeBatches = join(this.#beforeBatches, other.#beforeBatches);
    this.#after = join(this.#after, other.#after);
    this.#controllers = join(this.#controllers, other.#controllers);
    other.#clear();
  }

  /** The next round of `beforeCommit`. Batches come last, one a round, to get the items that the others add. */
  takeBeforeCommit(): Callback[] {
    const keysRun = (this.#keysRun ??= new Set());
    const plain = this.#before?.toArray();
    this.#before = undefined;
    if (plain) return arrange(plain, keysRun);

    const due = (this.#dueBatches ??= new Map<Batch | undefined, Callback>());
    for (const callback of arrange(this.#beforeBatches?.toArray() ?? [], keysRun)) {
      const items = due.get(callback.batch)?.items;
      if (items) for (const item of callback.items ?? []) items.push(item);
      else due.set(callback.batch, callback);
    }
    this.#beforeBatches = undefined;
    // A new iterator would have to pass all the entries that have been deleted.
    const first = due.size > 0 ? (this.#nextDue ??= due.values()).next().value : undefined;
    due.delete(first?.batch);
    return first ? [first] : [];
  }

  /** Empties the list, and returns the callbacks of `kind` followed by those of `afterCompletion`. */
  takeAfter(kind: 'afterCommit' | 'afterRollback' | undefined): Callback[] {
    const due: Callback[] = [];
    const last: Callback[] = [];
    for (let callback = this.#after?.head; callback; callback = callback.next) {
      if (callback.kind === kind) due.push(callback);
      else if (callback.kind === 'afterCompletion') last.push(callback);
    }
    this.#clear();
    return last.length === 0 ? arrange(due) : arrange(due).concat(arrange(last));
  }

  /** Takes the callbacks of every kind, in the order in which they were registered. */
  takeAll(): Callback[] {
    const all = [this.#before, this.#beforeBatches, this.#after].flatMap((chain) => chain?.toArray() ?? []);
    this.#before = this.#beforeBatches = this.#after = undefined;
    return all.sort((a, b) => Math.abs(a.order) - Math.abs(b.order));
  }

  takeControllers(): readonly AbortController[] {
    const controllers = this.#controllers?.toArray().map((link) => link.controller) ?? [];
    this.#controllers = undefined;
    return controllers;
  }

  #clear(): void {
    this.#before =
      this.#beforeBatches =
      this.#dueBatches =
      this.#nextDue =
      this.#after =
      this.#controllers =
      this.#keysRun =
        undefined;
  }
}

function isArranged(callbacks: readonly Callback[]): boolean {
  let previous = -Infinity;
  for (const { order, key, batch } of callbacks) {
    if (order < previous || key !== undefined || batch) return false;
    previous = order;
  }
  return true;
}

/** Keeps the first of each key, folds each batch into its first entry, and sorts into running order. */
function arrange(callbacks: Callback[], keysRunBefore?: Set<unknown>): Callback[] {
  if (isArranged(callbacks)) return callbacks;
  const keysRun = keysRunBefore ?? new Set();
  let batches: Map<Batch, unknown[]> | undefined;
  return callbacks
    .sort((a, b) => Math.abs(a.order) - Math.abs(b.order))
    .filter(({ key, batch, items }) => {
      if (batch && items) {
        const gathered = (batches ??= new Map<Batch, unknown[]>()).get(batch);
        if (gathered) gathered.push(items[0]);
        else batches.set(batch, items);
        return !gathered;
      }
      if (key === undefined) return true;
      if (keysRun.has(key)) return false;
      keysRun.add(key);
      return true;
    })
    .sort((a, b) => a.order - b.order);
}
