import { detached } from './detached.js';
import type { Worker } from './worker.js';

/** Resolves when no worker finds a job that is due. A handler may enqueue for a worker that had already run dry. */
export function drainAll(workers: readonly Worker[]): Promise<void> {
  const ended = (): number => workers.reduce((sum, worker) => sum + worker.ended, 0);
  return detached(async () => {
    for (let before = -1; before !== ended();) {
      before = ended();
      await Promise.all(workers.map((worker) => worker.drain()));
    }
  });
}
