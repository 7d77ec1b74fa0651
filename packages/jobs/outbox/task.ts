import { randomUUID } from 'node:crypto';
import { type Attachment, settlesWithin } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import { checkSameDatabase, executorOf } from '../databases.js';
import { toJson } from '../json.js';
import type { OutboxContext, OutboxJob, TaskHandler } from './api.js';
import type { Boss } from './boss.js';
import { detached } from './detached.js';
import { type Envelope, wrap } from './envelope.js';
import type { TaskSettings } from './options.js';
import { createDeadLetterQueue, createTaskQueue, queueOf } from './queues.js';
import { runHandler } from './run-handler.js';

/** What a task needs from its outbox. */
export interface TaskHost {
  readonly boss: Boss;
  readonly context: OutboxContext<unknown> | undefined;
  /** Throws before `start`. */
  attachment(caller: string): Attachment;
  /** Tells the workers that jobs of `task` are committed. */
  announce(task: string): void;
}

/** A defined task: its queue, and the way into it. */
export class Task {
  readonly name: string;
  readonly settings: TaskSettings;
  readonly #host: TaskHost;
  readonly #handler: TaskHandler<unknown>;
  readonly #label: string;
  #queue: Promise<void> | 'ready' | undefined = undefined;
  #storeBeforeCommit: ((jobs: Envelope[]) => Promise<void>) | undefined = undefined;

  constructor(host: TaskHost, name: string, handler: TaskHandler<unknown>, settings: TaskSettings) {
    this.name = name;
    this.settings = settings;
    this.#host = host;
    this.#handler = handler;
    this.#label = `Outbox task "${name}"`;
  }

  /** Creates the queue once. After a failure, the next call tries again. */
  async prepare(): Promise<void> {
    await (this.#queue ??= detached(() => this.#createQueue()));
  }

  run(data: unknown, job: OutboxJob): Promise<void> {
    return runHandler(this.#handler, this.#host.context, data, job);
  }

  /** Stores a job for each payload, all or none, and resolves their ids. */
  async enqueue(payloads: readonly unknown[]): Promise<string[]> {
    const attachment = this.#host.attachment(this.#label);
    checkSameDatabase(this.#label, attachment);
    const context = toJson(this.#label, 'context', this.#host.context?.capture());
    const jobs = payloads.map((value) =>
      wrap({ id: randomUUID(), task: this.name, payload: toJson(this.#label, 'payload', value), context }),
    );
    if (attachment.database.isInTransaction()) {
      this.#storeBeforeCommit ??= attachment.database.batchBeforeCommit((groups: Envelope[][]) =>
        this.#store(attachment, groups.flat()),
      );
      await this.#storeBeforeCommit(jobs);
    } else {
      // From an ended scope a callback would be dropped in silence, whereas this statement is refused.
      await this.#store(attachment, jobs);
    }
    return jobs.map(({ id }) => id);
  }

  async #store(attachment: Attachment, jobs: readonly Envelope[]): Promise<void> {
    if (this.#queue !== 'ready') await this.#waitForQueue(attachment.waitLimit);
    const { database } = attachment;
    const rows = jobs.map((data) => ({ id: data.id, data }));
    await this.#host.boss.insert(queueOf(this.name), rows, { db: executorOf(database) });
    const announce = (): void => this.#host.announce(this.name);
    if (database.isInTransaction()) await database.afterCommit(announce, { prepend: true });
    else announce();
  }

  /** The wait has a limit, as pg-boss may need the very connection that the waiting transaction holds. */
  async #waitForQueue(limit: number): Promise<void> {
    const prepared = this.prepare();
    if (await settlesWithin(prepared, limit)) return prepared;
    throw new TransactionUsageError(
      `${this.#label}: nothing was enqueued, because its queue was not set up within ${limit} ms. ` +
        'Define the task first, and then await outbox.start().',
    );
  }

  async #createQueue(): Promise<void> {
    try {
      await createDeadLetterQueue(this.#host.boss);
      await createTaskQueue(this.#host.boss, this.name, this.settings);
      this.#queue = 'ready';
    } catch (error) {
      this.#queue = undefined;
      throw error;
    }
  }
}
