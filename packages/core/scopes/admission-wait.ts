import { clearInterval, setInterval } from 'node:timers';
import { TransactionDeadlockError } from '../errors.js';
import { withoutFrame } from '../frames.js';
import { type Deferred, deferred } from '../promises.js';

const CHECKS = 4;

/** The transaction whose outcome is awaited. */
interface Awaited {
  readonly engine: { readonly waitLimit: number };
  readonly root: { readonly label: string; readonly isOpen: boolean };
  readonly connection: { readonly isConnecting: boolean; readonly stats: { readonly statements: number } };
  readonly queue: { readonly waitsForProgram: boolean };
}

/**
 * The work that waits for a transaction's outcome. A `beforeCommit`, middleware or a block under way may in turn be
 * awaiting that work, so it is refused once the transaction has done nothing for `waitLimit`.
 */
export class AdmissionWait {
  readonly #awaited: Awaited;
  #waiting: Deferred<void> | undefined = undefined;
  #timer: NodeJS.Timeout | undefined = undefined;

  constructor(awaited: Awaited) {
    this.#awaited = awaited;
  }

  join(): Promise<void> {
    this.#timer ??= withoutFrame(() => this.#watch());
    return (this.#waiting ??= deferred()).promise;
  }

  /** The outcome is known. */
  end(): void {
    this.#take()?.resolve();
  }

  #take(): Deferred<void> | undefined {
    const waiting = this.#waiting;
    clearInterval(this.#timer);
    this.#timer = this.#waiting = undefined;
    return waiting;
  }

  #watch(): NodeJS.Timeout {
    const { engine, root, connection, queue } = this.#awaited;
    let { statements } = connection.stats;
    let idleChecks = 0;
    const check = (): void => {
      const isIdle = root.isOpen && queue.waitsForProgram && !connection.isConnecting;
      idleChecks = isIdle && statements === connection.stats.statements ? idleChecks + 1 : 0;
      ({ statements } = connection.stats);
      if (idleChecks < CHECKS) return;
      this.#take()?.reject(
        new TransactionDeadlockError(
          `This work did not run: it came after its body had ended, and waited ${engine.waitLimit} ms for the end of ` +
            `${root.label}, which sent nothing in that time. A beforeCommit, middleware or block must not await ` +
            'such work. Await it in the body or handler, start it in the callback itself, or raise waitLimit at attach.',
        ),
      );
    };
    return setInterval(check, Math.ceil(engine.waitLimit / CHECKS));
  }
}
