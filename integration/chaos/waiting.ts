import { setTimeout as sleep } from 'node:timers/promises';

export async function finishesWithin(work: Promise<unknown>, limit: number): Promise<boolean> {
  const { promise: late, resolve } = Promise.withResolvers<boolean>();
  const timer = setTimeout(resolve, limit, false);
  return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer));
}

export async function eventually(holds: () => boolean | Promise<boolean>, limit: number): Promise<boolean> {
  for (const deadline = Date.now() + limit; Date.now() < deadline; await sleep(20)) {
    if (await holds()) return true;
  }
  return false;
}
