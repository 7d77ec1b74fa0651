import type { Database, DatabaseOptions } from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import knex from 'knex';
import pg from 'pg';
import { type ConstructorOptions, PgBoss } from 'pg-boss';
import { onTestFinished } from 'vitest';

export const HOSTS = ['knex', 'pg'] as const;

export const ORDERS = 'create table orders (id int primary key)';

export interface App {
  readonly database: Database;
  /** Writes through the host's own interface. */
  readonly order: (id: number) => Promise<unknown>;
}

/** Attaches a pool of one until the test ends. */
export function attach(host: (typeof HOSTS)[number], url: string, options?: DatabaseOptions): App {
  if (host === 'knex') {
    const db = knex({ client: 'pg', connection: url, pool: { min: 0, max: 1 } });
    onTestFinished(() => db.destroy());
    return { database: attachKnex(db, options), order: async (id) => await db('orders').insert({ id }) };
  }
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  onTestFinished(() => pool.end());
  return {
    database: attachPg(pool, options),
    order: (id) => pool.query('insert into orders values ($1)', [id]),
  };
}

export function startBoss(options: ConstructorOptions): Promise<PgBoss> {
  return new PgBoss({ supervise: false, schedule: false, ...options }).start();
}

let names = 0;
export const unique = (): string => `name-${++names}`;

export const undo = new Error('undo');

/** Swallows `undo`, and nothing else. */
export function undone(error: unknown): void {
  if (error !== undo) throw error;
}

/** Calls `fn` from the scope of a transaction that has ended, and returns what it returns. */
export async function late<T>(database: Database, end: 'commit' | 'rollback', fn: () => Promise<T>) {
  const ended = Promise.withResolvers<void>();
  let result!: Promise<T>;
  await database
    .transaction(() => {
      result = ended.promise.then(fn);
      if (end === 'rollback') throw undo;
    })
    .catch(undone);
  ended.resolve();
  return result;
}

const circular: Record<string, unknown> = {};
circular.self = circular;

export const NOT_JSON: [string, object][] = [
  ['a circular payload', circular],
  ['a BigInt payload', { total: 1n }],
];
