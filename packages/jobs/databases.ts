import { type Attachment, attachmentOf, attachmentsInSight } from '#seam';
import { type Database, type QueryResult, TransactionUsageError } from 'aftercommit';

/** The database of the innermost transaction in sight, be it open or ended. */
export function innermostAttachment(): Attachment | undefined {
  return attachmentsInSight().find((attachment) => attachment.route()?.transaction);
}

/** Refuses a job that would go out on its own, whatever became of the transaction around it. */
export function checkSameDatabase(caller: string, attachment: Attachment): void {
  const other = attachment.route()?.transaction ? undefined : innermostAttachment();
  if (!other) return;
  throw new TransactionUsageError(
    `${caller}: nothing was enqueued, because it works on database "${attachment.name}" and the current ` +
      `transaction is on "${other.name}". Pass that one as the "database" option, or wrap the call in ` +
      'outsideTransaction if the job should not depend on the transaction.',
  );
}

export function postgresAttachment(caller: string, database: Database | undefined): Attachment {
  const attachment = attachmentOf(database);
  if (attachment.driver.dialect === 'postgresql') return attachment;
  throw new TransactionUsageError(
    `${caller}: jobs are stored in PostgreSQL, but database "${attachment.name}" is ${attachment.driver.dialect}. ` +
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
