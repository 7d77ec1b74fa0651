import type { Socket } from 'node:net';
import { setImmediate } from 'node:timers';

let held: Socket[] = [];

function flush(): void {
  const sockets = held;
  held = [];
  for (const socket of sockets) socket.uncork();
}

/**
 * Holds what is written to `socket` until the event loop has handled the replies that are ready. No answer could
 * be read sooner, and a write wakes a server process, which on the same machine takes the CPU from the rest.
 */
export function holdWrites(socket: Socket): void {
  socket.cork();
  if (held.push(socket) === 1) setImmediate(flush);
}
