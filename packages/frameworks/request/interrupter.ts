/** As much of an `AbortController` as a transaction uses. A real one costs more than the rest of its set-up. */
export class Interrupter {
  /** Tells the core that only one block listens. */
  readonly isUnshared = true;
  aborted = false;
  reason: unknown = undefined;
  #listener: (() => void) | undefined = undefined;

  get signal(): AbortSignal {
    // The core reads `aborted` and `reason`, and has one listener.
    return this as unknown as AbortSignal;
  }

  addEventListener(_type: 'abort', listener: () => void): void {
    this.#listener = listener;
  }

  removeEventListener(): void {
    this.#listener = undefined;
  }

  abort(reason: unknown): void {
    if (this.aborted) return;
    this.aborted = true;
    this.reason = reason;
    this.#listener?.();
  }
}
