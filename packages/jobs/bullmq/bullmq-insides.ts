// All that is known of BullMQ beyond its public types.
import type { Job, Queue } from './queue.js';

interface QueueInsides {
  readonly Job: new (
    queue: Queue,
    name: string,
    data: unknown,
    opts: object,
    id: string,
  ) => { asJSON(): unknown; validateOptions(json: unknown): void };
  /** Its `version` is as in `bullmq:5.81.6`. Early releases of 5 have none. */
  readonly metaValues?: { readonly version?: string };
  readonly backend?: { readonly connection?: { readonly pool?: unknown } };
}

export function isQueue(value: unknown): value is Queue {
  const queue = value as Partial<Queue & QueueInsides> | null | undefined;
  return (
    typeof queue?.addBulk === 'function' && typeof queue.Job === 'function' && 'defaultJobOptions' in queue
  );
}

/** Runs the checks that `addBulk` runs before it sends anything. They are protected, hence the cast. */
export function validate(queue: Queue, { name, data, opts }: Job): void {
  const { Job: QueueJob } = queue as Queue & QueueInsides;
  const job = new QueueJob(queue, name, data, { ...queue.defaultJobOptions, ...opts }, opts.jobId);
  job.validateOptions(job.asJSON());
}

/** Up to version 5, `add` makes a schedule of a job with `repeat`, and `addBulk` makes one plain job of it. */
export const hasRepeatableJobs = (queue: Queue): boolean => 'repeat' in queue;

/** Whether it has all that `validate` and the relay use. */
export const isRecentEnough = (queue: Queue): boolean =>
  typeof queue.qualifiedName === 'string' &&
  'validateOptions' in (queue as Queue & QueueInsides).Job.prototype;

export const versionOf = (queue: Queue): string | undefined =>
  (queue as Queue & QueueInsides).metaValues?.version?.match(/^bullmq:(.+)/)?.[1];

export const isOnPostgres = (queue: Queue): boolean =>
  (queue as Queue & QueueInsides).backend?.connection?.pool !== undefined;
