import { defineConfig } from 'vitest/config';
import { noSkips } from './support/vitest/no-skips.ts';
import { standardDecorators } from './support/vitest/standard-decorators.ts';

export default defineConfig({
  plugins: [standardDecorators],
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['support/vitest/global-setup.ts'],
    reporters: process.env.CI === 'true' ? ['default', noSkips] : ['default'],
    pool: 'forks',
    execArgv: ['--throw-deprecation', '--expose-gc'],
    // Node loads the built package as it would for a user, and `require` gets the same instance.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    teardownTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 20 } },
  },
});
