import { setImmediate } from 'node:timers';
import { currentFrame, type Frame, visibleScope, withScope } from '../context.js';
import { TransactionUsageError } from '../errors.js';
import { shared } from '../shared-state.js';
import type { Scope } from './scope.js';

/**
 * A savepoint that a hand-written BEGIN has opened, so that there is no body to run in it. It is made the current
 * scope of the function that sends the BEGIN, and of its callers up to their next `await`. That fails when BEGIN
 * is sent from a promise of its own, or when those callers start other work beside it, and then a callback
 * registered meanwhile may or may not be about its work.
 */
export class HandWrittenBlock {
  /** When to answer the BEGIN. Work that comes sooner has not waited for it, and so is not known to be its own. */
  readonly answered: Promise<void>;
  readonly #scope: Scope;
  readonly #parent: Scope;
  /** Blocks that were under way before it, and so cannot have been called from inside it. */
  readonly #elders: readonly Scope[];
  /** The session of the client that sent the BEGIN. */
  readonly #owner: object;
  readonly #frame: Frame | undefined;
  #isOpen = true;
  /** A statement has run in it that did not come by that client, and so may be another branch's. */
  #hadGuest = false;
  #isAnswered = false;
  #hasBystander = false;
  #isCurrent = false;
  #sawStrayCallback = false;

  constructor(scope: Scope, parent: Scope, owner: object) {
    this.#owner = owner;
    this.#scope = scope;
    this.#parent = parent;
    this.#elders = parent.children;
    (scope.attempt.handWritten ??= new Set()).add(this);
    this.answered = new Promise((resolve) => {
      setImmediate(() => {
        this.#isAnswered = true;
        resolve();
      });
    });

    const frame = currentFrame();
    const before = visibleScope(scope.attempt.engine);
    if (before?.heir() !== parent) return;
    const current = (): Scope => {
      this.#hasBystander ||= !this.#isAnswered;
      return this.#isOpen && !this.#hasBystander ? scope : before;
    };
    this.#frame = {
      ...withScope(scope, frame),
      get scope(): Scope {
        return current();
      },
    };
    shared.carrier.enterWith?.(this.#frame);
  }

  noticeStatement(from: Scope, session: object): void {
    this.#hadGuest ||= this.#isOpen && session !== this.#owner && this.#scope.contains(from);
  }

  noticeCallback(from: Scope): void {
    if (!this.#isOpen) {
      // Only a guest can still be in the frame with a write that this rollback undoes.
      if (currentFrame() === this.#frame) this.#refuseToGuess();
      return;
    }
    if (this.#sawStrayCallback || !this.#parent.contains(from.heir())) return;
    this.#sawStrayCallback = !this.#elders.some((elder) => elder.contains(from));
  }

  /** Called by the code that sends COMMIT or ROLLBACK, in its context. */
  close(commits: boolean): void {
    const { attempt } = this.#scope;
    this.#isCurrent = visibleScope(attempt.engine) === this.#scope;
    this.#isOpen = false;
    if (commits || !this.#hadGuest) attempt.handWritten?.delete(this);
    // What that code does next is about the block around it.
    if (this.#frame && currentFrame() === this.#frame) shared.carrier.enterWith?.({ ...this.#frame });
  }

  /** Its work is undone. A callback that may be about that work must neither run nor be dropped alone. */
  rolledBack(): void {
    if (this.#isOpen) this.close(false);
    if (this.#hadGuest) this.#scope.attempt.handWritten?.add(this);
    if (!this.#isCurrent && this.#sawStrayCallback) this.#refuseToGuess();
  }

  #refuseToGuess(): void {
    const error = new TransactionUsageError(
      'a callback was registered beside a hand-written BEGIN that was rolled back, and it is unclear whose ' +
        'work it is about',
    );
    this.#parent.heir().doom ??= { error };
  }
}
