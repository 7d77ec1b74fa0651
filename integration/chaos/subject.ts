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

/** The ways to send statements. */
export const MODES = {
  pipelined: {},
  prepared: { prepare: true },
  'without piggyback': { piggyback: false },
} as const;

export function librarySubject(adapter: Adapter, mode: keyof typeof MODES, setup: PoolSetup): Subject {
  const pool = openPool(adapter, setup, { ...MODES[mode], timeout: TIMEOUT, commitTimeout: 1500 });
  return { ...pool, name: `${adapter}, ${mode}` };
}
