// Vite's aliases reach only the imports of test files. This covers `require`, and the built package.
import { registerHooks } from 'node:module';
import { SWAPS } from '../swaps.ts';

const swap = SWAPS[process.env.AFTERCOMMIT_TEST_SWAP ?? ''];
if (!swap) throw new Error('AFTERCOMMIT_TEST_SWAP names nothing in support/swaps.ts.');
const { packages } = swap;

registerHooks({
  resolve(specifier, context, next) {
    const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
    if (!Object.hasOwn(packages, name) || context.parentURL?.includes('/node_modules/')) {
      return next(specifier, context);
    }
    const alias = packages[name] + specifier.slice(name.length);
    return next(alias, { ...context, parentURL: import.meta.url });
  },
});
