import { cp, mkdtemp, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { run } from './run.ts';

/** An environment in which nothing can be borrowed from the checkout: no module and no compiler. */
function userEnvironment(node: string): NodeJS.ProcessEnv {
  const { PATH = '', NODE_PATH: _, ...rest } = process.env;
  const path = PATH.split(delimiter).filter((directory) => !directory.includes('node_modules'));
  return { ...rest, PATH: [dirname(node), ...path].join(delimiter) };
}

/** A user's project, with the programs in consumer/. */
export class Project {
  readonly directory: string;

  private constructor(directory: string) {
    this.directory = directory;
  }

  /** Makes one below `parent`. npm runs on `node`, as does the build of a git dependency. */
  static async install(parent: string, packages: string[], node = process.execPath): Promise<Project> {
    const directory = await mkdtemp(join(parent, 'project-'));
    await cp(join(import.meta.dirname, 'consumer'), directory, { recursive: true });
    await writeFile(join(directory, 'package.json'), '{ "private": true }');
    // With no hoisting, what a peer depends on stays out of the package's reach.
    const options = ['--install-strategy=shallow', '--prefer-offline', '--no-audit', '--no-fund'];
    await run('npm', ['install', ...options, ...packages], directory, userEnvironment(node));
    return new Project(directory);
  }

  run(node: string, ...args: string[]): Promise<void> {
    return run(node, ['--throw-deprecation', ...args], this.directory, userEnvironment(node));
  }
}
