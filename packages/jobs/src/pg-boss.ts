import { checkOptions, ignore, rules } from '#core';
import type { Database } from 'aftercommit';
import { checkSameDatabase, executorOf, postgresEngine } from './databases.js';
import { fixArguments, METHODS, type Signature, withExecutor } from './pg-boss/calls.js';

type Method =
  | 'send'
  | 'sendAfter'
  | 'sendThrottled'
  | 'sendDebounced'
  | 'insert'
  | 'flow'
  | 'publish'
  | 'update'
  | 'upsert'
  | 'cancel'
  | 'resume'
  | 'retry'
  | 'deleteJob'
  | 'complete'
  | 'fail';

type Boss = Record<Method, (...args: never[]) => Promise<unknown>>;

/** The methods of a `PgBoss` that write jobs, with their own types. */
export type TransactionalBoss<B extends Boss> = Pick<B, Method>;

export interface TransactionalBossOptions {
  /** The database that holds pg-boss's schema. Default: the one that `transaction` would use. */
  readonly database?: Database | undefined;
}

/**
 * Writes pg-boss's jobs on the current transaction's connection, so that they commit or vanish with the data.
 * `boss` itself stays as it is.
 *
 * @example
 * const jobs = transactionalBoss(boss);
 * await inTransaction(async () => jobs.send('receipts', { orderId: await insertOrder() }));
 */
export function transactionalBoss<B extends Boss>(
  boss: B,
  options?: TransactionalBossOptions,
): TransactionalBoss<B> {
  if (typeof (boss as Partial<B> | null | undefined)?.sendAfter !== 'function') {
    throw new TypeError('transactionalBoss: the first argument must be a PgBoss.');
  }
  checkOptions('transactionalBoss', options, { database: rules.database });
  const chosen = options?.database;

  async function call(method: Method, given: unknown[]): Promise<unknown> {
    const caller = `transactionalBoss.${method}`;
    const engine = postgresEngine(caller, chosen);
    checkSameDatabase(caller, engine);
    const signature: Signature = METHODS[method];
    const args = fixArguments(caller, signature, given);
    const invoke = (list: unknown[]): Promise<unknown> => boss[method](...(list as never[]));
    if (!engine.session()) return invoke(args);

    const { database } = engine;
    const run = (): Promise<unknown> => invoke(withExecutor(signature, args, executorOf(database)));
    if (!database.isInTransaction()) return run();
    // Below skipTransaction, this asks for a real transaction.
    if (signature.several) void database.beforeCommit(ignore, { key: ignore });
    // pg-boss awaits before its first statement. As a joined block, the call holds back the commit meanwhile.
    return database.inTransaction(run);
  }

  const methods = Object.keys(METHODS) as Method[];
  const entries = methods.map((method) => [method, (...args: unknown[]) => call(method, args)]);
  return Object.fromEntries(entries) as TransactionalBoss<B>;
}
