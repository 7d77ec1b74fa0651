/** A page's lines, with those of code blocks and comments left empty, so that each keeps its number. */
export function proseOf(markdown: string): string[] {
  const blank = (text: string) => text.replace(/[^\n]/g, '');
  return markdown
    .replace(/^[ \t>]*(`{3,}|~{3,})[^`\n]*\n[^]*?^[ \t>]*\1|<!--[^]*?-->/gm, blank)
    .split(/\r?\n/);
}

export interface Section {
  heading: string;
  level: number;
  /** From its heading to the next one, of any level. */
  lines: string[];
}

export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = [];
  for (const line of proseOf(markdown)) {
    const [, marks, heading] = /^(#{1,6}) +(.*\S)/.exec(line) ?? [];
    if (marks && heading) sections.push({ heading, level: marks.length, lines: [] });
    sections.at(-1)?.lines.push(line);
  }
  return sections;
}

/** The names that the code spans of `lines` start with: `use` for `use(middleware)`. */
export function namesIn(lines: string[]): Set<string> {
  const spans = lines.flatMap((line) => [...line.matchAll(/`@?([^`]+)`/g)]);
  return new Set(spans.flatMap(([, code = '']) => /^[\w$/-]+/.exec(code) ?? []));
}

/** The names in the first column of the tables among `lines`. */
export const rowNamesIn = (lines: string[]): Set<string> =>
  namesIn(lines.flatMap((line) => /^\|[^|]*/.exec(line) ?? []));
