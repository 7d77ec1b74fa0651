// Checks the package as users get it: packed, and installed outside the checkout with npm.
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { createDatabase, startPostgres } from '../support/servers.ts';
import { atExit } from '../support/servers/at-exit.ts';
import { ownPeersOf, pinned } from './package/peers.ts';
import { Project } from './package/project.ts';
import { run } from './package/run.ts';

const root = join(import.meta.dirname, '../..');
const outside = await mkdtemp(join(tmpdir(), 'aftercommit-package-'));
atExit({ kind: 'directory', path: outside });

async function check(name: string, body: () => Promise<unknown>): Promise<void> {
  try {
    await body();
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}

await run('npm', ['pack', '--pack-destination', outside], root);
const tarball = join(outside, `${manifest.name}-${manifest.version}.tgz`);

await check('publint', () => run('publint', ['run', tarball, '--strict'], root));
// CommonJS loads the package with require(esm), which this rule predates.
await check('attw', () => run('attw', [tarball, '--ignore-rules', 'cjs-resolves-to-esm'], root));

const oldest = `${manifest.engines.node.replace('>=', '')}.0`;
const runtime = await Project.install(outside, [`node@${oldest}`]);
const oldestNode = join(runtime.directory, 'node_modules/node/bin/node');

const server = await startPostgres();
const sources = { 'npm pack': tarball, 'a git URL': `git+${pathToFileURL(root).href}` };
for (const [name, source] of Object.entries(sources)) {
  await check(`from ${name}: transactions on Node ${oldest}, by import and by require`, async () => {
    const project = await Project.install(outside, [source, pinned('knex'), pinned('pg')], oldestNode);
    for (const program of ['by-import.mjs', 'by-require.cjs']) {
      const database = await createDatabase(server);
      await project.run(oldestNode, program, database.url).finally(() => database.drop());
    }
  });
}
await server.stop();

const subpaths = Object.keys(manifest.exports).filter((subpath) => subpath !== './package.json');
for (const subpath of subpaths) {
  const specifier = manifest.name + subpath.slice(1);
  await check(`${specifier} loads with only its own peers`, async () => {
    const { peers, needsNewerNode } = ownPeersOf(subpath);
    const project = await Project.install(outside, [tarball, ...peers.map(pinned)]);
    await project.run(needsNewerNode ? process.execPath : oldestNode, 'load.mjs', specifier);
  });
}
