import type { Database } from 'aftercommit';
import type { Boss } from './boss.js';

/** Carries values, such as the current user, from the enqueue to the handler. They are stored as JSON. */
export interface OutboxContext<Value> {
  /** Called at each enqueue. With `undefined`, the job carries nothing and `restore` is not called. */
  readonly capture: () => Value | undefined;
  /** Must call `run`, which runs the handler. */
  readonly restore: (value: Value, run: () => Promise<void>) => unknown;
}

/** The options of `createOutbox`. */
export interface OutboxOptions<Value = unknown> {
  /** A started `PgBoss`, on the same PostgreSQL database as `database`. */
  readonly boss: Boss;
  /** Default: the database that `transaction` would use. */
  readonly database?: Database | undefined;
  /** Carries values, such as the current user, from each enqueue to its handler. Default: none. */
  readonly context?: OutboxContext<Value> | undefined;
  /** Milliseconds between looks for jobs that no commit in this process announced. Default: 2 000. */
  readonly pollInterval?: number | undefined;
  /** Also wake other processes, with a NOTIFY after the commit. Set it in all of them. Default: false. */
  readonly notify?: boolean | undefined;
  /** Gets each failed attempt, and with no `job` the worker's own errors. Default: `console.error`. */
  readonly onError?: ((error: unknown, job: OutboxJob | undefined) => unknown) | undefined;
}

/** How the jobs of one task are run and retried. */
export interface TaskOptions {
  /** The most deliveries before a job becomes a dead letter, the first included. Default: 15. */
  readonly attempts?: number | undefined;
  /** Milliseconds before the first retry, rounded up to seconds. It doubles, with jitter. Default: 1 000. */
  readonly backoff?: number | undefined;
  /** The longest wait between attempts, in milliseconds. Default: an hour. */
  readonly maxBackoff?: number | undefined;
  /** Milliseconds before an attempt counts as failed, also if its process died. Default: 60 000. */
  readonly timeout?: number | undefined;
  /** Handlers of this task that run at once in this process. Default: 10. */
  readonly concurrency?: number | undefined;
}

/** One delivery of a job. */
export interface OutboxJob {
  /** What the enqueue resolved. It is the same in every delivery, so it serves as an idempotency key. */
  readonly id: string;
  /** The name that was given to `define`. */
  readonly task: string;
  /** From 1, and from 1 again after a replay. */
  readonly attempt: number;
  /** Aborted when the attempt has timed out, or `stop` waits for it no longer. */
  readonly signal: AbortSignal;
}

/** Runs one job. A throw or rejection fails the attempt. It may run more than once for a job, so make it idempotent. */
export type TaskHandler<Payload> = (payload: Payload, job: OutboxJob) => unknown;

/** A job that has used up its attempts. It is kept until it is replayed. */
export interface DeadLetter {
  /** What the enqueue resolved. Pass it to `replay`. */
  readonly id: string;
  /** The name that was given to `define`. */
  readonly task: string;
  /** `undefined` if a later version of this package stored it. */
  readonly payload: unknown;
  /** How often it was tried. */
  readonly attempts: number;
  /** The message of the last failure. */
  readonly error: string;
  /** When it became a dead letter. */
  readonly failedAt: Date;
}

/** Picks dead letters. With neither field, it picks all. */
export interface DeadLetterFilter {
  /** Only those of this task, which must be defined. */
  readonly task?: string | undefined;
  /** Only the job with this id. */
  readonly id?: string | undefined;
}

/** The jobs of one task, in all processes. */
export interface TaskStats {
  /** Jobs that are neither done nor dead: those that wait, run or will be retried. */
  readonly backlog: number;
  /** Milliseconds since the oldest of them was stored; 0 with no backlog. */
  readonly age: number;
  /** Jobs that have used up their attempts, and wait for `replay`. */
  readonly deadLetters: number;
}

/** Totals over the tasks that this outbox defines, in all processes. */
export interface OutboxStats extends TaskStats {
  /** The same figures for each task, by its name. */
  readonly tasks: Readonly<Record<string, TaskStats>>;
}

/** What `createOutbox` returns. Define its tasks, and then await `start`. */
export interface Outbox {
  /**
   * Defines a task, and returns the function that enqueues a job for it and resolves the job's id.
   *
   * @example
   * const sendReceipt = outbox.define('send-receipt', ({ orderId }: { orderId: number }) => mail(orderId));
   * await inTransaction(async () => sendReceipt({ orderId: await insertOrder() }));
   */
  readonly define: <Payload = void>(
    task: string,
    handler: TaskHandler<Payload>,
    options?: TaskOptions,
  ) => (payload: Payload) => Promise<string>;
  /** As the function that `define` returned, for code that knows the task only by its name. */
  readonly enqueue: (task: string, payload?: unknown) => Promise<string>;
  /** Sets up the tasks' queues and starts to deliver. With `work: false`, this process only enqueues. */
  readonly start: (options?: {
    /** Whether this process also delivers jobs. Default: true. */
    readonly work?: boolean | undefined;
  }) => Promise<void>;
  /** Stops delivering, and waits `timeout` (30 000 ms) for running handlers. Enqueueing still works. */
  readonly stop: (options?: {
    /** Milliseconds to wait for running handlers, which are then aborted. Default: 30 000. */
    readonly timeout?: number | undefined;
  }) => Promise<void>;
  /**
   * Runs the jobs that are due, in this process, and resolves when none is left: those that their handlers enqueue
   * run too. A failed attempt goes to `onError`, as always. It works in a test transaction, and with `work: false`.
   * It is refused inside a transaction or a handler, and rejects if `stop` cuts it short.
   *
   * @example
   * await placeOrder(order);
   * await outbox.deliverNow();
   * expect(mailer.sent).toHaveLength(1);
   */
  readonly deliverNow: () => Promise<void>;
  /** The backlog and the dead letters, for monitoring. */
  readonly stats: () => Promise<OutboxStats>;
  /** The oldest dead letters, at most `limit` (100). */
  readonly deadLetters: (
    filter?: DeadLetterFilter & {
      /** The most dead letters to list. Default: 100. */
      readonly limit?: number | undefined;
    },
  ) => Promise<DeadLetter[]>;
  /** Gives dead letters a fresh set of attempts under their old ids, and resolves how many there were. */
  readonly replay: (filter?: DeadLetterFilter) => Promise<number>;
}
