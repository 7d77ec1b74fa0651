import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '../../..');
const core = join(root, 'packages/core');

/** The files that each file reaches by any chain of imports, types included. */
function reachable() {
  const files = readdirSync(core, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts'),
  );
  const importsOf = (file) =>
    Array.from(
      readFileSync(join(core, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)\.js'/g),
      ([, path]) => join(dirname(file), `${path}.ts`),
    );
  return new Map(
    files.map((file) => {
      const found = new Set(importsOf(file));
      for (const each of found) for (const next of importsOf(each)) found.add(next);
      return [file, found];
    }),
  );
}

test('the largest circle of imports in the core is at most 8 files', () => {
  const reach = reachable();
  const circles = [...reach].map(([file, found]) =>
    [...found].filter((other) => reach.get(other)?.has(file)),
  );
  const [largest] = circles.toSorted((a, b) => b.length - a.length);
  expect(largest).toContain(join('scopes', 'scope.ts'));
  expect(largest.length, largest.join(', ')).toBeLessThanOrEqual(8);
});

test('the linter refuses each import against the direction of the layers', () => {
  const home = mkdtempSync(join(tmpdir(), 'aftercommit-layers-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  cpSync(join(root, '.oxlintrc.json'), join(home, '.oxlintrc.json'));
  const refused = [
    ['core', 'pg'],
    ['core', '#seam'],
    ['core', '../seam/index.js'],
    ['core', '../api/database.js'],
    ['api', '../seam/index.js'],
    ['jobs', '../api/database.js'],
    ['seam', '#drivers/postgresql'],
    ['drivers/mysql', '../../core/engine.js'],
    ['drivers/mysql', '../../data-layers/knex/dialect.js'],
    ['data-layers/knex', '../../core/scopes/scope.js'],
    ['data-layers/knex', '../../jobs/outbox.js'],
    ['frameworks/express', '#drivers/postgresql'],
    ['jobs', '../core/engine.js'],
    ['services', '../core/engine.js'],
  ];
  const allowed = [
    ['core', 'node:util'],
    ['api', '../core/engine.js'],
    ['seam', '../core/engine.js'],
    ['data-layers/knex', '#drivers/postgresql'],
    ['jobs', '#seam'],
  ];
  for (const [index, [folder, specifier]] of [...refused, ...allowed].entries()) {
    mkdirSync(join(home, 'packages', folder), { recursive: true });
    writeFileSync(
      join(home, 'packages', folder, `case-${index}.ts`),
      `import type { A } from '${specifier}';\nexport type B = A;\n`,
    );
  }
  let output = '';
  try {
    execFileSync(join(root, 'integration/node_modules/.bin/oxlint'), ['--format', 'unix'], { cwd: home });
  } catch (error) {
    output = String(error.stdout);
  }
  const flagged = Array.from(output.matchAll(/case-(\d+)\.ts.*no-restricted-imports/g), ([, index]) =>
    Number(index),
  );
  expect(flagged.toSorted((a, b) => a - b)).toEqual([...refused.keys()]);
});
