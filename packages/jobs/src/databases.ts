import { currentFrame, type Engine, engineOf } from '#core';
import { type Database, type QueryResult, TransactionUsageError } from 'aftercommit';

/** The database of the innermost transaction in sight, be it open or ended. */
export function innermostEngine(): Engine | undefined {
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    if (frame.engine.session()?.transaction) return frame.engine;
  }
  return undefined;
}

/** Refuses a job that would go out on its own, whatever became of the transaction around it. */
export function checkSameDatabase(caller: string, engine: Engine): void {
  const other = engine.session()?.transaction ? undefined : innermostEngine();
  if (!other) return;
  throw new TransactionUsageError(
    `${caller}: nothing was enqueued, because it works on database "${engine.name}" and the current ` +
      `transaction is on "${other.name}". Pass that one as the "database" option, or wrap the call in ` +
      'outsideTransaction if the job should not depend on the transaction.',
  );
}

export function postgresEngine(caller: string, database: Database | undefined): Engine {
  const engine = engineOf(database);
  if (engine.driver.dialect === 'postgresql') return engine;
  throw new TransactionUsageError(
    `${caller}: jobs are stored in PostgreSQL, but database "${engine.name}" is ${engine.driver.dialect}. ` +
      'Pass a PostgreSQL database as the "database" option.',
  );
}

export interface Executor {
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** What pg-boss takes as `db`. Its SQL goes to pg as it is, past knex's placeholders. */
export function executorOf(database: Database): Executor {
  return {
    async executeSql(text, values) {
      const result = await database.query<QueryResult | QueryResult[]>(text, values);
      return Array.isArray(result) ? { rows: result.flatMap(({ rows }) => rows) } : result;
    },
  };
}
