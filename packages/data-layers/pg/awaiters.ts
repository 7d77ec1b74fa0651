import { createHook, executionAsyncId } from 'node:async_hooks';
import { currentCarrier, currentFrame, type Frame, nextTurn } from '#seam';

/**
 * - `calling`: the call is still making its own promises.
 * - `returning`: its callers are awaiting it, one after the other.
 * - `waiting`: one of them has started something else, or all have yielded.
 * - `answering`: whatever runs now has been woken by the answer.
 */
type Phase = 'calling' | 'returning' | 'waiting' | 'answering';

/**
 * Moves the code that awaits the running call into `target`, as it resumes with the answer. Entering that frame
 * during the call would also take in whatever the callers start beside it. The hook lasts one turn of the event loop.
 */
export class Awaiters {
  /** When to answer the call. */
  readonly answered: Promise<void>;
  readonly #origin = currentFrame();
  readonly #ids = new Set<number>();
  #phase: Phase = 'calling';

  constructor(target: Frame) {
    const hook = createHook({
      init: (id, type, trigger) => type === 'PROMISE' && this.#onPromise(id, trigger),
      before: (id) =>
        this.#phase === 'answering' && this.#ids.has(id) && currentCarrier().enterWith?.(target),
    });
    queueMicrotask(() => (this.#phase = 'waiting'));
    this.answered = nextTurn().then(() => void (this.#phase = 'answering'));
    // Between two immediates, Node runs the promises and ticks that the first has set off, and nothing else.
    void nextTurn().then(() => hook.disable());
    hook.enable();
  }

  callReturns(): void {
    if (this.#phase === 'calling') this.#phase = 'returning';
  }

  /** The trigger of an `await` or a `then` is the promise that it waits for. That of a new promise is the running code. */
  #onPromise(id: number, trigger: number): void {
    if (this.#phase === 'waiting' || this.#phase === 'answering' || currentFrame() !== this.#origin) return;
    if (trigger !== executionAsyncId()) this.#ids.add(id);
    else if (this.#phase === 'returning') this.#phase = 'waiting';
  }
}
