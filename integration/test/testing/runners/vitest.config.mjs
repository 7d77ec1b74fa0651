export default {
  test: {
    include: ['globals.spec.mjs'],
    globals: true,
    cache: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    server: { deps: { external: [/\/dist\/esm\//] } },
  },
};
