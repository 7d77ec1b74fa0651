// What the shared suite needs to know of an ORM. Each method is written as a user of that ORM would write it.
import type { Database } from 'aftercommit';
import type { PgOptions } from 'aftercommit/pg';

/** The suite makes these. A host maps `items` as a model, and may map `tags`. */
export const TABLES = `
  create table items (
    id serial primary key,
    name text not null unique,
    tenant text default current_setting('app.tenant', true),
    big bigint not null default 9007199254740993,
    price numeric not null default 1.50,
    at timestamptz not null default '2020-01-02 03:04:05.678+00',
    data jsonb not null default '{"a": [1]}'
  );
  create table tags (id serial primary key, item_id int not null references items on delete cascade, label text not null unique);
  create table pairs (value int unique deferrable initially deferred)`;

export interface OwnOptions {
  isolation?: 'serializable' | 'repeatable read';
}

/** The root handle, a clone of it, or a `tx`. */
export interface Handle {
  /** Through a model or builder. It may return the ORM's lazy thenable. */
  insert(name: string): PromiseLike<unknown>;
  /** The row of `items` with all its columns, or null or undefined, by the ORM's lookup of one unique row. */
  find(name: string): PromiseLike<any>;
  /** Those of all the rows in sight, sorted. */
  names(): Promise<string[]>;
  /** Raw SQL with no parameters. Resolves the rows. */
  raw(sql: string): Promise<any[]>;
  /** The ORM's own callback transaction. On a `tx`, its way to nest one. */
  transaction<T>(body: (tx: Handle) => Promise<T>, options?: OwnOptions): Promise<T>;
}

export interface Manual {
  tx: Handle;
  /** If the host has `hooks`: inserts the item in it, and runs `hook` from one of the ORM's hooks. */
  insertWithHook?(name: string, hook: () => unknown): Promise<unknown>;
  commit(): Promise<unknown>;
  rollback(): Promise<unknown>;
}

export interface Orm {
  database: Database;
  root: Handle;
  /** A clone, extension or repository that is made now, after the attach. */
  clone(): Handle;
  /** Calls the attach function again, on the same instance. */
  attachAgain(): Database;
  /** How often the ORM's or the pool's set-up has run for each connection so far, if it has a hook for that. */
  setUps?(): number[];
  /**
   * A call for which the ORM opens a transaction by itself. It inserts the item, and then runs `hook` from one of the
   * ORM's hooks inside that transaction, if the host has `hooks`. With `fails`, it fails after the insert.
   */
  implicit?(name: string, options?: { fails?: boolean; hook?: () => unknown }): Promise<unknown>;
  /** The ORM's own transaction, which inserts the item and has `hook` as the ORM's own after-commit hook. */
  withCommitHook?(name: string, hook: () => unknown): Promise<unknown>;
  /** The manual form. */
  begin?(): Promise<Manual>;
  /** Detaches, and closes the ORM and its pool. */
  close(): Promise<unknown>;
}

export interface Host {
  name: string;
  /** Which of the optional members of `Orm` it has. */
  has: readonly ('setUps' | 'implicit' | 'hooks' | 'withCommitHook' | 'begin')[];
  /** An attached instance with a pool of `max`. Errors of idle connections must be listened to. */
  open(url: string, max: number, options?: PgOptions): Promise<Orm>;
  /** Whether it has the class that the ORM gives a unique violation. With `atCommit`, a deferred one. */
  isUniqueViolation(error: any, atCommit: boolean): boolean;
}
