import { defineConfig } from 'vitest/config';
import { missing } from './support/servers.ts';
import { noSkips } from './support/vitest/no-skips.ts';
import { standardDecorators } from './support/vitest/standard-decorators.ts';

// Takes Node 24 back to the AsyncLocalStorage of Node 20 and 22. It cannot go in NODE_OPTIONS, as that also reaches
// the Node that runs npm, which may not know it.
const asyncHooks = process.env.AFTERCOMMIT_TEST_ASYNC_HOOKS === 'true' ? ['--no-async-context-frame'] : [];

export default defineConfig({
  plugins: [standardDecorators],
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    globalSetup: ['support/vitest/global-setup.ts'],
    reporters: process.env.CI === 'true' ? ['default', noSkips] : ['default'],
    pool: 'forks',
    execArgv: ['--throw-deprecation', '--expose-gc', ...asyncHooks],
    // Node loads the built package as it would for a user, and `require` gets the same instance.
    server: { deps: { external: [/\/dist\/esm\//] } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    teardownTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 20 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/dialects/**', '**/node_modules/**'],
        },
      },
      {
        extends: true,
        test: {
          name: 'dialects',
          include: ['test/core/*.test.ts', 'test/dialects/*.test.ts'],
          globalSetup: ['test/dialects/global-setup.ts'],
          env: {
            AFTERCOMMIT_TEST_TARGETS: missing('mariadb-server') ? 'better-sqlite3' : 'mysql2,better-sqlite3',
          },
        },
      },
      {
        extends: true,
        test: {
          name: 'cls-hooked',
          include: ['test/core/**/*.test.ts', 'test/cls-hooked/*.suite.ts'],
          exclude: ['test/core/package/types.test.ts', '**/node_modules/**'],
          setupFiles: ['test/cls-hooked/setup.ts'],
        },
      },
    ],
  },
});
