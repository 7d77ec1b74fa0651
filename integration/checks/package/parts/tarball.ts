import assert from 'node:assert/strict';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import manifest from '../../../../package.json' with { type: 'json' };
import { run } from '../run.ts';
import { type Checks, ROOT } from '../workbench.ts';

const RELATIVE_LINK = /\]\((?![a-z]+:|#)([^)#\s]+)/g;

/** What the manifest must say of a subpath whose ES module is `esm`. */
function entryFor(esm: string) {
  const cjs = esm.replace('./dist/esm/', './dist/cjs/');
  const types = cjs.replace(/\.js$/, '.d.ts');
  return { require: { types, 'module-sync': esm, module: esm, default: cjs }, default: esm };
}

export const tarball: Checks = {
  attw: (bench) => run('attw', [bench.tarball], ROOT),

  publint: (bench) => run('publint', ['run', bench.tarball, '--strict'], ROOT),

  async 'exports, typesVersions, main and types agree'() {
    const { './package.json': _, ...entries } = manifest.exports;
    // As text, because the order of the conditions decides.
    for (const entry of Object.values(entries))
      assert.equal(JSON.stringify(entry, null, 2), JSON.stringify(entryFor(entry.default), null, 2));

    const { '.': main, ...others } = entries;
    assert.deepEqual([manifest.main, manifest.types], [main.require.default, main.require.types]);
    const types = Object.entries(others).map(([subpath, entry]) => [subpath.slice(2), [entry.require.types]]);
    assert.deepEqual(manifest.typesVersions, { '*': Object.fromEntries(types) });
  },

  async 'holds all that its README and its docs link to'(bench) {
    const folder = (await bench.unpacked([], { needsNewerNode: true })).path('node_modules/aftercommit');
    const links = ['README.md', ...globSync('docs/**/*.md', { cwd: folder })].flatMap((page) =>
      [...readFileSync(join(folder, page), 'utf8').matchAll(RELATIVE_LINK)].map(([, target = '']) => ({
        page,
        target: join(dirname(page), target),
      })),
    );
    assert(links.length > 0, 'Found no link.');
    // A page may point to an example or a test in the repository.
    const inRepository = ({ page, target }: (typeof links)[number]) =>
      page !== 'README.md' && !target.startsWith('docs') && existsSync(join(ROOT, target));
    const broken = links.filter((link) => !existsSync(join(folder, link.target)) && !inRepository(link));
    assert.deepEqual(broken, []);
  },
};
