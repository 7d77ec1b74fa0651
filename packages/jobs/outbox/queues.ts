import { type Database, TransactionUsageError } from 'aftercommit';
import type { Boss, QueueSettings } from './boss.js';
import type { TaskSettings } from './options.js';

const PREFIX = 'aftercommit/';
export const DEAD_LETTERS = 'aftercommit.dead-letters';

/** The most that pg-boss can count. As a retention it is 68 years, where the default drops a job in 14 days. */
export const LARGEST = 2 ** 31 - 1;

export const queueOf = (task: string): string => PREFIX + task;
export const taskOf = (queue: string): string => queue.slice(PREFIX.length);

const seconds = (milliseconds: number): number => Math.ceil(milliseconds / 1000);

export function createDeadLetterQueue(boss: Boss): Promise<void> {
  return boss.createQueue(DEAD_LETTERS, { retentionSeconds: LARGEST });
}

/** The settings live on the queue, where a replay finds them too. */
export async function createTaskQueue(boss: Boss, task: string, given: TaskSettings): Promise<void> {
  const settings: QueueSettings = {
    retryLimit: given.attempts - 1,
    retryBackoff: true,
    retryDelay: seconds(given.backoff),
    // pg-boss backs off from a second at least, so only the upper bound can ask for no wait.
    retryDelayMax: given.backoff === 0 ? 0 : seconds(given.maxBackoff),
    // A live worker gets a second to report its own timeout, before the job is taken for orphaned.
    expireInSeconds: seconds(given.timeout) + 1,
    retentionSeconds: LARGEST,
    deadLetter: DEAD_LETTERS,
  };
  await boss.createQueue(queueOf(task), settings);
  await boss.updateQueue(queueOf(task), settings);
}

const WHERE_AM_I =
  'select current_database() as name, extract(epoch from pg_postmaster_start_time())::text as server';

interface Place {
  readonly name: string;
  readonly server: string;
}

/** Jobs are written through `database` and read through `boss`, so the two must meet. */
export async function checkSamePlace(boss: Boss, database: Database): Promise<void> {
  const theirs = (await boss.getDb().executeSql(WHERE_AM_I)).rows[0] as Place;
  const [ours] = (await database.query<{ rows: [Place] }>(WHERE_AM_I)).rows;
  if (theirs.name === ours.name && theirs.server === ours.server) return;
  const elsewhere = theirs.server === ours.server ? '' : ' on another server';
  throw new TransactionUsageError(
    `The outbox did not start: database "${database.name}" is connected to "${ours.name}", and its pg-boss ` +
      `to "${theirs.name}"${elsewhere}. A job can only share a transaction with data in the same database.`,
  );
}
