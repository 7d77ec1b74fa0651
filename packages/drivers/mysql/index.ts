// MySQL and MariaDB over mysql2, as data layers see them.
import { DATABASE_RULES, rules } from '#seam';
import type { Driver } from 'aftercommit';
import { type HostPool, pooledDriver } from '../shared/pooled-driver.js';
import { MysqlConnection } from './connection.js';
import type { ClientSource, Library, Handle, MysqlStatement } from './mysql-insides.js';
import { shapeOf } from './sql-text.js';

export { type Library, type Handle, type MysqlStatement, shapeOf };

export const MYSQL_RULES = { ...DATABASE_RULES, commitTimeout: rules.duration };

/** Resolves `[result, fields]`, as mysql2's promise form does. */
function statementOf(sql: string, given: readonly unknown[] | undefined): MysqlStatement {
  const shape = shapeOf(sql);
  const values = given?.slice();
  const send = (handle: Handle): Promise<unknown> =>
    new Promise((resolve, reject) => {
      handle.query({ sql }, values, (error, result, fields) =>
        error ? reject(error) : resolve([result, fields]),
      );
    });
  return { text: sql, control: shape.control, shape, send };
}

/**
 * It names no default isolation: many servers are set to 'read committed', and a nested call must not get less
 * than it asks for.
 */
export function mysqlDriver(
  pool: HostPool,
  source: ClientSource,
  commitTimeout = 60_000,
): Driver<MysqlStatement> {
  return pooledDriver(pool, {
    dialect: 'mysql',
    statement: statementOf,
    open: (checkout) => new MysqlConnection(checkout, source, commitTimeout),
  });
}
