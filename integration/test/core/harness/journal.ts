import type { Callbacks } from 'aftercommit';

export interface Journal {
  readonly log: string[];
  /** A callback that adds `entry` to the log. */
  readonly note: (entry: string) => () => void;
  /** Registers callbacks that log `name committed` or `name rolled back`. */
  readonly watch: (name: string) => void;
}

export function journal(callbacks: Pick<Callbacks, 'afterCommit' | 'afterRollback'>): Journal {
  const log: string[] = [];
  const note = (entry: string) => () => void log.push(entry);
  const watch = (name: string): void => {
    void callbacks.afterCommit(note(`${name} committed`));
    void callbacks.afterRollback(note(`${name} rolled back`), { withoutTx: 'ignore' });
  };
  return { log, note, watch };
}
