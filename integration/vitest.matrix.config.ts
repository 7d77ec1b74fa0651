// `npm run test:matrix`: what needs a Debian package, repeats a suite in other surroundings, or is a soak.
import { defineConfig } from 'vitest/config';
import { missing } from './support/servers.ts';
import { SWAPS } from './support/swaps.ts';
import { MATRIX_ONLY, project, shared, VERSIONS } from './vitest.config.ts';

const CORE = 'test/core/**/*.test.ts';
/** They run the compiler, whose answer is the same in all surroundings. */
const TYPES = 'test/**/types.test.ts';

/** The core suite on another server. */
function coreOn(name: 'postgresql-15' | 'pgbouncer', server: string) {
  if (!missing(name)) return [project(name, { include: [CORE], env: { AFTERCOMMIT_TEST_SERVER: server } })];
  console.warn(`The project ${name} is skipped. On Debian: apt-get install ${name}`);
  return [];
}

const swapped = Object.entries(SWAPS).map(([name, { packages, include }]) =>
  project(name, {
    include: [...include, 'test/versions/swap-in-effect.suite.ts'],
    alias: packages,
    setupFiles: ['support/vitest/swap-setup.ts'],
    env: { AFTERCOMMIT_TEST_SWAP: name },
  }),
);

export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    projects: [
      project('matrix-only', { include: [MATRIX_ONLY], exclude: ['test/dialects/**', VERSIONS] }),
      project('versions', { include: [VERSIONS] }),
      project('oldest', {
        include: ['test/{pg,knex,wire,http}/**/*.test.ts', 'test/dialects/sqlite-schema.test.ts'],
        exclude: [MATRIX_ONLY, TYPES, 'test/http/shop.test.ts'],
        env: { AFTERCOMMIT_TEST_VERSIONS: 'oldest' },
      }),
      ...swapped,
      project('dialects', {
        include: ['test/core/*.test.ts', 'test/dialects/**/*.matrix.test.ts'],
        globalSetup: ['test/dialects/global-setup.ts'],
        env: {
          AFTERCOMMIT_TEST_TARGETS: missing('mariadb-server') ? 'better-sqlite3' : 'mysql2,better-sqlite3',
          AFTERCOMMIT_TEST_VERSIONS: 'all',
        },
      }),
      project('cls-hooked', {
        include: [CORE, 'test/cls-hooked/*.suite.ts'],
        exclude: [TYPES],
        setupFiles: ['test/cls-hooked/setup.ts'],
      }),
      project('async-hooks', {
        include: ['test/{core,http,pg,knex,stacks}/**/*.test.ts'],
        // Takes Node 24 back to the AsyncLocalStorage of Node 20 and 22.
        execArgv: ['--no-async-context-frame'],
        env: { AFTERCOMMIT_TEST_ASYNC_HOOKS: 'true', AFTERCOMMIT_TEST_VERSIONS: 'all' },
      }),
      ...coreOn('postgresql-15', 'debian'),
      ...coreOn('pgbouncer', 'pgbouncer'),
    ],
  },
});
