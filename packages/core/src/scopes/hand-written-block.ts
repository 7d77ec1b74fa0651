import { setImmediate } from 'node:timers';
import { currentFrame, visibleScope, withScope } from '../context.js';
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
  #isOpen = true;
  #isAnswered = false;
  #hasBystander = false;
  #isCurrent = false;
  #sawStrayCallback = false;

  constructor(scope: Scope, parent: Scope) {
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
    shared.carrier.enterWith?.({
      ...withScope(scope, frame),
      get scope(): Scope {
        return current();
      },
    });
  }

  noticeCallback(from: Scope): void {
    if (this.#sawStrayCallback || !this.#parent.contains(from.heir())) return;
    this.#sawStrayCallback = !this.#elders.some((elder) => elder.contains(from));
  }

  /** Called by the code that sends COMMIT or ROLLBACK, in its context. */
  close(): void {
    this.#isCurrent = visibleScope(this.#scope.attempt.engine) === this.#scope;
    this.#isOpen = false;
    this.#scope.attempt.handWritten?.delete(this);
  }

  /** Its work is undone. A callback that may be about that work must neither run nor be dropped alone. */
  rolledBack(): void {
    if (this.#isOpen) this.close();
    if (this.#isCurrent || !this.#sawStrayCallback) return;
    const error = new TransactionUsageError(
      'a callback was registered between a hand-written BEGIN and its ROLLBACK, and it is unclear whose work ' +
        'it is about',
    );
    this.#parent.doom ??= { error };
  }
}
