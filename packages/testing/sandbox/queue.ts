import { clearInterval, setInterval } from 'node:timers';
import { type Deferred, deferred } from '#seam';
import type { Cursor } from 'aftercommit';
import { type Report, waitError } from './errors.js';
import { type Waiter, Waiters } from './waiters.js';

const CHECKS = 4;

/**
 * Whose turn it is on the one connection. A transaction holds it from its first statement to its end, and others
 * wait. Only work that it has called itself, and so may be waiting for, runs on top of it.
 */
export class Queue<Owner> {
  /** The owners that have had a turn and have not left, the last in on top. */
  readonly stack: Owner[] = [];

  readonly #limit: number;
  readonly #report: Report;
  readonly #waiters = new Waiters<Owner>();
  #turn: { readonly owner: Owner; cursor: Cursor | undefined } | undefined = undefined;
  #finished: Deferred<void> | undefined = undefined;
  #watchdog: NodeJS.Timeout | undefined = undefined;
  #closed: { readonly error: unknown } | undefined = undefined;

  constructor(limit: number, report: Report) {
    this.#limit = limit;
    this.#report = report;
  }

  get running(): Owner | undefined {
    return this.#turn?.owner;
  }

  get closed(): { readonly error: unknown } | undefined {
    return this.#closed;
  }

  /** Resolves when the running turn, if there is one, is over. */
  get finished(): Promise<void> {
    return this.#turn ? (this.#finished ??= deferred()).promise : Promise.resolve();
  }

  /** Resolves at the turn of `owner`, which then calls `finish`. An `unlimited` wait is never taken for a deadlock. */
  take(owner: Owner, callers: readonly unknown[], unlimited: boolean): Promise<void> {
    if (this.#closed) return Promise.reject(this.#closed.error);
    return new Promise((resolve, reject) => {
      this.#waiters.add({ owner, callers, unlimited, resolve, reject });
      this.#advance();
    });
  }

  /** The running turn goes at the pace of whoever reads `cursor`. */
  pace(cursor: Cursor | undefined): void {
    if (this.#turn) this.#turn.cursor = cursor;
  }

  finish(): void {
    this.#turn = undefined;
    this.#finished?.resolve();
    this.#finished = undefined;
    this.#advance();
  }

  leave(owner: Owner): void {
    const index = this.stack.indexOf(owner);
    if (index >= 0) this.stack.splice(index, 1);
    this.#advance();
  }

  refuse(error: unknown, owner?: Owner): void {
    for (const waiter of owner === undefined ? this.#waiters.all() : this.#waiters.under(owner)) {
      if (owner !== undefined && waiter.owner !== owner) continue;
      this.#waiters.delete(waiter);
      waiter.reject(error);
    }
    this.#advance();
  }

  close(error: unknown): void {
    this.#closed = { error };
    this.#turn?.cursor?.close(error);
    this.refuse(error);
  }

  #advance(): void {
    const next = this.#turn ? undefined : this.#next();
    if (next) {
      this.#waiters.delete(next);
      if (!this.stack.includes(next.owner)) this.stack.push(next.owner);
      this.#turn = { owner: next.owner, cursor: undefined };
      next.resolve();
    }
    if (next || this.#waiters.size === 0) {
      clearInterval(this.#watchdog);
      this.#watchdog = undefined;
    }
    if (this.#waiters.size > 0) this.#watchdog ??= this.#watch();
  }

  #next(): Waiter<Owner> | undefined {
    const top = this.stack.at(-1);
    for (const waiter of top === undefined ? this.#waiters.all() : this.#waiters.under(top)) {
      if (waiter.owner === top || !this.stack.includes(waiter.owner)) return waiter;
    }
    return undefined;
  }

  #watch(): NodeJS.Timeout {
    let progress: number | undefined;
    let stillChecks = 0;
    const check = (): void => {
      const turn = this.#turn;
      const now = turn?.cursor?.progress();
      stillChecks = now === progress && (!turn || turn.cursor) ? stillChecks + 1 : 0;
      progress = now;
      if (stillChecks >= CHECKS) this.#breakDeadlock();
    };
    return setInterval(check, Math.ceil(this.#limit / CHECKS));
  }

  #breakDeadlock(): void {
    const stuck = [...this.#waiters.all()].filter(({ unlimited }) => !unlimited);
    if (stuck.length === 0) return;
    const error = waitError(this.#limit);
    this.#report('It needed a second connection', error);
    for (const { owner } of stuck) this.refuse(error, owner);
  }
}
