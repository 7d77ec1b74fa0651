// One contender in a process of its own. It runs a workload each time the parent asks.
import { setTimeout } from 'node:timers/promises';
import type { Open } from './contender.ts';
import type { Tally } from './rounds.ts';
import type { Workload } from './workloads.ts';

export interface Order {
  readonly workload: Workload;
  readonly concurrency: number;
  readonly seconds: number;
}

const [name = '', url = ''] = process.argv.slice(2);
const [file, variant] = name.split('+');
const { open } = (await import(`./contenders/${file}.ts`)) as { open: Open };
let callbacks = 0;
const contender = await open(url, () => void callbacks++, variant);

async function run({ workload, concurrency, seconds }: Order): Promise<Tally> {
  const work = contender.work[workload];
  if (!work) throw new Error(`${name} has no workload "${workload}"`);
  let count = 0;
  callbacks = 0;
  const started = performance.now();
  const loop = async (): Promise<void> => {
    do {
      await work();
      count++;
    } while (performance.now() < started + seconds * 1000);
  };
  await Promise.all(Array.from({ length: concurrency }, loop));
  const elapsed = performance.now() - started;
  // typeorm-transactional runs its callbacks on a later turn of the event loop.
  await setTimeout(10);
  if (contender.hasCallback && workload !== 'outside' && callbacks !== count) {
    throw new Error(`${name}, ${workload}: ${count} runs had ${callbacks} callbacks.`);
  }
  return { count, seconds: elapsed / 1000 };
}

process.on('message', async (order: Order) => process.send?.(await run(order)));
process.on('disconnect', () => process.exit());
process.send?.('ready');
