import { type Deferred, deferred } from '#seam';
import type { OwnSql } from './own-sql.js';
import {
  type Client,
  type DataRow,
  isServerError,
  type QueryConfig,
  queueOf,
  takeBack,
  type Wire,
} from './pg-insides.js';
import { Asked, PipelineWriter } from './pipeline-writer.js';
import { newPipelinedQuery, type OnAnswer, type PipelinedQuery, type Router } from './pipelined-query.js';
import type { PreparedStatements } from './prepared-statements.js';
import type { SqlShape } from './sql-text.js';
import { RECOVER, type TransactionId } from './transaction-id.js';
import { uncorkOverdue, uncorkSoon } from './write-batch.js';

/** The connection that a pipeline runs on. */
export interface PipelineHost {
  readonly client: Client;
  countRoundTrip(): void;
}

export const skippedError = (): Error =>
  new Error('The statement did not run, because one in front of it in its transaction failed.');

/**
 * One round trip inside a transaction: controls and statements, all under one Sync. After a failure the server
 * skips the rest, so no statement runs without its BEGIN. It takes statements until it is uncorked.
 */
export class Pipeline implements Router {
  readonly #host: PipelineHost;
  readonly #transaction: TransactionId | undefined;
  readonly #prepared: PreparedStatements | undefined;
  readonly #writer: PipelineWriter;
  readonly #queries: PipelinedQuery[] = [];
  #wire: Wire | undefined = undefined;
  /** Controls that the server has yet to answer. Steps come after them. */
  #controls: number;
  #nextStep = 0;
  #isOpen = false;
  #hasFailed = false;
  #resend: Buffer | undefined = undefined;
  #ended: Deferred<boolean> | undefined = undefined;

  constructor(
    host: PipelineHost,
    controls: readonly OwnSql[],
    transaction: TransactionId | undefined,
    prepared: PreparedStatements | undefined,
  ) {
    this.#host = host;
    this.#transaction = transaction;
    this.#prepared = prepared;
    this.#writer = new PipelineWriter(controls, transaction, prepared);
    this.#controls = controls.length;
  }

  /** Whether `follow` can add a statement. */
  get isOpen(): boolean {
    return this.#isOpen && !this.#writer.isFull;
  }

  get isUnderWay(): boolean {
    return this.#queries.at(-1)?.isAnswered === false;
  }

  get current(): PipelinedQuery | undefined {
    const step = this.#controls > 0 ? undefined : this.#writer.steps[this.#nextStep];
    return step instanceof Asked ? undefined : step;
  }

  /** Hands the first statement to pg. */
  lead(config: QueryConfig, shape: SqlShape | undefined, takesMore: boolean, onAnswer: OnAnswer): void {
    try {
      this.#host.client.query(this.#newQuery(config, shape, onAnswer));
      // If pg is still busy, it would get the others before it has submitted this one.
      this.#isOpen = takesMore && this.#wire !== undefined;
    } catch (error) {
      if (this.#queries.length === 0) {
        onAnswer({ end: 'silence', ok: false, value: error, passedAhead: () => this.passedControls() });
      }
      this.onError(error);
    }
  }

  /** Adds a statement. It passes through `client.query`, so that whatever watches that sees each statement. */
  follow(config: QueryConfig, shape: SqlShape, onAnswer: OnAnswer): void {
    const { client } = this.#host;
    const { steps } = this.#writer;
    const query = this.#newQuery(config, shape, onAnswer);
    try {
      client.query(query);
      if (!takeBack(client, query))
        throw new Error('The statement was not sent: its client did not take it.');
      if (steps.at(-1) !== query && this.#wire) this.#writer.add(query, this.#wire);
    } catch (error) {
      query.refuse(error);
      steps.push(query);
    }
  }

  /** Takes no more statements. Resolves at its end, whether that came with no failure. */
  close(): Promise<boolean> {
    this.#isOpen = false;
    return (this.#ended ??= deferred()).promise;
  }

  submit(query: PipelinedQuery, wire: Wire): Error | null {
    if (this.#resend) this.#write(wire, this.#resend);
    else if (query.refusal || query.isAnswered) return skippedError();
    else {
      if (!this.#wire) uncorkSoon(this);
      this.#writer.add(query, (this.#wire = wire));
    }
    return null;
  }

  uncork(): void {
    this.#isOpen = false;
    if (this.#wire) this.#write(this.#wire, this.#writer.finish());
    this.#passRefused();
  }

  passedControls(): boolean {
    return this.#controls === 0;
  }

  onDataRow(message: DataRow): void {
    const step = this.#controls > 0 ? undefined : this.#writer.steps[this.#nextStep];
    if (step instanceof Asked) this.#transaction?.answer(step.question, message.fields);
    else step?.takeDataRow(message);
  }

  onCommandComplete(message: unknown, wire: Wire): void {
    const query = this.current;
    query?.takeCommandComplete(message, wire);
    if (this.#controls > 0) this.#controls--;
    else this.#pass(query);
    this.#passRefused();
  }

  onReady(): void {
    uncorkOverdue();
    if (this.#wire) this.#queries.at(-1)?.pass(this.#wire);
    this.#ended?.resolve(!this.#hasFailed);
  }

  onError(error: unknown): void {
    if (this.#hasFailed) return;
    const serverError = isServerError(error) ? error : undefined;
    const step = this.#writer.steps[this.#nextStep];
    if (serverError && this.#controls === 0 && step instanceof Asked) {
      if (this.#transaction?.refused(step.question, serverError) && this.#recover(step)) return;
    }
    this.#hasFailed = true;
    this.#isOpen = false;
    this.#transaction?.noteFailure();
    this.#prepared?.noteFailure(serverError, this.current?.prepared);
    const waiting = this.#queries.filter((query) => !query.isAnswered);
    const end = serverError ? (this.#controls > 0 ? 'ahead' : 'statement') : 'silence';
    waiting.shift()?.fail(end, error, serverError);
    const skipped = waiting.length > 0 && skippedError();
    for (const query of waiting) query.fail('skipped', skipped);
    this.#ended?.resolve(false);
  }

  #newQuery(config: QueryConfig, shape: SqlShape | undefined, onAnswer: OnAnswer): PipelinedQuery {
    const query = newPipelinedQuery(this.#host.client, this, config, shape, onAnswer);
    this.#queries.push(query);
    return query;
  }

  #write(wire: Wire, bytes: Buffer): void {
    this.#resend = undefined;
    this.#host.countRoundTrip();
    if (wire.stream.writable) wire.stream.write(bytes);
  }

  /** The last statement is only answered at the end, as it gets any error that comes behind it. */
  #pass(query: PipelinedQuery | undefined): void {
    this.#nextStep++;
    if (query && this.#wire && query !== this.#queries.at(-1)) query.pass(this.#wire);
  }

  #passRefused(): void {
    for (let query = this.current; query?.refusal; query = this.current) this.#pass(query);
  }

  /** The server cannot tell ids, and has skipped the rest. That goes again when pg is ready for it. */
  #recover(asked: Asked): boolean {
    const [first] = this.#queries;
    if (!first || !this.isUnderWay) return false;
    this.#resend = this.#writer.recoverFrom(asked);
    this.#controls = RECOVER.length;
    this.#nextStep = asked.nextStep;
    queueOf(this.#host.client).unshift(first);
    return true;
  }
}
