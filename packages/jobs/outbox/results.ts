import { clearTimeout, setTimeout } from 'node:timers';
import { summarize } from '#seam';
import type { JobStore, ClaimedJob } from './boss.js';

/** Milliseconds for which a delivered job waits for others to be deleted with. */
const GATHER = 20;

/** jsonb takes no NUL and no lone surrogate; a round trip through UTF-8 replaces the latter. */
const storable = (text: string): string => Buffer.from(text).toString().replaceAll('\0', '\uFFFD');

/** Tells pg-boss how attempts ended. A result that does not reach it costs a second delivery, once the claim expires. */
export class Results {
  readonly #boss: JobStore;
  readonly #queue: string;
  readonly #report: (error: unknown) => void;
  readonly #sending = new Set<Promise<void>>();
  #delivered: string[] = [];
  #timer: NodeJS.Timeout | undefined = undefined;
  #deleting = false;

  constructor(boss: JobStore, queue: string, report: (error: unknown) => void) {
    this.#boss = boss;
    this.#queue = queue;
    this.#report = report;
  }

  /**
   * Delivered jobs are deleted in groups, because a statement costs the server far more than a row. Unlike a
   * failure, a success holds whichever attempt has the job by now, so the id alone names it.
   */
  succeeded({ id }: ClaimedJob): void {
    this.#delivered.push(id);
    this.#gather();
  }

  failed(claimed: ClaimedJob, error: unknown): void {
    this.#track(this.#boss.fail(this.#queue, [claimed], { message: storable(summarize(error)) }));
  }

  /** Sends what is gathered at once, and resolves when pg-boss has answered for everything. */
  async flush(): Promise<void> {
    this.#delete();
    while (this.#sending.size > 0) await Promise.all(this.#sending);
  }

  #gather(): void {
    if (this.#deleting || this.#delivered.length === 0) return;
    this.#timer ??= setTimeout(() => this.#delete(), GATHER);
  }

  #delete(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const ids = this.#delivered;
    if (ids.length === 0) return;
    this.#delivered = [];
    this.#deleting = true;
    this.#track(
      this.#boss.deleteJob(this.#queue, ids).finally(() => {
        this.#deleting = false;
        this.#gather();
      }),
    );
  }

  #track(statement: Promise<unknown>): void {
    const tracked = statement.catch(this.#report).then(() => void this.#sending.delete(tracked));
    this.#sending.add(tracked);
  }
}
