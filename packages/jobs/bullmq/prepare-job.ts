import { randomUUID } from 'node:crypto';
import { summarize } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import { exactSnapshot, snapshot } from '../json.js';
import { hasRepeatableJobs, isOnPostgres, validate, versionOf } from './bullmq-insides.js';
import type { Job, Queue } from './queue.js';

/** The options that reach the server as numbers, and the most that PostgreSQL's column for each holds. */
const NUMBERS = { delay: 2 ** 53, timestamp: 2 ** 53, attempts: 2 ** 31 - 1, priority: 2 ** 31 - 1 };

/** In JSON text: a NUL or a lone surrogate, as the escape that no other backslash escapes. */
const NOT_JSONB = /(?<!\\)(?:\\\\)*\\u(?:0000|d[89a-f])/;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Throws what only the server would find, where one bad job fails all that are sent with it. */
function checkForServer(queue: Queue, job: Job): void {
  const postgres = isOnPostgres(queue);
  for (const [option, most] of Object.entries(NUMBERS)) {
    const value = job.opts[option] ?? 0;
    if (typeof value !== 'number') throw new Error(`"${option}" must be a number`);
    if (postgres && !(Number.isInteger(value) && Math.abs(value) <= most)) {
      throw new Error(`on PostgreSQL, "${option}" must be a whole number up to ${most}`);
    }
  }
  if (postgres && NOT_JSONB.test(JSON.stringify(job))) {
    throw new Error('PostgreSQL cannot store a string with a NUL or a lone surrogate');
  }
}

function checkNotRepeated(caller: string, queue: Queue, opts: unknown): void {
  if (!isObject(opts) || !opts.repeat || !hasRepeatableJobs(queue)) return;
  throw new TransactionUsageError(
    `${caller}: nothing was enqueued, because on BullMQ ${versionOf(queue) ?? '5'} option "repeat" asks for a ` +
      'schedule, and this would add one job. Call the queue itself: afterCommit(() => queue.add(name, data, ' +
      '{ repeat })), or upsertJobScheduler, which BullMQ 6 needs.',
  );
}

/** A copy of the job as it is now, with an id. Throws a `TypeError` if the queue would refuse it. */
export function prepareJob(caller: string, queue: Queue, given: unknown): Job {
  if (!isObject(given) || typeof given.name !== 'string') {
    throw new TypeError(`${caller}: nothing was enqueued, because a job's name must be a string.`);
  }
  const data = snapshot(caller, 'payload', given.data);
  const opts = exactSnapshot(caller, 'options', given.opts) ?? {};
  checkNotRepeated(caller, queue, opts);
  try {
    if (!isObject(opts)) throw new Error('its options must be an object');
    const jobId = opts.jobId === '' ? randomUUID() : (opts.jobId ?? randomUUID());
    if (typeof jobId !== 'string') throw new Error('"jobId" must be a string');
    if (jobId.startsWith('0:')) throw new Error(`"jobId" cannot start with '0:'`);
    const job = { name: given.name, data, opts: { ...opts, jobId } };
    validate(queue, job);
    checkForServer(queue, job);
    return job;
  } catch (cause) {
    const message = `nothing was enqueued, because BullMQ would refuse job "${given.name}": ${summarize(cause)}.`;
    throw new TypeError(`${caller}: ${message}`, { cause });
  }
}
