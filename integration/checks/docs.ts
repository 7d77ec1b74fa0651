// Checks README.md and docs/, or the pages given as arguments: their TypeScript blocks, their links, and that the API
// index, the doc comments and the list of codes cover the package.
import { glob, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { API_INDEX, checkComments, checkIndex } from './docs/api-index.ts';
import { checkPage } from './docs/check-page.ts';
import { checkCodes, TROUBLESHOOTING } from './docs/codes.ts';
import { checkLinks } from './docs/links.ts';
import { readPublicApi } from './docs/public-api.ts';

const root = join(import.meta.dirname, '../..');
const named = process.argv.slice(2);
const pages =
  named.length > 0 ? named : await Array.fromAsync(glob(['README.md', 'docs/**/*.md'], { cwd: root }));
const includes = (page: string) =>
  named.length === 0 || named.some((each) => resolve(root, each) === resolve(root, page));

let blocks = 0;
let problems = 0;
function report(found: string[]): void {
  for (const problem of found) console.error(problem);
  problems += found.length;
}

if (includes(API_INDEX)) {
  const api = readPublicApi(root);
  report(checkIndex(api, await readFile(join(root, API_INDEX), 'utf8')));
  report(checkComments(api));
  console.log(
    `${api.exports.length} exports, ${api.methods.length} methods and ${api.options.length} options`,
  );
}
if (includes(TROUBLESHOOTING)) report(checkCodes(root));

for (const page of pages.toSorted()) {
  report(checkLinks(root, page));
  const result = await checkPage(page, await readFile(resolve(root, page), 'utf8'));
  report(result.problems);
  blocks += result.blocks;
}

console.log(`${blocks} TypeScript blocks on ${pages.length} pages: ${problems} problems`);
if (problems > 0 || (blocks === 0 && named.length === 0)) process.exitCode = 1;
