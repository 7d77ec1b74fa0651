import type { Statement } from '../driver.js';
import { TransactionDeadlockError } from '../errors.js';
import { ignore, nextTurn } from '../promises.js';
import type { Attempt } from '../scopes/attempt.js';
import { finishedError, refusalOf } from '../scopes/refusals.js';
import type { Scope } from '../scopes/scope.js';
import { Job } from './job.js';
import { Watchdog } from './watchdog.js';

/** A cancel costs a connection of its own, and most statements end sooner than it would arrive. */
const CANCEL_GRACE = 100;

/** A statement that waits for its turn, or with no job a block that waits for its work under way. */
interface Waiter {
  readonly scope: Scope;
  readonly job: Job | undefined;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
}

/** The queue of one transaction or savepoint: its statements, and the savepoints that want a turn in it. */
export class Lane {
  readonly level: Scope;
  #items: (Waiter | Lane | undefined)[] = [];
  #next = 0;

  constructor(level: Scope) {
    this.level = level;
  }

  get first(): Waiter | Lane | undefined {
    return this.#items[this.#next];
  }

  push(item: Waiter | Lane): void {
    this.#items.push(item);
  }

  dropFirst(): void {
    this.#items[this.#next++] = undefined;
    if (this.#next < this.#items.length) return;
    this.#items = [];
    this.#next = 0;
  }
}

/**
 * Whose turn it is on an attempt's connection. The stack holds the transaction and its open savepoints. Only
 * the top one may send, one statement at a time, so a savepoint's rollback undoes nothing but its own work.
 */
export class Turns {
  readonly #attempt: Attempt;
  readonly #stack: Lane[];
  readonly #waiters = new Set<Waiter>();
  #top: Lane;
  #running: Job | undefined = undefined;
  #watchdog: Watchdog | undefined = undefined;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
    this.#top = attempt.root.lane = new Lane(attempt.root);
    this.#stack = [this.#top];
  }

