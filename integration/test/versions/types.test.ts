import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

test('the facades take their types from older releases too', () => {
  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2024 --types node';
  const { status, stdout } = spawnSync(
    path('../../node_modules/.bin/tsc'),
    [...flags.split(' '), path('types.ts')],
    {
      cwd: path('../..'),
      encoding: 'utf8',
    },
  );
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
