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
  /** Those that are `calling` or `returning`, by the frame of their call. */
  static readonly #collecting = new Map<Frame | undefined, Set<Awaiters>>();
  static readonly #byPromise = new Map<number, Awaiters>();
  /** One for all: Node calls every hook for every promise. */
  static #hook: ReturnType<typeof createHook> | undefined;
  static #count = 0;

  /** When to answer the call. */
  readonly answered: Promise<void>;
  readonly #origin = currentFrame();
  readonly #target: Frame;
  #phase: Phase = 'calling';

  constructor(target: Frame) {
    this.#target = target;
    queueMicrotask(() => this.#wait());
    this.answered = nextTurn().then(() => void (this.#phase = 'answering'));
    // Between two immediates, Node runs the promises and ticks that the first has set off, and nothing else.
    void nextTurn().then(() => {
      this.#phase = 'waiting';
      if (--Awaiters.#count > 0) return;
      Awaiters.#hook?.disable();
      Awaiters.#byPromise.clear();
    });
    const collecting = Awaiters.#collecting;
    collecting.set(this.#origin, (collecting.get(this.#origin) ?? new Set<Awaiters>()).add(this));
    if (Awaiters.#count++ === 0) (Awaiters.#hook ??= Awaiters.#createHook()).enable();
  }

  static #createHook(): ReturnType<typeof createHook> {
    return createHook({
      init(id, type, trigger) {
        if (type !== 'PROMISE') return;
        for (const each of Awaiters.#collecting.get(currentFrame()) ?? []) each.#onPromise(id, trigger);
      },
      before(id) {
        const awaiters = Awaiters.#byPromise.get(id);
        if (awaiters && awaiters.#phase === 'answering') currentCarrier().enterWith?.(awaiters.#target);
      },
    });
  }

  callReturns(): void {
    if (this.#phase === 'calling') this.#phase = 'returning';
  }

  #wait(): void {
    this.#phase = 'waiting';
    const others = Awaiters.#collecting.get(this.#origin);
    if (others?.delete(this) && others.size === 0) Awaiters.#collecting.delete(this.#origin);
  }

  /** The trigger of an `await` or a `then` is the promise that it waits for. That of a new promise is the running code. */
  #onPromise(id: number, trigger: number): void {
    if (trigger !== executionAsyncId()) Awaiters.#byPromise.set(id, this);
    else if (this.#phase === 'returning') this.#wait();
  }
}
