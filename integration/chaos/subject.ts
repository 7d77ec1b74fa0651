import type { TransactionOptions } from 'aftercommit';
import { openPool, type Adapter, type Pool, type PoolSetup } from './adapters.ts';

type Open = (body: () => Promise<void>, options: TransactionOptions) => Promise<unknown>;
type Register = (callback: () => unknown) => unknown;

/** What a fault run puts to the test. */
export interface Subject extends Pool {
  readonly name: string;
  readonly database: Record<'transaction' | 'inTransaction' | 'skipTransaction', Open> &
    Record<'beforeCommit' | 'afterCommit' | 'afterRollback', Register>;
}

/** Nothing else ends the wait for a statement whose connection has stalled. */
export const TIMEOUT = 4000;

export function librarySubject(adapter: Adapter, piggyback: boolean, setup: PoolSetup): Subject {
  const pool = openPool(adapter, setup, { piggyback, timeout: TIMEOUT, commitTimeout: 1500 });
  return { ...pool, name: piggyback ? adapter : `${adapter} without piggyback` };
}
