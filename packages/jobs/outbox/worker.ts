import { clearInterval, clearTimeout, setInterval, setTimeout } from 'node:timers';
import { type Deferred, deferred, ignore, nextTurn } from '#seam';
import type { OutboxJob } from './api.js';
import type { JobStore, ClaimedJob } from './boss.js';
import { Delivery } from './delivery.js';
import type { TaskSettings } from './options.js';
import { queueOf } from './queues.js';
import { Results } from './results.js';

export interface WorkerSetup {
  readonly boss: JobStore;
  readonly task: string;
  readonly settings: TaskSettings;
  readonly pollInterval: number;
  readonly run: (data: unknown, job: OutboxJob) => Promise<void>;
  readonly report: (error: unknown, job?: OutboxJob) => void;
}

/** Claims under way at once, so that the server prepares one while the jobs of the other run. */
const CLAIMS = 2;

/** The running jobs of one claim. They started together, so one timer serves them all. */
interface Batch {
  readonly jobs: Map<Delivery, ClaimedJob>;
  readonly timer: NodeJS.Timeout;
}

/**
 * Runs one task's jobs as pg-boss hands them out. `boss.work` would settle a batch as a whole, so that one slow
 * job held up the rest; here each job frees its own place.
 */
export class Worker {
  readonly #setup: WorkerSetup;
  readonly #queue: string;
  readonly #batchSize: number;
  readonly #results: Results;
  readonly #batches = new Set<Batch>();
  readonly #loop: Promise<void>;
  /** Places that neither a running handler has, nor a claim under way. */
  #free: number;
  #claims = 0;
  #woken = true;
  /** The last claim came back full. A worker starts as if one had, since jobs gather while none runs. */
  #backlogged = true;
  #resumesSoon = false;
  #stopping = false;
  #aborted: Error | undefined = undefined;
  #resume = ignore;
  #ended = 0;
  /** Present while somebody waits for the worker to run out of jobs. */
  #drained: Deferred<void> | undefined = undefined;

  constructor(setup: WorkerSetup) {
    this.#setup = setup;
    this.#queue = queueOf(setup.task);
    this.#free = setup.settings.concurrency;
    this.#batchSize = Math.ceil(this.#free / CLAIMS);
    this.#results = new Results(setup.boss, this.#queue, setup.report);
    this.#loop = this.#claimUntilStopped();
  }

  /** The attempts that have ended so far. */
  get ended(): number {
    return this.#ended;
  }

  /** Only settles a promise that the loop awaits, so the loop inherits nothing from the caller. */
  wake(): void {
    this.#woken = true;
    this.#resume();
  }

  /** Resolves when a claim has found no more jobs, or it has stopped, and those claimed have ended. Rejects if a claim fails. */
  async drain(): Promise<void> {
    if (this.#stopping) return this.#loop;
    const { promise } = (this.#drained ??= deferred());
    this.wake();
    await promise;
    await this.#results.flush();
  }

  /** Claims no more, and resolves when pg-boss has the result of every job that was claimed. */
  async stop(): Promise<void> {
    this.#stopping = true;
    this.#resume();
    await this.#loop;
  }

  /** Fails the attempts of running handlers, and of the jobs that a claim under way still brings. */
  abort(): void {
    this.#aborted = new Error('The outbox stopped before the handler ended.');
    for (const batch of this.#batches) this.#giveUp(batch, this.#aborted);
  }

  async #claimUntilStopped(): Promise<void> {
    const poll = setInterval(() => this.wake(), this.#setup.pollInterval);
    const resumed = (): Promise<void> => new Promise((resolve) => (this.#resume = resolve));
    while (!this.#stopping) {
      if (this.#free > 0 && this.#claims < CLAIMS && (this.#woken || this.#backlogged)) {
        void this.#claim(Math.min(this.#free, this.#batchSize));
      } else {
        if (this.#claims === 0 && this.#batches.size === 0) this.#takeDrained()?.resolve();
        await resumed();
      }
    }
    clearInterval(poll);
    while (this.#claims > 0 || this.#batches.size > 0) await resumed();
    await this.#results.flush();
    this.#takeDrained()?.resolve();
  }

  #takeDrained(): Deferred<void> | undefined {
    const drained = this.#drained;
    this.#drained = undefined;
    return drained;
  }

  /** With less than a batch of places free, the loop waits a turn: handlers that end together make one claim. */
  #placesChanged(): void {
    if (this.#free >= this.#batchSize) return this.#resume();
    if (this.#resumesSoon) return;
    this.#resumesSoon = true;
    void nextTurn().then(() => {
      this.#resumesSoon = false;
      this.#resume();
    });
  }

  async #claim(batchSize: number): Promise<void> {
    this.#woken = false;
    this.#claims++;
    this.#free -= batchSize;
    const jobs = await this.#setup.boss.fetch(this.#queue, { batchSize }).catch((error: unknown) => {
      const drained = this.#takeDrained();
      if (drained) drained.reject(error);
      else this.#setup.report(error);
      return [];
    });
    this.#claims--;
    this.#free += batchSize - jobs.length;
    this.#backlogged = jobs.length === batchSize;
    // An older claim may yet answer that it found nothing, which must not end the search.
    this.#woken ||= this.#backlogged;
    if (jobs.length > 0) this.#deliver(jobs);
    this.#placesChanged();
  }

  #deliver(jobs: readonly ClaimedJob[]): void {
    const { task, settings, run } = this.#setup;
    const overrun = (): void =>
      this.#giveUp(batch, new Error(`The handler did not end within its timeout of ${settings.timeout} ms.`));
    const batch: Batch = { jobs: new Map(), timer: setTimeout(overrun, settings.timeout) };
    this.#batches.add(batch);
    for (const claimed of jobs) {
      const job = new Delivery(task, claimed);
      batch.jobs.set(job, claimed);
      // A promise of its own keeps a handler's `enterWith` from the other jobs of its claim.
      void Promise.resolve()
        .then(() => (this.#aborted ? Promise.reject(this.#aborted) : run(claimed.data, job)))
        .then(
          () => this.#end(batch, job),
          (error: unknown) => this.#end(batch, job, { error }),
        );
    }
  }

  #giveUp(batch: Batch, error: Error): void {
    for (const job of batch.jobs.keys()) {
      Delivery.abort(job, error);
      this.#end(batch, job, { error });
    }
  }

  /** Only the first end of an attempt counts: a handler may go on after it was given up. */
  #end(batch: Batch, job: Delivery, failure?: { readonly error: unknown }): void {
    const claimed = batch.jobs.get(job);
    if (!claimed) return;
    batch.jobs.delete(job);
    if (batch.jobs.size === 0) {
      clearTimeout(batch.timer);
      this.#batches.delete(batch);
    }
    if (failure) {
      this.#setup.report(failure.error, job);
      this.#results.failed(claimed, failure.error);
    } else this.#results.succeeded(claimed);
    this.#ended++;
    this.#free++;
    this.#placesChanged();
  }
}
