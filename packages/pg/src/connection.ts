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
import { type Landing, NOTHING } from './flight.js';
import { type Lender, Line } from './line.js';
import { type Client, isConflict, isSubmittable } from './pg-insides.js';
import type { SqlShape } from './sql-text.js';
import { canRide, type Payload, type PgStatement, refusePreparedControl } from './statement.js';
import { RECOVER, TransactionId } from './transaction-id.js';

const effectOf = (shape: SqlShape): Effect => (shape.reads ? 'read' : 'write');

export class PgConnection implements Connection<PgStatement> {
  readonly native: Client;
  readonly #lender: Lender;
  readonly #line: Line;
  /** Present from BEGIN on. */
  #transaction: TransactionId | undefined = undefined;
  /** A flight that the client gave up on, and that the server may still be running. */
  #stray: Landing | undefined = undefined;
  /** Hand-written transaction control ran on it, outside a transaction of ours. */
  #tampered = false;

  constructor(client: Client, lender: Lender, transaction: Transaction | undefined) {
    this.native = client;
    this.#lender = lender;
    this.#line = new Line(client, lender, transaction);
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
    for (const { text, values } of ahead) line.announce(text, values);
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
    let rides = line.rides && config !== undefined && canRide(client, config, shape, ahead.length > 0);
    if (!rides && ahead.length > 0) {
      const reply = await this.#runControls(ahead, false);
      if (!reply.ok) return reply;
      ahead = NOTHING;
      rides = line.rides && config !== undefined && canRide(client, config, shape, false);
    }
    if (cursor?.isClosed) return this.#reply('none', true, undefined);

    const transaction = this.#transaction;
    const behind = transaction?.note(shape, payload.text) && rides ? transaction.question() : NOTHING;
    this.#tampered ||= shape.control !== undefined;
    statement.submitted = true;
    cursor?.openOn(client);
    const landing = await (isSubmittable(payload) ? line.submit(payload) : line.send(payload, ahead, behind));

    if (landing.hiddenControl && !shape.control) return this.#afterEscape(landing.hiddenControl);
    if (landing.end !== 'done') return this.#afterFailure(landing, shape, behind);
    if (landing.trailer) transaction?.answer(landing.trailer);
    return this.#reply(effectOf(shape), landing.ok, landing.value);
  }

  commit(): Promise<CommitReply> {
    this.#line.roundTrips = 0;
    if (this.#transaction) return commit(this.#line, this.#transaction, this.#lender);
    // The connection was lost before BEGIN could be sent.
    return Promise.resolve({ outcome: 'rolled back', error: this.#line.lost?.error, roundTrips: 0 });
  }

  cancel(): void {
    this.#line.cancel();
  }

  destroy(): void {
    this.#line.cut(new Error('The connection was closed, because the server did not answer in time.'));
  }

  release(): void {
    const line = this.#line;
    const inTransaction = this.#transaction?.isOver === false;
    const discard = inTransaction || Boolean(line.lost ?? line.cancelling ?? this.#stray ?? this.#tampered);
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

  #afterEscape(tag: string): Reply {
    const error = new TransactionUsageError(
      `The server ran a hand-written ${tag} that a backslash had hidden, so the transaction is no longer whole. ` +
        'Use transaction(), and turn standard_conforming_strings on.',
    );
    this.#line.cut(error);
    return this.#reply('escaped', false, error);
  }

  async #afterFailure(landing: Landing, shape: SqlShape, behind: readonly OwnSql[]): Promise<Reply> {
    const { end, value, serverError } = landing;
    const transaction = this.#transaction;
    if (end === 'unsent') return this.#reply('none', false, value);
    if (end === 'ahead') return this.#reply('aborted', false, value);
    if (end === 'behind' && serverError && transaction?.refused(behind, serverError)) {
      const reply = await this.#runControls(RECOVER, false);
      return reply.ok ? this.#reply(effectOf(shape), landing.ok, value) : reply;
    }
    if (serverError && transaction) {
      transaction.noteFailure(serverError);
      const error = end === 'behind' ? serverError : value;
      return { ...this.#reply('failed', false, error), conflict: isConflict(serverError) };
    }
    if (!transaction) {
      const results = shape.statements > 0 ? resultsDespiteError(landing, shape.statements) : undefined;
      this.#stray = landing;
      if (results) return this.#reply(effectOf(shape), true, results);
      // Outside a transaction, a procedure may have committed part of its work.
      const isAtomic = shape.verb !== 'call' && shape.verb !== 'do';
      if (await provesFailure(this.#line, landing)) this.#stray = undefined;
      return this.#reply(isAtomic && !this.#stray ? 'failed' : 'unknown', false, value);
    }
    this.#stray = landing;
    this.#line.cancel();
    return this.#reply('unknown', false, value);
  }

  #reply(effect: Effect, ok: boolean, value: unknown): Reply {
    return { effect, ok, value, roundTrips: this.#line.roundTrips };
  }
}
