import type { OutboxJob } from './api.js';
import type { ClaimedJob } from './boss.js';
import { idOf } from './envelope.js';

/** What a handler gets. Few handlers read `signal`, so it is made on demand. */
export class Delivery implements OutboxJob {
  /** An own property, so that a spread keeps it. A getter in an object literal would cost a closure for each job. */
  static readonly #signal: PropertyDescriptor = {
    enumerable: true,
    get(this: Delivery) {
      return (this.#controller ??= new AbortController()).signal;
    },
  };

  readonly id: string;
  readonly task: string;
  readonly attempt: number;
  declare readonly signal: AbortSignal;
  #controller: AbortController | undefined = undefined;

  constructor(task: string, claimed: ClaimedJob) {
    this.id = idOf(claimed.data) ?? claimed.id;
    this.task = task;
    this.attempt = claimed.retryCount + 1;
    Object.defineProperty(this, 'signal', Delivery.#signal);
  }

  static abort(delivery: Delivery, reason: Error): void {
    (delivery.#controller ??= new AbortController()).abort(reason);
  }
}
