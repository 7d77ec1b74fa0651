// Type-checks the TypeScript blocks of README.md and docs/, or of the pages given as arguments.
import { glob, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { checkPage } from './docs/check-page.ts';

const root = join(import.meta.dirname, '../..');
const named = process.argv.slice(2);
const pages =
  named.length > 0 ? named : await Array.fromAsync(glob(['README.md', 'docs/**/*.md'], { cwd: root }));

let blocks = 0;
let problems = 0;
for (const page of pages.toSorted()) {
  const result = await checkPage(page, await readFile(resolve(root, page), 'utf8'));
  for (const problem of result.problems) console.error(problem);
  blocks += result.blocks;
  problems += result.problems.length;
}

console.log(`${blocks} TypeScript blocks on ${pages.length} pages: ${problems} problems`);
if (problems > 0 || (blocks === 0 && named.length === 0)) process.exitCode = 1;
