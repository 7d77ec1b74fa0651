import {
  currentCarrier,
  currentFrame,
  type Frame,
  type ScopeNode,
  type ScopeRef,
  type ScopeTree,
} from '#seam';
import { TransactionUsageError } from 'aftercommit';
import { Awaiters } from './awaiters.js';
import { BlockWatcher, type WatchedBlock } from './block-watcher.js';

/**
 * - `stray callback`: one was registered outside the savepoint, by code that may have been called from inside.
 * - `outside use`: its client was used by code for which the savepoint is not current.
 * - `guest`: a statement ran in it that did not come by its client.
 */
type Sign = 'stray callback' | 'outside use' | 'guest';

type State =
  /** `visitors`: joined blocks outside it that have written on its client. */
  | { readonly status: 'open'; readonly signs: Set<Sign>; readonly visitors: Set<ScopeNode> }
  /** COMMIT has been sent, and may yet fail. */
  | { readonly status: 'committed'; readonly signs: ReadonlySet<Sign> }
  | { readonly status: 'undone'; readonly hadGuest: boolean };

/**
 * A savepoint that a hand-written BEGIN has opened, so that there is no body to run in it. It is made the current
 * scope of the code that awaits the BEGIN. That fails when BEGIN is sent from a promise of its own, and then a
 * callback registered meanwhile may or may not be about its work.
 */
export class HandWrittenBlock implements WatchedBlock {
  /** Absent where the savepoint cannot be made current. */
  readonly awaiters: Awaiters | undefined;
  readonly scope: ScopeNode;
  readonly #parent: ScopeNode;
  /** The handle by which the client that sent the BEGIN runs its statements. */
  readonly #owner: ScopeRef;
  readonly #tree: ScopeTree;
  readonly #frame: Frame | undefined;
  #state: State = { status: 'open', signs: new Set(), visitors: new Set() };

  /** For the block of a BEGIN that the running code has just sent, if that is a savepoint. */
  static of(owner: ScopeRef): HandWrittenBlock | undefined {
    const tree = owner.tree();
    return tree?.own.parent && new HandWrittenBlock(tree, tree.own.parent, owner);
  }

  private constructor(tree: ScopeTree, parent: ScopeNode, owner: ScopeRef) {
    this.#owner = owner;
    this.#tree = tree;
    this.scope = tree.own;
    this.#parent = parent;

    const before = tree.current();
    if (before?.workOwner() === parent && currentCarrier().enterWith) {
      this.#frame = tree.frameFor(() => (this.#state.status === 'open' ? tree.own : before));
      this.awaiters = new Awaiters(this.#frame);
    }
    tree.observer(() => new BlockWatcher()).add(this, parent, this.#frame);
  }

  /** The running code uses its client. Returns the reason, if the statement must not be sent. */
  admit(writes: boolean): Error | undefined {
    const state = this.#state;
    const scope = this.scope;
    const from = this.#tree.current()?.workOwner();
    if (state.status !== 'open' || (from && scope.contains(from))) return undefined;
    state.signs.add('outside use');
    if (!writes || !from || !this.#tree.outermost.contains(from) || from.contains(scope)) return undefined;
    if (!from.level.contains(scope)) return foreignSavepointError(from.level);
    state.visitors.add(from);
    return undefined;
  }

  noticeStatement(via: object): void {
    if (this.#state.status === 'open' && via !== this.#owner) this.#state.signs.add('guest');
  }

  noticeStrayCallback(): void {
    if (this.#state.status === 'open') this.#state.signs.add('stray callback');
  }

  /** Only a guest can still be in the frame with a write that the rollback has undone. */
  noticeCallbackInFrame(): void {
    if (this.#state.status === 'undone' && this.#state.hadGuest) this.#refuseToGuess();
  }

  /** Called by the code that sends COMMIT or ROLLBACK, in its context. */
  close(commits: boolean): void {
    const state = this.#state;
    if (state.status !== 'open') return;
    this.admit(false);
    if (commits) {
      this.#state = { status: 'committed', signs: state.signs };
      for (const visitor of state.visitors) this.#answerFor(visitor.workOwner());
    } else {
      this.rolledBack();
    }
    // What that code does next is about the block around it.
    if (this.#frame && this.#isInFrame()) currentCarrier().enterWith?.({ ...this.#frame });
  }

  /** Its work is undone. A callback that may be about that work must neither run nor be dropped alone. */
  rolledBack(): void {
    if (this.#state.status === 'undone') return;
    const { signs } = this.#state;
    this.#state = { status: 'undone', hadGuest: signs.has('guest') };
    if (signs.has('stray callback') && signs.has('outside use')) this.#refuseToGuess();
  }

  #isInFrame(): boolean {
    return this.#frame !== undefined && currentFrame() === this.#frame;
  }

  /** As for any joined block that has written, its failure rules out the success of what holds the write. */
  #answerFor(visitor: ScopeNode): void {
    if ('error' in visitor.state) this.scope.markRollbackOnly(visitor.state.error);
    else visitor.record('write');
  }

  #refuseToGuess(): void {
    const error = new TransactionUsageError(
      'a callback was registered beside a hand-written BEGIN that was rolled back, and it is unclear whose ' +
        'work it is about',
    );
    this.#parent.workOwner().markRollbackOnly(error);
  }
}

function foreignSavepointError(savepoint: ScopeNode): TransactionUsageError {
  return new TransactionUsageError(
    `The write was not sent, because ${savepoint.label} could not undo it: its client is in a hand-written ` +
      "BEGIN, such as that of Drizzle's db.transaction(), which lies outside that savepoint. Replace the " +
      "outer one too with transaction() from 'aftercommit', and query on db or the pool.",
  );
}
