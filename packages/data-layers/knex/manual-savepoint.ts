// On plain knex, all that is sent while a manual savepoint is open runs in it. Here that holds for the code that
// awaited the savepoint, which would otherwise wait for its own next step. Branches beside it wait for their turn.
import { Awaiters } from '#pg';
import { currentCarrier, currentFrame, type Frame, ignore, type ScopeNode, type ScopeRef } from '#seam';
import type { Transactor } from './knex-insides.js';
import { nodeOf } from './old-transaction.js';

/** The savepoints that some code has awaited, the innermost first. Each gives its scope until it is asked to end. */
type Savepoints = readonly (() => ScopeRef | undefined)[];

interface Held {
  readonly savepoints: Savepoints;
  /** The current scope of that code once they have ended, where they are current for it until then. */
  readonly base?: ScopeNode | undefined;
}

const held = new WeakMap<Frame, Held>();

function heldHere(): Held | undefined {
  const frame = currentFrame();
  return frame && held.get(frame);
}

function innermost(savepoints: Savepoints, within: ScopeNode | undefined): ScopeRef | undefined {
  return savepoints
    .map((savepoint) => savepoint())
    .find((scope) => {
      const node = scope && nodeOf(scope);
      return node && within?.contains(node);
    });
}

/** The scope that the `trx` of `own` uses for the running code. */
export function scopeForTrx(own: ScopeRef): ScopeRef {
  const here = heldHere();
  return (here && innermost(here.savepoints, nodeOf(own))) ?? own.narrow();
}

/** Resolves the `trx` of a savepoint of `from`, and moves the code that awaits it there. */
export function handOver(
  from: ScopeRef,
  opening: Promise<Transactor>,
  scopeOf: (trx: Transactor) => ScopeRef | undefined,
): Promise<Transactor> {
  const tree = from.tree();
  if (!tree || !currentCarrier().enterWith) return opening;
  let opened: Transactor | undefined;
  const here = heldHere();
  const savepoints: Savepoints = [
    () => (opened?.isCompleted() === false ? scopeOf(opened) : undefined),
    ...(here?.savepoints.filter((savepoint) => savepoint()) ?? []),
  ];

  const current = tree.current();
  const inherited = current && here?.base?.workOwner().contains(current) ? here.base : undefined;
  const base = inherited ?? (current?.workOwner() === tree.own.workOwner() ? current : undefined);
  const frame = currentFrame();
  let target: Frame;
  if (base) {
    target = tree.frameFor(() => {
      const scope = innermost(savepoints, base.workOwner());
      return (scope && nodeOf(scope)) ?? base;
    });
  } else {
    // Its transaction is not the current one, so this frame changes nothing. It only serves to know that code again.
    target = frame ? { ...frame } : { ...tree.frameFor(() => tree.own), suspended: true };
  }
  held.set(target, { savepoints, base });

  const noted = opening.then((trx) => (opened = trx));
  noted.catch(ignore);
  const awaiters = new Awaiters(target);
  const answer = awaiters.answered.then(() => noted);
  awaiters.callReturns();
  return answer;
}
