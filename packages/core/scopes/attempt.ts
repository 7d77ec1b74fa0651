import type { TransactionOptions } from '../api.js';
import { choiceIn } from '../chosen-database.js';
import { type ConnectionOwner, LazyConnection } from '../connection/lazy-connection.js';
import type { ConnectionHolder } from '../connection/pool-guard.js';
import { StatementQueue } from '../connection/statement-queue.js';
import { debug } from '../debug.js';
import type { Connection, Outcome, Statement } from '../driver.js';
import type { Engine } from '../engine.js';
import { TransactionLimitError } from '../errors.js';
import { publishConnect } from '../events.js';
import { currentFrame, frameOf } from '../frames.js';
import type { Admission, BlockPlan } from '../plan.js';
import { type Deferred, deferred } from '../promises.js';
import { AdmissionWait } from './admission-wait.js';
import { Deadlines } from './deadlines.js';
import { PendingBegin } from './pending-begin.js';
import { type HandleFactory, Scope } from './scope.js';
import { SkipState } from './skip-state.js';
import { type Ending, isEnding } from './state.js';

/** Is told of the work in a transaction, with the scope that it came from. */
export interface Observer {
  /** `via` is the adapter's handle by which the statement came. */
  onStatement(from: Scope, via: object): void;
  onCallback(from: Scope): void;
}

/** Made out here, where it keeps nothing else alive. */
const constant = (name: string | undefined) => (): string | undefined => name;

/** One run of an outermost body: what all its scopes share. */
export class Attempt implements ConnectionOwner, ConnectionHolder {
  readonly engine: Engine;
  /** From 1. */
  readonly number: number;
  /** Whether a conflict anywhere fails the whole attempt, as it must for a retry. */
  readonly retries: boolean;
  /** The `withDatabase` under which it was opened. */
  readonly choice = choiceIn(currentFrame());
  readonly begin: PendingBegin;
  readonly skip: SkipState<Scope>;
  readonly root: Scope;
  readonly connection: LazyConnection;
  readonly queue: StatementQueue;

  readonly #admit: BlockPlan['admit'];
  readonly #connect: BlockPlan['connect'];
  readonly #monitorEntry: object;
  #lazyName: BlockPlan['lazyName'];
  #lastStatement: string | undefined = undefined;
  #caller: Attempt | undefined;
  #commitHookScope: Scope | undefined = undefined;
  #observer: Observer | undefined = undefined;
  #admissionWait: AdmissionWait | undefined = undefined;
  #callbackCount = 0;
  #endedByCommit = false;
  #runningCallbacks: Set<Promise<void>> | undefined = undefined;
  #deadlines: Deadlines | undefined = undefined;
  #outcome: Deferred<Outcome> | undefined = undefined;

  constructor(
    engine: Engine,
    options: TransactionOptions,
    plan: BlockPlan,
    number: number,
    caller: Attempt | undefined,
    handleOf: HandleFactory,
  ) {
    this.engine = engine;
    this.number = number;
    this.retries = (options.retry?.attempts ?? 1) > 1;
    this.#admit = plan.admit;
    this.#connect = plan.connect;
    this.#lazyName = plan.lazyName;
    this.#caller = caller;
    this.begin = new PendingBegin(engine, options, plan);
    this.skip = new SkipState(plan.kind === 'skip');
    this.root = new Scope(this, undefined, 'transaction', options.name, handleOf);
    this.connection = new LazyConnection(this);
    this.queue = new StatementQueue(this);
    this.#monitorEntry = engine.monitor.add(this);
  }

  /** The transaction, on the same database, from whose body this one was opened. */
  get caller(): Attempt | undefined {
    return this.#caller;
  }

  get lazyName(): BlockPlan['lazyName'] {
    return this.#lazyName;
  }

  /** The text of the last statement of the program's that was sent. */
  get lastStatement(): string | undefined {
    return this.#lastStatement;
  }

