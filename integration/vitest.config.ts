// `npm test`: every area once, with nothing but Node. The rest is in vitest.matrix.config.ts.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig, type TestProjectInlineConfiguration, type ViteUserConfig } from 'vitest/config';
import { noSkips } from './support/vitest/no-skips.ts';
import { standardDecorators } from './support/vitest/standard-decorators.ts';

export const MATRIX_ONLY = 'test/**/*.matrix.test.ts';
export const VERSIONS = 'test/versions/**/*.test.ts';

// Each file, and each program that a test starts, is a new process that loads the same dependencies.
process.env.NODE_COMPILE_CACHE ??= join(import.meta.dirname, 'node_modules/.cache/node');

export const shared = {
  plugins: [standardDecorators],
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    reporters: process.env.CI === 'true' ? ['default', noSkips] : ['default'],
    pool: 'forks',
    execArgv: ['--throw-deprecation', '--expose-gc'],
    // Node loads the built package as it would for a user, and `require` gets the same instance.
    server: { deps: { external: [/\/dist\/esm\//] } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    teardownTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 20 } },
    // A file spends much of its time waiting for a server or a timer. The cap keeps within max_connections.
    maxWorkers: Math.min(2 * availableParallelism(), 8),
  },
} satisfies ViteUserConfig;

/** A project with the shared options, and a PostgreSQL of its own. */
export function project(
  name: string,
  { globalSetup = [], exclude = [], ...options }: NonNullable<TestProjectInlineConfiguration['test']>,
): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: {
      ...options,
      name,
      exclude: [...exclude, '**/node_modules/**'],
      globalSetup: ['support/vitest/global-setup.ts', globalSetup].flat(),
    },
  };
}

export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    projects: [
      project('main', {
        include: ['test/**/*.test.ts'],
        exclude: [MATRIX_ONLY, VERSIONS],
        env: { AFTERCOMMIT_TEST_NODE_ONLY: 'true' },
      }),
    ],
  },
});
