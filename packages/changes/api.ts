import type { Database } from 'aftercommit';

type IdPart = string | number | bigint | Date | Uint8Array;

/** What identifies a record: one value, or an array for a composite key. `7`, `7n` and `'7'` are the same id. */
export type RecordId = IdPart | readonly IdPart[];

type Write = 'create' | 'update' | 'destroy';

interface ChangeOf<Row, Action, Before> {
  /** The net effect: a record that was created and then updated is one `create`. */
  readonly action: Action;
  /** What the `id` option gave for the record. */
  readonly id: RecordId;
  /** The last values that were reported. */
  readonly record: Row;
  /** The values before the transaction first touched the record. */
  readonly before: Before;
  /** The fields that differ between `before` and `record`: all of them, where there is no `before`. */
  readonly changed: readonly string[];
}

/** What one transaction did to one record, all in all. */
export type Change<Row, Action extends string = never> =
  | ChangeOf<Row, 'create', undefined>
  | ChangeOf<Row, 'update', Row>
  | ChangeOf<Row, 'destroy', Row>
  | (Action extends string ? ChangeOf<Row, Action, Row | undefined> : never);

/** Narrows the changes that an observer hears of. */
export interface ObserverOptions<Row, Action extends string = never> {
  /** The actions to hear of. Default: all. */
  readonly on?: Write | Action | readonly (Write | Action)[] | undefined;
  /** Asked for each change, just before the observer would run. */
  readonly if?: ((change: Change<Row, Action>) => boolean | PromiseLike<boolean>) | undefined;
  /** Hear of this one record only. */
  readonly id?: RecordId | undefined;
}

/** The options of `defineChanges`. */
export interface ChangesOptions<Row, Action extends string = never> {
  /** Gives a record's id, by which the reports of one transaction are merged. Return an array for a composite key. */
  readonly id: (record: Row) => RecordId;
  /** The program's own actions, beside `create`, `update` and `destroy`. */
  readonly actions?: readonly Action[] | undefined;
  /** Whose transactions reports follow. Default: the innermost transaction on any database. */
  readonly database?: Database | undefined;
}

/**
 * The events of one kind of record. A report copies its values at once. Inside a transaction it returns a
 * resolved promise; outside one, the promise settles when the observers have run.
 */
export interface Changes<Row, Action extends string = never> {
  /** The name of this kind of record, as error messages give it. */
  readonly name: string;

  /** Reports an insert. */
  created(record: Row): Promise<void>;
  /** Reports an update. One that changes the id counts as a destroy and a create. */
  updated(before: Row, after: Row): Promise<void>;
  /** Reports a delete. */
  destroyed(record: Row): Promise<void>;
  /**
   * Reports one of the program's own `actions`.
   *
   * @example
   * await users.report('verify', user);
   */
  report(action: Action, record: Row): Promise<void>;

  /** Observes changes inside the transaction, just before COMMIT, where a throw undoes it. Returns its remover. */
  beforeCommit(
    observer: (change: Change<Row, Action>) => unknown,
    options?: ObserverOptions<Row, Action>,
  ): () => void;
  /**
   * Observes committed changes. Returns its remover.
   *
   * @example
   * users.afterCommit(({ record }) => mailer.welcome(record), { on: 'create' });
   */
  afterCommit(
    observer: (change: Change<Row, Action>) => unknown,
    options?: ObserverOptions<Row, Action>,
  ): () => void;
  /** Observes the changes that the rollback of a transaction or savepoint has undone. Returns its remover. */
  afterRollback(
    observer: (change: Change<Row, Action>, error: unknown) => unknown,
    options?: ObserverOptions<Row, Action>,
  ): () => void;

  /**
   * Mutes the reports that `body` makes until it settles. Concurrent calls are still heard.
   *
   * @example
   * await users.silently(() => importUsers(file));
   */
  silently<T>(body: () => T | PromiseLike<T>): Promise<T>;
}
