import { readFileSync } from 'node:fs';

/** The versions that `docs/versions.md` lists as tested for a peer, oldest first. */
export function testedVersions(peer: string): string[] {
  const page = readFileSync(new URL('../../docs/versions.md', import.meta.url), 'utf8');
  const rows = page.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  const tested = rows.find(([, name]) => name === `\`${peer}\``)?.[3];
  if (!tested) throw new Error(`docs/versions.md has no row for ${peer}.`);
  return tested.split(', ');
}

export const oldestSupported = (peer: string) => testedVersions(peer)[0];
