// Checks the package as users get it: packed, and installed outside the checkout. Arguments pick some of the parts.
import { availableParallelism } from 'node:os';
import { bundles } from './package/parts/bundles.ts';
import { gettingStarted } from './package/parts/getting-started.ts';
import { git, managers } from './package/parts/install.ts';
import { jest } from './package/parts/jest.ts';
import { olderPeers } from './package/parts/older-peers.ts';
import { subpaths } from './package/parts/subpaths.ts';
import { tarball } from './package/parts/tarball.ts';
import { types } from './package/parts/types.ts';
import { type Checks, Workbench } from './package/workbench.ts';

// The slowest come first, so that the checks that run side by side end together.
const PARTS: Record<string, Checks> = {
  git,
  jest,
  'older-peers': olderPeers,
  managers,
  'getting-started': gettingStarted,
  types,
  tarball,
  subpaths,
  bundles,
};

const picked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const checks = picked.flatMap((part) => {
  if (Object.hasOwn(PARTS, part))
    return Object.entries(PARTS[part] ?? {}).map((check) => [part, ...check] as const);
  console.error(`There is no part "${part}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  return process.exit(2);
});

const bench = await Workbench.open();
const waiting = checks.values();

async function work(): Promise<void> {
  for (const [part, name, check] of waiting) {
    const start = performance.now();
    try {
      await check(bench);
      console.log(`ok      ${part}: ${name} (${Math.round((performance.now() - start) / 1000)} s)`);
    } catch (error) {
      console.log(`FAILED  ${part}: ${name}\n${error instanceof Error ? error.message : String(error)}`);
      process.exitCode = 1;
    }
  }
}

await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
await bench.close();
