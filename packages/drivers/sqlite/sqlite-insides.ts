// All that this folder assumes about better-sqlite3. It never imports it: it uses the host's connections.
import type { HostStatement } from '../shared/pooled-driver.js';
import type { SqliteShape } from './sql-text.js';

export interface Prepared {
  /** Whether it returns rows. */
  readonly reader: boolean;
  all(...values: unknown[]): unknown[];
  run(...values: unknown[]): unknown;
}

export interface Handle {
  prepare(sql: string): Prepared;
}

export interface Client extends Handle {
  readonly open: boolean;
  readonly inTransaction: boolean;
  exec(sql: string): unknown;
  /** A number, or with `safeIntegers` a bigint. */
  pragma(text: string, options: { readonly simple: true }): unknown;
}

export type SqliteStatement = HostStatement<SqliteShape, Handle>;

export const readPragma = (client: Client, name: string): number =>
  Number(client.pragma(name, { simple: true }));

function hasCode(error: unknown, prefix: string): boolean {
  const { code } = Object(error) as { code?: unknown };
  return typeof code === 'string' && code.startsWith(prefix);
}

/** Another connection holds the lock, or has written since this one's snapshot. */
export const isConflict = (error: unknown): boolean => hasCode(error, 'SQLITE_BUSY');

/** A commit that fails in this way may have reached the disk. */
export const isDiskError = (error: unknown): boolean => hasCode(error, 'SQLITE_IOERR');

/** better-sqlite3 has refused the text or the values before running anything. A user's function may throw too. */
export function wasNotRun(error: unknown): boolean {
  const { name, message = '' } = Object(error) as Partial<Error>;
  return (
    (name === 'TypeError' || name === 'RangeError') &&
    /can only bind|too big to be bound|parameter|supplied SQL string/.test(message)
  );
}
