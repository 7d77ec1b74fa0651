import type { Subject } from './subject.ts';
import { eventually, finishesWithin } from './waiting.ts';

const LIMIT = 20_000;
const INHERITED = 'select 1 from pg_stat_activity where pid = pg_backend_pid() and xact_start < query_start';

/** Has every connection of the pool open a transaction at the same time. */
async function fill({ database, max, run }: Subject): Promise<void> {
  const full = Promise.withResolvers<void>();
  let holders = 0;
  const hold = async (): Promise<void> => {
    await run('select 1');
    if (++holders === max) full.resolve();
    await full.promise;
  };
  await Promise.all(Array.from({ length: max }, () => database.transaction(hold, { timeout: LIMIT })));
}

/** Once all is quiet: what is wrong with the subject's pool, if anything. */
export async function poolFault(subject: Subject): Promise<string | undefined> {
  const { busy, max, run } = subject;
  if (!(await eventually(() => busy() === 0, LIMIT)))
    return `${busy()} connections are still lent or awaited`;
  const probe = async (): Promise<void> => {
    const answers = await Promise.all(Array.from({ length: max }, () => run(INHERITED)));
    if (answers.flat().length > 0) throw new Error('a pooled connection is inside a transaction');
    await fill(subject);
  };
  try {
    return (await finishesWithin(probe(), LIMIT)) ? undefined : 'it cannot lend all its connections';
  } catch (error) {
    return String(error);
  }
}
