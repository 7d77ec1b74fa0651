import { channels, type Deferred, deferred, type Attachment, nextTurn, type Tracer } from '#seam';
import type { CallbackEvent, Transaction, TransactionEvent } from 'aftercommit';
import type { Report } from './errors.js';

/** Follows the work that a database starts during one test: what is under way, and which callbacks fail. */
export class Activity implements Tracer {
  readonly #attachment: Attachment;
  readonly #report: Report;
  readonly #isInnermost: () => boolean;
  readonly #transactions: Transaction[] = [];
  readonly #stopTracing: () => void;
  #running = 0;
  #idle: Deferred<void> | undefined = undefined;

  /** While it is not the innermost it follows nothing, so that what an inner one leaves behind is not its own. */
  constructor(attachment: Attachment, report: Report, isInnermost: () => boolean) {
    this.#attachment = attachment;
    this.#report = report;
    this.#isInnermost = isInnermost;
    this.#stopTracing = attachment.addTracer(this);
    channels.begin.subscribe(this.#onBegin);
    channels.callback.subscribe(this.#onCallback);
  }

  transaction<T>(_name: unknown, run: () => Promise<T>): Promise<T> {
    return this.#follow(run);
  }

  callback(_info: unknown, run: () => Promise<unknown>): Promise<unknown> {
    return this.#follow(run);
  }

  /** Counts a piece of work until the returned function is called. */
  start(): () => void {
    this.#running++;
    return () => {
      if (--this.#running > 0) return;
      this.#idle?.resolve();
      this.#idle = undefined;
    };
  }

  /** Resolves when nothing is under way, and an un-awaited chain has had its chance to start more. */
  async settled(): Promise<void> {
    do {
      if (this.#running > 0) await (this.#idle ??= deferred()).promise;
      await nextTurn();
    } while (this.#running > 0);
  }

  /** A transaction that has no connection yet would get a real one later, so none of those open may commit. */
  stop(reason: unknown): void {
    this.#stopTracing();
    channels.begin.unsubscribe(this.#onBegin);
    channels.callback.unsubscribe(this.#onCallback);
    for (const transaction of this.#transactions.splice(0)) {
      if (transaction.state !== 'open') continue;
      try {
        void transaction.beforeCommit(() => Promise.reject(reason), { prepend: true });
      } catch {
        // A skipTransaction has sent its one statement, which the closed connection refuses.
      }
    }
  }

  #follow<T>(run: () => Promise<T>): Promise<T> {
    return this.#isInnermost() ? run().finally(this.start()) : run();
  }

  readonly #onBegin = (message: unknown): void => {
    const { transaction } = message as TransactionEvent;
    if (transaction.database === this.#attachment.database && this.#isInnermost())
      this.#transactions.push(transaction);
  };

  /** The failure of a `beforeCommit` is a veto, which reaches its caller. */
  readonly #onCallback = (message: unknown): void => {
    const { failed, kind, error, database = this.#attachment.database } = message as CallbackEvent;
    if (failed && kind !== 'beforeCommit' && database === this.#attachment.database && this.#isInnermost()) {
      this.#report(`An ${kind} callback failed`, error);
    }
  };
}
