import type { Socket } from 'node:net';
import { performance } from 'node:perf_hooks';
import { nextTurn } from '#seam';

/** In milliseconds. Where turns of the event loop take longer, a second one would draw every transaction out. */
const SHORT_TURN = 0.25;

let held: Socket[] = [];

async function flushSoon(): Promise<void> {
  const started = performance.now();
  await nextTurn();
  // With several connections at work, more replies have come in meanwhile.
  if (held.length > 1 && performance.now() - started < SHORT_TURN) await nextTurn();
  const sockets = held;
  held = [];
  for (const socket of sockets) socket.uncork();
}

/**
 * Holds what is written to `socket` until the event loop has handled the replies that are ready. A write wakes a
 * server process, which on the same machine takes the CPU from the rest.
 */
export function holdWrites(socket: Socket): void {
  // pg takes any stream that a program gives it.
  if (typeof socket.cork !== 'function') return;
  socket.cork();
  if (held.push(socket) === 1) void flushSoon();
}
