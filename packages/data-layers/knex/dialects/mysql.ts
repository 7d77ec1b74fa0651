import { type Library, MYSQL_RULES, mysqlDriver, shapeOf } from '#drivers/mysql';
import { attach } from '#seam';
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

/** mysql2 writes this value as it is. */
const CURRENT_DATABASE = { toSqlString: () => 'database()' };

/** The limit of a mysql2 pool that was given to knex as `connectionPool`. There, 0 stands for none. */
function foreignPoolSize(client: KnexClient): number | undefined {
  const given = client.config.connectionPool as Pool | undefined;
  return (given?.pool ?? given)?.config?.connectionLimit || undefined;
}

export const mysql: Dialect = {
  optionRules: MYSQL_RULES,

  attach(host, options) {
    const source = {
      library: () => (host.client as unknown as { driver: Library }).driver,
      // Settings that are not a function's never change, and the connection has them.
      settings: async () => host.client.connectionConfigProvider && host.nextSettings(),
    };
    const driver = mysqlDriver(poolOf(host, foreignPoolSize(host.client)), source, options.commitTimeout);
    return { attachment: attach(driver, options), sharesPool: false };
  },

  // Where `connection` is a function, knex only learns the database's name with its first connection.
  clientMembers(client) {
    const database = client.database.bind(client);
    return { database: () => (client.connectionSettings ? database() : CURRENT_DATABASE) };
  },

  query(native, deferred, query) {
    const shape = shapeOf(query.sql);
    return runQuery(native, deferred, query, deferred.isLent ? { ...shape, isBorrowers: true } : shape);
  },
  stream: runStream,
  lend,
  takeBack,
};
