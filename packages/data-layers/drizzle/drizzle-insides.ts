// All that is assumed about the insides of Drizzle's node-postgres driver.
import type { Pool } from '#drivers/postgresql';
import { isPool } from '#pg';
import { checkShape } from '../orm/index.js';

export interface Config {
  readonly isolationLevel?: string | undefined;
  readonly accessMode?: string | undefined;
  readonly deferrable?: boolean | undefined;
}

export type Callback = (tx: Tx) => unknown;

/** Every query is prepared by a session, and sent to its `client`. */
export interface Session {
  readonly client: Pool;
  /** On a client that is no pool, it sends BEGIN and the rest there, and gives the `tx` this same session. */
  readonly transaction: (this: Session, callback: Callback, config?: Config) => Promise<unknown>;
  prepareQuery(query: { sql: string; params: unknown[] }): { execute(): Promise<unknown> };
}

export interface Tx {
  readonly session: Session;
  /** Sends SAVEPOINT and the rest through the new `tx`, which has this one's `session`. */
  readonly transaction: (this: Tx, callback: Callback) => Promise<unknown>;
}

/** The `cache` option. A select asks it before the server, and a write calls `onMutate` as it is sent. */
export interface Cache {
  get(...args: unknown[]): Promise<unknown>;
  put(...args: unknown[]): Promise<unknown>;
  onMutate(change: unknown): Promise<unknown>;
}

export interface Db {
  readonly session: Session;
  readonly $client: Pool;
  readonly $cache?: Cache | undefined;
}

const kindOf = (value: unknown): unknown =>
  (value as { constructor?: Record<symbol, unknown> } | null | undefined)?.constructor?.[
    Symbol.for('drizzle:entityKind')
  ];

/** Throws for all that cannot be attached. */
export function dbOf(given: unknown): Db {
  const refuse = (reason: string): never => {
    throw new TypeError(`attachDrizzle: ${reason}`);
  };
  const db = given as (Partial<Db> & { $primary?: unknown }) | null | undefined;
  if (db?.$primary) {
    refuse(
      'the reads of withReplicas() cannot follow a transaction. Attach its $primary, and use that in them.',
    );
  }
  const kind = kindOf(db);
  if (typeof kind !== 'string') refuse('expected what drizzle() returns.');
  if (kind === 'NodePgTransaction') refuse('expected what drizzle() returns, not the tx of a transaction.');
  if (kind !== 'NodePgDatabase') {
    refuse(`this is a ${String(kind)}. Only drizzle() from 'drizzle-orm/node-postgres' is supported.`);
  }
  checkShape('attachDrizzle', 'drizzle-orm 0.45', db, {
    'session.client': 'object',
    'session.transaction': 'function',
    'session.prepareQuery': 'function',
  });
  if (!isPool(db?.$client)) refuse('it must run on a pg.Pool. A single pg.Client cannot be attached.');
  return db as Db;
}
