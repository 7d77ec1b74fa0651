import { performance } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import type { DatabaseOptions, OpenTransaction } from '../core/api.js';
import type { Monitor } from '../core/engine.js';
import { withoutFrame } from '../core/frames.js';
import type { Attempt } from '../core/scopes/attempt.js';

/** So that a message stays short under any pool. */
const HOLDERS_NAMED = 5;

const WAITS: Record<OpenTransaction['waitingFor'], string> = {
  connection: 'a connection from the pool',
  server: 'the server',
  cursor: 'a cursor to be read',
  application: 'the application, with no statement running',
};

function waitOf({ connection, queue, root }: Attempt): OpenTransaction['waitingFor'] {
  if (connection.isConnecting) return 'connection';
  if (!queue.waitsForProgram || root.state.status === 'committing') return 'server';
  return queue.underWay.cursors > 0 ? 'cursor' : 'application';
}

function recordOf({ attempt, started }: Entry): OpenTransaction {
  const { id, name, state, stats } = attempt.root.handle;
  return {
    id,
    name,
    state,
    age: performance.now() - started,
    stats: { ...stats },
    lastStatement: attempt.lastStatement,
    waitingFor: waitOf(attempt),
    hasConnection: attempt.connection.held !== undefined,
  };
}

function warnOfSlow(attempt: Attempt, { age, waitingFor, lastStatement }: OpenTransaction): void {
  process.emitWarning(
    `On database "${attempt.engine.name}", ${attempt.root.label} has been open for ${Math.round(age)} ms, and ` +
      `waits for ${WAITS[waitingFor]}.`,
    {
      type: 'AftercommitWarning',
      code: 'SLOW_TRANSACTION',
      ...(lastStatement !== undefined && { detail: `Its last statement: ${lastStatement.slice(0, 1000)}` }),
    },
  );
}

interface Entry {
  readonly attempt: Attempt;
  readonly started: number;
  timer: NodeJS.Timeout | undefined;
  older: Entry | undefined;
  newer: Entry | undefined;
}

/**
 * The outermost transactions of one database that have not ended, the oldest first. It is a linked list: a `Map`
 * that keeps growing and shrinking rebuilds its table again and again, and old tables keep transactions alive.
 */
export class OpenTransactions implements Monitor<Attempt, Entry> {
  #oldest: Entry | undefined = undefined;
  #newest: Entry | undefined = undefined;
  readonly #slowAfter: number | undefined;
  readonly #onSlow: DatabaseOptions['onSlow'];

  constructor({ slowAfter, onSlow }: DatabaseOptions) {
    this.#slowAfter = slowAfter;
    this.#onSlow = onSlow;
  }

  add(attempt: Attempt): Entry {
    const older = this.#newest;
    const entry: Entry = { attempt, started: performance.now(), timer: undefined, older, newer: undefined };
    if (older) older.newer = entry;
    else this.#oldest = entry;
    this.#newest = entry;
    if (this.#slowAfter !== undefined) this.#reportAfter(this.#slowAfter, entry);
    return entry;
  }

  delete(entry: Entry): void {
    const { older, newer } = entry;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    if (this.#oldest === entry) this.#oldest = newer;
    if (this.#newest === entry) this.#newest = older;
    clearTimeout(entry.timer);
    entry.older = entry.newer = entry.timer = undefined;
  }

  list(): OpenTransaction[] {
    return Array.from(this.#entries(), recordOf);
  }

  explainWait(attempt: Attempt): string {
    const wait = waitOf(attempt);
    const holders: string[] = [];
    // Those that hold a connection came before it, and looking no further keeps a long queue cheap.
    for (const { attempt: other } of wait === 'connection' ? this.#entries() : []) {
      if (other === attempt || holders.length === HOLDERS_NAMED) break;
      if (other.connection.held) holders.push(other.root.label);
    }
    return WAITS[wait] + (holders.length > 0 ? `, whose oldest holders are ${holders.join(', ')}` : '');
  }

  *#entries(): Generator<Entry> {
    for (let entry = this.#oldest; entry; entry = entry.newer) yield entry;
  }

  #reportAfter(delay: number, entry: Entry): void {
    const check = (): void => {
      // A timer may fire a little early by this clock.
      const left = entry.started + (this.#slowAfter ?? 0) - performance.now();
      if (left > 0) return this.#reportAfter(left, entry);
      this.#report(entry.attempt, recordOf(entry)).catch((error: unknown) =>
        console.error('aftercommit: onSlow failed.', error),
      );
    };
    entry.timer = withoutFrame(() => setTimeout(check, Math.ceil(delay))).unref();
  }

  async #report(attempt: Attempt, open: OpenTransaction): Promise<void> {
    const onSlow = this.#onSlow;
    if (onSlow) await onSlow(open);
    else warnOfSlow(attempt, open);
  }
}
