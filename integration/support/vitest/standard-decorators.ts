import { transform } from 'esbuild';
import type { Plugin } from 'vite';

const DECORATOR = /^\s*(?:export\s+)?@\w/m;

/** Compiles standard decorators, which Vite cannot. Files named `*.legacy.*` are left to Vite's legacy ones. */
export const standardDecorators: Plugin = {
  name: 'standard-decorators',
  enforce: 'pre',
  async transform(source, id) {
    if (!id.endsWith('.ts') || /\.legacy\.[^/]*$/.test(id) || !DECORATOR.test(source)) return undefined;
    const { code, map } = await transform(source, {
      loader: 'ts',
      target: 'es2023',
      sourcefile: id,
      sourcemap: true,
    });
    return { code, map };
  },
};
