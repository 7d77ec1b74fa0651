import type { Database, DatabaseOptions } from './api.js';
import type { Driver, Statement } from './driver.js';
import { Engine } from './engine.js';
import { checkFunction, checkOptions, DATABASE_RULES } from './options.js';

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
  return new Engine(driver, options).database;
}
