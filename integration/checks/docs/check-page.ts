import { spawnSync } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { declarationsOf, visibleTo } from './ambient.ts';
import { extract, type Excerpt } from './extract.ts';

const integration = join(import.meta.dirname, '../..');

const COMPILER_OPTIONS = {
  target: 'es2023',
  lib: ['esnext'],
  module: 'nodenext',
  moduleDetection: 'force',
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Compiles each TypeScript block of a page as a module of its own. Problems point to lines of the page. */
export async function checkPage(page: string, markdown: string) {
  const { blocks, ambient } = extract(markdown);
  if (blocks.length === 0) return { blocks: 0, problems: [] };

  const declarations = ambient.flatMap(declarationsOf);
  const modules = blocks.map((block) => [block, ...visibleTo(block, declarations)]);
  const experimentalDecorators = ambient.some(({ code }) => /^\s*\/\/ legacy decorators$/m.test(code));
  const output = await compile(modules, { ...COMPILER_OPTIONS, experimentalDecorators });

  const problems = output.map((problem) =>
    problem.replace(/^(\d+)\.mts\((\d+),\d+\)/, (_, index: string, line: string) => {
      const pageLines = modules[Number(index)]?.flatMap(linesOf);
      return `${page}:${pageLines?.[Number(line) - 1]}`;
    }),
  );
  return { blocks: blocks.length, problems: [...new Set(problems)] };
}

const linesOf = ({ line, code }: Excerpt) => code.split('\n').map((_, offset) => line + offset);

/** Resolves the compiler's complaints. The files lie below integration/, to import what it can. */
async function compile(modules: Excerpt[][], compilerOptions: object): Promise<string[]> {
  const cache = join(integration, 'node_modules/.cache');
  await mkdir(cache, { recursive: true });
  const cwd = await mkdtemp(join(cache, 'docs-'));
  try {
    const files = modules.map((_, index) => `${index}.mts`);
    for (const [index, parts] of modules.entries()) {
      await writeFile(join(cwd, `${index}.mts`), parts.map(({ code }) => code).join('\n'));
    }
    await writeFile(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));

    const tsc = join(integration, 'node_modules/.bin/tsc');
    const { status, stdout, stderr, error } = spawnSync(tsc, ['--pretty', 'false'], {
      cwd,
      encoding: 'utf8',
    });
    if (error) throw error;
    return status === 0 ? [] : `${stdout}${stderr}`.trim().split(/\n(?=\S)/);
  } finally {
    await rm(cwd, { recursive: true });
  }
}
