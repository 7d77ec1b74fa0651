// It builds version 0.1.0 from this repository's history, so it needs git and a clone that is not shallow.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { current, loadBoth, root, scratchFolder } from './copies.ts';

const RELEASE = '71e70a4';

const home = scratchFolder();
const released = join(home, 'released.mjs');
execFileSync('tar', ['-x', '-C', home], {
  input: execFileSync('git', ['archive', RELEASE, 'packages/core/src'], { cwd: root }),
});
buildSync({
  entryPoints: [join(home, 'packages/core/src/index.ts')],
  outfile: released,
  bundle: true,
  format: 'esm',
  platform: 'node',
});

test('after version 0.1.0, this one fails as it loads, and that one works on', () => {
  const { error, ran } = loadBoth(released, current);
  expect([error.code, ran]).toEqual(['TRANSACTION_USAGE', ['afterRollback']]);
  expect(error.message).toMatch(
    /^aftercommit \S+ \(.*protocol\.js\) was not loaded.* of aftercommit 0\.1\.0,/,
  );
});

test('after this one, version 0.1.0 fails as it loads, and this one works on', () => {
  const { error, ran } = loadBoth(current, released);
  expect([error.code, ran]).toEqual(['TRANSACTION_USAGE', ['afterRollback']]);
  expect(error.message).toMatch(
    /^aftercommit 0\.1\.0 \(.*released\.mjs\) was not loaded.* of aftercommit \S+ \(.*protocol\.js\)/,
  );
});
