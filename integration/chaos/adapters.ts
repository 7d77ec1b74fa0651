import type { Database } from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { attachPg, type PgOptions } from 'aftercommit/pg';
import knex, { type Knex } from 'knex';
import pg from 'pg';

export const ADAPTERS = ['pg', 'knex'] as const;
export type Adapter = (typeof ADAPTERS)[number];

export type Row = Record<string, unknown>;

export interface PoolSetup {
  readonly url: string;
  readonly max: number;
  /** More settings for each `pg.Client`. */
  readonly client?: pg.ClientConfig | undefined;
}

/** A pool of either kind, behind one interface. */
export interface Pool {
  readonly max: number;
  /** Each of `$1`, `$2` and so on must stand once, in order. */
  readonly run: (sql: string, values?: (string | number)[]) => Promise<Row[]>;
  /** Connections that are lent, and requests that wait for one. */
  readonly busy: () => number;
  readonly end: () => Promise<void>;
}

export interface AttachedPool extends Pool {
  readonly database: Database;
}

const ignore = (): void => {};
const rowsOf = (result: pg.QueryResult<Row> | pg.QueryResult<Row>[]): Row[] =>
  [result].flat().at(-1)?.rows ?? [];

export function newKnex({ url, max, client }: PoolSetup): Knex {
  const connection = { connectionString: url, ...client } as Knex.PgConnectionConfig;
  return knex({ client: 'pg', connection, pool: { min: 0, max }, log: { warn: ignore } });
}

/** `current` gives what to run a statement on. */
export function knexPool(db: Knex, max: number, current = (): Knex => db): Pool {
  return {
    max,
    run: async (sql, values = []) => rowsOf(await current().raw(sql.replaceAll(/\$\d+/g, '?'), values)),
    busy: () => db.client.pool.numUsed() + db.client.pool.numPendingAcquires(),
    end: () => db.destroy(),
  };
}

export function openPool(adapter: Adapter, setup: PoolSetup, options?: PgOptions): AttachedPool {
  const { url, max, client } = setup;
  if (adapter === 'knex') {
    const db = newKnex(setup);
    return { ...knexPool(db, max), database: attachKnex(db, options) };
  }
  // pg reports the death of an idle connection on the pool. That of a borrowed one is the library's to catch.
  const pool = new pg.Pool({ connectionString: url, max, ...client }).on('error', ignore);
  return {
    max,
    database: attachPg(pool, options),
    run: async (sql, values) => rowsOf(await pool.query<Row>(sql, values)),
    busy: () => pool.totalCount - pool.idleCount + pool.waitingCount,
    end: () => pool.end(),
  };
}
