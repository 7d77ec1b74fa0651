import {
  type CommitReply,
  type Connection,
  type Control,
  type Effect,
  type Reply,
  type Transaction,
  TransactionUsageError,
} from 'aftercommit';
import { commit, provesFailure, resultsDespiteError } from './commit.js';
import { controlSql, type OwnSql } from './control-sql.js';
import { takeDiscard } from './discard.js';
import { type PipelineResult, NOTHING } from './pipeline.js';
import { type ChannelOwner, PgChannel } from './channel.js';
import { type Client, isConflict, isSubmittable } from './pg-insides.js';
import type { SqlShape } from './sql-text.js';
import { canShareRoundTrip, type Payload, type PgStatement, refusePreparedControl } from './statement.js';
import { RECOVER, TransactionId } from './transaction-id.js';

const effectOf = (shape: SqlShape): Effect => (shape.reads ? 'read' : 'write');

export class PgConnection implements Connection<PgStatement> {
  readonly native: Client;
  readonly #owner: ChannelOwner;
  readonly #channel: PgChannel;
  /** Present from BEGIN on. */
  #transaction: TransactionId | undefined = undefined;
  /** A pipeline that the client gave up on, and that the server may still be running. */
  #stray: PipelineResult | undefined = undefined;
  /** Hand-written transaction control ran on it, outside a transaction of ours. */
  #tampered = false;

  constructor(client: Client, owner: ChannelOwner, transaction: Transaction | undefined) {
    this.native = client;
    this.#owner = owner;
    this.#channel = new PgChannel(client, owner, transaction);
  }

  async run(controls: readonly Control[], statement?: PgStatement): Promise<Reply> {
    const channel = this.#channel;
    const client = channel.client;
    channel.resetRoundTrips();
    if (channel.cancelling) await channel.cancelling;
    if (channel.lost) return this.#reply('aborted', false, channel.lost.error);

    const first = controls[0];
    if (first?.kind === 'begin') this.#transaction = new TransactionId(client, first.readOnly);
    let ahead = first ? controlSql(controls) : NOTHING;
    for (const { text, values } of ahead) channel.announce(text, values);
    if (!statement) return this.#runControls(ahead, first?.kind === 'rollback');

    let payload: Payload;
    try {
      payload = typeof statement.payload === 'function' ? statement.payload(client) : statement.payload;
      if (this.#transaction) refusePreparedControl(client, payload);
    } catch (error) {
      const reply = await this.#runControls(ahead, false);
      return reply.ok ? this.#reply('none', false, error) : reply;
    }

    const { shape, cursor } = statement;
    const config = isSubmittable(payload) ? undefined : payload;
    let shares =
      channel.pipelines && config !== undefined && canShareRoundTrip(client, config, shape, ahead.length > 0);
    if (!shares && ahead.length > 0) {
      const reply = await this.#runControls(ahead, false);
      if (!reply.ok) return reply;
      ahead = NOTHING;
      shares = channel.pipelines && config !== undefined && canShareRoundTrip(client, config, shape, false);
    }
    if (cursor?.isClosed) return this.#reply('none', true, undefined);

    const transaction = this.#transaction;
    const behind = transaction?.note(shape, payload.text) && shares ? transaction.question() : NOTHING;
    this.#tampered ||= shape.control !== undefined;
    statement.submitted = true;
    cursor?.openOn(client);
    const sent = await (isSubmittable(payload)
      ? channel.submit(payload)
      : channel.send(payload, ahead, behind));

    if (sent.hiddenControl && !shape.control) return this.#afterEscape(sent.hiddenControl);
    if (sent.end !== 'done') return this.#afterFailure(sent, shape, behind);
    if (sent.trailer) transaction?.answer(sent.trailer);
    return this.#reply(effectOf(shape), sent.ok, sent.value);
  }

  commit(): Promise<CommitReply> {
    this.#channel.resetRoundTrips();
    if (this.#transaction) return commit(this.#channel, this.#transaction, this.#owner);
    // The connection was lost before BEGIN could be sent.
    return Promise.resolve({ outcome: 'rolled back', error: this.#channel.lost?.error, roundTrips: 0 });
  }

  cancel(): void {
    this.#channel.cancel();
  }

  destroy(): void {
    this.#channel.cut(new Error('The connection was closed, because the server did not answer in time.'));
  }

  release(): void {
    const channel = this.#channel;
    const inTransaction = this.#transaction?.isOver === false;
    const discard =
      takeDiscard(channel.client) ||
      inTransaction ||
      Boolean(channel.lost ?? channel.cancelling ?? this.#stray ?? this.#tampered);
    channel.leave(discard);
    this.#owner.release(channel.client, discard);
  }

  async #runControls(list: readonly OwnSql[], endsTransaction: boolean): Promise<Reply> {
    const stray = this.#stray;
    const sent = await this.#channel.sendOwn(list);
    if (sent.end === 'silence') this.#channel.cut(sent.value);
    if (!sent.ok) return this.#reply('aborted', false, sent.value);
    this.#stray = undefined;
    if (endsTransaction) this.#transaction = undefined;
    // The stray pipeline died before its SAVEPOINT, so this rollback went to an older one of that name.
    else if (stray?.passedAhead?.() === false) return this.#reply('aborted', false, stray.value);
    return this.#reply('none', true, undefined);
  }

  #afterEscape(tag: string): Reply {
    const error = new TransactionUsageError(
      `The server ran a hand-written ${tag} that a backslash had hidden, so the transaction is no longer whole. ` +
        'Use transaction(), and turn standard_conforming_strings on.',
    );
    this.#channel.cut(error);
    return this.#reply('escaped', false, error);
  }

  async #afterFailure(sent: PipelineResult, shape: SqlShape, behind: readonly OwnSql[]): Promise<Reply> {
    const { end, value, serverError } = sent;
    const transaction = this.#transaction;
    if (end === 'unsent') return this.#reply('none', false, value);
    if (end === 'ahead') return this.#reply('aborted', false, value);
    if (end === 'behind' && serverError && transaction?.refused(behind, serverError)) {
      const reply = await this.#runControls(RECOVER, false);
      return reply.ok ? this.#reply(effectOf(shape), sent.ok, value) : reply;
    }
    if (serverError && transaction) {
      transaction.noteFailure(serverError);
      const error = end === 'behind' ? serverError : value;
      return { ...this.#reply('failed', false, error), conflict: isConflict(serverError) };
    }
    if (!transaction) {
      const results = shape.statements > 0 ? resultsDespiteError(sent, shape.statements) : undefined;
      this.#stray = sent;
      if (results) return this.#reply(effectOf(shape), true, results);
      // Outside a transaction, a procedure may have committed part of its work.
      const isAtomic = shape.verb !== 'call' && shape.verb !== 'do';
      if (await provesFailure(this.#channel, sent)) this.#stray = undefined;
      return this.#reply(isAtomic && !this.#stray ? 'failed' : 'unknown', false, value);
    }
    this.#stray = sent;
    this.#channel.cancel();
    return this.#reply('unknown', false, value);
  }

  #reply(effect: Effect, ok: boolean, value: unknown): Reply {
    return { effect, ok, value, roundTrips: this.#channel.roundTrips };
  }
}
