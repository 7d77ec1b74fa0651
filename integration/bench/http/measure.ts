import { nextMessage, startChild, stopChild } from '../child.ts';
import type { Schedule } from '../plan.ts';
import { type Runner, runRounds } from '../rounds.ts';
import type { Workload } from '../workloads.ts';
import { runLoad } from './load.ts';

/** Requests per second, in each round. */
export type Rates = Record<'aftercommit' | 'knex', Partial<Record<Workload, number[]>>>;

export const ROUTES = ['insert', 'savepoint'] as const;

/** Keep-alive clients, each with one request under way. The pool has 10 connections. */
const CLIENTS = 20;

/** Routes that parse JSON and do a workload: with a transaction per request, and with `knex.transaction`. */
export async function measureHttp(url: string, framework: string, schedule: Schedule): Promise<Rates> {
  const result: Rates = { aftercommit: {}, knex: {} };
  for (let heat = 0; heat < schedule.heats; heat++) {
    const servers = (['aftercommit', 'knex'] as const).map((name) => ({
      name,
      child: startChild('http/server.ts', [framework, name, url]),
    }));
    try {
      const runners = await Promise.all(
        servers.map(async ({ name, child }): Promise<Runner> => {
          const port = await nextMessage<number>(child);
          return {
            name: `${name} on ${framework}`,
            ratesOn: (workload) => (result[name][workload] ??= []),
            run: (workload, seconds) => runLoad(port, `/${workload}`, CLIENTS, seconds),
          };
        }),
      );
      await runRounds(
        url,
        ROUTES.map((route) => [route, runners] as const),
        schedule,
      );
    } finally {
      await Promise.all(servers.map(({ child }) => stopChild(child)));
    }
  }
  return result;
}
