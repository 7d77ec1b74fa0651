import { clearTimeout, setTimeout } from 'node:timers';
import {
  type CommitReply,
  type Connection,
  type Control,
  type Effect,
  type Outcome,
  type Reply,
  RollbackOnlyError,
  TransactionTimeoutError,
} from 'aftercommit';
import { controlSql, type OwnSql } from './control-sql.js';
import { type Landing, NOTHING } from './flight.js';
import { Line } from './line.js';
import { resolveLostCommit } from './lost-commit.js';
import { type Client, isSubmittable, type ServerError } from './pg-insides.js';
import { canRide, type Payload, type PgStatement } from './statement.js';
import { RECOVER, TransactionId } from './transaction-id.js';

/** What a connection needs from the driver that lent it. */
export interface Lender {
  readonly piggyback: boolean;
  readonly commitTimeout: number;
  readonly resolveTimeout: number;
  /** What the pool passes to `new Client`. */
  readonly settings: () => unknown;
  announce(client: Client, text: string, values: readonly string[] | undefined): void;
  release(client: Client, discard: boolean): void;
}

const isConflict = (error: ServerError | undefined): boolean =>
  error?.code === '40001' || error?.code === '40P01';

/** `idle_in_transaction_session_timeout`: the session ended before it read what we sent. */
const ENDED_WHILE_IDLE = '25P03';

const AS_TEXT = { rowMode: 'array', types: { getTypeParser: () => String } };

export class PgConnection implements Connection<PgStatement> {
  readonly native: Client;
  readonly #lender: Lender;
  readonly #line: Line;
  /** Present from BEGIN until the transaction is known to be over. */
  #transaction: TransactionId | undefined = undefined;
  /** A flight that the client gave up on, and that the server may still be running. */
  #stray: Landing | undefined = undefined;
  /** Hand-written transaction control ran on it, outside a transaction of ours. */
  #tampered = false;

  constructor(client: Client, lender: Lender) {
    this.native = client;
    this.#lender = lender;
    this.#line = new Line(client, lender.piggyback, lender.settings);
  }

  async run(controls: readonly Control[], statement?: PgStatement): Promise<Reply> {
    const line = this.#line;
    const client = line.client;
    line.roundTrips = 0;
    if (line.cancelling) await line.cancelling;
    if (line.lost) return this.#reply('aborted', false, line.lost.error);

    const first = controls[0];
    if (first?.kind === 'begin') this.#transaction = new TransactionId(client, first.readOnly);
    let ahead = first ? controlSql(controls) : NOTHING;
    for (const { text, values } of ahead) this.#lender.announce(client, text, values);
    if (!statement) return this.#runControls(ahead, first?.kind === 'rollback');

    let payload: Payload;
    try {
      payload = typeof statement.payload === 'function' ? statement.payload(client) : statement.payload;
    } catch (error) {
      const reply = await this.#runControls(ahead, false);
      return reply.ok ? this.#reply('none', false, error) : reply;
    }

    const { shape, cursor } = statement;
    const config = isSubmittable(payload) ? undefined : payload;
    const rides = line.rides && config !== undefined && canRide(client, config, shape, ahead.length > 0);
    if (!rides && ahead.length > 0) {
      const reply = await this.#runControls(ahead, false);
      if (!reply.ok) return reply;
      ahead = NOTHING;
    }
    if (cursor?.isClosed) return this.#reply('none', true, undefined);

    const transaction = this.#transaction;
    const behind = transaction?.note(shape, payload.text) && rides ? transaction.question() : NOTHING;
    this.#tampered ||= shape.control !== undefined;
    statement.submitted = true;
    cursor?.openOn(client);
    const landing = await (isSubmittable(payload) ? line.submit(payload) : line.send(payload, ahead, behind));

    const ran = shape.reads ? 'read' : 'write';
    if (landing.end !== 'done') return this.#afterFailure(landing, ran, behind);
    if (landing.trailer) transaction?.answer(landing.trailer);
    return this.#reply(ran, landing.ok, landing.value);
  }

