import {
  type Begin,
  type CommitReply,
  type Connection,
  type Control,
  type Effect,
  type Reply,
  type Transaction,
  TransactionUsageError,
} from 'aftercommit';
import type { Answer } from './answer.js';
import { Canceller } from './canceller.js';
import { type ChannelOwner, PgChannel } from './channel.js';
import { commit, provesFailure, resultsDespiteError } from './commit.js';
import { controlSql } from './control-sql.js';
import { takeDiscard } from './discard.js';
import { NOTHING, type OwnSql } from './own-sql.js';
import { type Client, isConflict, isSubmittable, type QueryConfig } from './pg-insides.js';
import { type Pipeline, skippedError } from './pipeline.js';
import type { PreparedStatements } from './prepared-statements.js';
import { type SqlShape, takesNoSnapshot } from './sql-text.js';
import {
  canShareRoundTrip,
  fitsPipeline,
  hasReadTimeout,
  type Payload,
  type PgStatement,
  refusePreparedControl,
} from './statement.js';
import { TransactionId } from './transaction-id.js';

const effectOf = (shape: SqlShape): Effect => (shape.reads ? 'read' : 'write');

export class PgConnection implements Connection<PgStatement> {
  readonly native: Client;
  readonly #owner: ChannelOwner;
  readonly #channel: PgChannel;
  /** These two are present from BEGIN on. */
  #transaction: TransactionId | undefined = undefined;
  #prepared: PreparedStatements | undefined = undefined;
  #pipeline: Pipeline | undefined = undefined;
  #canceller: Canceller | undefined = undefined;
  /** What the client gave up on, and the server may still be running. */
  #stray: Answer | undefined = undefined;
  /** Hand-written transaction control ran on it, outside a transaction of ours. */
  #tampered = false;

  constructor(client: Client, owner: ChannelOwner, transaction: Transaction | undefined) {
    this.native = client;
    this.#owner = owner;
    this.#channel = new PgChannel(client, owner, transaction);
  }

  canPipeline(statement: PgStatement): boolean {
    return this.#pipeline?.isOpen === true && fitsPipeline(statement) && !statement.alone;
  }

