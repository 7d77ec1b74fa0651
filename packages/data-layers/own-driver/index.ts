import { attach, checkFunction, checkOptions, DATABASE_RULES, summarize } from '#seam';
import type { Connection, Database, DatabaseOptions, Driver, Statement } from '../../api/index.js';

/** A throw from one of these would stand between a transaction and its rollback, or its callbacks. */
function tryTo(connection: Connection<never>, method: 'cancel' | 'destroy' | 'release'): void {
  try {
    connection[method]();
  } catch (error) {
    process.emitWarning(`A driver's ${method}() threw: ${summarize(error)}`, 'AftercommitWarning');
  }
}

/** The core relies on `run` and `commit` never rejecting. If one does, nobody knows what the server did. */
function guard<S extends Statement>(connection: Connection<S>): Connection<S> {
  return {
    native: connection.native,
    async run(controls, statement) {
      try {
        return await connection.run(controls, statement);
      } catch (error) {
        tryTo(connection, 'destroy');
        return { effect: 'unknown', ok: false, value: error, roundTrips: 1 };
      }
    },
    canPipeline(statement) {
      try {
        return connection.canPipeline?.(statement) === true;
      } catch {
        return false;
      }
    },
    async commit() {
      try {
        return await connection.commit();
      } catch (error) {
        tryTo(connection, 'destroy');
        return { outcome: 'unknown', error, roundTrips: 1 };
      }
    },
    cancel: () => tryTo(connection, 'cancel'),
    destroy: () => tryTo(connection, 'destroy'),
    release: () => tryTo(connection, 'release'),
  };
}

function distrust<S extends Statement>(driver: Driver<S>): Driver<S> {
  return {
    dialect: driver.dialect,
    defaultIsolation: driver.defaultIsolation,
    get poolSize() {
      return driver.poolSize;
    },
    check: (begin) => driver.check?.(begin),
    statement: (sql, values) => driver.statement(sql, values),
    connect: async (transaction) => guard(await driver.connect(transaction)),
  };
}

/**
 * Attaches a database that has a driver of your own. Its statements go through `database.query`.
 *
 * @example
 * const database = createDatabase(myDriver, { name: 'ledger' });
 * await database.transaction(() => database.query('insert into entries values (?)', [1]));
 */
export function createDatabase<S extends Statement>(driver: Driver<S>, options?: DatabaseOptions): Database {
  for (const method of ['connect', 'statement'] as const) {
    checkFunction('createDatabase', `driver's "${method}"`, (driver as Driver<S> | undefined)?.[method]);
  }
  checkOptions('createDatabase', options, DATABASE_RULES);
  return attach(distrust(driver), options).database;
}
