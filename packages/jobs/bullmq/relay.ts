import type { Outbox, TaskOptions } from '../outbox/api.js';
import { settingsOf } from '../outbox/options.js';
import { type Runtime, RUNTIME } from '../outbox/runtime.js';
import type { Job, Queue } from './queue.js';
import { addNow, idsOf, type Sender } from './send.js';

/** A try every 30 seconds, for more than a day. */
const PATIENCE = { attempts: 3000, backoff: 1000, maxBackoff: 30_000, concurrency: 50 };

/** The outbox keeps each job, so nothing is gained by leaving more of them to wait in the queue's client. */
const MOST_OVERDUE = 1;

/** Tells apart any two queues, in the characters that a task's name may have. */
function taskFor({ qualifiedName }: Queue): string {
  const escape = (character: string): string => `.${character.charCodeAt(0).toString(16)}.`;
  return `bullmq/${qualifiedName.replaceAll(/[^\w:-]/g, escape).replaceAll(':', '/')}`;
}

export const isOutbox = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && RUNTIME in value;

/** Each job is an outbox job of its own, so that one which the queue refuses takes no other with it. */
export function sendThroughOutbox(
  queue: Queue,
  outbox: Outbox,
  timeout: number,
  options: TaskOptions & { readonly task?: string | undefined } = {},
): Sender {
  const runtime = (outbox as Outbox & { [RUNTIME]: Runtime })[RUNTIME];
  const settings = settingsOf(options, {
    ...PATIENCE,
    timeout: Math.min(Math.ceil(timeout) + 1000, 86_400_000),
  });
  const task = runtime.define(
    'afterCommitQueue',
    options.task ?? taskFor(queue),
    (job) => addNow(queue, [job as Job], Math.min(timeout, settings.timeout), MOST_OVERDUE),
    settings,
  );
  return async (_caller, jobs) => {
    await task.enqueue(jobs);
    return idsOf(jobs);
  };
}
