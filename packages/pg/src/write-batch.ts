import type { Socket } from 'node:net';
import { nextTurn } from '#core';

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
  // pg takes any stream that a program gives it.
  if (typeof socket.cork !== 'function') return;
  socket.cork();
  if (held.push(socket) === 1) void nextTurn().then(flush);
}
