import { shapeOf, sqliteDriver } from '#drivers/sqlite';
import { attach, DATABASE_RULES, ignore } from '#seam';
import type { DeferredConnection, Dialect, NativeClient } from '../dialect.js';
import type { QueryObject } from '../knex-insides.js';
import { poolOf } from './knex-pool.js';
import { lend, takeBack } from './lease.js';
import { runQuery } from './run-query.js';
import { checkRebuild } from './sqlite-rebuild.js';

/** The connections of schema builders. */
const schemaChanges = new WeakSet<DeferredConnection>();

function query(native: NativeClient, deferred: DeferredConnection, compiled: QueryObject): Promise<unknown> {
  const shape = shapeOf(compiled.sql);
  if (compiled.method === undefined) schemaChanges.add(deferred);
  // knex's own pragma around a rebuild may go unheeded: the DROP TABLE that counts on it is checked instead.
  const isKnexOwn = shape.foreignKeys !== undefined && schemaChanges.has(deferred);
  return runQuery(native, deferred, compiled, isKnexOwn ? { ...shape, foreignKeys: undefined } : shape);
}

export const sqlite: Dialect = {
  optionRules: DATABASE_RULES,

  attach(host, options) {
    const driver = sqliteDriver(poolOf(host), checkRebuild);
    return { attachment: attach(driver, options), sharesPool: false };
  },

  query,

  // As in plain knex, all rows are read before the first is written, so a stream does not keep the connection.
  async stream(native, deferred, compiled, stream) {
    const closed = new Promise((resolve) => stream.once('close', resolve));
    try {
      const { response } = (await query(native, deferred, compiled)) as { response: unknown };
      if (Array.isArray(response)) for (const row of response) stream.write(row);
      stream.end();
    } catch (error) {
      // knex too keeps the failure of a stream from ending the process.
      stream.on('error', ignore).destroy(error as Error);
    }
    await closed;
  },

  lend,
  takeBack,
};
