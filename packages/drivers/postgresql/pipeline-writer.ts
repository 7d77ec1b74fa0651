import { MessageBuffer } from './message-buffer.js';
import { execute, FLUSH } from './messages.js';
import type { OwnSql } from './own-sql.js';
import type { Wire } from './pg-insides.js';
import type { PipelinedQuery } from './pipelined-query.js';
import type { PreparedStatements } from './prepared-statements.js';
import { type Question, RECOVER, type TransactionId } from './transaction-id.js';

/** Bounds what is sent ahead of its answers, and so the work and memory that an early failure wastes. */
const MOST_STATEMENTS = 500;
const MOST_BYTES = 1024 * 1024;

/**
 * Runs the program's finished SELECT on from its end, which does no work and gives no rows. It makes that the
 * statement which `pg_stat_activity` shows, in place of our question.
 */
const SHOW_AGAIN = execute('');

/** A question for the transaction's id, and where its pipeline goes on behind it. */
export class Asked {
  readonly question: Question;
  nextStep = 0;
  nextMessage = 0;

  constructor(question: Question) {
    this.question = question;
  }
}

/** What one CommandComplete is for. A query that the client has refused gets none. */
export type Step = PipelinedQuery | Asked;

/** Lays out one pipeline: its controls, then the program's statements with the question for the id among them. */
export class PipelineWriter {
  /** All but the controls, in order. */
  readonly steps: Step[] = [];
  readonly #buffer = new MessageBuffer();
  readonly #transaction: TransactionId | undefined;
  readonly #prepared: PreparedStatements | undefined;
  #last: PipelinedQuery | undefined = undefined;
  /** Whether the last statement has a name of the program's that is new to the connection. It is the only one. */
  #parsesName = false;

  constructor(
    controls: readonly OwnSql[],
    transaction: TransactionId | undefined,
    prepared: PreparedStatements | undefined,
  ) {
    this.#transaction = transaction;
    this.#prepared = prepared;
    prepared?.startPipeline();
    for (const sql of controls) {
      // Of the controls, only the SELECT for settings has a plan worth keeping.
      if (sql.values) this.#addOwn(sql);
      else this.#buffer.add(sql.messages);
    }
  }

  get isFull(): boolean {
    return this.steps.length >= MOST_STATEMENTS || this.#buffer.bytes >= MOST_BYTES;
  }

  add(query: PipelinedQuery, wire: Wire): void {
    const buffer = this.#buffer;
    const { config, shape } = query;
    // The server holds its answers back until the end, and this statement may wait for the caller of the last.
    if (this.#last) buffer.add(FLUSH);
    if (shape) this.#transaction?.note(shape, config.text);
    // pg would take the ParseComplete of a question in front for that of the named statement.
    this.#parsesName = Boolean(config.name && wire.parsedStatements[config.name] === undefined);
    const question = shape && !this.#parsesName && this.#transaction?.questionBefore(shape);
    if (question) {
      this.#ask(question, false);
      // Behind a pooler only this answer names the backend, should the statement have to be stopped.
      if (question.runQuery) buffer.add(FLUSH);
    }
    const prepared = shape && this.#prepared?.forQuery(config, shape, buffer);
    const start = buffer.position;
    query.encode(wire, buffer, prepared);
    // pg keeps a record of the Parse of a statement that the program has named.
    if (query.refusal && !config.name) buffer.truncate(start);
    this.steps.push((this.#last = query));
  }

  finish(): Buffer {
    const last = this.#last;
    const canShowAgain = last?.shape?.reads === true && !last.refusal;
    const question = canShowAgain || this.#parsesName ? this.#transaction?.questionAfter() : undefined;
    if (question) this.#ask(question, canShowAgain && !last.config.portal);
    return this.#buffer.finish();
  }

  /** The rest of the pipeline, for after the server has refused a guarded question. */
  recoverFrom({ nextMessage }: Asked): Buffer {
    return Buffer.concat([...RECOVER.map((sql) => sql.messages), ...this.#buffer.from(nextMessage)]);
  }

  #ask(question: Question, showsAgain: boolean): void {
    const asked = new Asked(question);
    for (const sql of question.statements) {
      if (question.isGuarded) this.#buffer.add(sql.messages);
      else this.#addOwn(sql);
      this.steps.push(asked);
    }
    if (showsAgain) {
      this.#buffer.add(SHOW_AGAIN);
      this.steps.push(asked);
    }
    asked.nextStep = this.steps.length;
    asked.nextMessage = this.#buffer.position;
  }

  #addOwn(sql: OwnSql): void {
    const messages = this.#prepared?.forOwn(sql, this.#buffer);
    this.#buffer.add(messages ?? sql.messages);
  }
}