  async commit(): Promise<CommitReply> {
    const line = this.#line;
    const { commitTimeout, resolveTimeout } = this.#lender;
    const transaction = this.#transaction;
    line.roundTrips = 0;
    const timer = setTimeout(giveUpOnCommit, commitTimeout, line, commitTimeout);
    let landing: Landing;
    try {
      if (line.cancelling) await line.cancelling;
      const question = transaction?.question() ?? NOTHING;
      const refusal =
        transaction && question.length > 0 ? await this.#askForId(transaction, question) : undefined;
      if (refusal) return this.#commitReply('rolled back', refusal.value);
      if (line.lost) return this.#commitReply('rolled back', line.lost.error);

      this.#lender.announce(line.client, 'COMMIT', undefined);
      // The pool's query_timeout would cut the wait short.
      const overridden = line.client.connectionParameters?.query_timeout;
      landing = await line.send(
        overridden ? { text: 'COMMIT', query_timeout: 2 ** 31 - 1 } : { text: 'COMMIT' },
      );
      if (landing.ok) {
        this.#transaction = undefined;
        if ((landing.value as { command: string }).command === 'COMMIT')
          return this.#commitReply('committed');
        const message =
          'Nothing is kept: the server answered COMMIT with ROLLBACK, as a statement had failed.';
        return this.#commitReply('rolled back', new RollbackOnlyError(message));
      }
      if (await this.#isFinal(landing.serverError)) {
        this.#transaction = undefined;
        return {
          ...this.#commitReply('rolled back', landing.value),
          conflict: isConflict(landing.serverError),
        };
      }
    } finally {
      clearTimeout(timer);
    }

    line.cut(landing.value);
    if ((landing.value as Partial<ServerError>).code === ENDED_WHILE_IDLE) {
      return this.#commitReply('rolled back', landing.value);
    }
    if (transaction?.readOnly) return this.#commitReply('committed');
    const receipt = transaction?.receipt;
    const outcome = receipt ? await resolveLostCommit(receipt, line.newClient, resolveTimeout) : 'unknown';
    return this.#commitReply(outcome, landing.value);
  }

  cancel(): void {
    this.#line.cancel();
  }

  destroy(): void {
    this.#line.cut(new Error('The connection was closed, because the server did not answer in time.'));
  }

  release(): void {
    const line = this.#line;
    const discard = Boolean(
      line.lost ?? line.cancelling ?? this.#transaction ?? this.#stray ?? this.#tampered,
    );
    line.leave(discard);
    this.#lender.release(line.client, discard);
  }

  async #runControls(list: readonly OwnSql[], endsTransaction: boolean): Promise<Reply> {
    const stray = this.#stray;
    const landing = await this.#line.sendOwn(list);
    if (landing.end === 'silence') this.#line.cut(landing.value);
    if (!landing.ok) return this.#reply('aborted', false, landing.value);
    this.#stray = undefined;
    if (endsTransaction) this.#transaction = undefined;
    // The stray flight died before its SAVEPOINT, so this rollback went to an older one of that name.
    else if (stray?.passedAhead?.() === false) return this.#reply('aborted', false, stray.value);
    return this.#reply('none', true, undefined);
  }

  async #afterFailure(landing: Landing, ran: Effect, behind: readonly OwnSql[]): Promise<Reply> {
    const { end, value, serverError } = landing;
    const transaction = this.#transaction;
    if (end === 'unsent') return this.#reply('none', false, value);
    if (end === 'ahead') return this.#reply('aborted', false, value);
    if (end === 'behind' && serverError && transaction?.refused(behind, serverError)) {
      const reply = await this.#runControls(RECOVER, false);
      return reply.ok ? this.#reply(ran, landing.ok, value) : reply;
    }
    if (serverError && (transaction || (await this.#isFinal(serverError)))) {
      const error = end === 'behind' ? serverError : value;
      return { ...this.#reply('failed', false, error), conflict: isConflict(serverError) };
    }
    this.#stray = landing;
    if (transaction) this.#line.cancel();
    return this.#reply('unknown', false, value);
  }

  /** Where the question could not ride. Resolves a failure that has cost the transaction, if there is one. */
  async #askForId(transaction: TransactionId, question: readonly OwnSql[]): Promise<Landing | undefined> {
    const landing = await this.#line.send({ text: question.map((sql) => sql.text).join('; '), ...AS_TEXT });
    if (landing.ok) {
      const results = [landing.value].flat() as { rows: (string | null)[][] }[];
      transaction.answer(results.flatMap((result) => result.rows)[0] ?? []);
      return undefined;
    }
    if (!landing.serverError || !transaction.refused(question, landing.serverError)) return landing;
    const recovery = await this.#line.sendOwn(RECOVER);
    return recovery.ok ? undefined : recovery;
  }

  /**
   * Whether `error` proves that nothing was committed. One that ends the session, or comes from a pooler, may
   * follow the commit. The severity is translated, so in doubt the proof is that the session still answers.
   */
  async #isFinal(error: ServerError | undefined): Promise<boolean> {
    if (!error) return false;
    if (error.severity === 'ERROR' && !error.code.startsWith('08')) return true;
    return (await this.#line.send({ text: 'SELECT 1' })).ok;
  }

  #reply(effect: Effect, ok: boolean, value: unknown): Reply {
    return { effect, ok, value, roundTrips: this.#line.roundTrips };
  }

  #commitReply(outcome: Outcome, error?: unknown): CommitReply {
    return { outcome, error, roundTrips: this.#line.roundTrips };
  }
}

function giveUpOnCommit(line: Line, limit: number): void {
  line.cut(
    new TransactionTimeoutError(
      `COMMIT got no reply within the commitTimeout of ${limit} ms, and is not known to have taken effect. ` +
        'Check the network and the server, or raise commitTimeout at attach.',
    ),
  );
}
