import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const tsc = join(import.meta.dirname, '../../../node_modules/.bin/tsc');

test.each([
  ['standard', []],
  ['legacy', ['--experimentalDecorators', '--emitDecoratorMetadata']],
])('the public types say what the functions do, with %s decorators', (_kind, flags) => {
  const args = ['-p', join(import.meta.dirname, 'types'), ...flags];
  const { stdout, stderr, status } = spawnSync(tsc, args, { encoding: 'utf8' });
  expect({ output: stdout + stderr, status }).toEqual({ output: '', status: 0 });
});
