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

export const isOnPostgres = (queue: Queue): boolean =>
  (queue as Queue & QueueInsides).backend?.connection?.pool !== undefined;
