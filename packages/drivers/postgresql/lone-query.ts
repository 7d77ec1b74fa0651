import { type Answer, plainAnswer } from './answer.js';
import { MessageBuffer } from './message-buffer.js';
import {
  type Client,
  isServerError,
  type QueryCallback,
  type QueryConfig,
  type ServerError,
  subclassOfQuery,
  type Wire,
  withStream,
} from './pg-insides.js';
import { uncorkOverdue, uncorkSoon } from './write-batch.js';

const CONTROL_TAG = /^(BEGIN|START TRANSACTION|COMMIT|ROLLBACK|SAVEPOINT|RELEASE|PREPARE TRANSACTION)$/;

/** A `pg.Query` that has a round trip to itself, in the protocol that pg picks, and can tell how far it came. */
const loneQueryClass = subclassOfQuery(
  (Base) =>
    class extends Base {
      hiddenControl: string | undefined = undefined;
      /** With `standard_conforming_strings` off, the server ends its strings elsewhere than `shapeOf` does. */
      readonly #mayMislead = typeof this.text === 'string' && this.text.includes('\\');
      #stage: 'new' | 'submitting' | 'sent' | 'ready' = 'new';
      #completed = 0;
      #refusal: { readonly error: unknown } | undefined = undefined;
      #serverError: ServerError | undefined = undefined;

      override submit(wire: Wire): Error | null | undefined {
        // pg takes any stream that a program gives it.
        if (typeof wire.stream.cork === 'function') {
          wire.stream.cork();
          uncorkSoon(wire.stream);
        }
        if (this.rows || !this.requiresPreparation()) {
          this.#stage = 'sent';
          const error = super.submit(wire);
          if (error) this.#refusal = { error };
          return error;
        }
        // Older versions of pg send no Sync after a value has failed to serialise.
        const buffer = new MessageBuffer();
        this.#stage = 'submitting';
        try {
          const error = withStream(wire, buffer, () => super.submit(wire));
          if (error) this.#refusal = { error };
        } catch (error) {
          this.#refusal = { error };
        }
        this.#stage = 'sent';
        if (wire.stream.writable) wire.stream.write(buffer.finish());
        return null;
      }

      override handleCommandComplete(message: { readonly text: string }, wire: Wire): void {
        if (this.#mayMislead && CONTROL_TAG.test(message.text)) this.hiddenControl ??= message.text;
        this.#completed++;
        super.handleCommandComplete(message, wire);
      }

      override handleReadyForQuery(wire: Wire): void {
        uncorkOverdue();
        this.#stage = 'ready';
        super.handleReadyForQuery(wire);
      }

      override handleError(error: unknown, wire?: Wire): void {
        // A value failed to serialise. The error waits until the server has answered.
        if (this.#stage === 'submitting') this.#refusal = { error };
        else {
          if (this.#stage !== 'ready' && isServerError(error)) this.#serverError = error;
          super.handleError(error, wire);
        }
      }

      answerOf(error: unknown, result: unknown): Answer {
        const serverError = this.#serverError;
        const refusal = this.#refusal;
        if (serverError) {
          const committed = this.requiresPreparation() ? 0 : this.#completed;
          const value = refusal ? refusal.error : error;
          const progress = { committed, results: this._results };
          return { end: 'statement', ok: false, value, serverError, progress };
        }
        if (refusal && (this.#stage === 'ready' || error === refusal.error)) {
          return { end: 'unsent', ok: false, value: refusal.error };
        }
        if (this.#stage === 'ready') return { end: 'done', ok: !error, value: error ?? result };
        return { end: this.#stage === 'new' ? 'unsent' : 'silence', ok: false, value: error };
      }
    },
);

export function sendAlone(client: Client, config: QueryConfig, onAnswer: (answer: Answer) => void): void {
  try {
    if (!client.connection) {
      client.query({ ...config }, (error, result) => onAnswer(plainAnswer(error, result)));
      return;
    }
    const query = new (loneQueryClass(client))(config);
    // Named first: V8 puts a function literal that is assigned to a property straight into the old generation,
    // where it keeps the whole transaction alive through every minor collection.
    const callback: QueryCallback = (error, result) => {
      const { hiddenControl } = query;
      const answer = query.answerOf(error, result);
      onAnswer(hiddenControl ? { ...answer, hiddenControl } : answer);
    };
    query.callback = callback;
    client.query(query);
  } catch (error) {
    onAnswer(plainAnswer(error));
  }
}
