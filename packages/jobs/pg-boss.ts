import { checkOptions, ignore, rules } from '#seam';
import type { Database } from 'aftercommit';
import { checkSameDatabase, executorOf, postgresAttachment } from './databases.js';
import { fixArguments, invokeOn, METHODS, signatureOf } from './pg-boss/calls.js';
import { isBefore, seriesOf, tooOld } from './pg-boss/version.js';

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

/** Not every supported version has these. */
type LaterMethod = 'flow' | 'update' | 'upsert' | 'retry';

type Call = (...args: never[]) => Promise<unknown>;
type Boss = Record<Exclude<Method, LaterMethod>, Call> & Partial<Record<LaterMethod, Call>>;

/** The methods of a `PgBoss` that write jobs, with their own types. */
export type TransactionalBoss<B extends Boss> = Pick<B, Method & keyof B>;

/** The options of `transactionalBoss`. */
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
  const series = seriesOf(boss);
  if (!series) throw new TypeError('transactionalBoss: the first argument must be a PgBoss.');
  if (isBefore(series, '10')) {
    throw tooOld('transactionalBoss', series, '10', 'Its methods take other arguments.');
  }
  checkOptions('transactionalBoss', options, { database: rules.database });
  const chosen = options?.database;

  const call = async (method: Method, given: unknown[]): Promise<unknown> => {
    const caller = `transactionalBoss.${method}`;
    const signature = signatureOf(method, series);
    if (signature.since && typeof boss[method] !== 'function') {
      throw tooOld(caller, series, signature.since, 'This release has no such method.');
    }
    const attachment = postgresAttachment(caller, chosen);
    checkSameDatabase(caller, attachment);
    const args = fixArguments(caller, signature, given);
    const invoke = (list: unknown[]): Promise<unknown> => (boss[method] as Call)(...(list as never[]));
    if (!attachment.route()) return invoke(args);

    const { database } = attachment;
    const run = (): Promise<unknown> => invokeOn(executorOf(database), signature, args, invoke);
    if (!database.isInTransaction()) return run();
    // Below skipTransaction, this asks for a real transaction.
    if (signature.several) void database.beforeCommit(ignore, { key: ignore });
    // pg-boss awaits before its first statement. As a joined block, the call holds back the commit meanwhile.
    return database.inTransaction(run);
  };

  const methods = Object.keys(METHODS) as Method[];
  const entries = methods.map((method) => [method, (...args: unknown[]) => call(method, args)]);
  return Object.fromEntries(entries) as TransactionalBoss<B>;
}
