// Which database a call means, when it names none.
import type { Database } from '../core/api.js';
import { choiceIn, withChoice } from '../core/chosen-database.js';
import { TransactionUsageError } from '../core/errors.js';
import { currentFrame } from '../core/frames.js';
import { type DatabaseEntry, type Frame, shared } from '../core/protocol.js';

const MOST_NAMED = 20;

export function choose(database: Database): Frame | undefined {
  return withChoice({ database, isDefault: false, isDraining: false, isChoice: true }, currentFrame());
}

/** As `withDatabase`, but it checks nothing and returns whatever `fn` returns untouched. */
export function callWithDatabase<T>(database: Database, fn: () => T): T {
  return shared.carrier.run(choose(database), fn);
}

/** `entries`, and any database that was detached under the running code, whose transaction goes on. */
function withDraining(entries: ReadonlySet<DatabaseEntry>): ReadonlySet<DatabaseEntry> {
  let all = entries;
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    const { entry } = frame;
    if (entry.isDraining && (entry.isDefault || entries !== shared.defaults)) all = new Set(all).add(entry);
  }
  return all;
}

const onlyOf = (entries: ReadonlySet<DatabaseEntry>): DatabaseEntry | undefined =>
  entries.size === 1 ? entries.values().next().value : undefined;

/** The database of `withDatabase`, else the only one attached, else the only one marked `default`. */
export function defaultDatabase(): Database | undefined {
  const entry =
    choiceIn(currentFrame()) ??
    onlyOf(withDraining(shared.attached)) ??
    onlyOf(withDraining(shared.defaults));
  return entry?.database;
}

/** Why there is no `defaultDatabase`. */
export function noDatabaseError(): TransactionUsageError {
  const entries = [...withDraining(shared.attached)];
  if (entries.length === 0) {
    return new TransactionUsageError(
      'No database is attached, so nothing ran. Call attachKnex(db) or attachPg(pool) first.',
    );
  }
  const names = entries
    .slice(0, MOST_NAMED)
    .map(({ database, isDefault }) => `"${database.name}"${isDefault ? ' (default)' : ''}`);
  if (entries.length > MOST_NAMED) names.push(`and ${entries.length - MOST_NAMED} more`);
  return new TransactionUsageError(
    `It is unclear which database is meant, so nothing ran. Attached: ${names.join(', ')}. ` +
      'Pass the "database" option, use withDatabase(), or attach exactly one with default: true. ' +
      'If one database was attached again by a hot reload, keep its knex or pool on globalThis, ' +
      'or call detach() on the old Database first.',
  );
}
