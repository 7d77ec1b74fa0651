import { checkOptions, type Rules, rules } from '#seam';
import { type Database, TransactionUsageError } from 'aftercommit';
import { isQueue, isRecentEnough } from './bullmq/bullmq-insides.js';
import { prepareJob } from './bullmq/prepare-job.js';
import type { Queue } from './bullmq/queue.js';
import { isOutbox, sendThroughOutbox } from './bullmq/relay.js';
import { sendAfterCommit } from './bullmq/send.js';
import type { Outbox, TaskOptions } from './outbox/api.js';
import { TASK_RULES } from './outbox/options.js';

export { QueueTimeoutError } from './bullmq/errors.js';

/** How the outbox retries a job that the queue has not taken. */
export interface RelayOptions extends TaskOptions {
  /** The name of the outbox task. Default: `bullmq/<prefix>/<queue>`; on PostgreSQL, `bullmq/<queue>`. */
  readonly task?: string | undefined;
}

/** The options of `afterCommitQueue`. */
export interface AfterCommitQueueOptions {
  /** Milliseconds to wait for the queue's answer. Default: 5 000. */
  readonly timeout?: number | undefined;
  /** Whose transactions to follow. Default: the innermost one, on any database. */
  readonly database?: Database | undefined;
  /** Store the jobs with the data and relay them from there, so that no crash or outage loses one. */
  readonly outbox?: Outbox | undefined;
  /** With `outbox`: how the relay retries. Default: at least every 30 seconds, for more than a day. */
  readonly relay?: RelayOptions | undefined;
}

/** `add` and `addBulk` with the queue's own parameters. They resolve only ids, as no `Job` may exist yet. */
export interface AfterCommitQueue<Q extends Queue> {
  /** As `queue.add`, once the transaction has committed. A job that BullMQ would refuse is refused now. */
  readonly add: (...args: Parameters<Q['add']>) => Promise<{ id: string }>;
  /** As `add`, for several jobs. If one is refused, none is added. */
  readonly addBulk: (...args: Parameters<Q['addBulk']>) => Promise<{ id: string }[]>;
}

const RULES: Rules = {
  timeout: rules.duration,
  database: rules.database,
  outbox: { expected: 'an Outbox, as createOutbox returns', test: isOutbox },
  relay: { expected: 'an object', test: (value) => typeof value === 'object' },
};

/**
 * Adds BullMQ jobs once the current transaction has committed, and never for work that is undone. Outside a
 * transaction it adds them now. `queue` itself stays as it is.
 *
 * @example
 * const emails = afterCommitQueue(new Queue('emails', { connection }));
 * await inTransaction(async () => emails.add('receipt', { orderId: await insertOrder() }));
 */
export function afterCommitQueue<Q extends Queue>(
  queue: Q,
  options: AfterCommitQueueOptions = {},
): AfterCommitQueue<Q> {
  if (!isQueue(queue)) throw new TypeError('afterCommitQueue: the first argument must be a BullMQ Queue.');
  if (!isRecentEnough(queue)) {
    throw new TransactionUsageError(
      'afterCommitQueue: needs BullMQ 5 or later, and found 4 or older. It cannot check a job before the commit.',
    );
  }
  checkOptions('afterCommitQueue', options, RULES);
  const { timeout = 5000, database, outbox, relay } = options;
  checkOptions('afterCommitQueue (relay)', relay, { ...TASK_RULES, task: rules.string });
  if (outbox && database) {
    throw new TypeError('afterCommitQueue: with "outbox", pass "database" to createOutbox instead.');
  }
  if (relay && !outbox) throw new TypeError('afterCommitQueue: option "relay" needs option "outbox".');
  const send = outbox
    ? sendThroughOutbox(queue, outbox, timeout, relay)
    : sendAfterCommit(queue, database, timeout);

  async function addAll(method: string, given: unknown): Promise<{ id: string }[]> {
    const caller = `afterCommitQueue("${queue.name}").${method}`;
    if (!Array.isArray(given)) throw new TypeError(`${caller}: the jobs must be an array.`);
    const jobs = Array.from(given, (job) => prepareJob(caller, queue, job));
    return jobs.length === 0 ? [] : (await send(caller, jobs)).map((id) => ({ id }));
  }

  return {
    async add(...[name, data, opts]: unknown[]) {
      const [added] = await addAll('add', [{ name, data, opts }]);
      return added as { id: string };
    },
    addBulk: (...[jobs]: unknown[]) => addAll('addBulk', jobs),
  };
}
