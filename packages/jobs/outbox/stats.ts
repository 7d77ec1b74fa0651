import type { Executor } from '../databases.js';
import type { OutboxStats, TaskStats } from './api.js';
import type { Boss } from './boss.js';
import { jobTable } from './job-table.js';
import { DEAD_LETTERS, queueOf } from './queues.js';

interface Count {
  readonly queue: string;
  readonly dead: boolean;
  readonly jobs: number | string;
  readonly age: number | string;
}

/** pg-boss's own figures are up to a minute old, and may have no age. */
export async function readStats(boss: Boss, db: Executor, tasks: readonly string[]): Promise<OutboxStats> {
  const { rows } = await db.executeSql(
    `select case when name = $2 then source_name else name end as queue, name = $2 as dead, count(*) as jobs,
       extract(epoch from clock_timestamp() - min(created_on)) * 1000 as age
     from ${await jobTable(boss, db)}
     where (name = any($1) or name = $2) and state in ('created', 'retry', 'active')
     group by 1, 2`,
    [tasks.map(queueOf), DEAD_LETTERS],
  );
  const counts = new Map((rows as Count[]).map((row) => [`${row.dead} ${row.queue}`, row]));
  const find = (task: string, dead: boolean): Count | undefined => counts.get(`${dead} ${queueOf(task)}`);

  const entries = tasks.map((task): [string, TaskStats] => {
    const live = find(task, false);
    const age = Math.max(0, Math.round(Number(live?.age ?? 0)));
    return [
      task,
      { backlog: Number(live?.jobs ?? 0), age, deadLetters: Number(find(task, true)?.jobs ?? 0) },
    ];
  });
  const all = (key: keyof TaskStats): number[] => entries.map(([, stats]) => stats[key]);
  return {
    backlog: all('backlog').reduce((a, b) => a + b, 0),
    age: Math.max(0, ...all('age')),
    deadLetters: all('deadLetters').reduce((a, b) => a + b, 0),
    tasks: Object.fromEntries(entries),
  };
}
