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

function recordOf(attempt: Attempt, started: number): OpenTransaction {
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

/** The outermost transactions of one database that have not ended, the oldest first. */
export class OpenTransactions implements Monitor<Attempt> {
  readonly #started = new Map<Attempt, number>();
  readonly #timers = new Map<Attempt, NodeJS.Timeout>();
  readonly #slowAfter: number | undefined;
  readonly #onSlow: DatabaseOptions['onSlow'];

  constructor({ slowAfter, onSlow }: DatabaseOptions) {
    this.#slowAfter = slowAfter;
    this.#onSlow = onSlow;
  }

  add(attempt: Attempt): void {
    const started = performance.now();
    this.#started.set(attempt, started);
    if (this.#slowAfter !== undefined) this.#reportAfter(this.#slowAfter, attempt, started);
  }

  delete(attempt: Attempt): void {
    this.#started.delete(attempt);
    if (this.#slowAfter === undefined) return;
    clearTimeout(this.#timers.get(attempt));
    this.#timers.delete(attempt);
  }

  list(): OpenTransaction[] {
    return Array.from(this.#started, ([attempt, started]) => recordOf(attempt, started));
  }

  explainWait(attempt: Attempt): string {
    const wait = waitOf(attempt);
    const holders: string[] = [];
    // Those that hold a connection came before it, and looking no further keeps a long queue cheap.
    for (const other of wait === 'connection' ? this.#started.keys() : []) {
      if (other === attempt || holders.length === HOLDERS_NAMED) break;
      if (other.connection.held) holders.push(other.root.label);
    }
    return WAITS[wait] + (holders.length > 0 ? `, whose oldest holders are ${holders.join(', ')}` : '');
  }

  #reportAfter(delay: number, attempt: Attempt, started: number): void {
    const check = (): void => {
      // A timer may fire a little early by this clock.
      const left = started + (this.#slowAfter ?? 0) - performance.now();
      if (left > 0) return this.#reportAfter(left, attempt, started);
      this.#report(attempt, recordOf(attempt, started)).catch((error: unknown) =>
        console.error('aftercommit: onSlow failed.', error),
      );
    };
    this.#timers.set(attempt, withoutFrame(() => setTimeout(check, Math.ceil(delay))).unref());
  }

  async #report(attempt: Attempt, open: OpenTransaction): Promise<void> {
    const onSlow = this.#onSlow;
    if (onSlow) await onSlow(open);
    else warnOfSlow(attempt, open);
  }
}
