import { currentFrame, type Frame, visibleScope, withScope } from '../context.js';
import { TransactionUsageError } from '../errors.js';
import { shared } from '../shared-state.js';
import { Awaiters } from './awaiters.js';
import type { Scope } from './scope.js';

/**
 * - `stray callback`: one was registered outside the savepoint, by code that may have been called from inside.
 * - `outside use`: its client was used by code for which the savepoint is not current.
 * - `guest`: a statement ran in it that did not come by its client.
 */
type Sign = 'stray callback' | 'outside use' | 'guest';

type State =
  /** `visitors`: joined blocks outside it that have written on its client. */
  | { readonly status: 'open'; readonly signs: Set<Sign>; readonly visitors: Set<Scope> }
  /** COMMIT has been sent, and may yet fail. */
  | { readonly status: 'committed'; readonly signs: ReadonlySet<Sign> }
  | { readonly status: 'undone' };

/**
 * A savepoint that a hand-written BEGIN has opened, so that there is no body to run in it. It is made the current
 * scope of the code that awaits the BEGIN. That fails when BEGIN is sent from a promise of its own, and then a
 * callback registered meanwhile may or may not be about its work.
 */
export class HandWrittenBlock {
  /** Absent where the savepoint cannot be made current. */
  readonly awaiters: Awaiters | undefined;
  readonly #scope: Scope;
  readonly #parent: Scope;
  /** Blocks that were under way before it, and so cannot have been called from inside it. */
  readonly #elders: readonly Scope[];
  /** The session of the client that sent the BEGIN. */
  readonly #owner: object;
  readonly #frame: Frame | undefined;
  #state: State = { status: 'open', signs: new Set(), visitors: new Set() };

  constructor(scope: Scope, parent: Scope, owner: object) {
    this.#owner = owner;
    this.#scope = scope;
    this.#parent = parent;
    this.#elders = parent.children;
    (scope.attempt.handWritten ??= new Set()).add(this);

    const before = visibleScope(scope.attempt.engine);
    if (before?.heir() !== parent || !shared.carrier.enterWith) return;
    const current = (): Scope => (this.#state.status === 'open' ? scope : before);
    this.#frame = {
      ...withScope(scope, currentFrame()),
      get scope(): Scope {
        return current();
      },
    };
    this.awaiters = new Awaiters(this.#frame);
  }

  /** The running code uses its client. Returns the reason, if the statement must not be sent. */
  admit(writes: boolean): Error | undefined {
    const state = this.#state;
    const scope = this.#scope;
    const from = visibleScope(scope.attempt.engine)?.heir();
    if (state.status !== 'open' || (from && scope.contains(from))) return undefined;
    state.signs.add('outside use');
    if (!writes || from?.attempt !== scope.attempt || from.contains(scope)) return undefined;
    if (!from.level.contains(scope)) return foreignSavepointError(from.level);
    state.visitors.add(from);
    return undefined;
  }

  noticeStatement(from: Scope, session: object): void {
    const state = this.#state;
    if (state.status === 'open' && session !== this.#owner && this.#scope.contains(from)) {
      state.signs.add('guest');
    }
  }

  noticeCallback(from: Scope): void {
    const state = this.#state;
    if (state.status !== 'open') {
      // Only a guest can still be in the frame with a write that the rollback has undone.
      if (this.#isInFrame()) this.#refuseToGuess();
    } else if (!state.signs.has('stray callback') && this.#isStray(from)) {
      state.signs.add('stray callback');
    }
  }

  /** Called by the code that sends COMMIT or ROLLBACK, in its context. */
  close(commits: boolean): void {
    const state = this.#state;
    if (state.status !== 'open') return;
    this.admit(false);
    if (commits) {
      this.#state = { status: 'committed', signs: state.signs };
      this.#scope.attempt.handWritten?.delete(this);
      for (const visitor of state.visitors) this.#answerFor(visitor.heir());
    } else {
      this.rolledBack();
    }
    // What that code does next is about the block around it.
    if (this.#frame && this.#isInFrame()) shared.carrier.enterWith?.({ ...this.#frame });
  }

  /** Its work is undone. A callback that may be about that work must neither run nor be dropped alone. */
  rolledBack(): void {
    if (this.#state.status === 'undone') return;
    const { signs } = this.#state;
    this.#state = { status: 'undone' };
    const { handWritten } = this.#scope.attempt;
    if (signs.has('guest')) handWritten?.add(this);
    else handWritten?.delete(this);
    if (signs.has('stray callback') && signs.has('outside use')) this.#refuseToGuess();
  }

  #isInFrame(): boolean {
    return this.#frame !== undefined && currentFrame() === this.#frame;
  }

  #isStray(from: Scope): boolean {
    if (this.#scope.contains(from) || !this.#parent.contains(from.heir())) return false;
    let sibling: Scope | undefined = from;
    while (sibling && sibling.parent !== this.#parent) sibling = sibling.parent;
    return !sibling || !this.#elders.includes(sibling);
  }

  /** As for any joined block that has written, its failure rules out the success of what holds the write. */
  #answerFor(visitor: Scope): void {
    if ('error' in visitor.state) this.#scope.condemn(visitor.state.error);
    else visitor.record('write');
  }

  #refuseToGuess(): void {
    const error = new TransactionUsageError(
      'a callback was registered beside a hand-written BEGIN that was rolled back, and it is unclear whose ' +
        'work it is about',
    );
    this.#parent.heir().doom ??= { error };
  }
}

function foreignSavepointError(savepoint: Scope): TransactionUsageError {
  return new TransactionUsageError(
    `The write was not sent, because ${savepoint.label} could not undo it: its client is in a hand-written ` +
      "BEGIN, such as that of Drizzle's db.transaction(), which lies outside that savepoint. Replace the " +
      "outer one too with transaction() from 'aftercommit', and query on db or the pool.",
  );
}
