import { clearInterval, setInterval } from 'node:timers';
import { type Attachment, withoutFrame } from '#seam';

const CHECKS = 4;

export interface Watched {
  /** `undefined` while it waits for nothing that could be waiting for it. Otherwise it changes with each step. */
  progress(): string | undefined;
  onStall(waitLimit: number): void;
}

interface Sighting {
  readonly progress: string;
  checks: number;
}

const watches = new WeakMap<Attachment, StallWatch>();

/** Finds the requests that have made no progress for `waitLimit`. One timer serves all those of a database. */
export class StallWatch {
  readonly #waitLimit: number;
  readonly #watched = new Map<Watched, Sighting | undefined>();
  #timer: NodeJS.Timeout | undefined = undefined;

  static of(attachment: Attachment): StallWatch {
    let watch = watches.get(attachment);
    if (!watch) watches.set(attachment, (watch = new StallWatch(attachment.waitLimit)));
    return watch;
  }

  private constructor(waitLimit: number) {
    this.#waitLimit = waitLimit;
  }

  add(watched: Watched): void {
    this.#watched.set(watched, undefined);
    this.#timer ??= withoutFrame(() =>
      setInterval(() => this.#check(), Math.ceil(this.#waitLimit / CHECKS)).unref(),
    );
  }

  delete(watched: Watched): void {
    this.#watched.delete(watched);
  }

  #check(): void {
    if (this.#watched.size === 0) {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
    for (const [watched, last] of this.#watched) {
      const progress = watched.progress();
      if (progress === undefined) this.#watched.set(watched, undefined);
      else if (progress !== last?.progress) this.#watched.set(watched, { progress, checks: 0 });
      else if (++last.checks === CHECKS) watched.onStall(this.#waitLimit);
    }
  }
}
