import type { Database } from 'aftercommit';
import type { KnexOptions } from 'aftercommit/knex';
import type { Knex } from 'knex';
import type { Pool } from 'pg';

/**
 * - `postgres`: PostgreSQL's SQL and error codes, settings, deferred constraints and the `piggyback` option.
 * - `manyWriters`: a pool of several connections, which can all write at once.
 * - `isolation`: all three isolation levels, and `readOnly`.
 * - `cancel`: `sleep` waits on the server, and can be cancelled.
 * - `cursors`: `stream` keeps the connection while it is read.
 * - `knex`, `pool`: the client has that member.
 */
export type Capability = 'postgres' | 'manyWriters' | 'isolation' | 'cancel' | 'cursors' | 'knex' | 'pool';

/** A host library on a kind of server. */
export interface Target {
  readonly name: string;
  readonly capabilities: readonly Capability[];
  /** A fresh database with an empty table `items`, whose one column `name` is a text primary key. */
  createStore(): Promise<Store>;
}

export interface Store {
  /** A new, attached pool. A target without `manyWriters` may ignore `poolSize`. */
  connect(poolSize: number, options: KnexOptions): Client;
  /** The names in `items`, in any order, as a connection outside the pool sees them. */
  committed(): Promise<string[]>;
  /** Empties `items`, on that connection. */
  clear(): Promise<void>;
  close(): Promise<void>;
}

/** Every statement goes through the host's own interface, and is sent at once. */
export interface Client {
  readonly database: Database;
  readonly knex?: Knex;
  readonly pool?: Pool;
  /** A second row of the same name fails on the server. */
  readonly insert: (name: string) => Promise<unknown>;
  /** The names in `items`, sorted, as the current scope sees them. */
  readonly read: () => Promise<string[]>;
  /** A statement that the server refuses, with a message that holds `no_such_table`. */
  readonly fail: () => Promise<unknown>;
  /** Any SQL without values. Resolves the rows on PostgreSQL, and the host's result elsewhere. */
  readonly sql: (text: string) => Promise<any>;
  /** Needs `cancel`. */
  readonly sleep: (milliseconds: number) => Promise<unknown>;
  /** Needs `cursors`. Streams the rows of a SELECT, a few at a time. */
  readonly stream: (text: string) => AsyncIterable<any>;
  /** How many connections are out of the pool. */
  readonly borrowed: () => number;
  /** Attaches the same host object again. */
  readonly attach: (options?: KnexOptions) => Database;
  /** Ends the pool as a program would. Safe to call twice. */
  readonly close: () => Promise<void>;
}
