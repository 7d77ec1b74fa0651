import { setTimeout } from 'node:timers/promises';
import type { Interruption } from './interruption.js';

const FIRST_CEILING = 10;
const LAST_CEILING = 1000;

/** Waits a random time, below a ceiling that doubles, so that rivals do not meet again in step. */
export async function backOff(failedAttempts: number, interruption: Interruption | undefined): Promise<void> {
  const ceiling = Math.min(LAST_CEILING, FIRST_CEILING * 2 ** (failedAttempts - 1));
  const pause = setTimeout(Math.random() * ceiling);
  await (interruption ? interruption.race(pause) : pause);
}