  /** A statement of `scope` is about to be sent. */
  noteStatement(scope: Scope, statement: Statement): void {
    const { text } = statement as { readonly text?: unknown };
    this.#lastStatement = typeof text === 'string' ? text : undefined;
    debug?.(scope.handle, 'statement', this.#lastStatement);
  }

  get endedByCommit(): boolean {
    return this.#endedByCommit;
  }

  get holdsIdleConnection(): boolean {
    return this.connection.held !== undefined && this.queue.waitsForProgram;
  }

  /** Where middleware and `beforeCommit` run. Its work is the outermost scope's, but needs no admission. */
  get commitHookScope(): Scope {
    if (!this.#commitHookScope) {
      this.#commitHookScope = new Scope(this, this.root, 'joined', undefined, () => this.root.handle);
      this.#commitHookScope.release();
      this.#commitHookScope.leave();
    }
    return this.#commitHookScope;
  }

  get observer(): Observer | undefined {
    return this.#observer;
  }

  observe(observer: Observer): void {
    this.#observer = observer;
  }

  /** What becomes of a new statement or block from `from`. */
  admit(from: Scope): Admission {
    if (!this.#admit) return 'run';
    const { root } = this;
    if (from.workOwner() !== root) return 'run';
    const admission = this.#admit(root.handle.state);
    if (admission === 'run' || !root.isOpen) return admission;
    // The commit waits for the running code, whichever handle that has kept from earlier.
    const running = frameOf(this.engine, currentFrame())?.scope as Scope | undefined;
    return this.#holdsUpCommit(from) || (running?.attempt === this && this.#holdsUpCommit(running))
      ? 'run'
      : admission;
  }

  /** For work that was told to wait: resolves when it may ask again, and rejects if that may never be. */
  admission(): Promise<void> {
    return isEnding(this.root.state)
      ? Promise.resolve()
      : (this.#admissionWait ??= new AdmissionWait(this)).join();
  }

  #holdsUpCommit(scope: Scope): boolean {
    const owner = scope.workOwner();
    return scope === this.#commitHookScope || (owner !== this.root && owner.isOpen);
  }

  acquireConnection(): Promise<Connection> {
    const { engine, root } = this;
    if (this.#connect) return this.#connect(root.handle);
    const connecting = engine.connect(this.#caller, root.handle);
    publishConnect(root.handle, connecting);
    return connecting;
  }

  /** Counts one more callback, and returns its number. Throws at `maxCallbacks`. */
  countCallback(): number {
    const { maxCallbacks } = this.engine;
    if (this.#callbackCount < maxCallbacks) return ++this.#callbackCount;
    throw new TransactionLimitError(
      `The callback was not registered: ${this.root.label} already has ${maxCallbacks}. ` +
        'Look for one that registers itself, split the work, or raise maxCallbacks at attach.',
    );
  }

  /** The callbacks of a rolled-back savepoint. Those of the transaction wait for them. */
  async trackCallbacks(running: Promise<void>): Promise<void> {
    const all = (this.#runningCallbacks ??= new Set()).add(running);
    await running;
    all.delete(running);
  }

  runningCallbacks(): Promise<unknown> | undefined {
    return this.#runningCallbacks && Promise.all(this.#runningCallbacks);
  }

  get deadlines(): Deadlines {
    return (this.#deadlines ??= new Deadlines());
  }

  checkDeadlines(): void {
    this.#deadlines?.check();
  }

  /** Resolves as soon as the outcome is known, before any callback that follows it has run. */
  outcome(): Promise<Outcome> {
    const { state } = this.root;
    return isEnding(state) ? Promise.resolve(state.status) : (this.#outcome ??= deferred()).promise;
  }

  end(ending: Ending): void {
    this.engine.monitor.delete(this.#monitorEntry);
    this.connection.close();
    this.#caller = undefined;
    this.begin.discard();
    this.#lazyName &&= constant(this.#lazyName());
    this.#endedByCommit = this.root.state.status === 'committing';
    this.root.moveTo(ending);
    this.#outcome?.resolve(ending.status);
    this.#admissionWait?.end();
  }
}
