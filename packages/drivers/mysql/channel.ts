import { settlesWithin } from '#seam';
import { Channel } from '../shared/channel.js';
import { hangUp, killQuery } from './kill.js';
import {
  type Callback,
  type Client,
  type ClientSource,
  driverError,
  type Handle,
  lastHeader,
  type MysqlStatement,
} from './mysql-insides.js';

/** A result or an error. */
export interface Answer {
  readonly ok: boolean;
  readonly value: unknown;
}

export interface StatementAnswer extends Answer {
  readonly sent: boolean;
}

const SERVER_STATUS_IN_TRANS = 1;
const PROBE_LIMIT = 5000;
/** The pool's settings must not change the shape of the library's own results. */
const OWN_OPTIONS = { rowsAsArray: true, nestTables: false };

/** One mysql2 connection: what is under way on it, whether it is alive, and what the server last said of it. */
export class MysqlChannel extends Channel<Client, Answer> {
  readonly #source: ClientSource;
  #status = 0;
  #cancellable = false;
  #wasKilled = false;

  constructor(client: Client, source: ClientSource) {
    super(client);
    this.#source = source;
  }

  /** As of the latest success. An error does not tell: `probe` first. */
  get inTransaction(): boolean {
    return (this.#status & SERVER_STATUS_IN_TRANS) !== 0;
  }

  /** Sends a statement of the library's own, which no cancel reaches. */
  ask(sql: string): Promise<Answer> {
    return this.#exchange(
      () =>
        new Promise((resolve, reject) => {
          const done: Callback = (error, result) => (error ? reject(error) : resolve(result));
          this.#query({ sql, ...OWN_OPTIONS }, undefined, done);
        }),
    );
  }

  /** Resolves whether the session still answers, which brings `inTransaction` up to date. */
  async probe(): Promise<boolean> {
    const { ok, value } = await this.#ping();
    if (!ok) this.cut(value);
    return ok;
  }

  /** Resolves once no cancel that was meant for `statement` can reach another. */
  async send(statement: MysqlStatement): Promise<StatementAnswer> {
    const before = this.roundTrips;
    this.#cancellable = true;
    const answer = await this.#exchange(() => statement.send({ query: this.#query }, this.client));
    const sent = this.roundTrips > before;
    // After a timeout of mysql2's own, the statement is still running.
    if (!answer.ok && driverError(answer.value).code === 'PROTOCOL_SEQUENCE_TIMEOUT') this.cancel();
    else this.#cancellable = false;
    if (this.cancelling) await this.cancelling;
    this.#cancellable = false;
    if (this.#wasKilled) {
      this.#wasKilled = false;
      // If the server has kept a KILL that came late, this takes it.
      await this.#ping();
    }
    return { ...answer, sent };
  }

  cancel(): void {
    if (!this.#cancellable || this.cancelling || this.lost) return;
    this.#wasKilled = true;
    this.trackCancel(
      killQuery(this.client, this.#source, () => this.#cancellable),
      'KILL QUERY',
    );
  }

  /** knex and mysql2 both drop a closed connection from their pools. */
  protected hangUp(): void {
    hangUp(this.client);
  }

  protected lostAnswer(error: unknown): Answer {
    return { ok: false, value: error };
  }

  readonly #query: Handle['query'] = (options, values, callback) => {
    const noted: Callback = (error, result, fields) => {
      if (!error) this.#status = lastHeader(result, fields)?.serverStatus ?? this.#status;
      callback?.(error, result, fields);
    };
    const command = this.client.query(options, values, callback && noted);
    this.countRoundTrip();
    return command;
  };

  async #ping(): Promise<Answer> {
    const asked = this.ask('DO 0');
    if (!(await settlesWithin(asked, PROBE_LIMIT))) this.cut(new Error('The server did not answer in time.'));
    return asked;
  }

  async #exchange(start: () => Promise<unknown>): Promise<Answer> {
    if (this.lost) return { ok: false, value: this.lost.error };
    const answer = await new Promise<Answer>((settle) => {
      this.expect(settle);
      new Promise((resolve) => resolve(start())).then(
        (value) => settle({ ok: true, value }),
        (value: unknown) => settle({ ok: false, value }),
      );
    });
    if (answer.ok) this.#status = this.client.serverStatus ?? this.#status;
    else if (driverError(answer.value).fatal) this.cut(answer.value);
    return answer;
  }
}
