import { mkdir, mkdtemp, realpath } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { createDatabase, type Postgres, startPostgres } from '../../support/servers.ts';
import { atExit } from '../../support/servers/at-exit.ts';
import type { Peer } from './peers.ts';
import { Project } from './project.ts';
import { run } from './run.ts';

export const ROOT = join(import.meta.dirname, '../../..');
export const OLDEST_NODE = `${manifest.engines.node.replace('>=', '')}.0`;

/** Checks by name. One fails by rejecting. */
export type Checks = Record<string, (bench: Workbench) => Promise<unknown>>;

/** What the checks share: the tarball, a folder outside the checkout, and what is fetched or started on first use. */
export class Workbench {
  readonly tarball: string;
  readonly #outside: string;
  readonly #tools = new Map<string, Promise<string>>();
  #server: Promise<Postgres> | undefined;

  private constructor(outside: string) {
    this.#outside = outside;
    this.tarball = join(outside, `${manifest.name}-${manifest.version}.tgz`);
  }

  static async open(): Promise<Workbench> {
    const outside = await realpath(await mkdtemp(join(tmpdir(), 'aftercommit-package-')));
    atExit({ kind: 'directory', path: outside });
    await run('npm', ['pack', '--pack-destination', outside], ROOT);
    return new Workbench(outside);
  }

  /** Installs a package by itself, once, and gives its folder. */
  tool(name: string, version: string): Promise<string> {
    const spec = `${name}@${version}`;
    const install = async () => {
      const project = await Project.create(this.#outside, process.execPath);
      await project.npmInstall([spec]);
      return project.path(join('node_modules', name));
    };
    const folder = this.#tools.get(spec) ?? install();
    this.#tools.set(spec, folder);
    return folder;
  }

  /** An empty project, on the oldest Node that the package supports unless it needs a newer one. */
  async project({ needsNewerNode = false } = {}): Promise<Project> {
    const node = needsNewerNode ? process.execPath : join(await this.tool('node', OLDEST_NODE), 'bin/node');
    return Project.create(this.#outside, node);
  }

  /** A folder with no file in it, on this process's Node. */
  emptyFolder(): Promise<Project> {
    return Project.empty(this.#outside, process.execPath);
  }

  /** A project with the tarball's files and these peers, for checks that are not about the install. */
  async unpacked(peers: Peer[], options?: { needsNewerNode?: boolean }): Promise<Project> {
    const project = await this.project(options);
    const folder = project.path(join('node_modules', manifest.name));
    await mkdir(folder, { recursive: true });
    await run('tar', ['-xzf', this.tarball, '--strip-components=1'], folder);
    await project.link(peers);
    return project;
  }

  /** Gives `use` the variables that name an empty database. */
  async withDatabase<Result>(use: (variables: { DATABASE_URL: string }) => Promise<Result>): Promise<Result> {
    const database = await createDatabase(await (this.#server ??= startPostgres()));
    return use({ DATABASE_URL: database.url }).finally(() => database.drop());
  }

  async close(): Promise<void> {
    await (await this.#server)?.stop();
  }
}
