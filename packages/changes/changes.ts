import { type Attachment, attachmentsInSight, checkFunction, type Rule } from '#seam';
import type { Changes } from './api.js';
import type { Journal } from './journal.js';
import { type Entry, WRITES } from './net-changes.js';
import { silence } from './silence.js';

export const ACTIONS_RULE: Rule = {
  expected: "an array of names other than 'create', 'update' and 'destroy'",
  test: (value) =>
    Array.isArray(value) && value.every((each) => typeof each === 'string' && each && !WRITES.includes(each)),
};

/** The public face of a journal. `boundAttachment` gives the database that its reports follow, if it has one. */
export function changesOf<Row extends object, Action extends string>(
  journal: Journal<Row, Action>,
  boundAttachment: () => Attachment | undefined,
): Changes<Row, Action> {
  const { name, observers } = journal;
  const submit = (...entries: Entry<Row>[]): Promise<void> =>
    journal.submit(boundAttachment() ?? attachmentsInSight()[0], entries);
  return {
    name,
    created: (record) => submit(journal.entry('create', record)),
    updated: (before, after) => submit(...journal.update(before, after)),
    destroyed: (record) => submit(journal.entry('destroy', record)),
    report(action, record) {
      if (!journal.actions.includes(action)) {
        const known = journal.actions.join(', ') || 'none';
        throw new TypeError(
          `${name}.report: "${action}" is not in the "actions" option, which has: ${known}.`,
        );
      }
      return submit(journal.entry(action, record));
    },
    beforeCommit: observers.beforeCommit.add,
    afterCommit: observers.afterCommit.add,
    afterRollback: observers.afterRollback.add,
    async silently(body) {
      checkFunction(`${name}.silently`, 'body', body);
      return silence(journal, body);
    },
  };
}
