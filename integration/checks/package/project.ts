import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, realpath, symlink, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import type { Peer } from './peers.ts';
import { run } from './run.ts';

const INSTALLED = join(import.meta.dirname, '../../node_modules');

/** An environment in which nothing can be borrowed from the checkout: no module and no compiler. */
function userEnvironment(node: string): NodeJS.ProcessEnv {
  const { PATH = '', NODE_PATH: _, ...rest } = process.env;
  const path = PATH.split(delimiter).filter((directory) => !directory.includes('node_modules'));
  return { ...rest, PATH: [dirname(node), ...path].join(delimiter) };
}

/** A user's project. */
export class Project {
  readonly directory: string;
  readonly #node: string;

  private constructor(directory: string, node: string) {
    this.directory = directory;
    this.#node = node;
  }

  /** Makes an empty folder below `parent`. All in it runs on `node`: its programs, and its package manager. */
  static async empty(parent: string, node: string): Promise<Project> {
    return new Project(await mkdtemp(join(parent, 'project-')), node);
  }

  /** The same, with a manifest and the programs in consumer/. */
  static async create(parent: string, node: string): Promise<Project> {
    const project = await Project.empty(parent, node);
    await cp(join(import.meta.dirname, 'consumer'), project.directory, { recursive: true });
    await project.write('package.json', '{ "private": true }');
    return project;
  }

  path(file: string): string {
    return join(this.directory, file);
  }

  write(file: string, text: string): Promise<void> {
    return writeFile(this.path(file), text);
  }

  run(program: string, args: string[], variables: NodeJS.ProcessEnv = {}): Promise<string> {
    return run(program, args, this.directory, { ...userEnvironment(this.#node), ...variables });
  }

  /** Starts a program that runs until it is stopped. */
  start(program: string, args: string[], variables: NodeJS.ProcessEnv) {
    const env = { ...userEnvironment(this.#node), ...variables };
    return spawn(program, args, { cwd: this.directory, env, stdio: ['ignore', 'pipe', 'inherit'] });
  }

  node(args: string[], variables?: NodeJS.ProcessEnv): Promise<string> {
    return this.run(this.#node, ['--throw-deprecation', ...args], variables);
  }

  async npmInstall(packages: string[]): Promise<void> {
    await this.run('npm', [
      'install',
      '--save-exact',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      ...packages,
    ]);
  }

  /** Links those that are missing to the copies that the tests use. What they depend on stays out of reach. */
  async link(peers: Peer[]): Promise<void> {
    for (const peer of peers) {
      const place = this.path(join('node_modules', peer));
      if (existsSync(place)) continue;
      await mkdir(dirname(place), { recursive: true });
      await symlink(await realpath(join(INSTALLED, peer)), place);
    }
  }
}
