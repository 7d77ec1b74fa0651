import { namesIn, rowNamesIn, sectionsOf } from './markdown.ts';
import type { PublicApi } from './public-api.ts';

export const API_INDEX = 'docs/reference/api.md';

/**
 * Reports what the index lacks. An export is named below the second-level heading of its subpath, or in a table row
 * that starts with its subpath. An option starts a table row, in a section that names its owner.
 */
export function checkIndex({ exports, options }: PublicApi, markdown: string): string[] {
  const sections = sectionsOf(markdown);
  let chapter = '';
  const lines = sections.flatMap(({ heading, level, lines }) => {
    if (level <= 2) chapter = heading;
    return lines.map((line) => ({
      names: namesIn([line]),
      subpaths: namesIn([chapter]).union(rowNamesIn([line])),
    }));
  });
  const tables = sections.map(({ lines }) => ({ names: namesIn(lines), rows: rowNamesIn(lines) }));

  return [
    ...exports
      .filter(
        ({ name, subpath }) => !lines.some(({ names, subpaths }) => subpaths.has(subpath) && names.has(name)),
      )
      .map(({ name, subpath }) => `${API_INDEX}: the export ${name} of ${subpath} is missing`),
    ...options
      .filter(
        ({ name, owners }) =>
          !tables.some(({ names, rows }) => rows.has(name) && owners.some((owner) => names.has(owner))),
      )
      .map(({ name, owners }) => `${API_INDEX}: no row for the option ${name} of ${owners[0]}`),
  ];
}

/** Reports each export, method and option for which an editor has nothing to show. */
export function checkComments({ exports, methods, options }: PublicApi): string[] {
  return [
    ...exports.map((entry) => ({ ...entry, owner: entry.subpath })),
    ...methods,
    ...options.map((entry) => ({ ...entry, owner: entry.owners[0] })),
  ]
    .filter(({ hasComment }) => !hasComment)
    .map(({ name, owner }) => `packages: ${name} of ${owner} has no doc comment`);
}
