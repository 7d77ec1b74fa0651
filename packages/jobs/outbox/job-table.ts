import type { Executor } from '../databases.js';
import type { Boss } from './boss.js';
import { DEAD_LETTERS } from './queues.js';

const NAME = String.raw`(?:"[^"]+"|\w+)`;
const SOURCE = new RegExp(String.raw`\b(?:from|join)\s+(${NAME})\.(${NAME})`, 'gi');

/** A table that does not exist makes this false, where an error would spoil the caller's transaction. */
const IS_PART = `select coalesce(pg_partition_root(to_regclass($1)), to_regclass($1)) = to_regclass($2) as is_part`;

/** The statement with which pg-boss would list a queue's jobs. It is not sent. */
async function listingSql(boss: Boss): Promise<string> {
  const texts: string[] = [];
  const db: Executor = {
    executeSql(text) {
      texts.push(text);
      return Promise.resolve({ rows: [] });
    },
  };
  await boss.findJobs(DEAD_LETTERS, { queued: true, limit: 1, db });
  return texts.join(';');
}

/**
 * The table `job` of pg-boss's schema, which has the jobs of all queues, also of those with a partition of their
 * own. No method of a PgBoss tells its schema, so that is read off its SQL, and then checked with the server.
 */
export async function jobTable(boss: Boss, db: Executor): Promise<string> {
  const sources = [...(await listingSql(boss)).matchAll(SOURCE)];
  const names = [...new Set(sources.map(([, schema, table]) => `${schema}.${table}`))];
  if (names.length === 1) {
    const table = `${sources[0]?.[1]}.job`;
    const { rows } = await db.executeSql(IS_PART, [names[0], table]);
    if ((rows[0] as { is_part: boolean | null }).is_part) return table;
  }
  throw new Error(
    'outbox.stats: there are no figures, because this version of pg-boss does not read its jobs from one part ' +
      `of its table "job", but from: ${names.join(', ') || 'no table with a schema'}. Delivery is not affected. ` +
      'Upgrade aftercommit, or use pg-boss 12.40.',
  );
}
