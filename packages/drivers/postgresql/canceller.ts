import { setTimeout as sleep } from 'node:timers/promises';
import { type Deferred, deferred, ignore } from '#seam';
import { sendCancel, signalBackend } from './cancel.js';
import type { ClientSource } from './client-source.js';
import type { Client } from './pg-insides.js';

/** Milliseconds that a cancel request has to work, before the backend is signalled. */
const PATIENCE = 250;

/** The connection whose statements are cancelled. */
export interface Cancellable {
  readonly client: Client;
  readonly lost: unknown;
  readonly cancelling: Promise<void> | undefined;
  /** The oldest statement that the server has not answered. */
  readonly running: { readonly text?: string | undefined } | undefined;
  /** Holds back what is sent until `request` resolves, and cuts the connection if that is with false. */
  holdFor(request: Promise<boolean>): void;
}

/** Stops the running statement of one connection: by a cancel request, and if that fails to, by a signal. */
export class Canceller {
  readonly #channel: Cancellable;
  readonly #source: ClientSource;
  #givenUp: Deferred<void> | undefined = undefined;
  #isEscalating = false;

  constructor(channel: Cancellable, source: ClientSource) {
    this.#channel = channel;
    this.#source = source;
  }

  /** `backend` is its pid, if that is known better than from the login, where a pooler makes one up. */
  cancel(backend: () => number | undefined): void {
    const channel = this.#channel;
    if (channel.lost) return;
    if (!channel.cancelling) {
      this.#givenUp = deferred();
      channel.holdFor(sendCancel(channel.client, this.#source, this.#givenUp.promise));
    }
    if (this.#isEscalating) return;
    this.#isEscalating = true;
    void this.#escalate(backend).finally(() => (this.#isEscalating = false));
  }

  async #escalate(backend: () => number | undefined): Promise<void> {
    const channel = this.#channel;
    const { client, running } = channel;
    await sleep(PATIENCE, undefined, { ref: false });
    const pid = backend() ?? client.processID;
    if (!running?.text || typeof pid !== 'number') return;
    // Once the connection is cut, a pooler is free to lend its backend to another client.
    const isRunning = (): boolean =>
      channel.running === running && (!channel.lost || pid === client.processID);
    const hold = (signal: Promise<unknown>): void =>
      channel.holdFor(Promise.all([channel.cancelling, signal.catch(ignore)]).then(() => true));
    if (!isRunning()) return;
    if (!(await signalBackend(client, this.#source, { pid, text: running.text, isRunning, hold }))) return;
    // A request that a whole login has overtaken is lost, and ROLLBACK should not wait for it.
    const givenUp = this.#givenUp;
    await sleep(PATIENCE / 2, undefined, { ref: false });
    givenUp?.resolve();
  }
}
