import { createPostgresBackend, type Processor, Queue, type QueueOptions, Worker } from 'bullmq';
import { onTestFinished } from 'vitest';
import { unique } from './hosts.ts';

export type Broker = { connectionString: string; migrate: true } | { host: string; port: number };

/** Both backends have one interface, so both are typed as the default one. */
const backendOf = (broker: Broker) => ('host' in broker ? undefined : (createPostgresBackend as never));

/** Until the test ends. Connection errors are expected, as tests stop the broker. */
export function openQueue(broker: Broker, options: Partial<QueueOptions> = {}, name = unique()): Queue {
  const queue = new Queue(name, { connection: broker as never, ...options }, backendOf(broker));
  queue.on('error', () => {});
  onTestFinished(() => queue.close());
  return queue;
}

export async function openWorker(broker: Broker, name: string, processor: Processor): Promise<void> {
  const worker = new Worker(name, processor, { connection: broker as never }, backendOf(broker));
  onTestFinished(() => worker.close());
  await worker.waitUntilReady();
}

export async function waiting(queue: Queue) {
  const jobs = await queue.getJobs(['waiting'], 0, -1, true);
  return jobs.map(({ id, name, data }) => ({ id, name, data }));
}

export const waitingNames = async (queue: Queue) => (await waiting(queue)).map(({ name }) => name);
