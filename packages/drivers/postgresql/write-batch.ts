// A write wakes a server process, which on the same machine takes the CPU from the replies that are still to be
// handled. So writes are gathered, though never for so long that the server runs out of work.
import { performance } from 'node:perf_hooks';
import { nextTurn } from '#seam';

/** In milliseconds. Where turns of the event loop take longer, a second one would draw every transaction out. */
const SHORT_TURN = 0.25;
/** In milliseconds. An ORM can spend this on each reply, and the server would be idle for all of a turn's. */
const LONG_WAIT = 0.125;

/** A socket that is corked, or a pipeline that is not yet written. */
interface Held {
  uncork(): void;
}

let held: Held[] = [];
let heldSince = 0;
let isScheduled = false;

function flush(): void {
  const due = held;
  held = [];
  for (const each of due) each.uncork();
}

async function flushSoon(): Promise<void> {
  isScheduled = true;
  await nextTurn();
  // With several connections at work, more replies have come in meanwhile.
  if (held.length > 1 && performance.now() - heldSince < SHORT_TURN) await nextTurn();
  isScheduled = false;
  flush();
}

/** Uncorks `writer` when the event loop has handled the replies that are ready, or has been long at them. */
export function uncorkSoon(writer: Held): void {
  if (held.push(writer) === 1) heldSince = performance.now();
  if (!isScheduled) void flushSoon();
}

/** Call it as a reply comes in. The code that earlier ones woke has then run, so its pipelines are complete. */
export function uncorkOverdue(): void {
  if (held.length > 0 && performance.now() - heldSince > LONG_WAIT) flush();
}
