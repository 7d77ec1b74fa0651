// A block that names no database may get one that it never uses: a service that writes to a tenant, say, while the
// default is the control database. Its callbacks belong with its work, in the tenant's transaction.
import type { Body, Transaction } from '../core/api.js';
import { visibleScope } from '../core/context.js';
import type { Engine } from '../core/engine.js';
import { currentFrame, enter } from '../core/frames.js';
import type { DatabaseEntry } from '../core/protocol.js';
import { type Adopter, ADOPT } from '../core/scopes/handle.js';
import type { Activity, HandOver, Scope } from '../core/scopes/scope.js';

/** Marks the options of a call that got its database by default. The database may be another copy's. */
export const BY_DEFAULT = Symbol.for('aftercommit.byDefault');

/** An open transaction on another database, and the most that the block has done in it. */
interface Other {
  readonly entry: DatabaseEntry;
  readonly tx: Transaction;
  readonly isInnermost: boolean;
  activity: Activity;
}

function othersInSight(engine: Engine): Other[] {
  const others: Other[] = [];
  let isInnermost = true;
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    const { entry, suspended } = frame;
    const tx = suspended ? undefined : entry.database.currentTransaction();
    if (!tx) continue;
    if (entry !== engine) others.push({ entry, tx, isInnermost, activity: 'none' });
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

function handOverOf(scope: Scope, others: readonly Other[]): HandOver {
  let adopter: Adopter | undefined;
  return {
    get adopt() {
      return adopter && adopter[ADOPT];
    },
    settle(hasFailed) {
      if (scope.activity !== 'none') return;
      adopter ??= pick(others, hasFailed)?.tx as (Transaction & Adopter) | undefined;
      if (adopter) for (const callback of scope.callbacks.takeAll()) adopter[ADOPT](callback);
    },
  };
}

/** `body`, in a block that hands its callbacks over if it sends no statement to its own database. */
export function withHandOver<T>(engine: Engine, from: Scope | undefined, body: Body<T>): Body<T> {
  const others = othersInSight(engine);
  if (others.length === 0) return body;
  const entry: DatabaseEntry = {
    database: engine.database,
    isDefault: false,
    isDraining: false,
    onActivity(where, activity) {
      const other = others.find((each) => each.entry === where);
      if (other && other.activity !== 'write') other.activity = activity;
    },
  };
  return (tx) => {
    const scope = visibleScope(engine);
    // Inside a transaction, skipTransaction has no scope of its own.
    if (!scope || scope === from) return body(tx);
    scope.handOverBy(handOverOf(scope, others));
    return enter({ entry, scope: entry, suspended: true, outer: currentFrame() }, body, tx);
  };
}
