import type { Database, DatabaseOptions, Middleware, OpenTransaction, Transaction } from './api.js';
import { type ConnectionHolder, PoolGuard } from './connection/pool-guard.js';
import type { Connection, Driver } from './driver.js';
import type { Tracer } from './events.js';
import { withoutFrame } from './frames.js';
import { Count } from './promises.js';
import { type DatabaseEntry, shared } from './protocol.js';
import { addEntry, removeEntry, unusedName } from './registry.js';

/** Knows the open transactions of one database. */
export interface Monitor<Attempt = object, Entry = object> {
  add(attempt: Attempt): Entry;
  delete(entry: Entry): void;
  list(): OpenTransaction[];
  /** What it waits for, to end a sentence with. */
  explainWait(attempt: Attempt): string;
}

/** What all the transactions of one `Database` share: its driver, its options, and the count of work under way. */
export class Engine implements DatabaseEntry {
  readonly database: Database;
  readonly options: DatabaseOptions;
  readonly monitor: Monitor;
  readonly name: string;
  readonly isDefault: boolean;
  readonly waitLimit: number;
  readonly maxDepth: number;
  readonly maxCallbacks: number;
  /** Whether its options change those of an outermost block. */
  readonly hasDefaults: boolean;

  /** The outermost calls that are open or will be retried. Unlike work, this leaves out their last callbacks. */
  readonly transactions = new Count();

  readonly #work = new Count();
  readonly #ownDriver: Driver;
  readonly #poolGuard = new PoolGuard(() => this.driver.poolSize);
  /** Both lists are replaced, never changed, so that work under way keeps the one it started with. */
  #middleware: readonly { readonly fn: Middleware }[] = [];
  #tracers: readonly Tracer[] = [];
  #substitute: Driver | undefined = undefined;
  #unhooks: (() => void)[] = [];

  constructor(
    driver: Driver,
    options: DatabaseOptions,
    monitor: Monitor,
    bindDatabase: (engine: Engine) => Database,
  ) {
    this.#ownDriver = driver;
    this.options = { ...options };
    this.monitor = monitor;
    this.name = options.name ?? unusedName(driver.dialect);
    this.isDefault = options.default === true;
    this.waitLimit = options.waitLimit ?? 30_000;
    this.maxDepth = options.maxDepth ?? 1000;
    this.maxCallbacks = options.maxCallbacks ?? 1_000_000;
    this.hasDefaults = Boolean(
      options.isolation ?? options.retry ?? options.timeout ?? options.callbackErrors,
    );
    this.database = bindDatabase(this);
    this.attach();
  }

  get driver(): Driver {
    return this.#substitute ?? this.#ownDriver;
  }

  get middleware(): readonly { readonly fn: Middleware }[] {
    return this.#middleware;
  }

  get tracers(): readonly Tracer[] {
    return this.#tracers;
  }

  get isAttached(): boolean {
    return shared.attached.has(this);
  }

  get isDraining(): boolean {
    return !this.#work.isZero && !this.isAttached;
  }

  get isSubstituted(): boolean {
    return this.#substitute !== undefined;
  }

  /** Sends all of this database's work, outside transactions too, to `driver`; with none, to its own again. */
  substitute(driver: Driver | undefined): void {
    this.#substitute = driver;
  }

  /** Returns the function that removes it. */
  addMiddleware(fn: Middleware): () => void {
    const entry = { fn };
    this.#middleware = [...this.#middleware, entry];
    return () => void (this.#middleware = this.#middleware.filter((each) => each !== entry));
  }

  /** Returns the function that removes it. */
  addTracer(tracer: Tracer): () => void {
    this.#tracers = [...this.#tracers, tracer];
    return () => void (this.#tracers = this.#tracers.filter((each) => each !== tracer));
  }

  connect(caller: ConnectionHolder | undefined, transaction?: Transaction): Promise<Connection> {
    return this.borrow(
      caller,
      () => this.driver.connect(transaction),
      (connection) => connection.release(),
    );
  }

  /** Takes a connection from the pool, unless that would deadlock it. */
  borrow<T>(
    caller: ConnectionHolder | undefined,
    acquire: () => Promise<T>,
    giveBack: (taken: T) => unknown,
  ): Promise<T> {
    const acquisition = withoutFrame(acquire);
    return caller ? this.#poolGuard.watch(caller, acquisition, giveBack) : acquisition;
  }

  startWork(): void {
    this.#work.up();
  }

  finishWork(): void {
    this.#work.down();
    if (this.#work.isZero && this.#unhooks.length > 0 && !this.isAttached) this.#unhook();
  }

  drain(): Promise<void> {
    return this.#work.whenZero();
  }

  attach(): void {
    addEntry(this);
  }

  /** `unhook` restores a host object. It waits for transactions under way, whose work would otherwise escape. */
  onDetach(unhook: () => void): void {
    this.#unhooks.push(unhook);
  }

  detach(): void {
    removeEntry(this);
    if (this.#work.isZero) this.#unhook();
  }

  #unhook(): void {
    for (const unhook of this.#unhooks.splice(0).reverse()) unhook();
  }
}
