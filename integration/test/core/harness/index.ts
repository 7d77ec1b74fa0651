export { journal } from './journal.ts';
export { boom, explode, gate, ignore, never, rejection, stayBehind, tick } from './promises.ts';
export { type Fixture, forEachTarget, type OpenOptions, type Suite } from './suite.ts';
