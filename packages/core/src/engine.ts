import type { Body, Database, DatabaseOptions, Middleware, Transaction, TransactionOptions } from './api.js';
import { PoolGuard } from './connection/pool-guard.js';
import { currentFrame, enter, frameOf, suspend, visibleScope, withoutFrame } from './context.js';
import { bindDatabase } from './database.js';
import type { Connection, Driver } from './driver.js';
import { TransactionUsageError } from './errors.js';
import type { Tracer } from './events.js';
import { type Deferred, deferred } from './promises.js';
import type { Attempt, Plan } from './scopes/attempt.js';
import { withMiddleware } from './scopes/middleware.js';
import { outermostError } from './scopes/nesting-rules.js';
import { finishedError } from './scopes/refusals.js';
import { runNested } from './scopes/run-nested.js';
import { runOutermost } from './scopes/run-outermost.js';
import type { Scope } from './scopes/scope.js';
import { Session } from './session.js';
import { shared } from './shared-state.js';

/** The insides of one `Database`. */
export class Engine {
  readonly database: Database;
  readonly options: DatabaseOptions;
  readonly name: string;
  readonly waitLimit: number;
  readonly maxDepth: number;
  readonly maxCallbacks: number;
  /** Both lists are replaced, never changed, so that work under way keeps the one it started with. */
  middleware: readonly { readonly fn: Middleware }[] = [];
  tracers: readonly Tracer[] = [];

  readonly #ownDriver: Driver;
  readonly #poolGuard = new PoolGuard(() => this.driver.poolSize);
  readonly #hasDefaults: boolean;
  #substitute: Driver | undefined = undefined;
  #unhooks: (() => void)[] = [];
  #work = 0;
  #drained: Deferred<void> | undefined = undefined;

  constructor(driver: Driver, options: DatabaseOptions = {}) {
    this.#ownDriver = driver;
    this.options = { ...options };
    this.name = options.name ?? unusedName(driver.dialect);
    this.waitLimit = options.waitLimit ?? 30_000;
    this.maxDepth = options.maxDepth ?? 1000;
    this.maxCallbacks = options.maxCallbacks ?? 1_000_000;
    this.#hasDefaults = Boolean(
      options.isolation ?? options.retry ?? options.timeout ?? options.callbackErrors,
    );
    this.database = bindDatabase(this);
    this.attach();
  }

  get driver(): Driver {
    return this.#substitute ?? this.#ownDriver;
  }

  /** Detached, with transactions or callbacks still running. */
  get isDraining(): boolean {
    return this.#work > 0 && !shared.engines.has(this);
  }

  get isSubstituted(): boolean {
    return this.#substitute !== undefined;
  }

  /** Sends all of this database's work, outside transactions too, to `driver`; with none, to its own again. */
  substitute(driver: Driver | undefined): void {
    this.#substitute = driver;
  }

  /** Where a statement from the running code must go, or `undefined` if the host may run it as it always did. */
  session(): Session | undefined {
    const scope = visibleScope(this);
    if (scope && !scope.attempt.letsGo(scope)) return new Session(this, scope);
    return this.#substitute && new Session(this, undefined);
  }

  /** As `session`, but outside a transaction too. */
  sessionOrPool(): Session {
    return new Session(this, visibleScope(this));
  }

  /** The transaction, in sight or not, that the running code was called from. */
  caller(): Attempt | undefined {
    return frameOf(this, currentFrame())?.scope.attempt;
  }

  connect(caller: Attempt | undefined, transaction?: Transaction): Promise<Connection> {
    return this.borrow(
      caller,
      () => this.driver.connect(transaction),
      (connection) => connection.release(),
    );
  }

  /** Takes a connection from the pool, unless that would deadlock it. */
  borrow<T>(
    caller: Attempt | undefined,
    acquire: () => Promise<T>,
    giveBack: (taken: T) => unknown,
  ): Promise<T> {
    const acquisition = withoutFrame(acquire);
    return caller ? this.#poolGuard.watch(caller, acquisition, giveBack) : acquisition;
  }

  /** Opens a block from `from`: a `kind` of block inside a transaction, and a transaction outside one. */
  open<T>(
    from: Scope | undefined,
    kind: 'savepoint' | 'joined',
    body: Body<T>,
    options: TransactionOptions,
    plan: Plan,
  ): Promise<T | undefined> {
    if (!from || from.attempt.letsGo(from)) return this.#openOutermost(body, options, plan);
    const parent = from.heir();
    if (options.independent || plan.ownConnection) {
      if (options.outermost && parent.isLive) return Promise.reject(outermostError(parent));
      return this.#openOutermost(body, options, plan);
    }
    if (from.attempt.holds(from))
      return parent.attempt.outcome().then(() => this.open(from, kind, body, options, plan));
    if (!parent.isLive) return Promise.reject(finishedError(parent));
    if (plan.single && !options.signal && options.timeout === undefined) {
      return (async () => enter(currentFrame(), body, parent.handle))();
    }
    return runNested(parent, kind, body, options, plan);
  }

  /** Runs `body` with this database's transaction out of sight. */
  async outside<T>(body: () => T | PromiseLike<T>): Promise<T> {
    return enter(suspend(currentFrame(), this), body);
  }

  startWork(): void {
    this.#work++;
  }

  finishWork(): void {
    if (--this.#work > 0) return;
    this.#drained?.resolve();
    this.#drained = undefined;
    if (this.#unhooks.length > 0 && !shared.engines.has(this)) this.#unhook();
  }

  drain(): Promise<void> {
    return this.#work === 0 ? Promise.resolve() : (this.#drained ??= deferred()).promise;
  }

  attach(): void {
    shared.engines.add(this);
  }

  /** `unhook` restores a host object. It waits for transactions under way, whose work would otherwise escape. */
  onDetach(unhook: () => void): void {
    this.#unhooks.push(unhook);
  }

  detach(): void {
    shared.engines.delete(this);
    if (this.#work === 0) this.#unhook();
  }

  #unhook(): void {
    for (const unhook of this.#unhooks.splice(0).reverse()) unhook();
  }

  #openOutermost<T>(body: Body<T>, given: TransactionOptions, plan: Plan): Promise<T | undefined> {
    // While it drains, the callbacks of its last transactions may still open their own.
    if (!shared.engines.has(this) && !this.isDraining) {
      const message = `Database "${this.name}" is detached, so the body did not run. Attach it again first.`;
      return Promise.reject(new TransactionUsageError(message));
    }
    const options = this.#hasDefaults && !plan.bare ? this.#withDefaults(given, plan) : given;
    const wrapped = plan.bare || this.middleware.length === 0 ? body : withMiddleware(body, this.middleware);
    let run = (): Promise<T | undefined> => runOutermost(this, wrapped, options, plan);
    for (const tracer of this.tracers) {
      const inner = run;
      run = () => tracer.transaction(options.name, inner);
    }
    return run();
  }

  #withDefaults(options: TransactionOptions, plan: Plan): TransactionOptions {
    return {
      ...options,
      isolation: options.isolation ?? this.options.isolation,
      retry: plan.single ? undefined : (options.retry ?? this.options.retry),
      timeout: options.timeout ?? this.options.timeout,
      callbackErrors: options.callbackErrors ?? this.options.callbackErrors,
    };
  }
}

function unusedName(dialect: string): string {
  const taken = new Set(Array.from(shared.engines, (engine) => engine.name));
  let name = dialect;
  for (let number = 2; taken.has(name); number++) name = `${dialect} ${number}`;
  return name;
}
