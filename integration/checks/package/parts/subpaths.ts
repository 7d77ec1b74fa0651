import { SUBPATHS } from '../peers.ts';
import type { Checks } from '../workbench.ts';

export const subpaths: Checks = Object.fromEntries(
  SUBPATHS.map(({ specifier, peers, needsNewerNode }) => [
    `${specifier} loads with only its own peers, as one instance`,
    async (bench) => {
      const project = await bench.unpacked(peers, { needsNewerNode });
      await project.node(['load.mjs', specifier]);
    },
  ]),
);
