import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { extract } from '../../docs/extract.ts';
import { pinned } from '../peers.ts';
import type { Project } from '../project.ts';
import { type Checks, OLDEST_NODE, ROOT, type Workbench } from '../workbench.ts';

const PNPM = '12.29.0';
const YARN_CLASSIC = '1.22.22';
const YARN = '4.18.1';

/** Well above what the root's devDependencies bring, and well below what integration/ does. */
const BUILD_PACKAGES_LIMIT = 400;

const PEERS = [pinned('knex'), pinned('pg')];
const GIT_URL = `git+${pathToFileURL(ROOT).href}`;

/** Runs the README's example of the fix, then transactions by import and by require. */
export async function use(
  bench: Workbench,
  project: Project,
  node = (args: string[], variables: NodeJS.ProcessEnv) => project.node(args, variables),
): Promise<void> {
  const { blocks } = extract(await readFile(join(ROOT, 'README.md'), 'utf8'));
  const example = blocks.find(({ code }) => code.includes("from 'aftercommit'"));
  assert(example, 'The README has no example.');
  await project.write('readme-example.mjs', (await transform(example.code, { loader: 'ts' })).code);
  for (const program of ['readme.mjs', 'by-import.mjs', 'by-require.cjs'])
    await bench.withDatabase((variables) => node([program], variables));
}

const npm = (source: (bench: Workbench) => string) => async (bench: Workbench) => {
  const project = await bench.project();
  await project.npmInstall([source(bench), ...PEERS]);
  await use(bench, project);
};

async function pnpm(bench: Workbench, args: string[]): Promise<string> {
  const project = await bench.project();
  const output = await project.run('npx', [
    '--yes',
    `pnpm@${PNPM}`,
    'add',
    '--prefer-offline',
    ...args,
    ...PEERS,
  ]);
  await use(bench, project);
  return output;
}

/** Yarn has a default registry of its own. */
const npmRegistry = async (project: Project) =>
  (await project.run('npm', ['config', 'get', 'registry'])).trim();

export const managers: Checks = {
  [`npm, on Node ${OLDEST_NODE}`]: npm((bench) => bench.tarball),

  [`pnpm ${PNPM}`]: (bench) => pnpm(bench, [bench.tarball]),

  async [`yarn ${YARN_CLASSIC}`](bench) {
    const yarn = join(await bench.tool('yarn', YARN_CLASSIC), 'bin/yarn.js');
    const project = await bench.project();
    // A shared cache would answer with an earlier tarball of the same version.
    const variables = {
      YARN_REGISTRY: await npmRegistry(project),
      YARN_CACHE_FOLDER: project.path('.cache'),
    };
    await project.run('node', [yarn, 'add', bench.tarball, ...PEERS], variables);
    await use(bench, project);
  },

  async [`yarn ${YARN}, with Plug'n'Play`](bench) {
    const yarn = join(await bench.tool('@yarnpkg/cli-dist', YARN), 'bin/yarn.js');
    const project = await bench.project();
    const settings = {
      YARN_NPM_REGISTRY_SERVER: await npmRegistry(project),
      YARN_GLOBAL_FOLDER: project.path('.cache'),
      YARN_ENABLE_TELEMETRY: 'false',
    };
    await project.run('node', [yarn, 'add', `aftercommit@file:${bench.tarball}`, ...PEERS], settings);
    await use(bench, project, (args, variables) =>
      project.run('node', [yarn, 'node', ...args], { ...settings, ...variables }),
    );
  },
};

/** These install the last commit, not the working tree. */
export const git: Checks = {
  npm: npm(() => GIT_URL),

  async 'pnpm, which fetches only what the build needs'(bench) {
    const output = await pnpm(bench, [`--allow-build=aftercommit@${GIT_URL}`, GIT_URL]);
    const fetched = Number(/pnpm-install: Packages: \+(\d+)/.exec(output)?.[1]);
    assert(fetched < BUILD_PACKAGES_LIMIT, `The build took ${fetched} packages:\n${output}`);
  },
};
