import type { Begin } from 'aftercommit';
import type { MessageBuffer } from './message-buffer.js';
import { closeStatement, parse, run } from './messages.js';
import type { OwnSql } from './own-sql.js';
import type { QueryConfig, ServerError, Wire } from './pg-insides.js';
import type { SqlShape } from './sql-text.js';
import {
  effectOnParsing,
  isWorthPreparing,
  parametersOf,
  parsingContextOf,
  readsTheClock,
} from './what-parsing-keeps.js';

const MOST_STATEMENTS = 1000;

const DISCARDED = /^(?:DISCARD|DEALLOCATE) ALL$/;
const SCHEMA_CHANGED = /^(?:ALTER|DROP) /;

export interface PreparedStatement {
  readonly key: string;
  readonly name: string;
  readonly parameters: number;
  lastUse: number;
  /** Known once it has run. The server refuses to run it with any other kind of result. */
  returnsRows: boolean | undefined;
  /** Bind and Execute, for one of our own with no values. */
  messages: Buffer | undefined;
}

/** The connections that share what they learn. */
export interface Pool {
  /** A name never used before, unless `text` is new. */
  nameIfRepeated(text: string): string | undefined;
  /**
   * PgBouncer shares one statement among all who prepare the same text, and keeps it when they close theirs. So a
   * comment sets apart a text that is parsed under other settings, or after a change of the schema.
   */
  textToParse(text: string, context: string): string;
  forgetAll(): void;
  /** `key` is that of the statement that failed, if it was prepared in an earlier round trip. */
  noteError(error: ServerError, key: string | undefined): void;
}

/** The statements that one connection keeps prepared. */
export class PreparedStatements {
  readonly #pool: Pool;
  readonly #statements = new Map<string, PreparedStatement>();
  /** Names that are of no use any more. They are closed in front of the next Parse. */
  #stale: string[] = [];
  /** What the latest pipeline parses and closes, which the server skips after a failure. */
  #parsing: PreparedStatement[] = [];
  #closing: string[] = [];
  #clock = 0;
  /** `suspended`: the transaction has changed what a text means, and may yet undo that. */
  #mode: 'idle' | 'preparing' | 'suspended' = 'idle';
  #context = '';

  constructor(pool: Pool, wire: Wire) {
    this.#pool = pool;
    // Statements outside a transaction do not pass through the driver.
    wire.on('commandComplete', ({ text }: { text: string }) => this.#onTag(text));
  }

  begin({ settings }: Begin): void {
    this.#mode = 'preparing';
    this.#context = settings ? parsingContextOf(settings) : '';
  }

  release(): void {
    this.#mode = 'idle';
  }

  /** Notes any statement of a transaction, before it is sent. */
  note(config: QueryConfig, shape: SqlShape): void {
    const effect = effectOnParsing(config, shape);
    if (effect !== 'none') this.#mode = 'suspended';
    if (effect === 'session') this.forgetAll();
  }

  startPipeline(): void {
    if (this.#parsing.length === 0) return;
    this.#parsing = [];
    this.#closing = [];
  }

  /** The prepared form of a statement of the program's, if it is to have one. Its Parse goes to `buffer`. */
  forQuery(config: QueryConfig, shape: SqlShape, buffer: MessageBuffer): PreparedStatement | undefined {
    const { text } = config;
    if (this.#mode !== 'preparing' || text === undefined || !isWorthPreparing(config, shape))
      return undefined;
    const known = this.#use(this.#context + text);
    // For the wrong number of values, the server's error would have our name for the statement in it.
    if ((known?.parameters ?? parametersOf(text)) !== (config.values?.length ?? 0)) return undefined;
    return known ?? (readsTheClock(text) ? undefined : this.#prepare(text, this.#context, buffer));
  }

  /** The messages that run a statement of our own in its prepared form, if it has one. */
  forOwn({ text, portal, values }: OwnSql, buffer: MessageBuffer): Buffer | undefined {
    if (this.#mode !== 'preparing') return undefined;
    const statement = this.#use(text) ?? this.#prepare(text, '', buffer);
    if (!statement) return undefined;
    return values
      ? run(statement.name, portal, values)
      : (statement.messages ??= run(statement.name, portal));
  }

  /** The latest pipeline has failed, at `failed` if that is a prepared statement. */
  noteFailure(error: ServerError | undefined, failed: PreparedStatement | undefined): void {
    if (error)
      this.#pool.noteError(error, failed && !this.#parsing.includes(failed) ? failed.key : undefined);
    for (const { key, returnsRows } of this.#parsing) if (returnsRows === undefined) this.forget(key);
    this.#stale.push(...this.#closing);
  }

  forget(key: string): void {
    const statement = this.#statements.get(key);
    if (statement && this.#statements.delete(key)) this.#stale.push(statement.name);
  }

  forgetAll(): void {
    for (const { name } of this.#statements.values()) this.#stale.push(name);
    this.#statements.clear();
  }

  #use(key: string): PreparedStatement | undefined {
    const statement = this.#statements.get(key);
    if (statement) statement.lastUse = ++this.#clock;
    return statement;
  }

  #prepare(text: string, context: string, buffer: MessageBuffer): PreparedStatement | undefined {
    const name = this.#pool.nameIfRepeated(text);
    if (name === undefined) return undefined;
    if (this.#statements.size >= MOST_STATEMENTS) this.#forgetLeastRecent();
    for (const stale of this.#stale.splice(0)) {
      buffer.add(closeStatement(stale));
      this.#closing.push(stale);
    }
    buffer.add(parse(name, this.#pool.textToParse(text, context)));
    const key = context + text;
    const statement = {
      key,
      name,
      parameters: parametersOf(text),
      lastUse: ++this.#clock,
      returnsRows: undefined,
      messages: undefined,
    };
    this.#statements.set(key, statement);
    this.#parsing.push(statement);
    return statement;
  }

  #forgetLeastRecent(): void {
    let oldest: PreparedStatement | undefined;
    for (const each of this.#statements.values()) if (!oldest || each.lastUse < oldest.lastUse) oldest = each;
    if (oldest) this.forget(oldest.key);
  }

  #onTag(tag: string): void {
    if (tag === 'SET' || tag === 'RESET') {
      if (this.#mode === 'idle') this.forgetAll();
    } else if (tag[0] === 'A' || tag[0] === 'D') {
      if (DISCARDED.test(tag)) this.forgetAll();
      else if (SCHEMA_CHANGED.test(tag)) this.#pool.forgetAll();
    }
  }
}
