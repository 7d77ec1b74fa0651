import { checkFunction, checkOptions, rules, summarize } from '#seam';
import type { Change, ObserverOptions } from './api.js';
import { type Entry, type NetChange, netChanges } from './net-changes.js';
import { AN_ID, keyOf } from './record-id.js';
import { snapshot } from './values.js';

export type Phase = 'beforeCommit' | 'afterCommit' | 'afterRollback';

interface Observer<Row, Action extends string> {
  readonly fn: (change: Change<Row, Action>, error?: unknown) => unknown;
  readonly on: readonly string[] | undefined;
  readonly key: string | undefined;
  readonly condition: ((change: Change<Row, Action>) => unknown) | undefined;
}

/** The observers of one kind of record in one phase. */
export class Observers<Row extends object, Action extends string> {
  readonly #phase: Phase;
  readonly #label: string;
  readonly #actions: readonly string[];
  readonly #all = new Set<Observer<Row, Action>>();

  constructor(name: string, phase: Phase, actions: readonly string[]) {
    this.#phase = phase;
    this.#label = `${name}.${phase}`;
    this.#actions = actions;
  }

  get isEmpty(): boolean {
    return this.#all.size === 0;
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
      key: keyOf(options?.id),
      condition: options?.if,
    };
    this.#all.add(observer);
    return () => void this.#all.delete(observer);
  };

  /** Before the commit the first failure ends it. Afterwards a failure stops nobody, and is thrown at the end. */
  readonly notify = async (
    reports: (readonly Entry<Row>[])[],
    ...cause: [error?: unknown]
  ): Promise<void> => {
    if (this.isEmpty) return;
    const observers = [...this.#all];
    const errors: unknown[] = [];
    for (const change of netChanges(reports.flat())) {
      for (const observer of observers) {
        if (!this.#wants(observer, change)) continue;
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

  #wants(observer: Observer<Row, Action>, { action, key }: NetChange<Row>): boolean {
    return (
      this.#all.has(observer) && (observer.key ?? key) === key && (observer.on?.includes(action) ?? true)
    );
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
