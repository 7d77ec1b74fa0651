import type { Body, Transaction, TransactionOptions } from './api.js';
import { abandonOnPool, runOnPool } from './connection/run-on-pool.js';
import { runStatement } from './connection/run-statement.js';
import { currentFrame, enter, visibleScope, withoutFrame, withScope } from './context.js';
import type { Outcome, Statement } from './driver.js';
import type { Engine } from './engine.js';
import type { Plan } from './scopes/attempt.js';
import { HandWrittenBlock } from './scopes/hand-written-block.js';
import { controlError, finishedError, secondStatementError } from './scopes/refusals.js';
import type { Scope } from './scopes/scope.js';
import { shared } from './shared-state.js';

/** A scope as the other folders see it. With no scope, it stands for the world outside transactions. */
export class Session {
  readonly #engine: Engine;
  readonly #scope: Scope | undefined;

  constructor(engine: Engine, scope: Scope | undefined) {
    this.#engine = engine;
    this.#scope = scope;
  }

  get transaction(): Transaction | undefined {
    return this.#scope?.handle;
  }

  get outermost(): Transaction | undefined {
    return this.#scope?.attempt.root.handle;
  }

  /** Whether its own block is over, for better or worse. */
  get hasEnded(): boolean {
    return this.#scope?.isLive === false;
  }

  /** Whether any part of the transaction that still stands has done more than read, or is about to. */
  get hasWritten(): boolean {
    const wrote = (scope: Scope): boolean =>
      scope.activity === 'write' || scope.children.some((child) => child.isLive && wrote(child));
    const attempt = this.#scope?.attempt;
    if (!attempt) return false;
    return wrote(attempt.root) || attempt.turns.statements.some(({ cursor }) => !cursor?.readOnly);
  }

  /** Whether a cursor of the transaction is open, or waits to be opened. */
  get hasCursor(): boolean {
    return this.#scope?.attempt.turns.statements.some(({ cursor }) => cursor) === true;
  }

  /** The current scope where that lies within this one, else this one. */
  narrow(): Session {
    const current = visibleScope(this.#engine);
    const within = current && current !== this.#scope && this.#scope?.contains(current);
    return within ? new Session(this.#engine, current) : this;
  }

  /** Runs `fn` with this scope as the current one. A lazy thenable that it returns is started there. */
  enter<T>(fn: () => T | PromiseLike<T>): T | Promise<T> {
    return enter(this.#scope ? withScope(this.#scope, currentFrame()) : currentFrame(), fn);
  }

  /** As `enter`, but returns whatever `fn` returns untouched. */
  call<T>(fn: () => T): T {
    return this.#scope ? shared.carrier.run(withScope(this.#scope, currentFrame()), fn) : fn();
  }

  run(statement: Statement): Promise<unknown> {
    const from = this.#scope;
    if (from?.attempt.holds(from)) return from.attempt.outcome().then(() => this.run(statement));
    if (from?.attempt.handWritten)
      for (const block of from.attempt.handWritten) block.noticeStatement(from, this);
    if (from && !from.attempt.letsGo(from)) return runStatement(from.heir(), statement);
    if (statement.control !== undefined && this.#engine.isSubstituted) {
      return Promise.reject(controlError(statement.control));
    }
    return runOnPool(this.#engine, statement);
  }

  /** The program has stopped waiting for `statement`, as after a timeout on the client. */
  abandon(statement: Statement, error: unknown): void {
    this.#scope?.attempt.turns.abandon(statement, error);
    abandonOnPool(statement, error);
  }

  /** Takes the transaction's connection, and resolves its native client. */
  async connect(): Promise<unknown> {
    const from = this.#scope;
    if (from?.attempt.holds(from)) await from.attempt.outcome();
    if (!from || from.attempt.letsGo(from)) {
      // Outside, any of the pool's clients can answer for what is not a query, such as escaping.
      const connection = await this.#engine.connect(this.#engine.caller());
      withoutFrame(() => connection.release());
      return connection.native;
    }
    const scope = from.heir();
    if (!scope.isLive) throw finishedError(scope);
    if (scope.attempt.mode === 'spent') throw secondStatementError('A second use of the connection');
    return (await scope.attempt.link.connect()).native;
  }

  /** As `transaction()` called from this scope. The body gets the session of the new one. */
  nest<T>(
    body: (session: Session) => T | PromiseLike<T>,
    options: TransactionOptions,
    plan: Plan,
  ): Promise<T | undefined> {
    const engine = this.#engine;
    const inner: Body<T> = () => body(new Session(engine, visibleScope(engine)));
    return engine.open(this.#scope, 'savepoint', inner, options, plan);
  }

  /** Marks this savepoint as opened by a BEGIN that the running code has just sent. */
  markHandWritten(): HandWrittenBlock | undefined {
    const scope = this.#scope;
    return scope?.parent && new HandWrittenBlock(scope, scope.parent, this);
  }

  /**
   * Closes the outermost transaction to new work, while blocks under way finish. New work waits for the
   * outcome: after a commit it runs as outside a transaction, and otherwise it is refused.
   */
  seal(): void {
    const attempt = this.#scope?.attempt;
    if (attempt?.root.state.status !== 'open') return;
    attempt.sealed = true;
    attempt.root.moveTo({ status: 'sealed' });
  }

  /** Resolves when the outermost transaction has ended, without waiting for its callbacks. */
  outcome(): Promise<Outcome> {
    return this.#scope?.attempt.outcome() ?? Promise.resolve('committed');
  }

  /** Rules out the commit of the outermost transaction, which will reject with `error` as its cause. */
  condemn(error: unknown): void {
    this.#scope?.attempt.root.condemn(error);
  }
}
