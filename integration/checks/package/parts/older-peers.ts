import { ALL_PEERS, SPECIFIERS } from '../peers.ts';
import type { Checks } from '../workbench.ts';
import { use } from './install.ts';

/** Apps that pin older versions. npm refuses to install beside one that a peer range leaves out. */
const APPS = [
  [
    '@opentelemetry/api@1.9.0',
    'bullmq@5.81.6',
    'express@4.18.2',
    'fastify@4.29.1',
    'graphile-worker@0.16.6',
    'knex@2.5.1',
    'objection@3.1.5',
    'pg@8.7.3',
    'pg-boss@10.4.2',
  ],
  ['@opentelemetry/api@1.9.0', 'knex@2.5.1', 'pg@8.7.3', 'pg-boss@11.1.2'],
];

export const olderPeers: Checks = Object.fromEntries(
  APPS.map((peers) => [
    `installs and runs beside ${peers.join(', ')}`,
    async (bench) => {
      const project = await bench.project({ needsNewerNode: true });
      await project.npmInstall([bench.tarball, ...peers]);
      await project.link(ALL_PEERS);
      await project.node(['load.mjs', ...SPECIFIERS]);
      await use(bench, project);
    },
  ]),
);
