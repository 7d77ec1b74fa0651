import type { Statement } from '../driver.js';
import { ignore, nextTurn } from '../promises.js';
import type { Attempt } from '../scopes/attempt.js';
import type { Scope } from '../scopes/scope.js';
import { QueuedStatement } from './queued-statement.js';
import { SavepointQueue } from './savepoint-queue.js';
import { deadlockError, type Waiter, Waiters } from './waiters.js';
import { Watchdog } from './watchdog.js';

/** A cancel costs a connection of its own, and most statements end sooner than it would arrive. */
const CANCEL_GRACE = 100;

type Queue = SavepointQueue<Scope, Waiter>;

/**
 * Whose turn it is on an attempt's connection. The stack holds the transaction and its open savepoints. Only
 * the top one may send, for one block at a time, so a savepoint's rollback undoes nothing but its own work.
 */
export class StatementQueue {
  readonly #attempt: Attempt;
  readonly #outermost: Queue;
  readonly #stack: Queue[];
  /** One statement, or several of one block that share a pipeline. */
  readonly #running: QueuedStatement[] = [];
  readonly #underWay = { statements: 0, cursors: 0, readOnlyCursors: 0 };
  /** The queues of the savepoints that have had a statement, on the stack or still waiting to get there. */
  #queues: Map<Scope, Queue> | undefined = undefined;
  #top: Queue;
  #waiters: Waiters | undefined = undefined;
  #watchdog: Watchdog | undefined = undefined;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
    this.#top = this.#outermost = new SavepointQueue(attempt.root);
    this.#stack = [this.#top];
  }

  /** How many are running or waiting. Cursors count as statements too. */
  get underWay(): Readonly<Record<'statements' | 'cursors' | 'readOnlyCursors', number>> {
    return this.#underWay;
  }

  /** Whether nothing runs but a cursor, whose pace is the program's. */
  get waitsForProgram(): boolean {
    return this.#running.length === 0 || this.#running[0]?.statement?.cursor !== undefined;
  }

  /** Gives `queued` the connection: at once, or when the promise resolves. `finish` must follow. */
  take(queued: QueuedStatement): Promise<void> | undefined {
    const { scope } = queued;
    const { skip, connection } = this.#attempt;
    const queue = skip.usesTransaction ? this.#queueOf(scope.level) : this.#outermost;
    this.#count(queued, 1);
    if (queue === this.#top && !queue.first && connection.held && this.#hasRoomFor(queued)) {
      this.#start(queued);
      this.#watch();
      return undefined;
    }
    return new Promise((resolve, reject) => {
      const waiter = { scope, queued, resolve, reject };
      (this.#waiters ??= new Waiters()).add(waiter);
      queue.push(waiter);
      this.advance();
    });
  }

  noteSent(queued: QueuedStatement): void {
    queued.isSent = true;
    if (this.#top.first) this.advance();
  }

  finish(queued: QueuedStatement, failed: boolean): void {
    const index = this.#running.indexOf(queued);
    if (index < 0) return;
    if (index === 0) this.#running.shift();
    else this.#running.splice(index, 1);
    this.#count(queued, -1);
    queued.finish();
    // The first failure reaches the program before the refusals that follow from it.
    if (failed && this.#waiters?.size) void nextTurn().then(() => this.advance());
    else this.advance();
  }

  /** Resolves some time after nothing is under way in `scope`. By then there may be again. */
  whenIdle(scope: Scope): Promise<void> {
    return new Promise((resolve, reject) => {
      const waiter = { scope, queued: undefined, resolve, reject };
      (this.#waiters ??= new Waiters()).add(waiter);
      scope.onIdle(() => {
        scope.onIdle(undefined);
        this.#waiters?.delete(waiter);
        this.#watch();
        // A turn of the event loop lets an un-awaited chain of statements go on, not commit by half.
        void nextTurn().then(resolve);
      });
      this.#watch();
    });
  }

  /** `scope` has succeeded, with nothing under way. */
  release(scope: Scope): void {
    this.#queues?.delete(scope);
    if (this.#top.level !== scope) return;
    this.#popTo(scope.depth);
    this.#attempt.connection.release(scope.depth);
    this.advance();
  }

  /** `scope` has failed. Ends its statements and rolls back what it holds; resolves whether that worked. */
  async rollBack(scope: Scope, error: unknown, interrupted: boolean): Promise<boolean> {
    const { connection } = this.#attempt;
    const { usesTransaction } = this.#attempt.skip;
    this.#queues?.delete(scope);

    // 1. What still waits is refused.
    for (const waiter of this.#waiters?.within(scope) ?? []) {
      if (!waiter.scope.workOwner().isOpen) this.#refuse(waiter, waiter.scope.finishedError());
    }

    // 2. What runs is waited for, a pipeline as one. Unasked, it is only cancelled if it is about to be undone anyway.
    for (let last = this.#running.at(-1); last && scope.contains(last.scope); last = this.#running.at(-1)) {
      last.statement?.cursor?.close(error);
      const cancels = interrupted || (usesTransaction && scope.contains(last.scope.level));
      const grace = interrupted ? 0 : CANCEL_GRACE;
      await (last.statement && cancels ? last.stop(connection.held, grace) : last.finished);
    }

    // 3. The server undoes its savepoint, or for a joined block the first one in it. There is none if the block
    // never had a turn.
    const level = this.#stack[scope.kind === 'joined' ? scope.depth + 1 : scope.depth]?.level;
    if (!level || !scope.contains(level)) {
      this.advance();
      return true;
    }
    const rollback = new QueuedStatement(level, undefined);
    this.#start(rollback);
    this.#popTo(Math.max(level.depth, 1));
    this.#watch();
    const undone = await (level.depth === 0 ? connection.rollBack() : connection.rollBackTo(level.depth));
    this.finish(rollback, false);
    return undone;
  }

  /** The program has stopped waiting for `statement`, and has seen `error` in place of its result. */
  abandon(statement: Statement, error: unknown): void {
    const index = this.#running.findIndex((queued) => queued.statement === statement);
    const running = this.#running[index];
    if (running && this.#attempt.skip.usesTransaction) running.scope.level.markRollbackOnly(error);
    // A cancel would hit those in front of it in its pipeline.
    if (index > 0) void this.#running[index - 1]?.finished.then(() => this.abandon(statement, error));
    else void running?.stop(this.#attempt.connection.held, 0);
    const waiter = this.#waiters?.of(statement);
    if (waiter) this.#fail(waiter, error);
    this.#watch();
  }

  refuseStatements(error: unknown): void {
    for (const waiter of this.#waiters?.all() ?? []) if (waiter.queued) this.#fail(waiter, error);
    this.#watch();
  }

  /** Hands the connection to whoever is next. */
  advance(): void {
    const { connection } = this.#attempt;
    for (let queue = this.#top; queue.first && queue.level.isOpen; queue = this.#top) {
      const item = queue.first;
      if (item instanceof SavepointQueue) {
        if (this.#running.length > 0) break;
        queue.dropFirst();
        if (item.level.isOpen) this.#push(item);
        continue;
      }
      if (item.queued && this.#waiters?.has(item)) {
        if (!this.#hasRoomFor(item.queued)) break;
        const refusal = item.scope.refusal();
        if (refusal) this.#refuse(item, refusal);
        else if (connection.held) {
          this.#waiters.delete(item);
          this.#start(item.queued);
          item.resolve();
        } else {
          // It calls `advance` or `refuseStatements` when it knows.
          if (!connection.isConnecting) connection.connect().catch(ignore);
          break;
        }
      }
      queue.dropFirst();
    }
    this.#watch();
  }

  /** Blocks share no pipeline: to stop the statement of one would stop that of another. */
  #hasRoomFor({ scope, statement }: QueuedStatement): boolean {
    const last = this.#running.at(-1);
    if (!last) return true;
    if (!last.isSent || last.scope !== scope || !statement) return false;
    return this.#attempt.connection.held?.canPipeline?.(statement) === true;
  }

  #start(queued: QueuedStatement): void {
    queued.isPipelined = this.#running.push(queued) > 1;
  }

  #count({ statement }: QueuedStatement, change: number): void {
    if (statement) this.#underWay.statements += change;
    if (statement?.cursor) this.#underWay.cursors += change;
    if (statement?.cursor?.readOnly) this.#underWay.readOnlyCursors += change;
  }

  /** A savepoint joins its parent's queue with its first statement. */
  #queueOf(level: Scope): Queue {
    if (level.depth === 0) return this.#outermost;
    const queues = (this.#queues ??= new Map<Scope, Queue>());
    const known = queues.get(level);
    if (known) return known;

    const own: Queue = new SavepointQueue(level);
    queues.set(level, own);
    for (let child = own, above = level.parent?.level; above; above = above.parent?.level) {
      const existing = above.depth === 0 ? this.#outermost : queues.get(above);
      const parent: Queue = existing ?? new SavepointQueue(above);
      parent.push(child);
      if (existing) break;
      queues.set(above, (child = parent));
    }
    return own;
  }

  #push(queue: Queue): void {
    const inherited = this.#top.level.rollbackOnly;
    if (inherited) queue.level.markRollbackOnly(inherited.error);
    this.#stack.push((this.#top = queue));
    this.#attempt.connection.savepoint(queue.level.depth);
  }

  #popTo(length: number): void {
    this.#stack.length = length;
    this.#top = this.#stack[length - 1] ?? this.#top;
  }

  #refuse(waiter: Waiter, error: unknown): void {
    this.#waiters?.delete(waiter);
    if (waiter.queued) this.#count(waiter.queued, -1);
    else waiter.scope.onIdle(undefined);
    waiter.reject(error);
  }

  /** A statement that should have run and did not is a failure, which no caught error may hide. */
  #fail(waiter: Waiter, error: unknown): void {
    const { skip, root } = this.#attempt;
    const { queued, scope } = waiter;
    if (queued && scope.workOwner().isOpen) (skip.isSpent ? root : scope.level).markRollbackOnly(error);
    this.#refuse(waiter, error);
  }

  #watch(): void {
    const running = this.#running[0];
    const cursor = running?.statement?.cursor;
    const working = running ? !cursor : this.#attempt.connection.isConnecting;
    if (working || !this.#waiters?.size) return this.#watchdog?.stop();
    this.#watchdog ??= new Watchdog(this.#attempt.engine.waitLimit, () => this.#breakDeadlock());
    this.#watchdog.watch(cursor);
  }

  #breakDeadlock(): void {
    for (const waiter of this.#waiters?.all() ?? []) {
      this.#fail(waiter, deadlockError(waiter, this.#top.level, this.#running[0]?.scope));
    }
  }
}
