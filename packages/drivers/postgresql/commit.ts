import { clearTimeout, setTimeout } from 'node:timers';
import { LONGEST_TIMER } from '#seam';
import { type CommitReply, RollbackOnlyError, TransactionTimeoutError } from 'aftercommit';
import type { Answer } from './answer.js';
import type { ChannelOwner, PgChannel } from './channel.js';
import { resolveLostCommit } from './lost-commit.js';
import { isConflict, type ServerError } from './pg-insides.js';
import { type Question, RECOVER, type TransactionId } from './transaction-id.js';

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
 * The results of `statements` that commit by themselves, if the error in `sent` came after they had: a
 * cancel that arrives while the log is flushed is raised later, as when the server logs the duration.
 */
export function resultsDespiteError(sent: Answer, statements: number): unknown {
  return sent.progress && sent.progress.committed >= statements ? sent.progress.results : undefined;
}

/**
 * Whether the error in `sent` proves that nothing was committed. One that ends the session, or comes from a
 * pooler, may follow the commit. The severity is translated, so in doubt the session must still answer.
 */
export async function provesFailure(channel: PgChannel, { serverError, progress }: Answer): Promise<boolean> {
  if (!serverError || (!progress && serverError.code === CANCELLED)) return false;
  if (serverError.severity === 'ERROR' && !serverError.code.startsWith('08')) return true;
  return (await channel.send({ text: 'SELECT 1' })).ok;
}

/** For when the question could not go with a statement. Resolves a failure that has cost the transaction, if there is one. */
async function askForId(
  channel: PgChannel,
  transaction: TransactionId,
  question: Question,
): Promise<Answer | undefined> {
  const sent = await channel.send({
    text: question.statements.map((sql) => sql.text).join('; '),
    ...AS_TEXT,
  });
  if (sent.ok) {
    const results = [sent.value].flat() as { rows: (string | null)[][] }[];
    transaction.answer(question, results.flatMap((result) => result.rows)[0] ?? []);
    return undefined;
  }
  if (!sent.serverError || !transaction.refused(question, sent.serverError)) return sent;
  const recovery = await channel.sendOwn(RECOVER);
  return recovery.ok ? undefined : recovery;
}

function giveUp(channel: PgChannel, limit: number): void {
  channel.cut(
    new TransactionTimeoutError(
      `COMMIT got no reply within the commitTimeout of ${limit} ms, and is not known to have taken effect. ` +
        'Check the network and the server, or raise commitTimeout at attach.',
    ),
  );
}

function replyOf(
  channel: PgChannel,
  outcome: CommitReply['outcome'],
  error?: unknown,
  conflict = false,
): CommitReply {
  return { outcome, error, conflict, roundTrips: channel.takeRoundTrips() };
}

/** Commits, and finds out what happened if the reply is lost. */
export async function commit(
  channel: PgChannel,
  transaction: TransactionId,
  owner: ChannelOwner,
): Promise<CommitReply> {
  const timer = setTimeout(giveUp, owner.commitTimeout, channel, owner.commitTimeout);
  let sent: Answer;
  try {
    if (channel.cancelling) await channel.cancelling;
    const question = transaction.owedQuestion();
    const refusal = question && (await askForId(channel, transaction, question));
    if (refusal) return replyOf(channel, 'rolled back', refusal.value);
    if (channel.lost) return replyOf(channel, 'rolled back', channel.lost.error);

    channel.announce('COMMIT');
    sent = await channel.send(channel.client.connectionParameters?.query_timeout ? PATIENT_COMMIT : COMMIT);
    const result = (sent.ok ? sent.value : resultsDespiteError(sent, 1)) as { command: string } | undefined;
    if (result) {
      transaction.isOver = sent.ok;
      if (result.command === 'COMMIT') return replyOf(channel, 'committed');
      const message = 'Nothing is kept: the server answered COMMIT with ROLLBACK, as a statement had failed.';
      return replyOf(channel, 'rolled back', new RollbackOnlyError(message));
    }
    if (await provesFailure(channel, sent)) {
      transaction.isOver = RAISED_BY_COMMIT.test(sent.serverError?.code ?? '');
      channel.announce('COMMIT', undefined, sent.value);
      return replyOf(channel, 'rolled back', sent.value, isConflict(sent.serverError));
    }
  } finally {
    clearTimeout(timer);
  }

  const error = sent.value;
  channel.cut(error);
  if ((error as Partial<ServerError>).code === ENDED_WHILE_IDLE)
    return replyOf(channel, 'rolled back', error);
  if (transaction.readOnly) return replyOf(channel, 'committed');
  const { receipt } = transaction;
  const outcome = receipt
    ? await resolveLostCommit(receipt, owner.source, channel.client, owner.resolveTimeout)
    : 'unknown';
  return replyOf(channel, outcome, error);
}
