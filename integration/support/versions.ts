import { readFileSync } from 'node:fs';
import manifest from '../package.json' with { type: 'json' };
import { SWAPS } from './swaps.ts';

/** The versions that `docs/reference/versions.md` lists as tested for a peer, oldest first. */
export function testedVersions(peer: string): string[] {
  const page = readFileSync(new URL('../../docs/reference/versions.md', import.meta.url), 'utf8');
  const rows = page.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  const tested = rows.find(([, name]) => name === `\`${peer}\``)?.[3];
  if (!tested) throw new Error(`docs/reference/versions.md has no row for ${peer}.`);
  return tested.split(', ');
}

export const oldestSupported = (peer: string) => testedVersions(peer)[0];

/** Read off the disk, as not every package exports its manifest. */
export function installedVersion(name: string): string {
  const file = new URL(`../node_modules/${name}/package.json`, import.meta.url);
  return (JSON.parse(readFileSync(file, 'utf8')) as { version: string }).version;
}

/** Each name under which a package is installed here: its own, and its aliases. */
export function namesOf(peer: string): string[] {
  return Object.entries(manifest.devDependencies)
    .filter(([name, specifier]) => name === peer || specifier.startsWith(`npm:${peer}@`))
    .map(([name]) => name);
}

/** The version that an import of `peer` gets in this project of the matrix. */
export function versionInUse(peer: string): string {
  const swap = SWAPS[process.env.AFTERCOMMIT_TEST_SWAP ?? ''];
  return installedVersion(swap?.packages[peer] ?? peer);
}

export const compareVersions = (a: string, b: string) => a.localeCompare(b, 'en', { numeric: true });

export const isAtLeast = (peer: string, version: string) => compareVersions(versionInUse(peer), version) >= 0;
