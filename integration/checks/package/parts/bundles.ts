import assert from 'node:assert/strict';
import { rm } from 'node:fs/promises';
import { build } from 'esbuild';
import { ALL_PEERS, SPECIFIERS } from '../peers.ts';
import type { Checks } from '../workbench.ts';

const PROGRAMS = [
  ['by-import.mjs', 'esm', 'bundle.mjs'],
  ['by-require.cjs', 'cjs', 'bundle.cjs'],
] as const;

// An ES bundle has no `require` for the packages that it leaves out.
const REQUIRE = "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);";

export const bundles: Checks = {
  async 'minified ES and CommonJS bundles run without the package'(bench) {
    const project = await bench.unpacked(['knex', 'pg']);
    for (const [entry, format, outfile] of PROGRAMS) {
      await build({
        absWorkingDir: project.directory,
        entryPoints: [entry],
        outfile,
        format,
        bundle: true,
        minify: true,
        platform: 'node',
        external: ['knex', 'pg'],
        banner: { js: format === 'esm' ? REQUIRE : '' },
      });
    }
    await rm(project.path('node_modules/aftercommit'), { recursive: true });
    for (const [, , bundle] of PROGRAMS)
      await bench.withDatabase((variables) => project.node([bundle], variables));
  },

  async 'a bundle that imports and requires every subpath holds one build'(bench) {
    const project = await bench.unpacked([]);
    const contents = SPECIFIERS.map((name) => `console.log(import('${name}'), require('${name}'));`).join(
      '\n',
    );
    const { metafile } = await build({
      absWorkingDir: project.directory,
      stdin: { contents, resolveDir: project.directory },
      bundle: true,
      platform: 'node',
      external: ALL_PEERS,
      metafile: true,
      write: false,
    });
    const builds = Object.keys(metafile.inputs).flatMap((path) => /\/dist\/(\w+)\//.exec(path)?.[1] ?? []);
    assert.deepEqual([...new Set(builds)], ['esm']);
  },
};
