export { gate, ignore, rejection, stayBehind } from './promises.ts';
export { type Fixture, forEachTarget, type OpenOptions, type Suite } from './suite.ts';
