export default {
  testMatch: ['<rootDir>/globals.spec.mjs'],
  transform: {},
  testTimeout: 60_000,
  watchman: false,
};
