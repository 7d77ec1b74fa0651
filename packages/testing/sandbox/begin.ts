import { checkOptions, type Attachment, attachmentOf, rules, withoutFrame } from '#seam';
import { type Database, TransactionUsageError } from 'aftercommit';
import { MEMORY } from '../memory-database.js';
import { Sandbox } from './sandbox.js';

/** The options of `beginTestTransaction`. */
export interface TestTransactionOptions {
  /**
   * Milliseconds that work waits for the connection while it sits idle, and that `rollback` waits for work under
   * way. Default: 3 000, or the database's `waitLimit` if that is lower.
   */
  readonly waitLimit?: number | undefined;
}

/** What `beginTestTransaction` resolves. Call its `rollback` after the test, whether that passed or failed. */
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

/** The outermost sandbox of each database. It is closed at a detach, as a pool cannot end while it has a connection. */
const outermost = new WeakMap<Attachment, Sandbox>();
const beginning = new WeakSet<Attachment>();

function closeOnDetach(attachment: Attachment, sandbox: Sandbox): void {
  if (!outermost.has(attachment)) {
    attachment.onDetach(() => {
      void outermost.get(attachment)?.close();
      outermost.delete(attachment);
    });
  }
  outermost.set(attachment, sandbox);
}

function refuse(reason: string): never {
  throw new TransactionUsageError(`No test transaction was begun: ${reason}.`);
}

/** Returns the sandbox in which a new one would nest, if there is one. Throws if none can begin. */
function placeIn(attachment: Attachment): Sandbox | undefined {
  const { name, driver, isSubstituted, database } = attachment;
  if (!attachment.isAttached) refuse(`database "${name}" is detached`);
  if (driver.dialect !== 'postgresql' && driver.dialect !== MEMORY) {
    const advice = UNSUPPORTED.get(driver.dialect) ?? '. Empty the tables between tests instead';
    refuse(`the dialect "${driver.dialect}" is not supported${advice}`);
  }
  const outer = isSubstituted ? outermost.get(attachment)?.innermost : undefined;
  if (isSubstituted && (beginning.has(attachment) || outer?.driver !== driver || outer.isEnding)) {
    refuse(
      `database "${name}" is already in one that is still beginning or ending, or is another copy's of this ` +
        'package. Await each begin and rollback, and run its tests in turn',
    );
  }
  if (database.isInTransaction()) refuse('it was called inside a transaction. Call it from beforeEach');
  return outer;
}

/**
 * Runs all work of `database`, from any asynchronous context, in one transaction that never commits. The program's
 * transactions become savepoints, and their callbacks fire as in production. Called again before `rollback`, it
 * nests: load fixtures once in the outer one, and roll each test back to them.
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
  const outer = placeIn(attachment);
  beginning.add(attachment);
  try {
    if (outer && (!(await outer.settles()) || outer.isEnding)) {
      refuse(
        'the one around it is ending, or still has work under way. Await the fixtures, and end each manual trx',
      );
    }
    const waitLimit = options?.waitLimit ?? Math.min(WAIT_LIMIT, attachment.waitLimit);
    const sandbox = new Sandbox(attachment, waitLimit, outer);
    if (!outer) closeOnDetach(attachment, sandbox);
    if (attachment.driver.dialect !== MEMORY) await connect(sandbox);
    return { rollback: () => sandbox.rollback() };
  } finally {
    beginning.delete(attachment);
  }
}

async function connect(sandbox: Sandbox): Promise<void> {
  try {
    (await withoutFrame(() => sandbox.driver.connect())).release();
  } catch (error) {
    await sandbox.close();
    throw error;
  }
}
