import { mysqlTarget, sqliteTarget } from '../../dialects/targets.ts';
import { knexTarget, pgTarget } from './postgres-targets.ts';
import type { Target } from './target.ts';

const KNOWN: readonly Target[] = [pgTarget, knexTarget, mysqlTarget, sqliteTarget];

/** The targets of this run: those that `AFTERCOMMIT_TEST_TARGETS` lists, with commas between. */
export const targets: readonly Target[] = (process.env.AFTERCOMMIT_TEST_TARGETS ?? 'pg,knex')
  .split(',')
  .map((name) => {
    const target = KNOWN.find((known) => known.name === name.trim());
    if (target) return target;
    const names = KNOWN.map((known) => known.name).join(', ');
    throw new Error(`AFTERCOMMIT_TEST_TARGETS names "${name}". The targets are: ${names}.`);
  });
