// SQLite over better-sqlite3, as data layers see it.
import type { Driver } from 'aftercommit';
import { type HostPool, pooledDriver } from '../shared/pooled-driver.js';
import { SqliteConnection, type StatementCheck } from './connection.js';
import { shapeOf } from './sql-text.js';
import type { Handle, SqliteStatement } from './sqlite-insides.js';

export { type Client, readPragma } from './sqlite-insides.js';
export { shapeOf, type SqliteShape } from './sql-text.js';

/** Resolves the rows, or for a statement that returns none `{ changes, lastInsertRowid }`. */
function statementOf(sql: string, given: readonly unknown[] | undefined): SqliteStatement {
  const shape = shapeOf(sql);
  const values = given?.slice() ?? [];
  const send = async (handle: Handle): Promise<unknown> => {
    const prepared = handle.prepare(sql);
    return prepared.reader ? prepared.all(...values) : prepared.run(...values);
  };
  return { text: sql, control: shape.control, shape, send };
}

/** `check` throws for a statement that the host knows cannot work inside a transaction. */
export function sqliteDriver(pool: HostPool, check: StatementCheck): Driver<SqliteStatement> {
  return pooledDriver(pool, {
    dialect: 'sqlite',
    defaultIsolation: 'serializable',
    statement: statementOf,
    open: (checkout) => new SqliteConnection(checkout, check),
  });
}
