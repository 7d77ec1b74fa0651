import { readFile } from 'node:fs/promises';
import { ALL_PEERS, SPECIFIERS, typesOf } from '../peers.ts';
import type { Checks } from '../workbench.ts';

/** The last TypeScript that has `node10` without a deprecation. */
const TYPESCRIPT = '5.9.3';

const SETTINGS = [
  { moduleResolution: 'node16', module: 'node16', files: ['app.cts', 'app.mts'] },
  { moduleResolution: 'nodenext', module: 'nodenext', files: ['app.cts', 'app.mts'] },
  { moduleResolution: 'bundler', module: 'esnext', files: ['app.ts'] },
  { moduleResolution: 'node10', module: 'commonjs', files: ['app.ts'] },
];

export const types: Checks = Object.fromEntries(
  SETTINGS.map(({ files, ...options }) => [
    `every subpath under ${options.moduleResolution}, in ${files.join(' and ')}`,
    async (bench) => {
      const typescript = await bench.tool('typescript', TYPESCRIPT);
      const project = await bench.unpacked([...ALL_PEERS, ...typesOf(ALL_PEERS), '@types/node']);
      const exports = SPECIFIERS.map((name, index) => `export * as subpath${index} from '${name}';\n`);
      const app = (await readFile(project.path('typed.ts'), 'utf8')) + exports.join('');
      for (const file of files) {
        await project.write(file, app);
        await project.node(['type-check.cjs', typescript, JSON.stringify(options), file]);
      }
    },
  ]),
);
