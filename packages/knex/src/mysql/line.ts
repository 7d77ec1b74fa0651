import { settlesWithin } from '#core';
import { hangUp, killQuery } from './kill.js';
import {
  type Callback,
  type Client,
  type ClientClass,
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

export interface Landing extends Answer {
  readonly sent: boolean;
}

const SERVER_STATUS_IN_TRANS = 1;
const PROBE_LIMIT = 5000;
/** The pool's settings must not change the shape of the library's own results. */
const OWN_OPTIONS = { rowsAsArray: true, nestTables: false };

/** One mysql2 connection: what is under way on it, whether it is alive, and what the server last said of it. */
export class Line {
  readonly client: Client;
  lost: { readonly error: unknown } | undefined = undefined;
  roundTrips = 0;

  readonly #Class: ClientClass;
  #status = 0;
  #land: ((answer: Answer) => void) | undefined = undefined;
  #cancellable = false;
  #killing: Promise<void> | undefined = undefined;
  #wasKilled = false;

  constructor(client: Client, Class: ClientClass) {
    this.client = client;
    this.#Class = Class;
    client.on('error', this.cut);
  }

  /** As of the latest success. An error does not tell: `probe` first. */
  get inTransaction(): boolean {
    return (this.#status & SERVER_STATUS_IN_TRANS) !== 0;
  }

  /** Sends a statement of the library's own, which no cancel reaches. */
  ask(sql: string): Promise<Answer> {
    return this.#fly(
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
  async send(statement: MysqlStatement): Promise<Landing> {
    const before = this.roundTrips;
    this.#cancellable = true;
    const answer = await this.#fly(() =>
      statement.send({ __knexUid: this.client.__knexUid, query: this.#query }),
    );
    const sent = this.roundTrips > before;
    // After a timeout of mysql2's own, the statement is still running.
    if (!answer.ok && driverError(answer.value).code === 'PROTOCOL_SEQUENCE_TIMEOUT') this.cancel();
    else this.#cancellable = false;
    if (this.#killing) await this.#killing;
    this.#cancellable = false;
    if (this.#wasKilled) {
      this.#wasKilled = false;
      // If the server has kept a KILL that came late, this takes it.
      await this.#ping();
    }
    return { ...answer, sent };
  }

  cancel(): void {
    if (!this.#cancellable || this.#killing || this.lost) return;
    this.#wasKilled = true;
    this.#killing = killQuery(this.client, this.#Class, () => this.#cancellable)
      .catch(() => true)
      .then((isOver) => {
        this.#killing = undefined;
        if (!isOver) this.cut(new Error('The connection was closed, because KILL QUERY got no answer.'));
      });
  }

  /** Closes the connection, and settles what is under way with `error`. */
  readonly cut = (error: unknown): void => {
    if (this.lost) return;
    this.lost = { error };
    hangUp(this.client);
    this.#land?.({ ok: false, value: error });
  };

  /** knex and mysql2 both drop a closed connection from their pools. */
  leave(discard: boolean): void {
    this.client.off('error', this.cut);
    if (discard && !this.lost) hangUp(this.client);
  }

  readonly #query: Handle['query'] = (options, values, callback) => {
    const noted: Callback = (error, result, fields) => {
      if (!error) this.#status = lastHeader(result, fields)?.serverStatus ?? this.#status;
      callback?.(error, result, fields);
    };
    const command = this.client.query(options, values, callback && noted);
    this.roundTrips++;
    return command;
  };

  async #ping(): Promise<Answer> {
    const asked = this.ask('DO 0');
    if (!(await settlesWithin(asked, PROBE_LIMIT))) this.cut(new Error('The server did not answer in time.'));
    return asked;
  }

  async #fly(start: () => Promise<unknown>): Promise<Answer> {
    if (this.lost) return { ok: false, value: this.lost.error };
    const answer = await new Promise<Answer>((land) => {
      this.#land = land;
      new Promise((resolve) => resolve(start())).then(
        (value) => land({ ok: true, value }),
        (value: unknown) => land({ ok: false, value }),
      );
    });
    this.#land = undefined;
    if (answer.ok) this.#status = this.client.serverStatus ?? this.#status;
    else if (driverError(answer.value).fatal) this.cut(answer.value);
    return answer;
  }
}
