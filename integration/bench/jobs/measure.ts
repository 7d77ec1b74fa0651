import { once } from 'node:events';
import { nextMessage, startChild } from '../child.ts';
import { median } from '../median.ts';
import type { Name, Tuning } from './contenders.ts';
import type { Trial } from './worker.ts';

const BACKLOG = 10_000;
const DEFAULT_POLL = 2000;
const JOBS_A_ROUND = 2;

/**
 * Both make two claims of 100 at a time: the outbox with `concurrency: 200`, pg-boss with `burstWhenBatchFull`.
 * They settle jobs differently, and `boss.work` has no setting for that: it marks each batch as completed before
 * its next claim, whereas the outbox deletes several batches at once, on a third connection.
 */
const TUNING: Tuning = { batchSize: 100, workers: 2 };

export interface JobFigures {
  /** Median milliseconds from sending COMMIT to the start of the handler, with default settings. */
  readonly latency: Record<Name, number>;
  /** Jobs behind each of those medians. */
  readonly samples: number;
  /** Median jobs a second, until all are done: the outbox deletes a job, and pg-boss marks it as completed. */
  readonly drainRate: Record<Name, number>;
  readonly backlog: number;
  readonly tuning: Tuning;
}

/** Waits for the process to end too, so that it overlaps neither the next trial nor the server's shutdown. */
async function run(trial: Trial): Promise<number[]> {
  const child = startChild('jobs/worker.ts', [JSON.stringify(trial)]);
  const [figures] = await Promise.all([nextMessage<number[]>(child), once(child, 'exit')]);
  return figures;
}

/** The outbox against pg-boss alone, on the empty database at `url`. A round takes about ten seconds. */
export async function measureJobs({ url, rounds }: { url: string; rounds: number }): Promise<JobFigures> {
  const latencies: Record<Name, number[]> = { outbox: [], pgBoss: [] };
  const rates: Record<Name, number[]> = { outbox: [], pgBoss: [] };
  const samples = rounds * JOBS_A_ROUND;
  for (let round = 0; round < rounds; round++) {
    // Over all rounds, the commits are spread evenly across the polling interval.
    const pauses = Array.from(
      { length: JOBS_A_ROUND },
      (_, job) => (DEFAULT_POLL * (job * rounds + round + 0.5)) / samples,
    );
    const names: Name[] = round % 2 === 0 ? ['outbox', 'pgBoss'] : ['pgBoss', 'outbox'];
    for (const name of names) latencies[name].push(...(await run({ url, name, kind: 'latency', pauses })));
    for (const name of names) {
      rates[name].push(...(await run({ url, name, kind: 'drain', backlog: BACKLOG, tuning: TUNING })));
    }
  }
  return {
    latency: { outbox: median(latencies.outbox), pgBoss: median(latencies.pgBoss) },
    samples,
    drainRate: { outbox: median(rates.outbox), pgBoss: median(rates.pgBoss) },
    backlog: BACKLOG,
    tuning: TUNING,
  };
}
