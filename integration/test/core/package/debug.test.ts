import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const program = `
import { afterCommit, createDatabase, transaction } from 'aftercommit';
const connection = {
  run: async () => ({ effect: 'write', ok: true, roundTrips: 1 }),
  commit: async () => ({ outcome: 'committed', roundTrips: 1 }),
  release() {},
};
const statement = (text, values) => ({ text, values });
const { query } = createDatabase({ dialect: 'toy', poolSize: 1, statement, connect: async () => connection });
await transaction(async () => {
  await transaction(() => query('insert %s\\n  $1', ['secret']));
  await transaction(() => Promise.reject(new RangeError('secret'))).catch(() => {});
  await afterCommit(function notify() {}, { key: 'secret' });
}, { name: 'order' });
`;

function linesWith(NODE_DEBUG: string) {
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', program], {
    cwd: import.meta.dirname,
    env: { ...process.env, NODE_DEBUG, NO_COLOR: '1' },
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  return Array.from(stderr.matchAll(/^AFTERCOMMIT \S+: (.*)$/gm), (match) => match[1]);
}

test('NODE_DEBUG=aftercommit writes a line for each step, with no value', () => {
  expect(linesWith('aftercommit')).toEqual([
    '[toy] #1 depth 0 "order": begin',
    '[toy] #2 depth 1 "order": savepoint',
    '[toy] #2 depth 1 "order": statement insert %s $1',
    '[toy] #2 depth 1 "order": release',
    '[toy] #3 depth 1 "order": savepoint',
    '[toy] #3 depth 1 "order": rollback RangeError',
    '[toy] #1 depth 0 "order": commit',
    '[toy] #1 depth 0 "order": afterCommit notify',
  ]);
  expect(linesWith('')).toEqual([]);
});
