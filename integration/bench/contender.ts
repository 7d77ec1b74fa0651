export const POOL_SIZE = 10;
export const INSERT = 'insert into items (label) values ($1)';
export const ROW = { label: 'item' };

/** How many rows one run of each workload leaves. */
export const ROWS_OF = {
  /** A transaction with one insert. */
  insert: 1,
  /** A transaction with an insert, a savepoint with an insert, and an insert. */
  savepoint: 3,
  /** One insert with no BEGIN. */
  single: 1,
  /** One query outside any transaction. */
  outside: 0,
} as const;

export type Workload = keyof typeof ROWS_OF;

export interface Contender {
  readonly work: Partial<Record<Workload, () => PromiseLike<unknown>>>;
  /** Whether its writing workloads register `committed` as an after-commit callback. */
  readonly hasCallback: boolean;
}

/** What each file of `contenders/` exports as `open`. Only those in `orms/` come in two variants. */
export type Open = (url: string, committed: () => void, attached: boolean) => Contender | Promise<Contender>;
