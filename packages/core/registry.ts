// Which database a call means, when it names none.
import type { Database } from './api.js';
import { choiceIn } from './chosen-database.js';
import { TransactionUsageError } from './errors.js';
import { currentFrame } from './frames.js';
import { ATTACHMENT, type DatabaseEntry, shared } from './protocol.js';

export function isDatabase(value: unknown): value is Database {
  return typeof value === 'object' && value !== null && ATTACHMENT in value;
}

/** The attached databases, and any that was detached under the running code, whose transaction goes on. */
function candidates(): ReadonlySet<DatabaseEntry> {
  let entries = shared.attached;
  for (let frame = currentFrame(); frame; frame = frame.outer) {
    if (frame.entry.isDraining) entries = new Set(entries).add(frame.entry);
  }
  return entries;
}

/** The database of `withDatabase`, else the only one attached, else the only one marked `default`. */
export function defaultDatabase(): Database | undefined {
  const choice = choiceIn(currentFrame());
  if (choice) return choice.database;
  const entries = candidates();
  if (entries.size === 1) return entries.values().next().value?.database;
  const marked = [...entries].filter((entry) => entry.isDefault);
  return marked.length === 1 ? marked[0]?.database : undefined;
}

/** Why there is no `defaultDatabase`. */
export function noDatabaseError(): TransactionUsageError {
  const entries = [...candidates()];
  if (entries.length === 0) {
    return new TransactionUsageError(
      'No database is attached, so nothing ran. Call attachKnex(db) or attachPg(pool) first.',
    );
  }
  const names = entries.map(
    ({ database, isDefault }) => `"${database.name}"${isDefault ? ' (default)' : ''}`,
  );
  return new TransactionUsageError(
    `It is unclear which database is meant, so nothing ran. Attached: ${names.join(', ')}. ` +
      'Pass the "database" option, use withDatabase(), or attach exactly one with default: true. ' +
      'If one database was attached again by a hot reload, keep its knex or pool on globalThis, ' +
      'or call detach() on the old Database first.',
  );
}

export function unusedName(dialect: string): string {
  const taken = new Set(Array.from(shared.attached, (entry) => entry.database.name));
  let name = dialect;
  for (let number = 2; taken.has(name); number++) name = `${dialect} ${number}`;
  return name;
}
