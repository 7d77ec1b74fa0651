import { ignore, withoutFrame } from '#core';
import type { Transaction } from 'aftercommit';
import { sendCancel } from './cancel.js';
import type { OwnSql } from './control-sql.js';
import { submit } from './cursor.js';
import { fly, type Landing, NOTHING } from './flight.js';
import { type Client, clientClassOf, cutOff, type QueryConfig, type Submittable } from './pg-insides.js';

/** A control statement that is about to be sent, or with `error` a COMMIT that has failed. */
export interface ControlEvent {
  readonly client: Client;
  readonly transaction: Transaction | undefined;
  readonly text: string;
  readonly values: readonly string[] | undefined;
  readonly error: unknown;
}

/** What a connection needs from the driver that lent it. */
export interface Lender {
  readonly piggyback: boolean;
  readonly commitTimeout: number;
  readonly resolveTimeout: number;
  /** What the pool passes to `new Client`. */
  readonly settings: () => unknown;
  announce(event: ControlEvent): void;
  release(client: Client, discard: boolean): void;
}

/** A borrowed client, and whether it is still alive. Whatever is sent on it lands, once, however it dies. */
export class Line {
  readonly client: Client;
  /** Whether statements can share a flight. */
  readonly rides: boolean;
  roundTrips = 0;
  lost: { readonly error: unknown } | undefined = undefined;
  /** Nothing may be sent until this is over, or the cancel could hit it. */
  cancelling: Promise<void> | undefined = undefined;

  readonly #lender: Lender;
  readonly #transaction: Transaction | undefined;
  #land: ((landing: Landing) => void) | undefined = undefined;

  constructor(client: Client, lender: Lender, transaction: Transaction | undefined) {
    this.client = client;
    this.rides = lender.piggyback && client.connection !== undefined;
    this.#lender = lender;
    this.#transaction = transaction;
    client.on('error', this.#onError);
  }

  /** An unconnected client for the same server, outside the pool. */
  readonly newClient = (): Client =>
    withoutFrame(() => new (clientClassOf(this.client))(this.#lender.settings()));

  announce(text: string, values?: readonly string[], error?: unknown): void {
    this.#lender.announce({ client: this.client, transaction: this.#transaction, text, values, error });
  }

  send(config: QueryConfig, ahead = NOTHING, behind = NOTHING): Promise<Landing> {
    return new Promise((resolve) => {
      if (this.#depart(resolve)) fly(this.client, config, ahead, behind, resolve);
    });
  }

  submit(submittable: Submittable): Promise<Landing> {
    return new Promise((resolve) => {
      this.#depart(resolve);
      submit(this.client, submittable, resolve);
    });
  }

  /** Sends statements of our own, in as few flights as it can, up to the first that fails. */
  async sendOwn(list: readonly OwnSql[]): Promise<Landing> {
    const last = list.at(-1);
    if (!last) return { end: 'done', ok: true, value: undefined };
    const bound = last.values && { text: last.text, values: last.values };
    if (bound && this.rides) return this.send(bound, list.slice(0, -1));
    const split = list.findIndex((sql) => sql.values);
    if (split < 0) return this.send({ text: list.map((sql) => sql.text).join('; ') });
    if (bound && list.length === 1) return this.send(bound);
    if (this.rides) return this.send({ text: last.text }, list.slice(0, -1));
    const first = await this.sendOwn(list.slice(0, split || 1));
    return first.ok ? this.sendOwn(list.slice(split || 1)) : first;
  }

  cancel(): void {
    if (this.lost || this.cancelling) return;
    this.cancelling = sendCancel(this.client, this.newClient)
      .catch(() => true)
      .then((acted) => {
        this.cancelling = undefined;
        if (!acted) this.cut(new Error('The connection was closed, because a cancel request got no answer.'));
      });
  }

  cut(error: unknown): void {
    this.#onError(error);
    cutOff(this.client);
  }

  /** Stops listening. A client that will be discarded keeps a listener, as it may still report errors. */
  leave(discard: boolean): void {
    this.client.removeListener('error', this.#onError);
    if (!discard) return;
    this.client.on('error', ignore);
    cutOff(this.client);
  }

  #depart(land: (landing: Landing) => void): boolean {
    this.#land = land;
    if (this.lost) this.#onError(this.lost.error);
    else this.roundTrips++;
    return !this.lost;
  }

  readonly #onError = (error: unknown): void => {
    this.lost ??= { error };
    this.#land?.({ end: 'silence', ok: false, value: this.lost.error });
  };
}
