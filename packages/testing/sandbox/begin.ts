import { checkOptions, type Attachment, attachmentOf, rules, withoutFrame } from '#seam';
import { type Database, TransactionUsageError } from 'aftercommit';
import { MEMORY } from '../memory-database.js';
import { Sandbox } from './sandbox.js';

export interface TestTransactionOptions {
  /**
   * Milliseconds that work waits for the connection while it sits idle, and that `rollback` waits for work under
   * way. Default: 3 000, or the database's `waitLimit` if that is lower.
   */
  readonly waitLimit?: number | undefined;
}

export interface TestTransaction {
  /**
   * Waits for work under way, then undoes everything. It rejects with `TestTransactionError` if a callback failed,
   * or if something could not be done as in production. A second call does nothing.
   */
  readonly rollback: () => Promise<void>;
}

/** Below the five seconds that vitest and Jest give a test, so that the error comes before their timeout. */
const WAIT_LIMIT = 3000;

const UNSUPPORTED = new Map([
  [
    'mysql',
    ', as a savepoint cannot be read-only there, and DDL and TRUNCATE commit. Empty the tables between tests instead',
  ],
  [
    'sqlite',
    ', as it checks deferred foreign keys only at a real COMMIT. Give each test a new database in memory instead',
  ],
]);

/** Each database is told once to close its latest sandbox, as a pool cannot end while that has its connection. */
const latest = new WeakMap<Attachment, Sandbox>();

function closeOnDetach(attachment: Attachment, sandbox: Sandbox): void {
  if (!latest.has(attachment)) {
    attachment.onDetach(() => {
      void latest.get(attachment)?.close();
      latest.delete(attachment);
    });
  }
  latest.set(attachment, sandbox);
}

function refusalOf({ name, driver, isSubstituted, database }: Attachment): string | undefined {
  if (driver.dialect !== 'postgresql' && driver.dialect !== MEMORY) {
    const advice = UNSUPPORTED.get(driver.dialect) ?? '. Empty the tables between tests instead';
    return `the dialect "${driver.dialect}" is not supported${advice}`;
  }
  if (isSubstituted)
    return `database "${name}" is already in one. Roll that back first, and run its tests in turn`;
  if (database.isInTransaction()) return 'it was called inside a transaction. Call it from beforeEach';
  return undefined;
}

/**
 * Runs all work of `database`, from any asynchronous context, in one transaction that never commits. The program's
 * transactions become savepoints, and their callbacks fire as in production.
 *
 * @example
 * let sandbox: TestTransaction;
 * beforeEach(async () => { sandbox = await beginTestTransaction(database); });
 * afterEach(() => sandbox.rollback());
 */
export async function beginTestTransaction(
  database: Database,
  options?: TestTransactionOptions,
): Promise<TestTransaction> {
  if (!rules.database.test(database)) {
    throw new TypeError(`beginTestTransaction: expected ${rules.database.expected}.`);
  }
  checkOptions('beginTestTransaction', options, { waitLimit: rules.duration });
  const attachment = attachmentOf(database);
  const refusal = attachment.isAttached ? refusalOf(attachment) : `database "${attachment.name}" is detached`;
  if (refusal) throw new TransactionUsageError(`No test transaction was begun: ${refusal}.`);

  const sandbox = new Sandbox(attachment, options?.waitLimit ?? Math.min(WAIT_LIMIT, attachment.waitLimit));
  closeOnDetach(attachment, sandbox);
  try {
    if (attachment.driver.dialect !== MEMORY) (await withoutFrame(() => sandbox.driver.connect())).release();
  } catch (error) {
    await sandbox.close();
    throw error;
  }
  return { rollback: () => sandbox.rollback() };
}
