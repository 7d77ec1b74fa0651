// Builds packages/ into dist/esm and dist/cjs. Plain JavaScript, as it runs on the Node of whoever installs from git.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';

process.chdir(import.meta.dirname);

const ESM = join('dist', 'esm');
const CJS = join('dist', 'cjs');
const BUILT_FROM = join('dist', 'built-from');
const SETTINGS = ['build.js', 'package.json', 'pnpm-lock.yaml', 'tsconfig.json', 'tsconfig.cjs.json'];

/** The package's own name, a subpath of it, or one of its `#` imports, where a module is named. */
const OWN_IMPORT =
  /(?<=\b(?:require\(|import\(|import |module )|^\s*(?:import|export) .* from )(["'])(#.+?|aftercommit(?:\/.+?)?)\1/g;
const COMMENT = /^\s*(?:\/?\*|\/\/)/;

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(ending));

function hashOfInputs() {
  const sources = filesIn('packages', '.ts').map((file) => join('packages', file));
  const hash = createHash('sha256');
  for (const path of [...SETTINGS.filter(existsSync), ...sources.sort()])
    hash.update(`${path}\0${read(path)}\0`);
  return hash.digest('hex');
}

async function compile(project) {
  const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));
  const [code] = await once(
    spawn(process.execPath, [tsc, '--project', project], { stdio: 'inherit' }),
    'exit',
  );
  return code === 0;
}

/** The path from `file` to the module that package.json gives for `specifier`. It is the same in both builds. */
function pathTo(specifier, file) {
  const target = fileURLToPath(import.meta.resolve(specifier));
  const path = relative(dirname(join(ESM, file)), target).replaceAll(sep, '/');
  return path.startsWith('../') ? path : `./${path}`;
}

/**
 * The package.json that marks dist/cjs as CommonJS hides the root one, with its name and `imports`. TypeScript's
 * `node10` reads neither in any case. So the files of that build name each other by path.
 */
function writeCommonJs(file, text) {
  const byPath = (line) => line.replace(OWN_IMPORT, (_, quote, name) => quote + pathTo(name, file) + quote);
  const lines = text.split('\n').map((line) => (COMMENT.test(line) ? line : byPath(line)));
  writeFileSync(join(CJS, file), lines.join('\n'));
}

async function build(inputs) {
  rmSync('dist', { recursive: true, force: true });
  const compiled = await Promise.all([compile('tsconfig.json'), compile('tsconfig.cjs.json')]);
  if (compiled.includes(false)) process.exit(1);

  for (const file of filesIn(CJS, '.js')) {
    const filename = join(CJS, file);
    const code = read(filename);
    // Throws on `import.meta` or a top-level `await`, which an unchecked compile lets through.
    compileFunction(code, [], { filename });
    writeCommonJs(file, code);
  }
  for (const file of filesIn(ESM, '.d.ts')) writeCommonJs(file, read(join(ESM, file)));
  writeFileSync(join(CJS, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  writeFileSync(BUILT_FROM, inputs);
}

const inputs = hashOfInputs();
if (!existsSync(BUILT_FROM) || read(BUILT_FROM) !== inputs) await build(inputs);