  /** The statements that are running or waiting. */
  get statements(): Statement[] {
    const jobs = [this.#running, ...Array.from(this.#waiters, (waiter) => waiter.job)];
    return jobs.flatMap((job) => job?.statement ?? []);
  }

  get isIdle(): boolean {
    return this.#running === undefined;
  }

  /** Gives `job` the connection: at once, or when the promise resolves. The job then calls `finish`. */
  take(job: Job): Promise<void> | undefined {
    const { scope } = job;
    const lane = this.#laneOf(this.#attempt.mode === 'transaction' ? scope.level : this.#attempt.root);
    if (!this.#running && lane === this.#top && !lane.first && this.#attempt.link.connection) {
      this.#running = job;
      this.#watch();
      return undefined;
    }
    return new Promise((resolve, reject) => {
      const waiter = { scope, job, resolve, reject };
      this.#waiters.add(waiter);
      lane.push(waiter);
      this.advance();
    });
  }

  finish(job: Job, failed: boolean): void {
    if (this.#running !== job) return;
    this.#running = undefined;
    job.finish();
    // The first failure reaches the program before the refusals that follow from it.
    if (failed && this.#waiters.size > 0) void nextTurn().then(() => this.advance());
    else this.advance();
  }

  /** Resolves some time after nothing is under way in `scope`. By then there may be again. */
  whenIdle(scope: Scope): Promise<void> {
    return new Promise((resolve, reject) => {
      const waiter = { scope, job: undefined, resolve, reject };
      this.#waiters.add(waiter);
      scope.onIdle = () => {
        scope.onIdle = undefined;
        this.#waiters.delete(waiter);
        this.#watch();
        // A turn of the event loop lets an un-awaited chain of statements go on, not commit by half.
        void nextTurn().then(resolve);
      };
      this.#watch();
    });
  }

  /** `scope` has succeeded, with nothing under way. */
  release(scope: Scope): void {
    if (this.#top.level !== scope) return;
    this.#popTo(scope.depth);
    this.#attempt.link.release(scope.depth);
    this.advance();
  }

  /** `scope` has failed. Ends its statements and rolls back what it holds; resolves whether that worked. */
  async undo(scope: Scope, error: unknown, interrupted: boolean): Promise<boolean> {
    const { link, mode } = this.#attempt;
    if (scope.pending > 0) {
      for (const waiter of this.#waiters) {
        if (!waiter.scope.heir().isLive) this.#refuse(waiter, finishedError(waiter.scope));
      }
    }
    for (let job = this.#running; job && scope.contains(job.scope); job = this.#running) {
      job.statement?.cursor?.close(error);
      // Unasked, a statement is only cancelled if it is about to be undone anyway.
      const stops = interrupted || (mode === 'transaction' && scope.contains(job.scope.level));
      await (job.statement && stops
        ? job.stop(link.connection, interrupted ? 0 : CANCEL_GRACE)
        : job.finished);
    }

    const level = this.#stack[scope.kind === 'joined' ? scope.depth + 1 : scope.depth]?.level;
    if (!level || !scope.contains(level)) {
      this.advance();
      return true;
    }
    const job = (this.#running = new Job(level, undefined));
    this.#popTo(Math.max(level.depth, 1));
    this.#watch();
    const undone = await (level.depth === 0 ? link.rollBack() : link.rollBackTo(level.depth));
    this.finish(job, false);
    return undone;
  }

  /** The program has stopped waiting for `statement`, and has seen `error` in place of its result. */
  abandon(statement: Statement, error: unknown): void {
    const job = this.#running;
    if (job?.statement === statement) {
      if (this.#attempt.mode === 'transaction') job.scope.condemn(error);
      void job.stop(this.#attempt.link.connection, 0);
    }
    for (const waiter of this.#waiters) {
      if (waiter.job?.statement === statement) this.#fail(waiter, error);
    }
    this.#watch();
  }

  refuseStatements(error: unknown): void {
    for (const waiter of this.#waiters) if (waiter.job) this.#fail(waiter, error);
    this.#watch();
  }

  /** Hands the connection to whoever is next. */
  advance(): void {
    const { link } = this.#attempt;
    while (!this.#running && this.#top.level.isLive) {
      const lane = this.#top;
      const item = lane.first;
      if (!item) break;
      if (item instanceof Lane) {
        lane.dropFirst();
        if (item.level.isLive) this.#push(item);
        continue;
      }
      const refusal = this.#waiters.has(item) && refusalOf(item.scope);
      if (refusal) this.#refuse(item, refusal);
      if (this.#waiters.has(item)) {
        if (!link.connection) {
          // The link calls back either way.
          if (!link.isConnecting) link.connect().catch(ignore);
          break;
        }
        this.#waiters.delete(item);
        this.#running = item.job;
        item.resolve();
      }
      lane.dropFirst();
    }
    this.#watch();
  }

  /** A savepoint joins its parent's queue with its first statement. */
  #laneOf(level: Scope): Lane {
    if (level.lane) return level.lane;
    const lane = (level.lane = new Lane(level));
    for (let child = lane, above = level.parent?.level; above; above = above.parent?.level) {
      const isQueued = above.lane !== undefined;
      (above.lane ??= new Lane(above)).push(child);
      if (isQueued) break;
      child = above.lane;
    }
    return lane;
  }

  #push(lane: Lane): void {
    lane.level.doom ??= this.#top.level.doom;
    this.#stack.push((this.#top = lane));
    this.#attempt.link.savepoint(lane.level.depth);
  }

  #popTo(length: number): void {
    this.#stack.length = length;
    this.#top = this.#stack[length - 1] ?? this.#top;
  }

  #refuse(waiter: Waiter, error: unknown): void {
    this.#waiters.delete(waiter);
    if (!waiter.job) waiter.scope.onIdle = undefined;
    waiter.reject(error);
  }

  /** A statement that should have run and did not is a failure, which no caught error may hide. */
  #fail(waiter: Waiter, error: unknown): void {
    const { mode, root } = this.#attempt;
    if (waiter.job && waiter.scope.heir().isLive) (mode === 'spent' ? root : waiter.scope).condemn(error);
    this.#refuse(waiter, error);
  }

  #watch(): void {
    const cursor = this.#running?.statement?.cursor;
    const working = this.#running ? !cursor : this.#attempt.link.isConnecting;
    if (working || this.#waiters.size === 0) return this.#watchdog?.rest();
    this.#watchdog ??= new Watchdog(this.#attempt.engine.waitLimit, () => this.#breakDeadlock());
    this.#watchdog.watch(cursor);
  }

  #breakDeadlock(): void {
    for (const waiter of this.#waiters) {
      const { scope, job } = waiter;
      const other = job ? this.#top.level : (scope.children[0] ?? this.#top.level);
      const blocker = this.#running
        ? `a cursor of ${this.#running.scope.label} that nobody reads`
        : `${other.label}, which sent nothing in that time`;
      const error = new TransactionDeadlockError(
        `${job ? 'A statement' : 'The end'} of ${scope.label} waited ${this.#attempt.engine.waitLimit} ms for ` +
          `${blocker}. The waiting side is rolled back. Do not let a savepoint await work from outside it, and ` +
          'read or close each cursor before the next statement; or raise waitLimit at attach.',
      );
      this.#fail(waiter, error);
    }
  }
}
