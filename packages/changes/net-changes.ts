import type { RecordId } from './api.js';
import { changedFields, completed } from './values.js';

export const WRITES = ['create', 'update', 'destroy'];

/** One thing that happened to one record. Its values are copies that nothing changes. */
export interface Entry<Row> {
  readonly action: string;
  readonly id: RecordId;
  readonly key: string;
  /** Only for an update. */
  readonly before: Row | undefined;
  readonly record: Row;
  readonly muted: boolean;
}

export interface NetChange<Row> extends Omit<Entry<Row>, 'muted'> {
  readonly changed: readonly string[];
}

/** The entries of one record, folded in order. */
class History<Row extends object> {
  readonly #first: Entry<Row>;
  readonly #actions = new Set<string>();
  #lastWrite: Entry<Row> | undefined = undefined;
  /** Whether any write was not muted. */
  #isHeard = false;
  #before: Row | undefined;
  #record: Row;

  constructor(first: Entry<Row>) {
    this.#first = first;
    this.#before = this.#record = first.record;
  }

  add(entry: Entry<Row>): void {
    const { action, before, record } = entry;
    if (!WRITES.includes(action)) {
      if (!entry.muted) this.#actions.add(action);
      // Only writes say what the row holds.
      if (!this.#lastWrite) this.#before = this.#record = record;
      return;
    }
    const old = action === 'create' ? undefined : (before ?? record);
    // A report may hold only some of the fields, and the others then keep what is known of them.
    if (!this.#lastWrite) this.#before = old;
    else if (old && this.#before) this.#before = completed(this.#before, this.#record, old);
    this.#record = old ? completed(record, old, this.#record) : record;
    if (!this.#lastWrite && this.#before) this.#before = completed(this.#before, record, this.#record);
    if (action === 'destroy') this.#actions.clear();
    this.#lastWrite = entry;
    this.#isHeard ||= !entry.muted;
  }

  changes(): NetChange<Row>[] {
    const { id, key } = this.#first;
    const [before, record] = [this.#before, this.#record];
    const changed = changedFields(before, record);
    const write = this.#netWrite(changed);
    const actions = write ? [write, ...this.#actions] : [...this.#actions];
    return actions.map((action) => ({ action, id, key, before, record, changed }));
  }

  #netWrite(changed: readonly string[]): string | undefined {
    if (!this.#isHeard) return undefined;
    const last = this.#lastWrite;
    if (last?.action === 'destroy') return this.#before && !last.muted ? 'destroy' : undefined;
    if (!this.#before) return 'create';
    return changed.length > 0 ? 'update' : undefined;
  }
}

/**
 * In the order in which the records were first touched. A muted entry starts no change, but it counts towards
 * one that has started, or observers would hear of values and rows that are not there.
 */
export function netChanges<Row extends object>(entries: readonly Entry<Row>[]): NetChange<Row>[] {
  const histories = new Map<string, History<Row>>();
  for (const entry of entries) {
    if (!entry.muted && !histories.has(entry.key)) histories.set(entry.key, new History(entry));
    histories.get(entry.key)?.add(entry);
  }
  return [...histories.values()].flatMap((history) => history.changes());
}
