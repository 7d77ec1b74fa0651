import { execFile } from 'node:child_process';
import { chown, mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { atExit } from './at-exit.ts';

/** PostgreSQL and PgBouncer refuse to run as root, so root runs every server as `nobody`. */
export const account = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

/** A directory that the servers' account owns. It is removed when this process ends. */
export async function serverDirectory(label: string): Promise<string> {
  const path = await mkdtemp(join(tmpdir(), `aftercommit-${label}-`));
  atExit({ kind: 'directory', path });
  if (account) await chown(path, account.uid, account.gid);
  return path;
}

export async function writeServerFile(directory: string, name: string, lines: string[]): Promise<string> {
  const path = join(directory, name);
  await writeFile(path, `${lines.join('\n')}\n`);
  if (account) await chown(path, account.uid, account.gid);
  return path;
}

/** Servers get none of the caller's PG* variables, and log in English. */
export const serverEnvironment = { PATH: process.env.PATH, LC_ALL: 'C' };

/** Runs a program to its end under the servers' account. Resolves what it printed. */
export async function runAsServer(program: string, args: string[], cwd = tmpdir()): Promise<string> {
  return (await promisify(execFile)(program, args, { ...account, cwd, env: serverEnvironment })).stdout;
}
