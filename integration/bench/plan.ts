// Who is measured on what, and for how long. Only what a published ratio needs is run.
import type { Workload } from './workloads.ts';

/** A name is that of a file in `contenders/`, with any variant after a `+`. */
export const CONTENDERS = {
  'ours-knex': 'aftercommit on knex',
  knex: 'knex.transaction',
  'cls-hooked': 'knex under cls-hooked',
  'nestjs-cls': '@nestjs-cls/transactional',
  typeorm: 'typeorm-transactional',
  'ours-pg': 'aftercommit on pg',
  pg: 'hand-written pg',
  'pg+pipeline': 'hand-written pg, pipeline',
  'ours-pg+prepare': 'aftercommit on pg, prepare',
  'postgres-js': 'postgres.js',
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

export type Entrants = Partial<Record<Workload, readonly Name[]>>;

const PLAIN = ['ours-knex', 'knex', 'ours-pg', 'pg'] as const;
const PREPARED = ['ours-pg+prepare', 'postgres-js'] as const;

export const RELAYED: Entrants = {
  insert: PLAIN,
  savepoint: PLAIN,
  tpcb: [...PLAIN, ...PREPARED],
  order: [...PLAIN, ...PREPARED, 'pg+pipeline'],
  single: ['ours-knex', 'knex'],
  outside: PLAIN,
};

export const LOOPBACK: Entrants = { ...RELAYED, insert: [...PLAIN, 'cls-hooked', 'nestjs-cls', 'typeorm'] };

export function entrantsOn(orm: Orm): Entrants {
  const pair = [`orms/${orm}`, `orms/${orm}+attached`] as const;
  return { insert: pair, savepoint: pair, outside: pair };
}

export interface Schedule {
  /** Each heat starts new processes: two that run the same code can differ by a tenth for life. */
  readonly heats: number;
  /** In each heat. */
  readonly rounds: number;
  /** For each contender in each round. */
  readonly seconds: number;
  /** Seconds before a process's first workload. Each later one gets a third, as most of its code is hot by then. */
  readonly warmUp: number;
}

/** Each contender's rate climbs for five to nine seconds of full load, while V8 compiles. Prisma's takes longest. */
export const SCHEDULES = {
  loopback: { heats: 3, rounds: 12, seconds: 0.25, warmUp: 9 },
  // The relay sets the pace here, so one process is much like another.
  relay: { heats: 1, rounds: 9, seconds: 0.25, warmUp: 6 },
  orms: { heats: 3, rounds: 14, seconds: 0.25, warmUp: 12 },
  http: { heats: 3, rounds: 14, seconds: 0.25, warmUp: 12 },
} as const satisfies Record<string, Schedule>;

export const SCALING_ROUNDS = 3;
export const JOB_ROUNDS = 3;
