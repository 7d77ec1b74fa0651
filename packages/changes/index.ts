import { checkFunction, checkOptions, attachmentOf, rules } from '#seam';
import type { Changes, ChangesOptions } from './api.js';
import { ACTIONS_RULE, changesOf } from './changes.js';
import { Journal } from './journal.js';

export type { Change, Changes, ChangesOptions, ObserverOptions, RecordId } from './api.js';

/**
 * Defines the events of one kind of record. The code that writes reports each write, and observers hear of one
 * net change for each record and transaction.
 *
 * @example
 * const users = defineChanges<User>('user', { id: (user) => user.id });
 * users.afterCommit(({ record }) => search.index(record), { on: ['create', 'update'] });
 * await users.created(row);
 */
export function defineChanges<Row extends object, const Action extends string = never>(
  name: string,
  options: ChangesOptions<Row, Action>,
): Changes<Row, Action> {
  if (typeof name !== 'string' || name === '') {
    throw new TypeError("defineChanges: the name must be a non-empty string, such as 'user'.");
  }
  checkOptions('defineChanges', options, {
    id: rules.callable,
    actions: ACTIONS_RULE,
    database: rules.database,
  });
  checkFunction('defineChanges', 'option "id"', options?.id);
  const attachment = options.database && attachmentOf(options.database);
  return changesOf(new Journal(name, options.id, options.actions), () => attachment);
}
