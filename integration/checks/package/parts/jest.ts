import assert from 'node:assert/strict';
import { ALL_PEERS, pinned, SPECIFIERS } from '../peers.ts';
import type { Checks } from '../workbench.ts';

export const jest: Checks = Object.fromEntries(
  ['jest@29.7.0', pinned('jest')].map((version) => [
    `${version}, with no configuration`,
    async (bench) => {
      const project = await bench.project();
      await project.npmInstall([bench.tarball, version, pinned('knex'), pinned('pg')]);
      await project.link(ALL_PEERS);
      await project.write('exported.json', await project.node(['load.mjs', ...SPECIFIERS]));
      const report = await bench.withDatabase((variables) =>
        project.run('node_modules/.bin/jest', ['--json'], { ...variables, TMPDIR: project.directory }),
      );
      const { numPassedTests, numTotalTests } = JSON.parse(report);
      assert.equal(numPassedTests, numTotalTests);
      assert(numPassedTests > SPECIFIERS.length, `Only ${numPassedTests} tests ran.`);
    },
  ]),
);
