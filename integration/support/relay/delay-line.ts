/** Timers are a millisecond or two off, so the end of a wait polls the clock from the event loop. */
const TIMER_ERROR = 2;

/** Runs actions in order, each `delay` milliseconds after it was given. */
export class DelayLine {
  readonly #delay: number;
  readonly #waiting: { due: number; action: () => void }[] = [];

  constructor(delay: number) {
    this.#delay = delay;
  }

  add(action: () => void): void {
    if (this.#delay === 0) return action();
    if (this.#waiting.push({ due: performance.now() + this.#delay, action }) === 1) this.#advance();
  }

  readonly #advance = (): void => {
    for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
      const left = next.due - performance.now();
      if (left > TIMER_ERROR + 1) return void setTimeout(this.#advance, left - TIMER_ERROR);
      if (left > 0) return void setImmediate(this.#advance);
      next.action();
      this.#waiting.shift();
    }
  };
}
