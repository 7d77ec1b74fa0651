// Measures, in a process of its own with --expose-gc, how memory and time grow with the amount of work.
import { afterCommit, inTransaction, transaction } from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { POOL_SIZE, ROW } from './contender.ts';
import { openKnex } from './contenders/open-knex.ts';
import { median } from './median.ts';

export interface Growth {
  readonly what: string;
  readonly sizes: readonly number[];
  readonly milliseconds: readonly number[];
}

export interface Scaling {
  readonly heap: readonly { readonly transactions: number; readonly megabytes: number }[];
  readonly growth: readonly Growth[];
}

const [url = '', rounds = '5'] = process.argv.slice(2);
const db = openKnex(url);
attachKnex(db);
let fired = 0;
const onCommit = (): Promise<void> => afterCommit(() => void fired++);
const insert = async (): Promise<void> => {
  await db('items').insert(ROW);
  await onCommit();
};

function expectFired(count: number): void {
  if (fired !== count) throw new Error(`${fired} callbacks ran, not ${count}`);
  fired = 0;
}

async function heapAfterEach(step: number, steps: number): Promise<Scaling['heap']> {
  const heap = [];
  for (let done = 1; done <= steps; done++) {
    let left = step;
    const loop = async (): Promise<void> => {
      while (left-- > 0) await inTransaction(insert);
    };
    await Promise.all(Array.from({ length: POOL_SIZE }, loop));
    expectFired(step);
    globalThis.gc?.();
    heap.push({ transactions: done * step, megabytes: process.memoryUsage().heapUsed / 2 ** 20 });
  }
  return heap;
}

/** `body` must leave `size` callbacks. The first round only warms up. */
async function grow(what: string, small: number, body: (size: number) => Promise<unknown>): Promise<Growth> {
  const sizes = [small, small * 10];
  const times = sizes.map((): number[] => []);
  for (let round = 0; round <= Number(rounds); round++) {
    for (const [index, size] of sizes.entries()) {
      const started = performance.now();
      await inTransaction(() => body(size));
      if (round > 0) times[index]?.push(performance.now() - started);
      expectFired(size);
    }
  }
  return { what, sizes, milliseconds: times.map(median) };
}

const times = (size: number, fn: () => Promise<void>): Promise<unknown> =>
  Promise.all(Array.from({ length: size }, fn));

async function descend(levels: number): Promise<void> {
  await insert();
  if (levels > 1) await transaction(() => descend(levels - 1));
}

const scaling: Scaling = {
  heap: await heapAfterEach(20_000, 10),
  growth: [
    await grow('callbacks', 10_000, (size) => times(size, onCommit)),
    await grow('callbacks', 100_000, (size) => times(size, onCommit)),
    await grow('queued statements', 1000, (size) => times(size, insert)),
    await grow('levels', 100, descend),
  ],
};
await db.destroy();
process.send?.(scaling);
