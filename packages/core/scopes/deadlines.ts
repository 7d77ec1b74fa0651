import { performance } from 'node:perf_hooks';

/** The `timeout` of a call under way. */
export interface Deadline {
  /** By `performance.now()`. */
  readonly deadline: number;
  checkClock(): void;
}

/** A look at one deadline takes far less than this, so the looks stay a small share of the time. */
const PAUSE_PER_DEADLINE = 0.001;

/** The deadlines in one transaction. They are checked after each statement, at the same cost for any number. */
export class Deadlines {
  readonly #all = new Set<Deadline>();
  #nextCheck = Infinity;

  add(each: Deadline): void {
    this.#all.add(each);
    this.#nextCheck = Math.min(this.#nextCheck, each.deadline);
  }

  delete(each: Deadline): void {
    this.#all.delete(each);
  }

  check(): void {
    const now = performance.now();
    if (now < this.#nextCheck) return;
    let earliest = Infinity;
    for (const each of this.#all) {
      if (each.deadline > now) earliest = Math.min(earliest, each.deadline);
      else if (this.#all.delete(each)) each.checkClock();
    }
    this.#nextCheck = Math.max(earliest, now + this.#all.size * PAUSE_PER_DEADLINE);
  }
}
