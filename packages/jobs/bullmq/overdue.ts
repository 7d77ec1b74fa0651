import { performance } from 'node:perf_hooks';
import { deferred, settlesWithin } from '#seam';
import type { Queue } from './queue.js';

interface Call {
  readonly sentAt: number;
  readonly jobs: number;
}

const known = new WeakMap<Queue, Overdue>();

/**
 * The calls to one queue that have timed out and are still unanswered. None can be taken back: each stays in the
 * queue's client until the server returns. So their number is bounded by holding back the next ones.
 */
export class Overdue {
  readonly #calls = new Set<Call>();
  readonly #waiting = new Set<() => void>();
  #jobs = 0;
  #lastSentAt = 0;
  /** When the newest call that has had an answer was sent. Older ones are lost rather than queued. */
  #answeredUpTo = -Infinity;

  static of(queue: Queue): Overdue {
    const overdue = known.get(queue) ?? new Overdue();
    known.set(queue, overdue);
    return overdue;
  }

  /**
   * Whether a call may be sent now. Beyond `limit` jobs, one may each time that the silence has doubled, as a
   * client can lose a call for good, and then only a new one can tell that the server is back.
   */
  admits(limit: number): boolean {
    const [oldest] = this.#calls;
    if (!oldest || this.#jobs < limit) return true;
    return performance.now() - oldest.sentAt >= 2 * (this.#lastSentAt - oldest.sentAt);
  }

  /** Whether there are fewer overdue jobs within `milliseconds`. A wait that ends leaves nothing behind. */
  async shrinksWithin(milliseconds: number): Promise<boolean> {
    const { promise, resolve } = deferred();
    this.#waiting.add(resolve);
    const shrunk = await settlesWithin(promise, milliseconds);
    this.#waiting.delete(resolve);
    return shrunk;
  }

  /** Whether `adding`, which was sent just now, settles within `milliseconds`. If not, it is overdue. */
  async watch(adding: Promise<unknown>, jobs: number, milliseconds: number): Promise<boolean> {
    const call = { sentAt: (this.#lastSentAt = performance.now()), jobs };
    const settled = adding.then(
      () => this.#answered(call),
      () => this.#forget(call),
    );
    if (await settlesWithin(settled, milliseconds)) return true;
    if (call.sentAt > this.#answeredUpTo) {
      this.#calls.add(call);
      this.#jobs += jobs;
    }
    return false;
  }

  #answered({ sentAt }: Call): void {
    this.#answeredUpTo = Math.max(this.#answeredUpTo, sentAt);
    for (const call of this.#calls) if (call.sentAt <= sentAt) this.#forget(call);
  }

  #forget(call: Call): void {
    if (!this.#calls.delete(call)) return;
    this.#jobs -= call.jobs;
    for (const wake of this.#waiting) wake();
    this.#waiting.clear();
  }
}
