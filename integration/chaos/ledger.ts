/** One call that opened a transaction of its own. */
export interface Call {
  ending: 'running' | 'resolved' | 'rejected' | 'unknown';
  /** It is no `skipTransaction`, and its own body has a plain INSERT, UPDATE or DELETE. */
  plain: boolean;
  /** No restart or crash overlapped it. */
  serverStayedUp: boolean;
  attempts: number;
}

/** One write, and what its callbacks were told. */
export interface Entry {
  readonly mark: number;
  readonly call: Call;
  readonly attempt: number;
  /** No savepoint or joined block lies between it and its call. */
  readonly direct: boolean;
  afterCommit: number;
  afterRollback: number;
}

/** All that a run has seen from the program's side. */
export class Ledger {
  readonly calls: Call[] = [];
  readonly entries: Entry[] = [];
  readonly uncaught: unknown[] = [];
  /** What is wrong with each pool at the end. */
  readonly poolFaults: string[] = [];
}
