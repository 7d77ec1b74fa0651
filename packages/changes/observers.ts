import { checkFunction, checkOptions, rules, summarize } from '#seam';
import type { Change, ObserverOptions } from './api.js';
import { type Entry, type NetChange, netChanges } from './net-changes.js';
import { AN_ID, keyOf } from './record-id.js';
import { snapshot } from './values.js';

export type Phase = 'beforeCommit' | 'afterCommit' | 'afterRollback';

interface Observer<Row, Action extends string> {
  readonly fn: (change: Change<Row, Action>, error?: unknown) => unknown;
  readonly on: readonly string[] | undefined;
  /** Greater for one that was added later. */
  readonly order: number;
  readonly condition: ((change: Change<Row, Action>) => unknown) | undefined;
}

/** The observers of one kind of record in one phase. */
export class Observers<Row extends object, Action extends string> {
  readonly #phase: Phase;
  readonly #label: string;
  readonly #actions: readonly string[];
  /** By the key of the one record that they hear of, or under `undefined` if they hear of all. */
  readonly #byKey = new Map<string | undefined, Set<Observer<Row, Action>>>();
  #added = 0;

  constructor(name: string, phase: Phase, actions: readonly string[]) {
    this.#phase = phase;
    this.#label = `${name}.${phase}`;
    this.#actions = actions;
  }

  get isEmpty(): boolean {
    return this.#byKey.size === 0;
  }

  readonly add = (fn: Observer<Row, Action>['fn'], options?: ObserverOptions<Row, Action>): (() => void) => {
    const action = rules.oneOf(...this.#actions);
    checkFunction(this.#label, 'observer', fn);
    checkOptions(this.#label, options, {
      on: {
        expected: `${action.expected}, or a non-empty array of those`,
        test: (value) => [value].flat().length > 0 && [value].flat().every((each) => action.test(each)),
      },
      if: rules.callable,
      id: { expected: AN_ID, test: (value) => keyOf(value) !== undefined },
    });
    const on = options?.on;
    const observer = {
      fn,
      on: on === undefined ? undefined : typeof on === 'string' ? [on] : [...on],
      order: ++this.#added,
      condition: options?.if,
    };
    const key = keyOf(options?.id);
    const group = this.#byKey.get(key) ?? new Set();
    this.#byKey.set(key, group.add(observer));
    return () => {
      if (group.delete(observer) && group.size === 0) this.#byKey.delete(key);
    };
  };

  /** Before the commit the first failure ends it. Afterwards a failure stops nobody, and is thrown at the end. */
  readonly notify = async (
    reports: (readonly Entry<Row>[])[],
    ...cause: [error?: unknown]
  ): Promise<void> => {
    if (this.isEmpty) return;
    const last = this.#added;
    const errors: unknown[] = [];
    for (const change of netChanges(reports.flat())) {
      for (const observer of this.#observersOf(change.key)) {
        if (observer.order > last || !this.#wants(observer, change)) continue;
        try {
          await this.#call(observer, change, cause);
        } catch (error) {
          if (this.#phase === 'beforeCommit') throw error;
          errors.push(error);
        }
      }
    }
    if (errors.length === 1) throw errors[0];
    if (errors.length > 1) {
      const message = `${this.#label}: observers failed ${errors.length} times, first with: ${summarize(errors[0])}`;
      throw new AggregateError(errors, message);
    }
  };

  #observersOf(key: string): Observer<Row, Action>[] {
    const both = [...(this.#byKey.get(undefined) ?? []), ...(this.#byKey.get(key) ?? [])];
    return both.sort((a, b) => a.order - b.order);
  }

  /** An earlier observer may have removed it. */
  #wants(observer: Observer<Row, Action>, { action, key }: NetChange<Row>): boolean {
    const isPresent = this.#byKey.get(undefined)?.has(observer) || this.#byKey.get(key)?.has(observer);
    return isPresent === true && (observer.on?.includes(action) ?? true);
  }

  async #call(
    { fn, condition }: Observer<Row, Action>,
    { action, id, record, before, changed }: NetChange<Row>,
    cause: [error?: unknown],
  ): Promise<void> {
    // Each gets a copy of its own, so that none can change what the next one is told.
    const change = snapshot({ action, id, record, before, changed }) as Change<Row, Action>;
    if (!condition || (await condition(change))) await fn(change, ...cause);
  }
}
