import type { Workload } from './workloads.ts';

export const POOL_SIZE = 10;
export const INSERT = 'insert into items (label) values ($1)';
export const ROW = { label: 'item' };

export interface Contender {
  readonly work: Partial<Record<Workload, () => PromiseLike<unknown>>>;
  /** Whether its writing workloads register `committed` as an after-commit callback. */
  readonly hasCallback: boolean;
}

/** What each file of `contenders/` exports as `open`. `variant` is what follows a `+` in the contender's name. */
export type Open = (url: string, committed: () => void, variant?: string) => Contender | Promise<Contender>;
