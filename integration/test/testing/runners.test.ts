import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { createStore } from './app.ts';

const { url, committed } = await createStore();
const cwd = join(import.meta.dirname, 'runners');
const modules = join(import.meta.dirname, '../../node_modules');

/** The Node that started npm. It may be as old as the library allows, where this file runs on a newer one. */
const installedNode =
  process.env.PATH?.split(delimiter)
    .map((folder) => join(folder, 'node'))
    .find((path) => !path.includes('node_modules') && existsSync(path)) ?? process.execPath;

function run(node: string, args: string[]) {
  const env = { PATH: process.env.PATH, SUITE_URL: url };
  return new Promise<{ code: unknown; stdout: string }>((resolve) => {
    execFile(node, args, { cwd, env }, (error, stdout) => resolve({ code: error?.code, stdout }));
  });
}

const readJson = (stdout: string) =>
  JSON.parse(stdout).testResults[0].assertionResults.map(({ title, status }) => [title, status === 'passed']);

const readTap = (stdout: string) =>
  Array.from(stdout.matchAll(/^ +(ok|not ok) \d+ - ((?:pg|knex) \w[\w ]*\w)/gm), ([, status, title]) => [
    title,
    status === 'ok',
  ]);

test.each([
  ['node:test', process.execPath, ['--test-reporter=tap', 'node.mjs'], readTap],
  ['node:test on the installed Node', installedNode, ['--test-reporter=tap', 'node.mjs'], readTap],
  ['vitest', process.execPath, [join(modules, 'vitest/vitest.mjs'), 'run', '--reporter=tap'], readTap],
  [
    'Jest',
    process.execPath,
    ['--experimental-vm-modules', join(modules, 'jest/bin/jest.js'), '--json', '--runInBand'],
    readJson,
  ],
])(
  'from the hooks of %s, tests are isolated and only a failed callback fails one',
  async (_, node, args, read) => {
    const { code, stdout } = await run(node, args);
    expect(read(stdout), stdout).toEqual(
      ['pg', 'knex'].flatMap((host) => [
        [`${host} orders`, true],
        [`${host} has a failing callback`, false],
        [`${host} orders again`, true],
        [`${host} detects requests`, true],
      ]),
    );
    expect(stdout).toContain('An afterCommit callback failed: The mailer is down');
    expect([code, await committed()]).toEqual([1, []]);
  },
  180_000,
);
