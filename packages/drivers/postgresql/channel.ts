import { ignore } from '#seam';
import type { Transaction } from 'aftercommit';
import { Channel } from '../shared/channel.js';
import type { ControlEvent } from '../shared/control-events.js';
import type { Answer } from './answer.js';
import type { ClientSource } from './client-source.js';
import { submit } from './cursor.js';
import { sendAlone } from './lone-query.js';
import type { OwnSql } from './own-sql.js';
import { type Client, cutOff, type QueryConfig, type Submittable } from './pg-insides.js';
import { Pipeline } from './pipeline.js';
import type { PreparedStatements } from './prepared-statements.js';
import type { Preparer } from './preparer.js';
import type { ServerRun } from './server-run.js';
import type { TransactionId } from './transaction-id.js';

/** What a connection needs from the driver that lent it. */
export interface ChannelOwner {
  readonly piggyback: boolean;
  readonly preparer: Preparer | undefined;
  readonly serverRun: ServerRun;
  readonly commitTimeout: number;
  readonly resolveTimeout: number;
  readonly source: ClientSource;
  announce(event: ControlEvent): void;
  release(client: Client, discard: boolean): void;
}

interface Sent {
  readonly text?: string | undefined;
}

export class PgChannel extends Channel<Client, Answer> {
  /** Whether statements can share a round trip. */
  readonly pipelines: boolean;
  readonly #owner: ChannelOwner;
  readonly #transaction: Transaction | undefined;
  /** The program's statements that the server has not answered, the oldest first. */
  #unanswered: Sent[] = [];

  constructor(client: Client, owner: ChannelOwner, transaction: Transaction | undefined) {
    super(client);
    this.pipelines = owner.piggyback && client.connection !== undefined;
    this.#owner = owner;
    this.#transaction = transaction;
  }

  get running(): Sent | undefined {
    return this.#unanswered[0];
  }

  noteSent(statement: Sent): void {
    this.#unanswered.push(statement);
  }

  /** A statement that the client has given up on may run until the server answers something behind it. */
  noteAnswer({ end }: Answer, isOwn: boolean): void {
    if (end === 'silence' || end === 'skipped') return;
    if (!isOwn) this.#unanswered.shift();
    else if (this.#unanswered.length > 0) this.#unanswered = [];
  }

  announce(text: string, values?: readonly string[], error?: unknown): void {
    this.#owner.announce({ client: this.client, transaction: this.#transaction, text, values, error });
  }

  send(config: QueryConfig): Promise<Answer> {
    return new Promise((resolve) => {
      if (this.#start(resolve)) sendAlone(this.client, config, resolve);
    });
  }

  submit(submittable: Submittable): Promise<Answer> {
    return new Promise((resolve) => {
      this.#start(resolve);
      submit(this.client, submittable, resolve);
    });
  }

  /** Only for a connection that is not lost. */
  newPipeline(
    controls: readonly OwnSql[],
    transaction?: TransactionId,
    prepared?: PreparedStatements,
  ): Pipeline {
    const pipeline = new Pipeline(this, controls, transaction, prepared);
    this.expect(({ value }) => pipeline.isUnderWay && pipeline.onError(value));
    return pipeline;
  }

  /** Sends statements of our own, in as few round trips as it can, up to the first that fails. */
  async sendOwn(list: readonly OwnSql[]): Promise<Answer> {
    const last = list.at(-1);
    if (!last) return { end: 'done', ok: true, value: undefined };
    const split = list.findIndex((sql) => sql.values);
    if (split < 0) return this.send({ text: list.map((sql) => sql.text).join('; ') });
    const config = { text: last.text, values: last.values };
    if (list.length === 1 || this.lost) return this.send(config);
    if (this.pipelines) {
      return new Promise((resolve) =>
        this.newPipeline(list.slice(0, -1)).lead(config, undefined, false, resolve),
      );
    }
    const first = await this.sendOwn(list.slice(0, split || 1));
    return first.ok ? this.sendOwn(list.slice(split || 1)) : first;
  }

  holdFor(request: Promise<boolean>): void {
    this.trackCancel(request, 'a cancel request');
  }

  protected hangUp(): void {
    cutOff(this.client.on('error', ignore));
  }

  protected lostAnswer(error: unknown): Answer {
    return { end: 'silence', ok: false, value: error };
  }

  #start(onAnswer: (answer: Answer) => void): boolean {
    const isAlive = this.expect(onAnswer);
    if (isAlive) this.countRoundTrip();
    return isAlive;
  }
}
