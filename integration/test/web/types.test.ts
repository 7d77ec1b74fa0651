import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

test("the public types fit the frameworks' own under strict", { timeout: 240_000 }, () => {
  const tsc = pathOf('../../node_modules/.bin/tsc');
  const { status, stdout } = spawnSync(tsc, ['-p', pathOf('tsconfig.types.json')], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
