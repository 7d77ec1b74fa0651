import { checkOptions, rules } from '#seam';
import { type Executor, executorOf } from './databases.js';
import type { DeadLetterFilter, Outbox, OutboxOptions, TaskHandler } from './outbox/api.js';
import { listDeadLetters, replayDeadLetters } from './outbox/dead-letters.js';
import { FILTER_RULES, LIST_RULES, OUTBOX_RULES, settingsOf, TASK_RULES } from './outbox/options.js';
import { Runtime, RUNTIME } from './outbox/runtime.js';
import { readStats } from './outbox/stats.js';
import type { Task } from './outbox/task.js';
import { isBefore, seriesOf, tooOld } from './pg-boss/version.js';

export type {
  DeadLetter,
  DeadLetterFilter,
  Outbox,
  OutboxContext,
  OutboxJob,
  OutboxOptions,
  OutboxStats,
  TaskHandler,
  TaskOptions,
  TaskStats,
} from './outbox/api.js';

async function enqueueOne(task: Task, payload: unknown): Promise<string> {
  const [id] = await task.enqueue([payload]);
  return id as string;
}

/**
 * Callbacks that survive a crash. A job is stored in the transaction of its data, and delivered at least once
 * after the commit. pg-boss stores, claims and retries it.
 *
 * @example
 * const outbox = createOutbox({ boss });
 * const sendReceipt = outbox.define('send-receipt', ({ orderId }: { orderId: number }) => mail(orderId));
 * await outbox.start();
 * await inTransaction(async () => sendReceipt({ orderId: await insertOrder() }));
 */
export function createOutbox<Value = unknown>(options: OutboxOptions<Value>): Outbox {
  const series = seriesOf((options as OutboxOptions<Value> | undefined)?.boss);
  if (series && isBefore(series, '12.40 or later')) {
    throw tooOld('createOutbox', series, '12.40', 'Upgrade it, or send its jobs with transactionalBoss.');
  }
  checkOptions('createOutbox', options, OUTBOX_RULES);
  if ((options as OutboxOptions<Value> | undefined)?.boss === undefined) {
    throw new TypeError(
      `createOutbox: option "boss" is required, and must be ${OUTBOX_RULES.boss.expected}.`,
    );
  }
  // Values and payloads come back from storage, so their types are the program's word.
  const runtime = new Runtime(options as OutboxOptions);
  const { boss } = runtime;

  function connection(caller: string, { task }: DeadLetterFilter = {}): Executor {
    if (task !== undefined) runtime.task(caller, task);
    return executorOf(runtime.attachment(caller).database);
  }

  const outbox: Outbox = {
    define(name, handler, taskOptions) {
      checkOptions('outbox.define', taskOptions, TASK_RULES);
      const settings = settingsOf(taskOptions);
      const task = runtime.define('outbox.define', name, handler as TaskHandler<unknown>, settings);
      return (payload) => enqueueOne(task, payload);
    },
    enqueue: async (name, payload) => enqueueOne(runtime.task('outbox.enqueue', name), payload),
    async start(startOptions) {
      checkOptions('outbox.start', startOptions, { work: rules.boolean });
      await runtime.start(startOptions?.work ?? true);
    },
    async stop(stopOptions) {
      checkOptions('outbox.stop', stopOptions, { timeout: rules.duration });
      await runtime.stop(stopOptions?.timeout ?? 30_000);
    },
    deliverNow: () => runtime.deliverNow(),
    async stats() {
      return readStats(boss, connection('outbox.stats'), runtime.taskNames);
    },
    async deadLetters(filter = {}) {
      checkOptions('outbox.deadLetters', filter, LIST_RULES);
      return listDeadLetters(boss, connection('outbox.deadLetters', filter), filter, filter.limit ?? 100);
    },
    async replay(filter = {}) {
      checkOptions('outbox.replay', filter, FILTER_RULES);
      if ('id' in filter && filter.id === undefined) {
        throw new TypeError(
          'outbox.replay: "id" is undefined, so nothing was replayed. To replay all, leave it out.',
        );
      }
      const count = await replayDeadLetters(boss, connection('outbox.replay', filter), filter);
      const tasks = filter.task === undefined ? runtime.taskNames : [filter.task];
      const { database } = runtime.attachment('outbox.replay');
      if (count > 0) await database.afterCommit(() => tasks.forEach((task) => runtime.announce(task)));
      return count;
    },
  };
  return Object.defineProperty(outbox, RUNTIME, { value: runtime });
}
