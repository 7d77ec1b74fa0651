import { clearInterval, setInterval } from 'node:timers';
import type { Cursor } from '../driver.js';

const CHECKS = 4;

/** Calls `onStall` once a connection that others wait for has made no progress for `limit` milliseconds. */
export class Watchdog {
  readonly #limit: number;
  readonly #onStall: () => void;
  #timer: NodeJS.Timeout | undefined = undefined;
  #cursor: Cursor | undefined = undefined;

  constructor(limit: number, onStall: () => void) {
    this.#limit = limit;
    this.#onStall = onStall;
  }

  /** The connection is idle, or with `cursor` is held by that. */
  watch(cursor: Cursor | undefined): void {
    if (this.#timer && cursor === this.#cursor) return;
    this.stop();
    this.#cursor = cursor;
    let progress = cursor?.progress();
    let stillChecks = 0;
    this.#timer = setInterval(
      () => {
        const now = cursor?.progress();
        stillChecks = now === progress ? stillChecks + 1 : 0;
        progress = now;
        if (stillChecks < CHECKS) return;
        this.stop();
        this.#onStall();
      },
      Math.ceil(this.#limit / CHECKS),
    );
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#timer = this.#cursor = undefined;
  }
}
