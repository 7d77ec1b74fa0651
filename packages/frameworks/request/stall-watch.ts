import { AsyncResource } from 'node:async_hooks';
import { clearInterval, setInterval } from 'node:timers';
import { type Attachment, withoutFrame } from '#seam';

const CHECKS = 4;

export interface Watched {
  /** `undefined` while it waits for nothing that could be waiting for it. Otherwise it changes with each step. */
  progress(): string | undefined;
  onStall(waitLimit: number): void;
}

/** A request's place in the watch. */
export interface WatchEntry {
  readonly watched: Watched;
  /** In the list, or -1 once it is removed. */
  index: number;
  progress: string | undefined;
  stillChecks: number;
}

/** The timer serves all requests, so it must not carry the first one's context, such as its user, to the others. */
const AT_LOAD = withoutFrame(() => new AsyncResource('aftercommit.stall-watch'));

const watches = new WeakMap<Attachment, StallWatch>();

/** Finds the requests that have made no progress for `waitLimit`. One timer serves all those of a database. */
export class StallWatch {
  readonly #waitLimit: number;
  /** In no order. A `Map` that keeps growing and shrinking would be a request's largest cost. */
  readonly #entries: WatchEntry[] = [];
  #timer: NodeJS.Timeout | undefined = undefined;

  static of(attachment: Attachment): StallWatch {
    let watch = watches.get(attachment);
    if (!watch) watches.set(attachment, (watch = new StallWatch(attachment.waitLimit)));
    return watch;
  }

  private constructor(waitLimit: number) {
    this.#waitLimit = waitLimit;
  }

  add(watched: Watched): WatchEntry {
    const entry = { watched, index: this.#entries.length, progress: undefined, stillChecks: 0 };
    this.#entries.push(entry);
    this.#timer ??= AT_LOAD.runInAsyncScope(() =>
      setInterval(() => this.#check(), Math.ceil(this.#waitLimit / CHECKS)).unref(),
    );
    return entry;
  }

  remove(entry: WatchEntry): void {
    if (entry.index < 0) return;
    const last = this.#entries.pop();
    if (last && last !== entry) {
      last.index = entry.index;
      this.#entries[last.index] = last;
    }
    entry.index = -1;
  }

  #check(): void {
    if (this.#entries.length === 0) {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
    for (const entry of this.#entries.slice()) {
      const progress = entry.index < 0 ? undefined : entry.watched.progress();
      entry.stillChecks = progress !== undefined && progress === entry.progress ? entry.stillChecks + 1 : 0;
      entry.progress = progress;
      if (entry.stillChecks === CHECKS) entry.watched.onStall(this.#waitLimit);
    }
  }
}
