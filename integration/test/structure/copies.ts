import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const root = join(import.meta.dirname, '../../..');
export const current = join(root, 'dist/esm/index.js');

export function scratchFolder() {
  const home = mkdtempSync(join(tmpdir(), 'aftercommit-copy-'));
  afterAll(() => rmSync(home, { recursive: true }));
  return home;
}

/**
 * Loads two copies in a new process. A transaction of the first then rolls back, with a callback registered by
 * the second if that has loaded. Returns the error of the load, and the callbacks that ran.
 */
export function loadBoth(first, second) {
  const program = `
    const first = await import(process.argv[1]);
    let error;
    const second = await import(process.argv[2]).catch((thrown) => void (error = { ...thrown, message: thrown.message }));
    const ran = [];
    first.createDatabase({ dialect: 'none', poolSize: 1, statement() {}, connect() {} });
    await first.transaction(async () => {
      await (second ?? first).afterCommit(() => ran.push('afterCommit'));
      await (second ?? first).afterRollback(() => ran.push('afterRollback'));
      throw new first.Rollback();
    }, { catchRollback: true });
    console.log(JSON.stringify({ error, ran }));`;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--input-type=module', '--eval', program, first, second],
    { encoding: 'utf8' },
  );
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}
