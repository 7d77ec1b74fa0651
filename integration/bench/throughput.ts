import { nextMessage, startChild, stopChild } from './child.ts';
import { POOL_SIZE } from './contender.ts';
import type { Entrants, Name, Schedule } from './plan.ts';
import { type Runner, runRounds, type Tally } from './rounds.ts';
import type { Order } from './worker.ts';
import type { Workload } from './workloads.ts';

/** Runs per second, in each round. */
export type Throughput = Partial<Record<Workload, Partial<Record<Name, number[]>>>>;

export interface Setting extends Schedule {
  /** Where the contenders connect: the server, or a relay in front of it. */
  readonly url: string;
  readonly directUrl: string;
  readonly entrants: Entrants;
  readonly concurrency: number;
}

/** V8 shrinks the young generation of a process that waits for its turn, as it would not a busy server's. */
const WORKER_FLAGS = ['--min-semi-space-size=32', '--no-deprecation'];

function startWorker(name: Name, { url, concurrency }: Setting, result: Throughput) {
  const child = startChild('worker.ts', [name, url], WORKER_FLAGS);
  const runner: Runner = {
    name,
    ratesOn: (workload) => ((result[workload] ??= {})[name] ??= []),
    run(workload, seconds, warmingUp) {
      // One at a time would be too few runs for the compiler, and would leave connections unused.
      child.send({ workload, seconds, concurrency: warmingUp ? POOL_SIZE : concurrency } satisfies Order);
      return nextMessage<Tally>(child);
    },
  };
  return { ...runner, name, child };
}

/** Adds to `result`. */
export async function measureThroughput(setting: Setting, result: Throughput = {}): Promise<Throughput> {
  const entrants = Object.entries(setting.entrants) as [Workload, readonly Name[]][];
  const names = [...new Set(entrants.flatMap(([, each]) => each))];
  for (let heat = 0; heat < setting.heats; heat++) {
    const workers = names.map((name) => startWorker(name, setting, result));
    try {
      await Promise.all(workers.map(({ child }) => nextMessage(child)));
      const field = entrants.map(
        ([workload, each]) => [workload, workers.filter(({ name }) => each.includes(name))] as const,
      );
      await runRounds(setting.directUrl, field, setting);
    } finally {
      await Promise.all(workers.map(({ child }) => stopChild(child)));
    }
  }
  return result;
}
