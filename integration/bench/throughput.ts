import type { ChildProcess } from 'node:child_process';
import { queryOnce } from '../support/servers.ts';
import { nextMessage, startChild, stopChild } from './child.ts';
import { ROWS_OF, type Workload } from './contender.ts';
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

export const ORMS = {
  prisma: 'Prisma',
  drizzle: 'Drizzle',
  kysely: 'Kysely',
  typeorm: 'TypeORM',
  sequelize: 'Sequelize',
} as const;

export type Orm = keyof typeof ORMS;

/** Each ORM enters twice, with the same code: as it comes, and attached. */
export type Name = keyof typeof CONTENDERS | `orms/${Orm}` | `orms/${Orm}+attached`;

/** Runs per second, in each round. */
export type Throughput = Record<Workload, Partial<Record<Name, number[]>>>;

export interface Setting {
  /** Where the contenders connect: the server, or a relay in front of it. */
  readonly url: string;
  readonly directUrl: string;
  readonly names: readonly Name[];
  readonly concurrency: number;
  /** Each heat starts new processes: two that run the same code can differ by a tenth for life. */
  readonly heats: number;
  /** In each heat. */
  readonly rounds: number;
  readonly seconds: number;
  /** Seconds, for each contender and workload. */
  readonly warmUp: number;
}

/** V8 shrinks the young generation of a process that waits for its turn, as it would not a busy server's. */
const WORKER_FLAGS = ['--min-semi-space-size=32'];
const ALSO_WITHOUT_TRANSACTION: readonly Name[] = ['ours-knex', 'knex', 'ours-pg', 'pg'];

/** In a fixed order, even one that is reversed every other round, a contender's place is worth up to a fifth. */
function shuffled<T>(items: readonly T[]): T[] {
  const drawn = items.map((item) => ({ item, lot: Math.random() }));
  return drawn.sort((a, b) => a.lot - b.lot).map(({ item }) => item);
}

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

async function runHeat(setting: Setting, result: Throughput): Promise<void> {
  const { url, directUrl, names, concurrency, rounds, seconds } = setting;
  const workers = names.map((name) => ({ name, child: startChild('worker.ts', [name, url], WORKER_FLAGS) }));
  try {
    await Promise.all(workers.map(({ child }) => nextMessage(child)));
    for (const workload of Object.keys(result) as Workload[]) {
      const isTransaction = workload === 'insert' || workload === 'savepoint';
      const entrants = workers
        .filter(
          ({ name }) =>
            isTransaction ||
            ALSO_WITHOUT_TRANSACTION.includes(name) ||
            (workload === 'outside' && name.startsWith('orms/')),
        )
        .map((worker) => ({ ...worker, rates: (result[workload][worker.name] ??= []) }));
      for (const { child, name } of entrants) {
        await timedRun(child, name, { workload, concurrency, seconds: setting.warmUp }, directUrl);
      }
      for (let round = 0; round < rounds; round++) {
        for (const { child, name, rates } of shuffled(entrants)) {
          rates.push(await timedRun(child, name, { workload, concurrency, seconds }, directUrl));
        }
      }
    }
  } finally {
    await Promise.all(workers.map(({ child }) => stopChild(child)));
  }
}

export const noRates = (): Throughput => ({ insert: {}, savepoint: {}, single: {}, outside: {} });

/** Adds to `result`. */
export async function measureThroughput(
  setting: Setting,
  result: Throughput = noRates(),
): Promise<Throughput> {
  for (let heat = 0; heat < setting.heats; heat++) await runHeat(setting, result);
  return result;
}
