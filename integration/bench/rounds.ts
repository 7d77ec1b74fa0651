import pg from 'pg';
import type { Schedule } from './plan.ts';
import { type Workload, WORKLOADS } from './workloads.ts';

export interface Tally {
  readonly count: number;
  readonly seconds: number;
}

/** A contender's process, for one heat. */
export interface Runner {
  readonly name: string;
  /** Gets its runs per second, in each round. */
  ratesOn(workload: Workload): number[];
  run(workload: Workload, seconds: number, warmingUp: boolean): Promise<Tally>;
}

/** In a fixed order, even one that is reversed every other round, a contender's place is worth up to a fifth. */
function shuffled<T>(items: readonly T[]): T[] {
  const drawn = items.map((item) => ({ item, lot: Math.random() }));
  return drawn.sort((a, b) => a.lot - b.lot).map(({ item }) => item);
}

/** Has the runners take turns at each workload. Throws if a turn leaves other data than its count says. */
export async function runRounds(
  directUrl: string,
  field: readonly (readonly [Workload, readonly Runner[]])[],
  { rounds, seconds, warmUp }: Schedule,
): Promise<void> {
  const referee = new pg.Client({ connectionString: directUrl });
  await referee.connect();
  const turn = async (runner: Runner, workload: Workload, length: number, warmingUp: boolean) => {
    await referee.query(WORKLOADS[workload].reset);
    const tally = await runner.run(workload, length, warmingUp);
    const { rows } = await referee.query<{ ok: boolean }>(WORKLOADS[workload].check(tally.count));
    if (!rows[0]?.ok)
      throw new Error(`${runner.name}, ${workload}: the data is not that of ${tally.count} runs.`);
    return tally.count / tally.seconds;
  };
  const warm = new Set<Runner>();
  try {
    for (const [workload, runners] of field) {
      await referee.query(WORKLOADS[workload].create);
      for (const runner of shuffled(runners)) {
        await turn(runner, workload, warm.has(runner) ? warmUp / 3 : warmUp, true);
        warm.add(runner);
      }
      for (let round = 0; round < rounds; round++) {
        for (const runner of shuffled(runners)) {
          runner.ratesOn(workload).push(await turn(runner, workload, seconds, false));
        }
      }
    }
  } finally {
    await referee.end();
  }
}
