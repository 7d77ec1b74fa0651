import { performance } from 'node:perf_hooks';
import { type Attachment, attachmentOf, withoutFrame } from '#seam';
import type { Database } from 'aftercommit';
import { checkSameDatabase, innermostAttachment } from '../databases.js';
import { QueueTimeoutError } from './errors.js';
import { Overdue } from './overdue.js';
import type { Job, Queue } from './queue.js';

/** Takes prepared jobs, and resolves their ids. */
export type Sender = (caller: string, jobs: Job[]) => Promise<string[]>;

export const idsOf = (jobs: readonly Job[]): string[] => jobs.map(({ opts }) => opts.jobId);

/** With no outbox, a job that waits in the client may be the only copy, so many are let through. */
const MOST_OVERDUE = 10_000;

/**
 * Resolves the ids that the queue gave: for a deduplicated job, that of the one it already has. While `limit`
 * earlier jobs are overdue, these wait unsent, within the same `timeout`.
 */
export async function addNow(
  queue: Queue,
  jobs: Job[],
  timeout: number,
  limit = MOST_OVERDUE,
): Promise<string[]> {
  const deadline = performance.now() + timeout;
  const timeLeft = (): number => Math.max(1, Math.ceil(deadline - performance.now()));
  const overdue = Overdue.of(queue);
  while (!overdue.admits(limit)) {
    if (performance.now() < deadline && (await overdue.shrinksWithin(timeLeft()))) continue;
    throw new QueueTimeoutError(
      `Queue "${queue.name}" has yet to confirm earlier jobs, so ${jobs.length} job(s) waited ${timeout} ms and ` +
        'were not sent. Add them again later, as a queue with the "outbox" option does by itself.',
    );
  }
  const adding = withoutFrame(() => queue.addBulk(jobs as never));
  if (!(await overdue.watch(adding, jobs.length, timeLeft()))) {
    throw new QueueTimeoutError(
      `Queue "${queue.name}" did not confirm ${jobs.length} job(s) within ${timeout} ms. They may still ` +
        'arrive, and can be added again under the same ids, as a queue with the "outbox" option does by itself.',
    );
  }
  const added = await adding;
  const ids = idsOf(jobs).map((id, index) => added[index]?.id ?? id);
  // addBulk does not throw for a job that the server refuses: it gives it the negative error code as its id.
  const refused = idsOf(jobs).flatMap((id, index) =>
    Number(ids[index]) < 0 && ids[index] !== id ? [`"${id}" (code ${ids[index]})`] : [],
  );
  if (refused.length === 0) return ids;
  throw new Error(
    `Queue "${queue.name}" refused ${refused.length} of ${jobs.length} job(s), and has the others: ` +
      `${refused.join(', ')}. Code -5 means that the job's parent does not exist.`,
  );
}

export function sendAfterCommit(queue: Queue, database: Database | undefined, timeout: number): Sender {
  const batches = new WeakMap<Attachment, (job: Job) => Promise<void>>();

  function batchOf(attachment: Attachment): (job: Job) => Promise<void> {
    const batch =
      batches.get(attachment) ??
      attachment.database.batchAfterCommit((jobs: Job[]) => addNow(queue, jobs, timeout));
    batches.set(attachment, batch);
    return batch;
  }

  return async (caller, jobs) => {
    const attachment = database ? attachmentOf(database) : innermostAttachment();
    if (attachment) checkSameDatabase(caller, attachment);
    if (attachment?.database.isInTransaction()) {
      const add = batchOf(attachment);
      for (const job of jobs) void add(job);
      return idsOf(jobs);
    }
    // As for a statement: an ended scope is refused, and one that is closing waits for its commit.
    const scope = attachment?.route();
    if (scope?.transaction) await scope.connect();
    return addNow(queue, jobs, timeout);
  };
}
