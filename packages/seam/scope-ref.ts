import { runFrom } from '../api/late-statement.js';
import type { Transaction } from '../core/api.js';
import { withChoice } from '../core/chosen-database.js';
import { abandonOnPool } from '../core/connection/run-on-pool.js';
import { callingAttempt, visibleScope, withScope } from '../core/context.js';
import type { Outcome, Statement } from '../core/driver.js';
import type { Engine } from '../core/engine.js';
import { currentCarrier, currentFrame, enter, withoutFrame } from '../core/frames.js';
import type { Frame } from '../core/protocol.js';
import type { Scope } from '../core/scopes/scope.js';
import { Block } from './manual-block.js';
import { treeOf } from './scope-tree.js';
import type { ManualBlock, ManualOptions, ScopeRef, ScopeTree } from './types.js';

export const refTo = (engine: Engine, scope: Scope | undefined): ScopeRef => new Ref(engine, scope);

const hasWritten = (scope: Scope): boolean =>
  scope.activity === 'write' || scope.children.some((child) => child.isOpen && hasWritten(child));

/** Code that enters from elsewhere, as a socket's event does, gets the transaction's `withDatabase` back too. */
function frameFor(scope: Scope): Frame {
  const { attempt } = scope;
  const keepsOwn = !attempt.choice || callingAttempt(attempt.engine) === attempt;
  return withScope(scope, keepsOwn ? currentFrame() : withChoice(attempt.choice, currentFrame()));
}

class Ref implements ScopeRef {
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

  get hasEnded(): boolean {
    return this.#scope?.isOpen === false;
  }

  get hasWritten(): boolean {
    const attempt = this.#scope?.attempt;
    if (!attempt) return false;
    const { statements, readOnlyCursors } = attempt.queue.underWay;
    return hasWritten(attempt.root) || statements > readOnlyCursors;
  }

  get hasCursor(): boolean {
    return this.#scope !== undefined && this.#scope.attempt.queue.underWay.cursors > 0;
  }

  get isQuerying(): boolean {
    return this.#scope !== undefined && this.#scope.attempt.queue.underWay.statements > 0;
  }

  get isBeyondRollback(): boolean {
    return this.#scope?.attempt.skip.isSpent === true;
  }

  get endedByCommit(): boolean {
    return this.#scope?.attempt.endedByCommit === true;
  }

  narrow(): ScopeRef {
    const current = visibleScope(this.#engine);
    const within = current && current !== this.#scope && this.#scope?.contains(current);
    return within ? new Ref(this.#engine, current) : this;
  }

  enter<T>(fn: () => T | PromiseLike<T>): T | Promise<T> {
    return enter(this.#scope ? frameFor(this.#scope) : currentFrame(), fn);
  }

  call<T>(fn: () => T): T {
    return this.#scope ? currentCarrier().run(frameFor(this.#scope), fn) : fn();
  }

  run(statement: Statement): Promise<unknown> {
    return runFrom(this.#engine, this.#scope, statement, this);
  }

  abandon(statement: Statement, error: unknown): void {
    this.#scope?.attempt.queue.abandon(statement, error);
    abandonOnPool(statement, error);
  }

  async connect(): Promise<unknown> {
    const from = this.#scope;
    if (from?.attempt.admit(from) === 'wait') await from.attempt.admission();
    const admission = from?.attempt.admit(from);
    if (!from || admission === 'outside') {
      // Outside, any of the pool's clients can answer for what is not a query, such as escaping.
      const connection = await this.#engine.connect(callingAttempt(this.#engine));
      withoutFrame(() => connection.release());
      return connection.native;
    }
    if (admission === 'refuse' || !from.workOwner().isOpen) throw from.finishedError();
    from.attempt.skip.refuseIfSpent('A second use of the connection');
    return (await from.attempt.connection.connect()).native;
  }

  begin(options: ManualOptions, onOpen?: (scope: ScopeRef, block: ManualBlock) => void): ManualBlock {
    return new Block(this.#engine, this.#scope, options, refTo, onOpen);
  }

  outcome(): Promise<Outcome> {
    return this.#scope?.attempt.outcome() ?? Promise.resolve('committed');
  }

  markRollbackOnly(error: unknown): void {
    this.#scope?.attempt.root.markRollbackOnly(error);
  }

  noteWrite(): void {
    this.#scope?.record('write');
  }

  tree(): ScopeTree | undefined {
    return this.#scope && treeOf(this.#scope);
  }
}
