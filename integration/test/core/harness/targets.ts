import { knexTarget, pgTarget } from './postgres-targets.ts';
import type { Target } from './target.ts';

const dialects = () => import('../../dialects/targets.ts');

/** Only a run on another dialect pays for loading its driver. */
const KNOWN: Record<string, () => Promise<Target>> = {
  pg: async () => pgTarget,
  knex: async () => knexTarget,
  mysql2: async () => (await dialects()).mysqlTarget,
  'better-sqlite3': async () => (await dialects()).sqliteTarget,
};

function load(name: string): Promise<Target> {
  if (Object.hasOwn(KNOWN, name)) return KNOWN[name]();
  const names = Object.keys(KNOWN).join(', ');
  throw new Error(`AFTERCOMMIT_TEST_TARGETS names "${name}". The targets are: ${names}.`);
}

/** The targets of this run: those that `AFTERCOMMIT_TEST_TARGETS` lists, with commas between. */
export const targets: readonly Target[] = await Promise.all(
  (process.env.AFTERCOMMIT_TEST_TARGETS ?? 'pg,knex').split(',').map((name) => load(name.trim())),
);
