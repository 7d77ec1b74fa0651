import { type Attachment, batchOutsideDatabases } from '#seam';
import type { RecordId } from './api.js';
import { type Entry, WRITES } from './net-changes.js';
import { Observers, type Phase } from './observers.js';
import { AN_ID, keyOf } from './record-id.js';
import { isSilenced } from './silence.js';
import { snapshot } from './values.js';

type Batches<Row> = Record<Phase, (entries: readonly Entry<Row>[]) => Promise<void>>;

/** Stands for the database where there is no transaction to name one. */
const NO_ATTACHMENT = {};

/** Takes the reports on one kind of record. They go in the core's batches, and so share the fate of their work. */
export class Journal<Row extends object, Action extends string> {
  readonly name: string;
  readonly actions: readonly string[];
  readonly observers: Record<Phase, Observers<Row, Action>>;
  readonly #idOf: (record: Row) => RecordId;
  readonly #batches = new WeakMap<object, Batches<Row>>();

  constructor(name: string, idOf: (record: Row) => RecordId, actions: readonly Action[] = []) {
    this.name = name;
    this.actions = [...actions];
    this.#idOf = idOf;
    const all = [...WRITES, ...actions];
    this.observers = {
      beforeCommit: new Observers(name, 'beforeCommit', all),
      afterCommit: new Observers(name, 'afterCommit', all),
      afterRollback: new Observers(name, 'afterRollback', all),
    };
  }

  entry(action: string, given: Row): Entry<Row> {
    const value: unknown = given;
    if (
      typeof value !== 'object' ||
      value === null ||
      Array.isArray(value) ||
      Object.keys(value).length === 0
    ) {
      throw new TypeError(
        `${this.name}: "${action}" was not reported. A record must be one object with fields of its own.`,
      );
    }
    const record = snapshot(given);
    const id = this.#idOf(record);
    const key = keyOf(id);
    if (key === undefined) {
      throw new TypeError(`${this.name}: "${action}" was not reported. The record's id must be ${AN_ID}.`);
    }
    return { action, id, key, before: undefined, record, muted: isSilenced(this) };
  }

  update(before: Row, after: Row): Entry<Row>[] {
    const [old, current] = [this.entry('update', before), this.entry('update', after)];
    if (old.key === current.key) return [{ ...current, before: old.record }];
    return [
      { ...old, action: 'destroy' },
      { ...current, action: 'create' },
    ];
  }

  /** Hands `entries` to the current transaction of `attachment`, or with none to the observers at once. */
  submit(attachment: Attachment | undefined, entries: readonly Entry<Row>[]): Promise<void> {
    const batches = this.#batchesOf(attachment);
    const after = async (): Promise<void> => {
      await Promise.all([batches.afterCommit(entries), batches.afterRollback(entries)]);
    };
    // Registering for this phase would cost `skipTransaction` its single statement.
    if (this.observers.beforeCommit.isEmpty) return after();
    // With no transaction the work is committed already, whatever a `beforeCommit` observer says.
    if (!attachment?.database.isInTransaction()) return batches.beforeCommit(entries).finally(after);
    const registered = after();
    return batches.beforeCommit(entries).then(() => registered);
  }

  #batchesOf(attachment: Attachment | undefined): Batches<Row> {
    let batches = this.#batches.get(attachment ?? NO_ATTACHMENT);
    if (!batches) {
      const batch = (phase: Phase, withoutTx: 'execute' | 'ignore'): Batches<Row>[Phase] =>
        attachment
          ? attachment.batch(phase, this.observers[phase].notify, { withoutTx })
          : batchOutsideDatabases(phase, this.observers[phase].notify, { withoutTx });
      batches = {
        beforeCommit: batch('beforeCommit', 'execute'),
        afterCommit: batch('afterCommit', 'execute'),
        afterRollback: batch('afterRollback', 'ignore'),
      };
      this.#batches.set(attachment ?? NO_ATTACHMENT, batches);
    }
    return batches;
  }
}
