import { inspect } from 'node:util';
import type { Call, Entry, Ledger } from './ledger.ts';

const isLast = ({ attempt, call }: Entry): boolean => attempt === call.attempts;
const isKnown = ({ call }: Entry): boolean => call.ending === 'resolved' || call.ending === 'rejected';

const WRITE_RULES: Record<string, (entry: Entry, exists: boolean) => boolean> = {
  'afterCommit without its row': (entry, exists) => entry.afterCommit > 0 && !exists,
  'row without its afterCommit': (entry, exists) => exists && entry.afterCommit === 0 && isKnown(entry),
  'afterRollback for a row that exists': (entry, exists) => entry.afterRollback > 0 && exists,
  'undone write without its afterRollback': (entry, exists) =>
    !exists && entry.afterRollback === 0 && isKnown(entry),
  'more than one callback for a write': (entry) => entry.afterCommit + entry.afterRollback > 1,
  'afterCommit in a call that reported unknown': (entry) =>
    entry.afterCommit > 0 && entry.call.ending === 'unknown',
  'resolved call without its row': (entry, exists) =>
    entry.call.ending === 'resolved' && entry.direct && isLast(entry) && !exists,
  'rejected call with a row': (entry, exists) => entry.call.ending === 'rejected' && exists,
};

const CALL_RULES: Record<string, (call: Call) => boolean> = {
  'plain writes unknown though the server stayed up': (call) =>
    call.ending === 'unknown' && call.plain && call.serverStayedUp,
  hang: (call) => call.ending === 'running',
};

/** For each rule, its violations. `marks` are those found in the database. */
export function check(ledger: Ledger, marks: ReadonlySet<number>): Record<string, string[]> {
  const show = (value: unknown): string => inspect(value, { breakLength: Infinity });
  const found: Record<string, string[]> = {};
  for (const [rule, breaks] of Object.entries(WRITE_RULES)) {
    found[rule] = ledger.entries.filter((entry) => breaks(entry, marks.has(entry.mark))).map(show);
  }
  for (const [rule, breaks] of Object.entries(CALL_RULES))
    found[rule] = ledger.calls.filter(breaks).map(show);
  found['uncaught error'] = ledger.uncaught.map(show);
  found['pool not whole'] = ledger.poolFaults;
  return found;
}
