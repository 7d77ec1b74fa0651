import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { proseOf, sectionsOf } from './markdown.ts';

/** The target of an inline link or image, or of a link's definition. */
const TARGET = /(?<=\]\(|^\[[^\]]+\]: +)[^\s)]+/g;
const ABSOLUTE = /^[a-z][a-z\d+.-]*:/i;

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(markdown: string): Set<string> {
  const anchors = new Set<string>();
  for (const { heading } of sectionsOf(markdown)) {
    const slug = heading
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

/** Reports each relative link of a page whose file or heading does not exist. */
export function checkLinks(root: string, page: string): string[] {
  const from = resolve(root, page);

  function isLive(target: string): boolean {
    const [path, anchor] = decodeURI(target).split('#');
    const file = path ? resolve(dirname(from), path) : from;
    if (!existsSync(file)) return false;
    return !anchor || !file.endsWith('.md') || anchorsOf(readFileSync(file, 'utf8')).has(anchor);
  }

  return proseOf(readFileSync(from, 'utf8')).flatMap((line, index) =>
    (line.replace(/`[^`]*`/g, '').match(TARGET) ?? [])
      .filter((target) => !ABSOLUTE.test(target) && !isLive(target))
      .map((target) => `${page}:${index + 1}: dead link to ${target}`),
  );
}
