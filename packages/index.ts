// The main entry point: the core, and the two small parts on top of it that need no host library.
export * from './api/index.js';
export { createDatabase } from './data-layers/own-driver/index.js';
export { Transactional } from './services/decorator.js';
export { transactional } from './services/transactional.js';
export type { TransactionalObjectOptions, TransactionalOptions } from './services/wrap-function.js';
