import type { Begin, Control } from 'aftercommit';

const VERBS = {
  savepoint: 'SAVEPOINT',
  release: 'RELEASE SAVEPOINT',
  'rollback to': 'ROLLBACK TO SAVEPOINT',
};

/** A savepoint is named after its depth, so no text of the program's gets into it. */
export function controlText(control: Exclude<Control, Begin>): string {
  return control.kind === 'rollback' ? 'ROLLBACK' : `${VERBS[control.kind]} aftercommit_${control.depth}`;
}
