import { TransactionUsageError } from 'aftercommit';
import type { Dialect } from '../dialect.js';
import type { KnexClient } from '../knex-insides.js';
import { mysql } from './mysql.js';
import { pgnative, postgresql } from './postgresql.js';
import { sqlite } from './sqlite.js';

/** By knex's `dialect` and `driverName`. CockroachDB and Redshift have dialects of their own. */
const DIALECTS = new Map<string, Dialect>([
  ['postgresql/pg', postgresql],
  ['postgresql/pgnative', pgnative],
  ['mysql/mysql2', mysql],
  ['sqlite3/better-sqlite3', sqlite],
]);

export function dialectOf({ dialect, driverName }: KnexClient): Dialect {
  const found = DIALECTS.get(`${dialect}/${driverName}`);
  if (found) return found;
  const supported = Array.from(DIALECTS.keys(), (key) => key.split('/')[1]).join(', ');
  throw new TransactionUsageError(
    `attachKnex: the dialect "${dialect}" (driver "${driverName}") is not supported, so nothing was attached. ` +
      `Use one of these knex clients: ${supported}.`,
  );
}
