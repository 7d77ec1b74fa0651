import type { OwnSql } from './control-sql.js';
import { MessageBuffer } from './message-buffer.js';
import {
  type Client,
  clientClassOf,
  isServerError,
  type Query,
  type QueryCallback,
  type QueryClass,
  type QueryConfig,
  type ServerError,
  type Wire,
  withStream,
} from './pg-insides.js';
import { holdWrites } from './write-batch.js';

/** How one round trip ended. */
export interface PipelineResult {
  /**
   * - `done`: the statement ran. With `ok` false, the client could not read its rows.
   * - `unsent`: the client refused the statement. Those ahead of it ran.
   * - `ahead`, `statement`, `behind`: the server reported `serverError` there, and skipped the rest.
   * - `silence`: the client gave up, or the connection broke.
   */
  readonly end: 'done' | 'unsent' | 'ahead' | 'statement' | 'behind' | 'silence';
  /** Whether `value` is the statement's result, or an error. */
  readonly ok: boolean;
  readonly value: unknown;
  readonly serverError?: ServerError | undefined;
  /** The row of a query that was sent behind. */
  readonly trailer?: readonly (string | null)[] | undefined;
  /**
   * With an error in the statement, where replies can be counted. The simple protocol reports the last statement
   * of a text complete only after it has committed. The extended one commits later, so there the count is 0.
   */
  readonly progress?: { readonly committed: number; readonly results: unknown };
  /** After `silence`, the pipeline may still be under way: whether all ahead has run by now. */
  readonly passedAhead?: () => boolean;
  /** The tag of transaction control that the server has run as part of a text with a backslash. */
  readonly hiddenControl?: string;
}

interface Pipeline extends Query {
  readonly hiddenControl: string | undefined;
  result(error: unknown, result: unknown): PipelineResult;
}

type PipelineClass = new (
  config: QueryConfig,
  ahead: readonly OwnSql[],
  behind: readonly OwnSql[],
) => Pipeline;

export const NOTHING: readonly OwnSql[] = [];

const CONTROL_TAG = /^(BEGIN|START TRANSACTION|COMMIT|ROLLBACK|SAVEPOINT|RELEASE|PREPARE TRANSACTION)$/;

/** pg copies a config object property by property, at a cost that shows. Text and values need no copy. */
function isTextAndValues(config: QueryConfig): config is QueryConfig & { text: string } {
  for (const key in config) if (key !== 'text' && key !== 'values') return false;
  return typeof config.text === 'string' && Object.getPrototypeOf(config) === Object.prototype;
}

/**
 * A `pg.Query` with statements of our own ahead of it and behind it, all under one Sync: after a failure the
 * server skips the rest, so a statement never runs without its BEGIN. Only the middle one reaches pg's result.
 */
