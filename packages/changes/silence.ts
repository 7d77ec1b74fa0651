import { AsyncLocalStorage } from 'node:async_hooks';

interface Silence {
  /** Cleared when the call is over, as timers and callbacks that it left behind keep this context. */
  subject: object | undefined;
  readonly outer: Silence | undefined;
}

const storage = new AsyncLocalStorage<Silence>();

export function isSilenced(subject: object): boolean {
  let silence = storage.getStore();
  while (silence && silence.subject !== subject) silence = silence.outer;
  return silence !== undefined;
}

export async function silence<T>(subject: object, body: () => T | PromiseLike<T>): Promise<T> {
  // Those that are over are left out, or a loop that starts each round from the last would grow the chain.
  let outer = storage.getStore();
  while (outer && !outer.subject) outer = outer.outer;
  const current: Silence = { subject, outer };
  try {
    // Awaited inside, so that a lazy builder runs in the silence.
    return await storage.run(current, async () => await body());
  } finally {
    current.subject = undefined;
  }
}
