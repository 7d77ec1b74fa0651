// One trial of one contender, in a process of its own. It sends its figures to the parent.
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { type Contender, CONTENDERS, type Name, type Tuning } from './contenders.ts';

export type Trial = { readonly url: string; readonly name: Name } & (
  | { readonly kind: 'latency'; readonly pauses: readonly number[] }
  | { readonly kind: 'drain'; readonly backlog: number; readonly tuning: Tuning }
);

const trial = JSON.parse(process.argv[2] ?? '') as Trial;
const pool = new pg.Pool({ connectionString: trial.url });
const boss = await new PgBoss({ connectionString: trial.url, supervise: false, schedule: false }).start();
await pool.query('create table if not exists orders (id serial primary key); truncate orders, pgboss.job');

let onJob = (): void => {};

/** Milliseconds from sending COMMIT to the start of the handler, for one job after each pause. */
async function latencies(contender: Contender, pauses: readonly number[]): Promise<number[]> {
  await contender.work();
  const samples: number[] = [];
  for (const pause of pauses) {
    await sleep(pause);
    const started = new Promise<number>((resolve) => (onJob = () => resolve(performance.now())));
    let committing = NaN;
    await contender.place(1, () => (committing = performance.now()));
    samples.push((await started) - committing);
  }
  await contender.stop();
  return samples;
}

/** Jobs a second, from the start of the worker until the database has the last job as done. */
async function drainRate(contender: Contender, backlog: number): Promise<number[]> {
  await contender.place(backlog);
  await pool.query('analyze pgboss.job');
  let handled = 0;
  const done = new Promise<void>((resolve) => (onJob = () => void (++handled === backlog && resolve())));
  const started = performance.now();
  await contender.work();
  await done;
  await contender.stop();
  const seconds = (performance.now() - started) / 1000;
  const { rowCount } = await pool.query(`select from pgboss.job where state <> 'completed'`);
  if (handled !== backlog || rowCount !== 0) {
    throw new Error(`${trial.name} handled ${handled} of ${backlog} jobs, and left ${rowCount}`);
  }
  return [backlog / seconds];
}

const tuning = trial.kind === 'drain' ? trial.tuning : undefined;
const contender = await CONTENDERS[trial.name]({ boss, pool, tuning, handler: async () => onJob() });
const figures =
  trial.kind === 'drain'
    ? await drainRate(contender, trial.backlog)
    : await latencies(contender, trial.pauses);
await boss.stop({ graceful: false });
await pool.end();
process.send?.(figures, () => process.disconnect?.());
