// A PgBoss does not tell its version, so the methods that it has must.
import { TransactionUsageError } from 'aftercommit';

/** The releases that differ in what this package relies on, oldest first. */
const SERIES = ['9 or older', '10', '11', '12.0 to 12.39', '12.40 or later'] as const;

export type Series = (typeof SERIES)[number];

/** `undefined` for what is no PgBoss at all. */
export function seriesOf(boss: unknown): Series | undefined {
  if (typeof boss !== 'object' || boss === null) return undefined;
  const has = (method: string): boolean => typeof Reflect.get(boss, method) === 'function';
  if (!has('sendAfter')) return undefined;
  if (has('fetchCompleted')) return '9 or older';
  if (has('purgeQueue')) return '10';
  // Without this method it is a program's stand-in for a PgBoss, which has the interface of the newest.
  if (!has('getQueueStats') || ['getSubscriptions', 'pauseQueue', 'drain'].some(has)) return '12.40 or later';
  // Version 11 copies its methods onto the instance, where 12 declares them on the class.
  return 'getQueueStats' in Object.getPrototypeOf(boss) ? '12.0 to 12.39' : '11';
}

export const isBefore = (found: Series, needed: Series): boolean =>
  SERIES.indexOf(found) < SERIES.indexOf(needed);

export function tooOld(caller: string, found: Series, needed: string, why: string): TransactionUsageError {
  return new TransactionUsageError(`${caller}: needs pg-boss ${needed} or later, and found ${found}. ${why}`);
}
