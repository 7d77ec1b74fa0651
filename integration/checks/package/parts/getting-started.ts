import assert from 'node:assert/strict';
import { on, once } from 'node:events';
import { copyFile, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { freePort } from '../../../support/servers/free-port.ts';
import { extract } from '../../docs/extract.ts';
import type { Project } from '../project.ts';
import { type Checks, ROOT } from '../workbench.ts';

const PAGE = 'docs/getting-started.md';
const PORT = '3000';
const SERVE = 'node server.js';
const TEST = 'node --test';
const SERVER_LIMIT = 300_000;

/** The page's first terminal, while the server has it. */
function serve(project: Project, variables: NodeJS.ProcessEnv) {
  const child = project.start('sh', ['-c', `exec ${SERVE}`], variables);
  const closed = once(child, 'close');
  const signal = AbortSignal.timeout(SERVER_LIMIT);
  const lines = on(createInterface(child.stdout), 'line', { close: ['close'], signal });

  return {
    async prints(text: string): Promise<void> {
      for (const line of text.split('\n')) assert.deepEqual((await lines.next()).value, [line]);
    },
    /** Gives the lines that `prints` has not taken. */
    async stop(): Promise<unknown[]> {
      child.kill('SIGINT');
      await closed;
      return Array.fromAsync(lines);
    },
  };
}

/**
 * Does what a reader does. A `js` block is the file that its first line names, and an `sh` block is run.
 * A `text` block is the output of the commands just above it, or else the server's next lines.
 */
async function follow(page: string, project: Project, variables: NodeJS.ProcessEnv): Promise<void> {
  let server: ReturnType<typeof serve> | undefined;
  let output: string | undefined;
  let report = '';

  try {
    for (const { language, code, line } of extract(page).fenced) {
      const above = output;
      output = undefined;
      if (language === 'js') {
        const file = /^\/\/ ([\w.]+\.js)\n/.exec(code)?.[1];
        assert(file, `${PAGE}:${line} does not name its file.`);
        await project.write(file, code);
      } else if (language === 'text') {
        if (above !== undefined) assert.equal(above.trim(), code);
        else await (server ?? assert.fail(`Nothing prints ${PAGE}:${line}.`)).prints(code);
      } else if (code === SERVE) {
        server = serve(project, variables);
      } else {
        assert.equal(language, 'sh', `${PAGE}:${line} cannot be followed.`);
        if (code === TEST) assert.deepEqual(await server?.stop(), []);
        output = await project.run('sh', ['-ec', code], variables);
        if (code === TEST) report = output;
      }
    }
  } finally {
    await server?.stop();
  }
  // With no test file, the command succeeds too.
  assert.match(report, /\bpass 2\b/);
}

export const gettingStarted: Checks = {
  async 'its files and commands do what it says, from an empty folder'(bench) {
    const project = await bench.emptyFolder();
    await copyFile(bench.tarball, project.path(basename(bench.tarball)));
    const page = await readFile(join(ROOT, PAGE), 'utf8');
    await bench.withDatabase(async (variables) =>
      follow(page.replaceAll(PORT, String(await freePort())), project, {
        ...variables,
        npm_config_prefer_offline: 'true',
        npm_config_audit: 'false',
        no_proxy: ['127.0.0.1', process.env.no_proxy ?? process.env.NO_PROXY].filter(Boolean).join(),
      }),
    );
  },
};
