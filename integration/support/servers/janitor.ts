// The program behind `atExit`: it listens until its parent is gone, then clears up what is left.
import { rm } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Instruction, Leftover } from './at-exit.ts';

const PATIENCE = 10_000;
const leftovers = new Map<number, Leftover>();

for await (const line of createInterface({ input: process.stdin })) {
  const { id, leftover }: Instruction = JSON.parse(line);
  if (leftover) leftovers.set(id, leftover);
  else leftovers.delete(id);
}

// Last in, first out: a database goes before its server, and a server before its files.
for (const leftover of [...leftovers.values()].reverse()) {
  await Promise.race([clear(leftover).catch(() => {}), sleep(2 * PATIENCE)]);
}
process.exit();

async function clear(leftover: Leftover): Promise<void> {
  switch (leftover.kind) {
    case 'databases': {
      const { dropDatabases } = await import('./databases.ts');
      return dropDatabases(leftover.url, leftover.prefix);
    }
    case 'schema': {
      const { dropSchema } = await import('./schemas.ts');
      return dropSchema(leftover.url, leftover.name);
    }
    case 'process':
      return end(leftover.pid, leftover.signal);
    case 'directory':
      return rm(leftover.path, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** `process.kill` throws once the process is gone, which ends the wait. */
async function end(pid: number, signal: NodeJS.Signals): Promise<void> {
  process.kill(pid, signal);
  const deadline = Date.now() + PATIENCE;
  while (Date.now() < deadline) {
    await sleep(20);
    process.kill(pid, 0);
  }
  process.kill(pid, 'SIGKILL');
}
