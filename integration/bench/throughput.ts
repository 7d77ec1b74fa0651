import type { ChildProcess } from 'node:child_process';
import { queryOnce } from '../support/servers.ts';
import { nextMessage, startChild } from './child.ts';
import { ROWS_OF, type Workload } from './contender.ts';
import { median } from './median.ts';
import type { Order, Tally } from './worker.ts';

export const CONTENDERS = {
  'ours-knex': 'aftercommit on knex',
  knex: 'knex.transaction',
  'cls-hooked': 'knex under cls-hooked',
  'nestjs-cls': '@nestjs-cls/transactional',
  typeorm: 'typeorm-transactional',
  sequelize: 'Sequelize',
  'ours-pg': 'aftercommit on pg',
  pg: 'hand-written pg',
} as const;

export type Name = keyof typeof CONTENDERS;

/** Runs per second: the median of the rounds. */
export type Throughput = Record<Workload, Partial<Record<Name, number>>>;

export interface Setting {
  /** Where the contenders connect: the server, or a relay in front of it. */
  readonly url: string;
  readonly directUrl: string;
  readonly names: readonly Name[];
  readonly concurrency: number;
  readonly rounds: number;
  readonly seconds: number;
}

const WARM_UP_SECONDS = 4;
const ALSO_WITHOUT_TRANSACTION: readonly Name[] = ['ours-knex', 'knex', 'ours-pg', 'pg'];

/** One timed run on an empty table. Throws unless the rows and the callbacks match the count. */
async function timedRun(child: ChildProcess, name: Name, order: Order, directUrl: string): Promise<number> {
  await queryOnce(directUrl, 'truncate items');
  child.send(order);
  const { count, seconds, callbacks } = await nextMessage<Tally>(child);
  const [found] = await queryOnce<{ rows: number }>(directUrl, 'select count(*)::int as rows from items');
  if (found?.rows !== count * ROWS_OF[order.workload] || (callbacks ?? count) !== count) {
    throw new Error(
      `${name}, ${order.workload}: ${count} runs left ${found?.rows} rows, ${callbacks} callbacks`,
    );
  }
  return count / seconds;
}

export async function measureThroughput(setting: Setting): Promise<Throughput> {
  const { url, directUrl, names, concurrency, rounds, seconds } = setting;
  const result: Throughput = { insert: {}, savepoint: {}, single: {}, outside: {} };
  const workers = names.map((name) => ({ name, child: startChild('worker.ts', [name, url]) }));
  try {
    await Promise.all(workers.map(({ child }) => nextMessage(child)));
    for (const workload of Object.keys(result) as Workload[]) {
      const isTransaction = workload === 'insert' || workload === 'savepoint';
      const entrants = workers
        .filter(({ name }) => isTransaction || ALSO_WITHOUT_TRANSACTION.includes(name))
        .map((worker) => ({ ...worker, rates: [] as number[] }));
      for (const { child, name } of entrants) {
        await timedRun(child, name, { workload, concurrency, seconds: WARM_UP_SECONDS }, directUrl);
      }
      for (let round = 0; round < rounds; round++) {
        // Every other round runs backwards, so that no contender always follows the same one.
        for (const { child, name, rates } of round % 2 ? entrants.toReversed() : entrants) {
          rates.push(await timedRun(child, name, { workload, concurrency, seconds }, directUrl));
        }
      }
      for (const { name, rates } of entrants) result[workload][name] = median(rates);
    }
    return result;
  } finally {
    for (const { child } of workers) child.kill();
  }
}
