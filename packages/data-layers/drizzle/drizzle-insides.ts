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

type Query = (config: unknown, values: unknown) => unknown;

/** Every query is prepared by a session, and sent to its `client`. */
export interface Session {
  readonly constructor: new (
    client: { query: Query },
    dialect: object,
    schema: unknown,
    options: object,
  ) => Session;
  readonly client: Pool;
  readonly dialect: object;
  readonly schema: unknown;
  /** The logger and the cache, where they were given. */
  readonly options: object;
  readonly logger: { logQuery(text: string, values: unknown[]): void };
  /** On a client that is no pool, it sends BEGIN and COMMIT there. */
  transaction(callback: Callback): Promise<unknown>;
  prepareQuery(query: { sql: string; params: unknown[] }): { execute(): Promise<unknown> };
}

export interface Tx {
  /** The number of savepoints around it. */
  readonly nestedIndex: number;
  transaction(callback: Callback): Promise<unknown>;
}

type TxClass = new (dialect: object, session: Session, schema: unknown, nestedIndex: number) => Tx;

/** A session like `like`, whose statements go to `query`. */
export const sessionOn = (like: Session, query: Query, options = like.options): Session =>
  new like.constructor({ query }, like.dialect, like.schema, options);

/** The class of a `tx` in the program's own copy of Drizzle, from a transaction that reaches no server. */
export function txClassOf(like: Session): Promise<TxClass> {
  const session = sessionOn(like, async () => ({ rows: [] }), {});
  return session.transaction((tx) => tx.constructor) as Promise<TxClass>;
}

/** Rejects as Drizzle does when its COMMIT fails with `error`. */
export function failedCommit(like: Session, error: Error): Promise<unknown> {
  const session = sessionOn(like, () => Promise.reject(error), {});
  return session.prepareQuery({ sql: 'commit', params: [] }).execute();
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
    'session.dialect': 'object',
    'session.options': 'object',
    'session.logger.logQuery': 'function',
    'session.transaction': 'function',
    'session.prepareQuery': 'function',
  });
  if (!isPool(db?.$client)) refuse('it must run on a pg.Pool. A single pg.Client cannot be attached.');
  return db as Db;
}
