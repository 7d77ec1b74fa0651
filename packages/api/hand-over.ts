// A block that names no database may get one that it never uses: a service that writes to a tenant, say, while the
// default is the control database. Its callbacks belong with its work, in the tenant's transaction.
import type { Body, Database, Transaction } from '../core/api.js';
import type { Callback } from '../core/callbacks/callback-list.js';
import { runAfterCallbacks } from '../core/callbacks/run.js';
import { visibleScope } from '../core/context.js';
import type { Engine } from '../core/engine.js';
import { currentFrame, enter, suspend } from '../core/frames.js';
import { ATTACHMENT, type DatabaseEntry, type Frame } from '../core/protocol.js';
import { type Adopter, ADOPT } from '../core/scopes/handle.js';
import type { Activity, HandOver, Scope } from '../core/scopes/scope.js';
import { isEnding } from '../core/scopes/state.js';

/** Marks the options of a call that got its database by default. The database may be another copy's. */
export const BY_DEFAULT = Symbol.for('aftercommit.byDefault');

/** An open transaction on another database, and the most that the block has done in it. */
interface Other {
  readonly tx: Transaction & Adopter;
  readonly outermost: Transaction | undefined;
  readonly isInnermost: boolean;
  activity: Activity;
}

type Attached = Database & { readonly [ATTACHMENT]: { caller(): Transaction | undefined } };

function othersInSight(engine: Engine): Other[] {
  const others: Other[] = [];
  let isInnermost = true;
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    const { entry, suspended } = frame;
    const tx = suspended ? undefined : entry.database.currentTransaction();
    if (!tx) continue;
    const outermost = (entry.database as Attached)[ATTACHMENT].caller();
    if (entry !== engine) others.push({ tx: tx as Other['tx'], outermost, isInnermost, activity: 'none' });
    isInnermost = false;
  }
  return others;
}

/**
 * A write stands however the block has ended. Without one, a block that failed has left nothing behind, and one that
 * sent nothing at all leaves its callbacks where they would be without it.
 */
function pick(others: readonly Other[], hasFailed: boolean): Other | undefined {
  const written = others.find(({ activity }) => activity === 'write');
  if (written || hasFailed) return written;
  return others.find(({ activity }) => activity === 'read') ?? others.find(({ isInnermost }) => isInnermost);
}

/**
 * - `running`: the block has not failed, or had no callback when it did.
 * - `undecided`: it has failed with nothing written so far. Its callbacks wait for the statements under way.
 * - `undone`: its callbacks take its work for undone, so it may do no more.
 */
type State =
  | { readonly is: 'running' | 'undone' }
  | { readonly is: 'undecided'; readonly callbacks: Callback[] }
  | { readonly is: 'handed over'; readonly to: Adopter };

/** Follows the work of one block. It is also the entry of the frame by which it hears of that. */
class BlockHandOver implements HandOver, DatabaseEntry {
  readonly database: Database;
  readonly isDefault = false;
  readonly isDraining = false;
  readonly #scope: Scope;
  readonly #others: readonly Other[];
  readonly #around: Frame | undefined;
  #state: State = { is: 'running' };
  #hasFailed = false;
  #underWay = 0;

  constructor(scope: Scope, others: readonly Other[], around: Frame | undefined) {
    this.database = scope.attempt.engine.database;
    this.#scope = scope;
    this.#others = others;
    this.#around = around;
  }

  get adopt(): HandOver['adopt'] {
    const state = this.#state;
    if (state.is === 'undecided') return (callback) => void state.callbacks.push(callback);
    return state.is === 'handed over' ? state.to[ADOPT] : undefined;
  }

  settle(hasFailed: boolean): void {
    const state = this.#state;
    const { activity, callbacks } = this.#scope;
    if (activity !== 'none' || state.is === 'undone') return;
    this.#hasFailed ||= hasFailed;
    const to = state.is === 'handed over' ? state.to : pick(this.#others, this.#hasFailed)?.tx;
    const waiting = state.is === 'undecided' ? state.callbacks : undefined;
    if (to) {
      this.#state = { is: 'handed over', to };
      for (const callback of [...(waiting ?? []), ...callbacks.takeAll()]) to[ADOPT](callback);
    } else if (this.#hasFailed && this.#underWay > 0) {
      if (!waiting) this.#state = { is: 'undecided', callbacks: callbacks.takeAll() };
    } else if (this.#hasFailed) {
      this.#state = { is: waiting?.length || callbacks.hasCallbacks ? 'undone' : 'running' };
      if (waiting) this.#takeBack(waiting);
    }
  }

  onActivity(where: Transaction, activity: Activity): void {
    const other = this.#otherOf(where);
    if (!other || other.activity === 'write') return;
    other.activity = activity;
    if (this.#hasFailed) this.settle(true);
  }

  aroundStatement(where: Transaction, send: () => Promise<unknown>): Promise<unknown> {
    if (!this.#otherOf(where)) return send();
    if (this.#state.is === 'undone') return Promise.reject(this.#scope.finishedError());
    this.#underWay++;
    this.onActivity(where, 'read');
    return send().finally(() => {
      this.#underWay--;
      if (this.#hasFailed) this.settle(true);
    });
  }

  #otherOf(where: Transaction): Other | undefined {
    return this.#others.find(({ outermost }) => outermost === where);
  }

  /** They end as they would have with the block, if later. */
  #takeBack(callbacks: readonly Callback[]): void {
    const owner = this.#scope.callbackOwner();
    const adopt = owner.handOver?.adopt;
    for (const callback of callbacks) {
      callback.next = undefined;
      if (adopt) adopt(callback);
      else owner.callbacks.add(callback);
    }
    if (!isEnding(owner.state)) return;
    const isInParent = owner === this.#scope && owner.parent?.workOwner().isOpen;
    void runAfterCallbacks(
      owner,
      owner.state,
      isInParent ? this.#around : suspend(this.#around, owner.attempt.engine),
    );
  }
}

/** `body`, in a block that hands its callbacks over if it sends no statement to its own database. */
export function withHandOver<T>(engine: Engine, from: Scope | undefined, body: Body<T>): Body<T> {
  const others = othersInSight(engine);
  if (others.length === 0) return body;
  const around = currentFrame();
  return (tx) => {
    const scope = visibleScope(engine);
    // Inside a transaction, skipTransaction has no scope of its own.
    if (!scope || scope === from) return body(tx);
    const entry = new BlockHandOver(scope, others, around);
    scope.handOverBy(entry);
    return enter({ entry, scope: entry, suspended: true, outer: currentFrame() }, body, tx);
  };
}