  run(controls: readonly Control[], statement?: PgStatement): Promise<Reply> {
    const channel = this.#channel;
    const underWay = this.#pipeline?.isUnderWay ? this.#pipeline : undefined;
    if (channel.cancelling && !underWay) return channel.cancelling.then(() => this.run(controls, statement));
    if (channel.lost) return Promise.resolve(this.#reply('aborted', false, channel.lost.error));

    const first = controls[0];
    if (first?.kind === 'begin') this.#begin(first);
    const ahead = first ? controlSql(controls, !statement || takesNoSnapshot(statement.shape)) : NOTHING;
    for (const { text, values } of ahead) channel.announce(text, values);
    if (!statement) return this.#runControls(ahead, first?.kind === 'rollback');

    let payload: Payload;
    try {
      payload = typeof statement.payload === 'function' ? statement.payload(this.native) : statement.payload;
      if (this.#transaction) refusePreparedControl(this.native, payload);
    } catch (error) {
      if (underWay) return Promise.resolve(this.#reply('none', false, error));
      return this.#runControls(ahead, false).then((reply) =>
        reply.ok ? { ...reply, ok: false, value: error } : reply,
      );
    }
    this.#prepared?.note(payload, statement.shape);
    return underWay ? this.#follow(underWay, statement, payload) : this.#send(ahead, statement, payload);
  }

  commit(): Promise<CommitReply> {
    if (this.#transaction) return commit(this.#channel, this.#transaction, this.#owner);
    // The connection was lost before BEGIN could be sent.
    return Promise.resolve({ outcome: 'rolled back', error: this.#channel.lost?.error, roundTrips: 0 });
  }

  cancel(): void {
    const transaction = this.#transaction;
    (this.#canceller ??= new Canceller(this.#channel, this.#owner.source)).cancel(() => transaction?.backend);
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
    this.#prepared?.release();
    channel.leave(discard);
    this.#owner.release(channel.client, discard);
  }

  #begin(begin: Begin): void {
    this.#transaction = new TransactionId(this.native, this.#owner.serverRun, begin.readOnly);
    this.#prepared = this.#owner.preparer?.statementsOf(this.native);
    this.#prepared?.begin(begin);
  }

  /** Whether it can be in a pipeline, with or without others. */
  #shares(statement: PgStatement, payload: Payload, withOthers: boolean): boolean {
    if (!this.#transaction || !fitsPipeline(statement) || isSubmittable(payload)) return false;
    return canShareRoundTrip(this.native, payload, statement.shape, withOthers);
  }

  #mixes(statement: PgStatement, payload: Payload): boolean {
    return !hasReadTimeout(this.native, payload) && this.#shares(statement, payload, true);
  }

  /** Nothing is under way. */
  #send(ahead: readonly OwnSql[], statement: PgStatement, payload: Payload): Promise<Reply> {
    const channel = this.#channel;
    const { pipelines } = channel;
    const hasAhead = ahead.length > 0;
    const usesPipeline = pipelines || (!hasAhead && this.#prepared !== undefined);
    if (usesPipeline && !channel.lost && this.#shares(statement, payload, hasAhead)) {
      // With `piggyback` off, a pipeline holds nothing but the one prepared statement.
      if (!pipelines) this.#transaction?.note(statement.shape, payload.text);
      const pipeline = channel.newPipeline(ahead, pipelines ? this.#transaction : undefined, this.#prepared);
      const takesMore = pipelines && this.#mixes(statement, payload);
      this.#pipeline = pipeline;
      return new Promise((resolve) => {
        pipeline.lead(payload, statement.shape, takesMore, this.#expect(statement, payload, resolve));
      });
    }
    if (!hasAhead) return this.#sendAlone(statement, payload);
    return this.#runControls(ahead, false).then(async (controlled) => {
      if (!controlled.ok) return controlled;
      const reply = await this.#send(NOTHING, statement, payload);
      return { ...reply, roundTrips: controlled.roundTrips + reply.roundTrips };
    });
  }

  /** Only its payload shows whether a statement can join the pipeline. If not, it waits for the end of that. */
  #follow(pipeline: Pipeline, statement: PgStatement, payload: Payload): Promise<Reply> {
    if (pipeline.isOpen && this.#mixes(statement, payload)) {
      return new Promise((resolve) => {
        pipeline.follow(payload, statement.shape, this.#expect(statement, payload, resolve));
      });
    }
    return pipeline.close().then(async (succeeded) => {
      await this.#channel.cancelling;
      return succeeded ? this.#send(NOTHING, statement, payload) : this.#reply('none', false, skippedError());
    });
  }

  #expect(
    statement: PgStatement,
    config: QueryConfig,
    resolve: (reply: Reply) => void,
  ): (answer: Answer) => void {
    statement.submitted = true;
    this.#channel.noteSent(config);
    return (answer) => {
      this.#channel.noteAnswer(answer, false);
      resolve(this.#replyInTransaction(answer, statement.shape));
    };
  }

  async #sendAlone(statement: PgStatement, payload: Payload): Promise<Reply> {
    const channel = this.#channel;
    const { shape, cursor } = statement;
    if (cursor?.isClosed) return this.#reply('none', true, undefined);
    this.#transaction?.note(shape, payload.text);
    this.#tampered ||= shape.control !== undefined;
    statement.submitted = true;
    cursor?.openOn(this.native);
    const { name } = payload as QueryConfig;
    channel.noteSent({ text: statement.text ?? (name && this.native.connection?.parsedStatements[name]) });
    const answer = await (isSubmittable(payload) ? channel.submit(payload) : channel.send(payload));
    channel.noteAnswer(answer, false);

    if (answer.hiddenControl && !shape.control) return this.#afterEscape(answer.hiddenControl);
    const isClear = this.#transaction || answer.end === 'done' || answer.end === 'unsent';
    return isClear ? this.#replyInTransaction(answer, shape) : this.#afterFailureOutside(answer, shape);
  }

  async #runControls(list: readonly OwnSql[], endsTransaction: boolean): Promise<Reply> {
    const stray = this.#stray;
    const answer = await this.#channel.sendOwn(list);
    if (list.length > 0) this.#channel.noteAnswer(answer, true);
    if (answer.end === 'silence') this.#channel.cut(answer.value);
    if (!answer.ok) return this.#reply('aborted', false, answer.value);
    this.#stray = undefined;
    if (endsTransaction) this.#transaction = undefined;
    // The stray pipeline died before its SAVEPOINT, so this rollback went to an older one of that name.
    else if (stray?.passedAhead?.() === false) return this.#reply('aborted', false, stray.value);
    return this.#reply('none', true, undefined);
  }

  #replyInTransaction(answer: Answer, shape: SqlShape): Reply {
    const { end, ok, value, serverError } = answer;
    if (end === 'done') return this.#reply(effectOf(shape), ok, value);
    if (end === 'unsent' || end === 'skipped') return this.#reply('none', false, value);
    if (end === 'ahead') return this.#reply('aborted', false, value);
    if (serverError) return { ...this.#reply('failed', false, value), conflict: isConflict(serverError) };
    this.#stray = answer;
    this.cancel();
    return this.#reply('unknown', false, value);
  }

  async #afterFailureOutside(answer: Answer, shape: SqlShape): Promise<Reply> {
    const results = shape.statements > 0 ? resultsDespiteError(answer, shape.statements) : undefined;
    this.#stray = answer;
    if (results) return this.#reply(effectOf(shape), true, results);
    // A procedure may have committed part of its work.
    const isAtomic = shape.verb !== 'call' && shape.verb !== 'do';
    if (await provesFailure(this.#channel, answer)) this.#stray = undefined;
    return this.#reply(isAtomic && !this.#stray ? 'failed' : 'unknown', false, answer.value);
  }

  #afterEscape(tag: string): Reply {
    const error = new TransactionUsageError(
      `The server ran a hand-written ${tag} that a backslash had hidden, so the transaction is no longer whole. ` +
        'Use transaction(), and turn standard_conforming_strings on.',
    );
    this.#channel.cut(error);
    return this.#reply('escaped', false, error);
  }

  #reply(effect: Effect, ok: boolean, value: unknown): Reply {
    return { effect, ok, value, roundTrips: this.#channel.takeRoundTrips() };
  }
}
