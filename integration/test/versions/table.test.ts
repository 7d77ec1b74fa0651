import { expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { compareVersions, installedVersion, namesOf, testedVersions } from '../../support/versions.ts';

/** Installed only to see them refused. */
const UNSUPPORTED = ['bullmq3', 'fastify3', 'pg-boss9'];

test.each(Object.entries(manifest.peerDependencies))('%s cannot block an install', (peer, range) => {
  expect([range, manifest.peerDependenciesMeta[peer]]).toEqual(['*', { optional: true }]);
});

test.each(Object.keys(manifest.peerDependencies))('the docs list the tested versions of %s', (peer) => {
  const names = namesOf(peer).filter((name) => !UNSUPPORTED.includes(name));
  expect(testedVersions(peer)).toEqual(names.map(installedVersion).toSorted(compareVersions));
});
