import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { current, loadBoth, root, scratchFolder } from './copies.ts';

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

function copyWith(change) {
  const home = scratchFolder();
  for (const path of ['package.json', 'dist/esm'])
    cpSync(join(root, path), join(home, path), { recursive: true });
  const file = join(home, 'dist/esm/core/protocol.js');
  writeFileSync(file, change(readFileSync(file, 'utf8')));
  return { home, entry: join(home, 'dist/esm/index.js') };
}

const laterVersion = (text) => text.replace(`VERSION = '${version}'`, "VERSION = '9.9.9'");
const sameProtocol = copyWith(laterVersion);
const otherProtocol = copyWith((text) => laterVersion(text).replace(/PROTOCOL = \d+/, 'PROTOCOL = 999'));

test.each([
  ['first', sameProtocol.entry, current],
  ['second', current, sameProtocol.entry],
])('another version on the same protocol, loaded %s, shares the transaction', (_order, first, second) => {
  expect(loadBoth(first, second)).toEqual({ ran: ['afterRollback'] });
});

test.each([
  ['first', otherProtocol.entry, current],
  ['second', current, otherProtocol.entry],
])('beside another protocol, loaded %s, the later copy fails and names both', (_order, first, second) => {
  const { error, ran } = loadBoth(first, second);
  expect([error.code, ran]).toEqual(['TRANSACTION_USAGE', ['afterRollback']]);
  expect(error.message).toContain(`aftercommit 9.9.9 (file://${otherProtocol.home}`);
  expect(error.message).toContain(`aftercommit ${version} (file://${root}`);
});
