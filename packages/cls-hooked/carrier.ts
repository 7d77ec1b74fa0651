import type { Carrier, Frame } from '#seam';
import type { Namespace } from './namespace.js';

const FRAME = Symbol('aftercommit.frame');

export const frameIn = (context: object | null): Frame | undefined =>
  (context as { [FRAME]?: Frame } | null)?.[FRAME];

/**
 * Keeps the frame in a view of the program's context, not in a child of it. So `namespace.set` inside a
 * transaction reaches the context that it always did, and no chain of ended frames can grow.
 */
export class NamespaceCarrier implements Carrier {
  readonly namespace: Namespace;
  /** It still carries the transactions that were open when this one took over. */
  readonly #previous: Carrier;
  readonly #viewed = new WeakMap<object, object>();
  /** Contexts made here for want of one, with the number of keys that they started with. */
  readonly #standIns = new WeakMap<object, number>();

  constructor(namespace: Namespace, previous: Carrier) {
    this.namespace = namespace;
    this.#previous = previous;
  }

  getStore(): Frame | undefined {
    return frameIn(this.namespace.active) ?? this.#previous.getStore();
  }

  run<Args extends unknown[], Result>(
    frame: Frame | undefined,
    fn: (...args: Args) => Result,
    ...args: Args
  ): Result {
    if (this.#previous.getStore()) return this.#previous.run(undefined, () => this.run(frame, fn, ...args));
    // Not `namespace.run`, which writes to whatever is thrown, and so fails on a string or a frozen error.
    const { namespace } = this;
    const outer = namespace.active;
    const context = this.#contextFor(frame);
    if (context) namespace.enter(context);
    else namespace.active = null;
    try {
      return fn(...args);
    } finally {
      if (context) namespace.exit(context);
      else namespace.active = outer;
    }
  }

  /** `null` if there is nothing to carry: a pooled socket would keep even an empty context for life. */
  #contextFor(frame: Frame | undefined): object | null {
    const { active } = this.namespace;
    const own = active && (this.#viewed.get(active) ?? active);
    if (!frame && !frameIn(own)) {
      return own && this.#standIns.get(own) !== Reflect.ownKeys(own).length ? own : null;
    }
    const target = own ?? this.#standIn();
    const view = new Proxy(target, {
      get: (context, key, receiver): unknown => (key === FRAME ? frame : Reflect.get(context, key, receiver)),
    });
    this.#viewed.set(view, target);
    return view;
  }

  #standIn(): object {
    const context = this.namespace.createContext();
    this.#standIns.set(context, Reflect.ownKeys(context).length);
    return context;
  }
}
