import { checkOptions, DATABASE_RULES } from '#seam';
import { createDatabase, type Database, type DatabaseOptions, TransactionUsageError } from 'aftercommit';

export const MEMORY = 'memory';

function refuse(): never {
  throw new TransactionUsageError(
    'The query did not run: memoryDatabase() has no server and stores nothing. Replace the code that queries, ' +
      'or use beginTestTransaction on a real database.',
  );
}

/**
 * Attaches a database with no server. Nesting, callbacks, middleware and options are the real ones, as a
 * transaction with no statement needs no connection. `query` is refused.
 *
 * @example
 * const database = memoryDatabase();
 * await signUp(fakeUsers, fakeMailer);
 * database.detach();
 */
export function memoryDatabase(options?: DatabaseOptions): Database {
  checkOptions('memoryDatabase', options, DATABASE_RULES);
  return createDatabase(
    { dialect: MEMORY, poolSize: Infinity, statement: refuse, connect: async () => refuse() },
    options,
  );
}
