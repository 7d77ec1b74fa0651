import { checkFunction, type Attachment, ignore, settlesWithin } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import { executorOf, postgresAttachment } from '../databases.js';
import type { OutboxContext, OutboxJob, OutboxOptions, TaskHandler } from './api.js';
import { type Boss, type JobStore, storeOn } from './boss.js';
import { DeliverNow } from './deliver-now.js';
import { detached } from './detached.js';
import { Notifier } from './notifier.js';
import type { TaskSettings } from './options.js';
import { checkSamePlace, createDeadLetterQueue } from './queues.js';
import { Task, type TaskHost } from './task.js';
import { Worker } from './worker.js';

/** The key under which an `Outbox` has its runtime, for the BullMQ relay. */
export const RUNTIME = Symbol.for('aftercommit.outbox');

/** The characters that pg-boss takes in the name of a queue. */
const TASK_NAME = /^[\w./-]{1,200}$/;

/** Milliseconds that `stop` waits for the database, once it has given up on the handlers. */
const LAST_ANSWERS = 5000;

/** The insides of one `Outbox`: its tasks, and their workers while it delivers. */
export class Runtime implements TaskHost {
  readonly boss: Boss;
  readonly context: OutboxContext<unknown> | undefined;
  readonly #options: OutboxOptions;
  readonly #tasks = new Map<string, Task>();
  readonly #notifier: Notifier | undefined;
  readonly #deliverNow = new DeliverNow();
  #attachment: Attachment | undefined = undefined;
  /** Present while this process delivers. */
  #workers: Map<string, Worker> | undefined = undefined;
  #listener: { close(): Promise<void> } | undefined = undefined;
  #lastChange: Promise<void> = Promise.resolve();

  constructor(options: OutboxOptions) {
    this.boss = options.boss;
    this.context = options.context;
    this.#options = { ...options };
    this.#notifier = options.notify ? new Notifier(this.boss, this.#report) : undefined;
  }

  get taskNames(): string[] {
    return [...this.#tasks.keys()];
  }

  attachment(caller: string): Attachment {
    if (this.#attachment) return this.#attachment;
    throw new TransactionUsageError(`${caller}: nothing was done. Call await outbox.start() first.`);
  }

  task(caller: string, name: string): Task {
    const task = this.#tasks.get(name);
    if (task) return task;
    const defined = this.taskNames.map((each) => `"${each}"`).join(', ') || 'none';
    throw new TransactionUsageError(
      `${caller}: nothing was done, because no task ${JSON.stringify(name)} is defined. Defined: ${defined}.`,
    );
  }

  define(caller: string, name: string, handler: TaskHandler<unknown>, settings: TaskSettings): Task {
    if (typeof name !== 'string' || !TASK_NAME.test(name)) {
      const got = typeof name === 'string' ? JSON.stringify(name) : typeof name;
      throw new TypeError(`${caller}: a task's name is 1 to 200 letters, digits and _ - . /, got ${got}.`);
    }
    checkFunction(caller, 'handler', handler);
    if (this.#tasks.has(name)) {
      throw new TransactionUsageError(`${caller}: task "${name}" is already defined. Use another name.`);
    }
    const task = new Task(this, name, handler, settings);
    this.#tasks.set(name, task);
    if (this.#attachment) this.#inTurn(() => this.#catchUp([task])).catch(this.#report);
    return task;
  }

  announce(task: string): void {
    this.#wake(task);
    this.#notifier?.send(task);
  }

  start(work: boolean): Promise<void> {
    const attachment = this.#attachment ?? postgresAttachment('outbox.start', this.#options.database);
    const { database } = attachment;
    // Not detached, so that a caller whose transaction holds the last connection is seen to be deadlocked.
    const checked = database.outsideTransaction(() => checkSamePlace(this.boss, database));
    checked.catch(ignore);
    return this.#inTurn(async () => {
      await checked;
      await createDeadLetterQueue(this.boss);
      for (const task of this.#tasks.values()) await task.prepare();
      if (work && !this.#workers) {
        this.#listener = await this.#notifier?.listen((task) => this.#wake(task));
        this.#workers = new Map();
        this.boss.on('stopped', this.#onBossStopped);
      }
      this.#attachment = attachment;
      await this.#catchUp();
    });
  }

  stop(timeout: number): Promise<void> {
    const temporary = this.#deliverNow.interrupt();
    return this.#inTurn(async () => {
      const workers = [...(this.#workers?.values() ?? []), ...temporary];
      const listener = this.#listener;
      this.#workers = this.#listener = undefined;
      this.boss.off('stopped', this.#onBossStopped);
      const stopping = workers.map((worker) => worker.stop());
      if (listener) stopping.push(listener.close().catch(this.#report));
      const stopped = Promise.all(stopping).then(() => this.#notifier?.flush());
      if (await settlesWithin(stopped, timeout)) return;
      for (const worker of workers) worker.abort();
      if (await settlesWithin(stopped, LAST_ANSWERS)) return;
      this.#report(
        new Error(
          'The outbox has stopped, but the database has not answered it. No job is lost: those that it ' +
            'had claimed are delivered again.',
        ),
      );
    });
  }

  async deliverNow(): Promise<void> {
    const attachment = this.attachment('outbox.deliverNow');
    const ready = this.#deliverNow.admit(attachment).then(() => this.#inTurn(() => this.#catchUp()));
    return this.#deliverNow.run(ready, () => {
      const { database, isSubstituted } = attachment;
      // The jobs of a test transaction show only on its own connection, where no running worker looks.
      if (this.#workers && !isSubstituted)
        return { workers: [...this.#workers.values()], areTemporary: false };
      const store = isSubstituted ? storeOn(this.boss, executorOf(database)) : this.boss;
      const workers = Array.from(this.#tasks.values(), (task) => this.#newWorker(task, store));
      return { workers, areTemporary: true };
    });
  }

  /** Gives each task a queue, and a worker if this process delivers. */
  async #catchUp(tasks: Iterable<Task> = this.#tasks.values()): Promise<void> {
    for (const task of tasks) {
      // Should this fail, the worker still starts, and delivers once an enqueue has made the queue.
      await task.prepare().catch(this.#report);
      if (!this.#workers || this.#workers.has(task.name)) continue;
      this.#workers.set(task.name, this.#newWorker(task, this.boss));
    }
  }

  #newWorker(task: Task, boss: JobStore): Worker {
    return new Worker({
      boss,
      task: task.name,
      settings: task.settings,
      pollInterval: this.#options.pollInterval ?? 2000,
      run: (data, job) => this.#deliverNow.runHandler(() => task.run(data, job)),
      report: this.#report,
    });
  }

  #wake(task: string | undefined): void {
    if (task !== undefined) this.#workers?.get(task)?.wake();
    else for (const worker of this.#workers?.values() ?? []) worker.wake();
  }

  /** Starts and stops take effect in the order of their calls, and in no caller's scope. */
  #inTurn(change: () => Promise<void>): Promise<void> {
    const done = detached(() => this.#lastChange.then(change));
    this.#lastChange = done.catch(ignore);
    return done;
  }

  readonly #onBossStopped = (): void => void this.stop(1).catch(this.#report);

  readonly #report = (error: unknown, job?: OutboxJob): void => {
    const what = job ? `attempt ${job.attempt} of job ${job.id} ("${job.task}")` : 'the outbox';
    const log = (): void => console.error(`aftercommit: ${what} failed.`, error);
    const { onError } = this.#options;
    if (!onError) return log();
    (async () => await onError(error, job))().catch((handlerError: unknown) => {
      log();
      console.error('aftercommit: onError failed too.', handlerError);
    });
  };
}