function definePipeline(Base: QueryClass): PipelineClass {
  return class extends Base {
    hiddenControl: string | undefined = undefined;

    readonly #ahead: readonly OwnSql[];
    readonly #behind: readonly OwnSql[];
    readonly #hasOwnSql: boolean;
    /** With `standard_conforming_strings` off, the server ends its strings elsewhere than `shapeOf` does. */
    readonly #mayMislead: boolean;
    #stage: 'new' | 'submitting' | 'sent' | 'ready' = 'new';
    #completed = 0;
    #submitted = false;
    #refusal: { readonly error: unknown } | undefined = undefined;
    #serverError: ServerError | undefined = undefined;
    #trailer: PipelineResult['trailer'] = undefined;

    constructor(config: QueryConfig, ahead: readonly OwnSql[], behind: readonly OwnSql[]) {
      const simple = isTextAndValues(config);
      super(simple ? config.text : config, simple ? config.values : undefined);
      this.query_timeout = config.query_timeout;
      // To pg an empty name is none. OpenTelemetry's SQL commenter swaps a query with none for a plain copy.
      if (typeof config.text === 'string') (this as { name?: string }).name ??= '';
      this.#ahead = ahead;
      this.#behind = behind;
      this.#hasOwnSql = ahead.length + behind.length > 0;
      this.#mayMislead = !this.#hasOwnSql && typeof config.text === 'string' && config.text.includes('\\');
    }

    override requiresPreparation(): boolean {
      return this.#hasOwnSql || super.requiresPreparation();
    }

    override submit(wire: Wire): Error | null | undefined {
      this.#submitted = true;
      holdWrites(wire.stream);
      if (this.rows || !this.requiresPreparation()) {
        const error = super.submit(wire);
        if (error) this.#refusal = { error };
        return error;
      }
      const buffer = new MessageBuffer();
      buffer.add(this.#ahead);
      this.#stage = 'submitting';
      try {
        const error = withStream(wire, buffer, () => super.submit(wire));
        if (error) this.#refusal = { error };
      } catch (error) {
        this.#refusal = { error };
      }
      this.#stage = 'sent';
      if (!this.#refusal) buffer.add(this.#behind);
      if (wire.stream.writable) wire.stream.write(buffer.finish());
      return null;
    }

    override handleDataRow(message: { readonly fields: readonly (string | null)[] }): void {
      if (!this.#hasOwnSql || this.#completed === this.#ahead.length) super.handleDataRow(message);
      else if (this.#completed > this.#ahead.length) this.#trailer = message.fields;
    }

    override handleCommandComplete(message: { readonly text: string }, wire: Wire): void {
      if (this.#mayMislead && CONTROL_TAG.test(message.text)) this.hiddenControl ??= message.text;
      if (this.#completed++ === this.#ahead.length || !this.#hasOwnSql)
        super.handleCommandComplete(message, wire);
    }

    override handleReadyForQuery(wire: Wire): void {
      this.#stage = 'ready';
      super.handleReadyForQuery(wire);
    }

    override handleError(error: unknown, wire?: Wire): void {
      // A value failed to serialise. The error waits until those ahead have been answered.
      if (this.#stage === 'submitting') this.#refusal = { error };
      else {
        if (this.#stage !== 'ready' && isServerError(error)) this.#serverError = error;
        super.handleError(error, wire);
      }
    }

    result(error: unknown, result: unknown): PipelineResult {
      const serverError = this.#serverError;
      const refusal = this.#refusal;
      const position = this.#completed - this.#ahead.length;
      if (serverError) {
        if (position < 0) return { end: 'ahead', ok: false, value: serverError, serverError };
        if (position === 0 || this.#behind.length === 0) {
          const progress = { committed: this.requiresPreparation() ? 0 : position, results: this._results };
          return {
            end: 'statement',
            ok: false,
            value: refusal ? refusal.error : error,
            serverError,
            progress,
          };
        }
        // pg reports a row that it could not parse in place of a later error.
        const ok = error === serverError;
        return { end: 'behind', ok, value: ok ? this._results : error, serverError };
      }
      if (refusal && (this.#stage === 'ready' || error === refusal.error)) {
        return { end: 'unsent', ok: false, value: refusal.error };
      }
      if (!this.#submitted && !this.#hasOwnSql) return { end: 'unsent', ok: false, value: error };
      if (this.#stage === 'ready') {
        return { end: 'done', ok: !error, value: error ?? result, trailer: this.#trailer };
      }
      return {
        end: 'silence',
        ok: false,
        value: error,
        passedAhead: () => this.#completed >= this.#ahead.length,
      };
    }
  };
}

const pipelineClasses = new WeakMap<QueryClass, PipelineClass>();

/** The result of a query that pg ran by itself. */
export function plainResult(error: unknown, result?: unknown): PipelineResult {
  if (!error) return { end: 'done', ok: true, value: result };
  if (isServerError(error)) return { end: 'statement', ok: false, value: error, serverError: error };
  return { end: 'silence', ok: false, value: error };
}

/** Sends one pipeline. With pg-native, it can only hold the one statement. */
export function sendPipeline(
  client: Client,
  config: QueryConfig,
  ahead: readonly OwnSql[],
  behind: readonly OwnSql[],
  answer: (result: PipelineResult) => void,
): void {
  try {
    if (!client.connection) {
      client.query({ ...config }, (error, result) => answer(plainResult(error, result)));
      return;
    }
    const Base = clientClassOf(client).Query;
    let Pipeline = pipelineClasses.get(Base);
    if (!Pipeline) pipelineClasses.set(Base, (Pipeline = definePipeline(Base)));
    const pipeline = new Pipeline(config, ahead, behind);
    // Named first: V8 puts a function literal that is assigned to a property straight into the old generation,
    // where it keeps the whole transaction alive through every minor collection.
    const callback: QueryCallback = (error, result) => {
      const { hiddenControl } = pipeline;
      const ended = pipeline.result(error, result);
      answer(hiddenControl ? { ...ended, hiddenControl } : ended);
    };
    pipeline.callback = callback;
    client.query(pipeline);
  } catch (error) {
    answer(plainResult(error));
  }
}
