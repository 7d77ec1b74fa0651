import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { proseOf, rowNamesIn } from './markdown.ts';

export const TROUBLESHOOTING = 'docs/troubleshooting.md';

/** A class's `code` field, or a warning's `code` option. Those that start with ERR_ are Node's own. */
const CODE = /(?<=\bcode(?::| =) ')(?!ERR_)[A-Z][A-Z\d_]+(?=')/g;

/** Reports each error or warning code of the source that has no row on the troubleshooting page. */
export function checkCodes(root: string): string[] {
  const read = (file: string) => readFileSync(join(root, file), 'utf8');
  const listed = rowNamesIn(proseOf(read(TROUBLESHOOTING)));
  const codes = new Set(
    globSync('packages/**/*.ts', { cwd: root }).flatMap((file) => read(file).match(CODE) ?? []),
  );
  if (codes.size === 0) throw new Error('No error code was found in packages/.');
  return [...codes]
    .filter((code) => !listed.has(code))
    .map((code) => `${TROUBLESHOOTING}: no row for the code ${code}`);
}
