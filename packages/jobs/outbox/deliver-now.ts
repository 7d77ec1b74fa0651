import { AsyncLocalStorage } from 'node:async_hooks';
import { type Attachment, ignore } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import { detached } from './detached.js';
import type { Worker } from './worker.js';

/** `of` is cleared when the handler has ended, as what it has left behind keeps this context. */
const handlers = new AsyncLocalStorage<{ of: DeliverNow | undefined }>();

function refuse(reason: string): never {
  throw new TransactionUsageError(`outbox.deliverNow: nothing was delivered, because ${reason}.`);
}

/** Resolves when no worker finds a job that is due. A handler may enqueue for a worker that had already run dry. */
async function drainAll(workers: readonly Worker[]): Promise<void> {
  const ended = (): number => workers.reduce((sum, worker) => sum + worker.ended, 0);
  for (let before = -1; before !== ended();) {
    before = ended();
    await Promise.all(workers.map((worker) => worker.drain()));
  }
}

/** The workers for one call. Temporary ones are stopped at its end. */
type WorkerSource = () => { readonly workers: readonly Worker[]; readonly areTemporary: boolean };

/** The calls of `deliverNow` on one outbox. They go in turn, so that none misses a job that another has claimed. */
export class DeliverNow {
  #last: Promise<void> = Promise.resolve();
  #temporary: readonly Worker[] = [];
  #stops = 0;

  /** Runs a handler of this outbox, so that a call from it can be told. */
  async runHandler(run: () => Promise<void>): Promise<void> {
    const handler: { of: DeliverNow | undefined } = { of: this };
    try {
      await handlers.run(handler, run);
    } finally {
      handler.of = undefined;
    }
  }

  /** Throws if the call would wait for its own caller. Resolves when the caller's jobs are stored. */
  async admit(attachment: Attachment): Promise<void> {
    if (handlers.getStore()?.of === this) {
      refuse('a handler called it, and it would wait for that handler. Its jobs are delivered without it');
    }
    if (attachment.database.isInTransaction()) {
      refuse(
        'it was called inside a transaction, whose jobs are not stored yet and whose locks a handler may need. ' +
          'Call it after the commit',
      );
    }
    // A request that has answered has yet to commit. As for a statement, that is waited for.
    const scope = attachment.current();
    await (scope.outermost?.state === 'open' ? scope.connect() : scope.outcome());
  }

  /** `ready` is awaited first. It rejects if the outbox is stopped before the end. */
  run(ready: Promise<void>, source: WorkerSource): Promise<void> {
    const stops = this.#stops;
    const checkNotStopped = (): void => {
      if (this.#stops === stops) return;
      throw new TransactionUsageError(
        'outbox.deliverNow: jobs may be left, because the outbox was stopped meanwhile. None is lost.',
      );
    };
    const deliver = async (): Promise<void> => {
      checkNotStopped();
      await this.#drain(source());
      checkNotStopped();
    };
    const done = detached(() => Promise.all([ready, this.#last]).then(deliver));
    this.#last = Promise.all([this.#last, done.catch(ignore)]).then(ignore);
    return done;
  }

  /** Fails the calls that have been made so far. Returns their temporary workers, for the caller to stop. */
  interrupt(): readonly Worker[] {
    this.#stops++;
    return this.#temporary;
  }

  async #drain({ workers, areTemporary }: ReturnType<WorkerSource>): Promise<void> {
    if (!areTemporary) return drainAll(workers);
    this.#temporary = workers;
    try {
      await drainAll(workers);
    } finally {
      await Promise.all(workers.map((worker) => worker.stop()));
      this.#temporary = [];
    }
  }
}
