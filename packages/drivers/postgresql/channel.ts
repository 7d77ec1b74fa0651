import { ignore } from '#seam';
import type { Transaction } from 'aftercommit';
import { Channel } from '../shared/channel.js';
import type { ControlEvent } from '../shared/control-events.js';
import { sendCancel } from './cancel.js';
import type { ClientSource } from './client-source.js';
import type { OwnSql } from './control-sql.js';
import { submit } from './cursor.js';
import { sendPipeline, type PipelineResult, NOTHING } from './pipeline.js';
import { type Client, cutOff, type QueryConfig, type Submittable } from './pg-insides.js';

/** What a connection needs from the driver that lent it. */
export interface ChannelOwner {
  readonly piggyback: boolean;
  readonly commitTimeout: number;
  readonly resolveTimeout: number;
  readonly source: ClientSource;
  announce(event: ControlEvent): void;
  release(client: Client, discard: boolean): void;
}

export class PgChannel extends Channel<Client, PipelineResult> {
  /** Whether statements can share a round trip. */
  readonly pipelines: boolean;
  readonly #owner: ChannelOwner;
  readonly #transaction: Transaction | undefined;

  constructor(client: Client, owner: ChannelOwner, transaction: Transaction | undefined) {
    super(client);
    this.pipelines = owner.piggyback && client.connection !== undefined;
    this.#owner = owner;
    this.#transaction = transaction;
  }

  announce(text: string, values?: readonly string[], error?: unknown): void {
    this.#owner.announce({ client: this.client, transaction: this.#transaction, text, values, error });
  }

  send(config: QueryConfig, ahead = NOTHING, behind = NOTHING): Promise<PipelineResult> {
    return new Promise((resolve) => {
      if (this.#start(resolve)) sendPipeline(this.client, config, ahead, behind, resolve);
    });
  }

  submit(submittable: Submittable): Promise<PipelineResult> {
    return new Promise((resolve) => {
      this.#start(resolve);
      submit(this.client, submittable, resolve);
    });
  }

  /** Sends statements of our own, in as few round trips as it can, up to the first that fails. */
  async sendOwn(list: readonly OwnSql[]): Promise<PipelineResult> {
    const last = list.at(-1);
    if (!last) return { end: 'done', ok: true, value: undefined };
    const bound = last.values && { text: last.text, values: last.values };
    if (bound && this.pipelines) return this.send(bound, list.slice(0, -1));
    const split = list.findIndex((sql) => sql.values);
    if (split < 0) return this.send({ text: list.map((sql) => sql.text).join('; ') });
    if (bound && list.length === 1) return this.send(bound);
    if (this.pipelines) return this.send({ text: last.text }, list.slice(0, -1));
    const first = await this.sendOwn(list.slice(0, split || 1));
    return first.ok ? this.sendOwn(list.slice(split || 1)) : first;
  }

  cancel(): void {
    if (this.lost || this.cancelling) return;
    this.trackCancel(sendCancel(this.client, this.#owner.source), 'a cancel request');
  }

  protected hangUp(): void {
    cutOff(this.client.on('error', ignore));
  }

  protected lostAnswer(error: unknown): PipelineResult {
    return { end: 'silence', ok: false, value: error };
  }

  #start(answer: (result: PipelineResult) => void): boolean {
    const isAlive = this.expect(answer);
    if (isAlive) this.countRoundTrip();
    return isAlive;
  }
}
