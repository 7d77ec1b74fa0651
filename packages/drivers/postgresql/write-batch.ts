import { performance } from 'node:perf_hooks';
import { nextTurn } from '#seam';

/** In milliseconds. Where turns of the event loop take longer, a second one would draw every transaction out. */
const SHORT_TURN = 0.25;

/** A socket that is corked, or a pipeline that is not yet written. */
interface Held {
  uncork(): void;
}

let held: Held[] = [];

async function flushSoon(): Promise<void> {
  const started = performance.now();
  await nextTurn();
  // With several connections at work, more replies have come in meanwhile.
  if (held.length > 1 && performance.now() - started < SHORT_TURN) await nextTurn();
  const due = held;
  held = [];
  for (const each of due) each.uncork();
}

/**
 * Uncorks `writer` when the event loop has handled the replies that are ready. A write wakes a server process,
 * which on the same machine takes the CPU from the rest.
 */
export function uncorkSoon(writer: Held): void {
  if (held.push(writer) === 1) void flushSoon();
}
