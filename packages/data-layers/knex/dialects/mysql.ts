import { type ClientClass, MYSQL_RULES, mysqlDriver, shapeOf } from '#drivers/mysql';
import { attach, ignore } from '#seam';
import type { Dialect } from '../dialect.js';
import type { KnexClient } from '../knex-insides.js';
import { poolOf } from './knex-pool.js';
import { lend, takeBack } from './lease.js';
import { runStream } from './mysql-stream.js';
import { runQuery } from './run-query.js';

interface Pool {
  /** The promise form wraps the callback form. */
  readonly pool?: Pool;
  readonly config?: { readonly connectionLimit?: number };
}

function clientClassOf(client: KnexClient): ClientClass {
  return (client as unknown as { driver: { Connection: ClientClass } }).driver.Connection;
}

/** The limit of a mysql2 pool that was given to knex as `connectionPool`. There, 0 stands for none. */
function foreignPoolSize(client: KnexClient): number | undefined {
  const given = client.config.connectionPool as Pool | undefined;
  return (given?.pool ?? given)?.config?.connectionLimit || undefined;
}

export const mysql: Dialect = {
  optionRules: MYSQL_RULES,

  attach(db, native, options) {
    const pool = poolOf(db, native, foreignPoolSize(db.client));
    const driver = mysqlDriver(pool, () => clientClassOf(db.client), options?.commitTimeout);
    return { attachment: attach(driver, options), sharesPool: false, undo: ignore };
  },

  query: (native, deferred, query) => runQuery(native, deferred, query, shapeOf(query.sql)),
  stream: runStream,
  lend,
  takeBack,
};
