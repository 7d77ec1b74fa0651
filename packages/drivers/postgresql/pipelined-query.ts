import type { Answer } from './answer.js';
import type { MessageBuffer } from './message-buffer.js';
import {
  type Client,
  type DataRow,
  type Query,
  type QueryCallback,
  type QueryConfig,
  type ServerError,
  subclassOfQuery,
  type Wire,
  withStream,
} from './pg-insides.js';
import type { PreparedStatement } from './prepared-statements.js';
import type { SqlShape } from './sql-text.js';

/** pg knows only the first query of a pipeline, which hands on all that it is told. */
export interface Router {
  submit(query: PipelinedQuery, wire: Wire): Error | null;
  /** The statement that the server is answering, if that is one of the program's. */
  readonly current: PipelinedQuery | undefined;
  onDataRow(message: DataRow): void;
  onCommandComplete(message: unknown, wire: Wire): void;
  onReady(): void;
  onError(error: unknown): void;
  /** Whether the server has run the controls at the front. */
  passedControls(): boolean;
}

/** One statement in a pipeline. pg encodes it, builds its result and calls back, as for any `pg.Query`. */
export interface PipelinedQuery extends Query {
  readonly config: QueryConfig;
  /** A statement of our own has none. */
  readonly shape: SqlShape | undefined;
  /** Why the client will not send it, if so. */
  readonly refusal: { readonly error: unknown } | undefined;
  readonly prepared: PreparedStatement | undefined;
  readonly isAnswered: boolean;
  /** Has pg write its messages. */
  encode(wire: Wire, buffer: MessageBuffer, prepared: PreparedStatement | undefined): void;
  refuse(error: unknown): void;
  takeRowDescription(message: unknown): void;
  takeDataRow(message: DataRow): void;
  takeCommandComplete(message: unknown, wire: Wire): void;
  /** Its place in the pipeline has been passed with no error. */
  pass(wire: Wire): void;
  fail(end: Answer['end'], error: unknown, serverError?: ServerError): void;
}

export type OnAnswer = (answer: Answer) => void;

const classOf = subclassOfQuery(
  (Base) =>
    class extends Base implements PipelinedQuery {
      refusal: PipelinedQuery['refusal'] = undefined;
      prepared: PreparedStatement | undefined = undefined;
      isAnswered = false;
      readonly config: QueryConfig;
      readonly shape: SqlShape | undefined;
      readonly #router: Router;
      /** What an error means that pg reports to it. */
      #stage: 'routing' | 'encoding' | 'answering' = 'routing';
      /** pg's `query_timeout` calls back with no word to the query. */
      #end: Answer['end'] = 'silence';
      #serverError: ServerError | undefined = undefined;
      #hasRows = false;

      constructor(router: Router, config: QueryConfig, shape: SqlShape | undefined, onAnswer: OnAnswer) {
        super(config);
        this.#router = router;
        this.config = config;
        this.shape = shape;
        // Named first: V8 puts a function literal that is assigned to a property straight into the old generation,
        // where it keeps the whole transaction alive through every minor collection.
        const callback: QueryCallback = (error, result) => {
          this.isAnswered = true;
          onAnswer(this.#answerOf(error, result));
        };
        this.callback = callback;
      }

      override requiresPreparation(): boolean {
        return true;
      }

      override hasBeenParsed(wire: Wire): unknown {
        return this.prepared !== undefined || super.hasBeenParsed(wire);
      }

      override submit(wire: Wire): Error | null {
        return this.#router.submit(this, wire);
      }

      override handleRowDescription(message: unknown): void {
        this.#router.current?.takeRowDescription(message);
      }

      override handleDataRow(message: DataRow): void {
        this.#router.onDataRow(message);
      }

      override handleCommandComplete(message: unknown, wire: Wire): void {
        this.#router.onCommandComplete(message, wire);
      }

      override handleReadyForQuery(): void {
        this.#router.onReady();
      }

      override handleError(error: unknown): void {
        if (this.#stage === 'encoding') this.refuse(error);
        else if (this.#stage === 'answering') super.handleError(error);
        else this.#router.onError(error);
      }

      encode(wire: Wire, buffer: MessageBuffer, prepared: PreparedStatement | undefined): void {
        const { name } = this;
        this.prepared = prepared;
        this.#stage = 'encoding';
        // Only for the Bind: pg would keep a record of any name that it sees later.
        if (prepared) this.name = prepared.name;
        buffer.dropsDescribe = prepared?.returnsRows === false;
        try {
          const error = withStream(wire, buffer, () => super.submit(wire));
          if (error) this.refuse(error);
        } catch (error) {
          this.refuse(error);
        }
        this.name = name;
        this.#stage = 'routing';
      }

      refuse(error: unknown): void {
        this.refusal = { error };
      }

      takeRowDescription(message: unknown): void {
        this.#hasRows = true;
        super.handleRowDescription(message);
      }

      takeDataRow(message: DataRow): void {
        super.handleDataRow(message);
      }

      takeCommandComplete(message: unknown, wire: Wire): void {
        if (this.prepared) this.prepared.returnsRows = this.#hasRows;
        super.handleCommandComplete(message, wire);
      }

      pass(wire: Wire): void {
        if (this.refusal) return this.fail('unsent', this.refusal.error);
        if (this.isAnswered) return;
        this.#end = 'done';
        this.#stage = 'answering';
        super.handleReadyForQuery(wire);
        this.#stage = 'routing';
      }

      fail(end: Answer['end'], error: unknown, serverError?: ServerError): void {
        if (this.isAnswered) return;
        this.#end = end;
        this.#serverError = serverError;
        super.handleError(error);
      }

      #answerOf(error: unknown, result: unknown): Answer {
        const end = this.#end;
        if (end === 'done' && !error) return { end, ok: true, value: result };
        if (end !== 'silence') return { end, ok: false, value: error, serverError: this.#serverError };
        return { end, ok: false, value: error, passedAhead: () => this.#router.passedControls() };
      }
    },
);

export function newPipelinedQuery(
  client: Client,
  router: Router,
  config: QueryConfig,
  shape: SqlShape | undefined,
  onAnswer: OnAnswer,
): PipelinedQuery {
  return new (classOf(client))(router, config, shape, onAnswer);
}
