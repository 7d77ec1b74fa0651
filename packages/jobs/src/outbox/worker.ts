import { clearInterval, clearTimeout, setInterval, setTimeout } from 'node:timers';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { deferred, ignore, summarize } from '#core';
import type { OutboxJob } from './api.js';
import type { Boss, ClaimedJob } from './boss.js';
import { idOf } from './envelope.js';
import type { TaskSettings } from './options.js';
import { queueOf } from './queues.js';

export interface WorkerSetup {
  readonly boss: Boss;
  readonly task: string;
  readonly settings: TaskSettings;
  readonly pollInterval: number;
  readonly run: (data: unknown, job: OutboxJob) => Promise<void>;
  readonly report: (error: unknown, job?: OutboxJob) => void;
}

/** Claims under way at once, so that the server prepares one while the jobs of the other run. */
const CLAIMS = 2;

/** Milliseconds for which a delivered job waits for others to be deleted with. */
const GATHER = 20;

/** jsonb takes no NUL and no lone surrogate; a round trip through UTF-8 replaces the latter. */
const storable = (text: string): string => Buffer.from(text).toString().replaceAll('\0', '\uFFFD');

/**
 * Runs one task's jobs as pg-boss hands them out. `boss.work` would settle a batch as a whole, so that one slow
 * job held up the rest; here each job frees its own place.
 */
export class Worker {
  readonly #setup: WorkerSetup;
  readonly #queue: string;
  /** For each running handler, the function that gives up on it. */
  readonly #running = new Set<(reason: Error) => void>();
  /** Deliveries and their reports to pg-boss that are under way. */
  readonly #work = new Set<Promise<void>>();
  readonly #claims = new Set<Promise<void>>();
  readonly #loop: Promise<void>;
  #completed: ClaimedJob[] | undefined = undefined;
  #lastDelete: Promise<unknown> | undefined = undefined;
  /** Places set aside for the claims under way. */
  #reserved = 0;
  #woken = true;
  /** The last claim came back full. */
  #backlogged = false;
  #stopping = false;
  #aborted: Error | undefined = undefined;
  #resume = ignore;

  constructor(setup: WorkerSetup) {
    this.#setup = setup;
    this.#queue = queueOf(setup.task);
    this.#loop = this.#claimUntilStopped();
  }

  /** Only settles a promise that the loop awaits, so the loop inherits nothing from the caller. */
  wake(): void {
    this.#woken = true;
    this.#resume();
  }

  /** Claims no more, and resolves when pg-boss has the result of every job that was claimed. */
  async stop(): Promise<void> {
    this.#stopping = true;
    this.#resume();
    await this.#loop;
    while (this.#work.size > 0) await Promise.all(this.#work);
  }

  /** Fails the attempts of running handlers, and of the jobs that a claim under way still brings. */
  abort(): void {
    this.#aborted = new Error('The outbox stopped before the handler ended.');
    for (const giveUp of this.#running) giveUp(this.#aborted);
  }

  async #claimUntilStopped(): Promise<void> {
    const { settings, pollInterval } = this.#setup;
    const poll = setInterval(() => this.wake(), pollInterval);
    while (!this.#stopping) {
      const free = settings.concurrency - this.#running.size - this.#reserved;
      if (free > 0 && this.#claims.size < CLAIMS && (this.#woken || this.#backlogged)) {
        const claim = this.#claim(Math.min(free, Math.ceil(settings.concurrency / CLAIMS))).then(() => {
          this.#claims.delete(claim);
          this.#resume();
        });
        this.#claims.add(claim);
      } else {
        await new Promise<void>((resolve) => (this.#resume = resolve));
        // Handlers that end together then make one claim, not one each.
        if (this.#backlogged) await setImmediate();
      }
    }
    clearInterval(poll);
    await Promise.all(this.#claims);
  }

  async #claim(batchSize: number): Promise<void> {
    this.#woken = false;
    this.#reserved += batchSize;
    const jobs = await this.#setup.boss.fetch(this.#queue, { batchSize }).catch((error: unknown) => {
      this.#setup.report(error);
      return [];
    });
    this.#reserved -= batchSize;
    this.#backlogged = jobs.length === batchSize;
    // An older claim may yet answer that it found nothing, which must not end the search.
    this.#woken ||= this.#backlogged;
    for (const job of jobs) this.#track(this.#deliver(job));
  }

  async #deliver(claimed: ClaimedJob): Promise<void> {
    const { boss, task, settings, run, report } = this.#setup;
    const controller = new AbortController();
    const job: OutboxJob = {
      id: idOf(claimed.data) ?? claimed.id,
      task,
      attempt: claimed.retryCount + 1,
      get signal() {
        return controller.signal;
      },
    };
    const ended = deferred();
    const giveUp = (reason: Error): void => {
      ended.reject(reason);
      controller.abort(reason);
    };
    const timer = setTimeout(
      () => giveUp(new Error(`The handler did not end within its timeout of ${settings.timeout} ms.`)),
      settings.timeout,
    );
    this.#running.add(giveUp);
    // A promise of its own keeps a handler's `enterWith` from the other jobs of its claim.
    Promise.resolve()
      .then(() => (this.#aborted ? Promise.reject(this.#aborted) : run(claimed.data, job)))
      .then(ended.resolve, ended.reject);
    try {
      await ended.promise;
      this.#complete(claimed);
    } catch (error) {
      report(error, job);
      this.#track(boss.fail(this.#queue, [claimed], { message: storable(summarize(error)) }));
    }
    clearTimeout(timer);
    this.#running.delete(giveUp);
    this.#resume();
  }

  /** Delivered jobs are deleted in groups, because a statement costs the server far more than a row. */
  #complete(claimed: ClaimedJob): void {
    if (this.#completed) return void this.#completed.push(claimed);
    const jobs = (this.#completed = [claimed]);
    const deleting = Promise.all([this.#lastDelete, sleep(GATHER)]).then(() => {
      this.#completed = undefined;
      return this.#setup.boss.deleteJob(this.#queue, jobs);
    });
    this.#lastDelete = deleting.catch(ignore);
    this.#track(deleting);
  }

  /** A result that does not reach pg-boss costs a second delivery, once the claim has expired. */
  #track(work: Promise<unknown>): void {
    const forget = (): void => void this.#work.delete(tracked);
    const tracked = work.then(forget, (error: unknown) => {
      forget();
      this.#setup.report(error);
    });
    this.#work.add(tracked);
  }
}
