import { clearTimeout, setTimeout } from 'node:timers';
import { LONGEST_TIMER } from '#core';
import { type CommitReply, RollbackOnlyError, TransactionTimeoutError } from 'aftercommit';
import type { OwnSql } from './control-sql.js';
import type { Landing } from './flight.js';
import type { Lender, Line } from './line.js';
import { resolveLostCommit } from './lost-commit.js';
import { isConflict, type ServerError } from './pg-insides.js';
import { RECOVER, type TransactionId } from './transaction-id.js';

const CANCELLED = '57014';
/** `idle_in_transaction_session_timeout`: the session ended before it read what we sent. */
const ENDED_WHILE_IDLE = '25P03';

/** Constraints, conflicts and triggers. Other errors may come before COMMIT starts, and leave the block open. */
const RAISED_BY_COMMIT = /^(23|40|P0)/;

const COMMIT = { text: 'COMMIT' };
/** For a pool whose `query_timeout` would cut the wait short. */
const PATIENT_COMMIT = { text: 'COMMIT', query_timeout: LONGEST_TIMER };
const AS_TEXT = { rowMode: 'array', types: { getTypeParser: () => String } };

/**
 * The results of `statements` that commit by themselves, if the error in `landing` came after they had: a
 * cancel that arrives while the log is flushed is raised later, as when the server logs the duration.
 */
export function resultsDespiteError(landing: Landing, statements: number): unknown {
  return landing.progress && landing.progress.committed >= statements ? landing.progress.results : undefined;
}

/**
 * Whether the error in `landing` proves that nothing was committed. One that ends the session, or comes from a
 * pooler, may follow the commit. The severity is translated, so in doubt the session must still answer.
 */
export async function provesFailure(line: Line, { serverError, progress }: Landing): Promise<boolean> {
  if (!serverError || (!progress && serverError.code === CANCELLED)) return false;
  if (serverError.severity === 'ERROR' && !serverError.code.startsWith('08')) return true;
  return (await line.send({ text: 'SELECT 1' })).ok;
}

/** Where the question could not ride. Resolves a failure that has cost the transaction, if there is one. */
async function askForId(
  line: Line,
  transaction: TransactionId,
  question: readonly OwnSql[],
): Promise<Landing | undefined> {
  const landing = await line.send({ text: question.map((sql) => sql.text).join('; '), ...AS_TEXT });
  if (landing.ok) {
    const results = [landing.value].flat() as { rows: (string | null)[][] }[];
    transaction.answer(results.flatMap((result) => result.rows)[0] ?? []);
    return undefined;
  }
  if (!landing.serverError || !transaction.refused(question, landing.serverError)) return landing;
  const recovery = await line.sendOwn(RECOVER);
  return recovery.ok ? undefined : recovery;
}

function giveUp(line: Line, limit: number): void {
  line.cut(
    new TransactionTimeoutError(
      `COMMIT got no reply within the commitTimeout of ${limit} ms, and is not known to have taken effect. ` +
        'Check the network and the server, or raise commitTimeout at attach.',
    ),
  );
}

function replyOf(
  line: Line,
  outcome: CommitReply['outcome'],
  error?: unknown,
  conflict = false,
): CommitReply {
  return { outcome, error, conflict, roundTrips: line.roundTrips };
}

/** Commits, and finds out what happened if the reply is lost. */
export async function commit(line: Line, transaction: TransactionId, lender: Lender): Promise<CommitReply> {
  const timer = setTimeout(giveUp, lender.commitTimeout, line, lender.commitTimeout);
  let landing: Landing;
  try {
    if (line.cancelling) await line.cancelling;
    const question = transaction.question();
    const refusal = question.length > 0 ? await askForId(line, transaction, question) : undefined;
    if (refusal) return replyOf(line, 'rolled back', refusal.value);
    if (line.lost) return replyOf(line, 'rolled back', line.lost.error);

    line.announce('COMMIT');
    landing = await line.send(line.client.connectionParameters?.query_timeout ? PATIENT_COMMIT : COMMIT);
    const result = (landing.ok ? landing.value : resultsDespiteError(landing, 1)) as
      { command: string } | undefined;
    if (result) {
      transaction.isOver = landing.ok;
      if (result.command === 'COMMIT') return replyOf(line, 'committed');
      const message = 'Nothing is kept: the server answered COMMIT with ROLLBACK, as a statement had failed.';
      return replyOf(line, 'rolled back', new RollbackOnlyError(message));
    }
    if (await provesFailure(line, landing)) {
      transaction.isOver = RAISED_BY_COMMIT.test(landing.serverError?.code ?? '');
      line.announce('COMMIT', undefined, landing.value);
      return replyOf(line, 'rolled back', landing.value, isConflict(landing.serverError));
    }
  } finally {
    clearTimeout(timer);
  }

  const error = landing.value;
  line.cut(error);
  if ((error as Partial<ServerError>).code === ENDED_WHILE_IDLE) return replyOf(line, 'rolled back', error);
  if (transaction.readOnly) return replyOf(line, 'committed');
  const { receipt } = transaction;
  const outcome = receipt
    ? await resolveLostCommit(receipt, line.newClient, lender.resolveTimeout)
    : 'unknown';
  return replyOf(line, outcome, error);
}
