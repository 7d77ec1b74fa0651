import type { Executor } from '../databases.js';
import type { DeadLetter, DeadLetterFilter } from './api.js';
import type { Boss, StoredJob } from './boss.js';
import { idOf, unwrap } from './envelope.js';
import { DEAD_LETTERS, LARGEST, taskOf } from './queues.js';

function readablePayload(data: unknown): unknown {
  try {
    return unwrap(data).payload;
  } catch {
    return undefined;
  }
}

function deadLetterOf(row: StoredJob): DeadLetter {
  // The failures that pg-boss finds itself, such as an expired claim, come wrapped in `value`.
  const output: { message?: string; value?: { message?: string } } = row.sourceOutput ?? {};
  return {
    id: idOf(row.data) ?? row.sourceId ?? row.id,
    task: taskOf(row.sourceName ?? ''),
    payload: readablePayload(row.data),
    attempts: (row.sourceRetryCount ?? 0) + 1,
    error: output.message ?? output.value?.message ?? '',
    failedAt: new Date(row.createdOn),
  };
}

const matching = ({ task, id }: DeadLetterFilter): { data?: object } =>
  task === undefined && id === undefined ? {} : { data: { task, id } };

export async function listDeadLetters(
  boss: Boss,
  db: Executor,
  filter: DeadLetterFilter,
  limit: number,
): Promise<DeadLetter[]> {
  const rows = await boss.findJobs(DEAD_LETTERS, { ...matching(filter), queued: true, limit, db });
  return rows.map(deadLetterOf);
}

export function replayDeadLetters(boss: Boss, db: Executor, filter: DeadLetterFilter): Promise<number> {
  return boss.redrive(DEAD_LETTERS, { ...matching(filter), limit: LARGEST, db });
}
