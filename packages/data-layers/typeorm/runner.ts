// TypeORM makes a runner for each query, so the changes are in a subclass: that costs a query outside nothing.
import type { Client, ClientSource } from '#drivers/postgresql';
import type { Attachment, ScopeRef } from '#seam';
import { TransactionError } from 'aftercommit';
import { callIn, type LeaseOptions, OrmLease } from '../orm/index.js';
import type { Broadcaster, DataSource, Driver, Manager, Runner, RunnerClass } from './typeorm-insides.js';

export interface FollowingRunner extends Runner {
  readonly lease: OrmLease;
  /** The scope of the transaction that was started on it, if any. */
  readonly scope: ScopeRef | undefined;
  /** Makes its next transaction the block that the running code has just opened. */
  serve(scope: ScopeRef): void;
  /** Runs the program's callback of that transaction, which may not end it by hand. */
  lendTo(callback: (manager: Manager) => unknown): Promise<unknown>;
  /** Resolves what TypeORM makes of `error`, had that been the answer to `sql`. */
  errorOf(sql: string, error: unknown): Promise<unknown>;
}

const COMMITTED = 'AfterTransactionCommit';
const ROLLED_BACK = 'AfterTransactionRollback';
const DONE = Promise.resolve();

export function runnerClassOf(
  dataSource: DataSource,
  attachment: Attachment,
  source: ClientSource,
): new (driver: Driver, mode: string) => FollowingRunner {
  const sample = dataSource.driver.createQueryRunner('master');
  const NativeBroadcaster = sample.broadcaster.constructor as new (runner: Runner) => Broadcaster;

  /** That of a runner with transactions. Subscribers and listeners run in its scope, wherever it was called from. */
  class ScopedBroadcaster extends NativeBroadcaster {
    declare readonly queryRunner: Following;

    override broadcast(event: string, ...args: unknown[]): Promise<void> {
      const runner = this.queryRunner;
      if (event.startsWith('AfterTransaction')) runner.lease.sendsOwnControl = false;
      if (event === COMMITTED || event === ROLLED_BACK) {
        return runner.announce(event, (outcome) => super.broadcast(outcome));
      }
      // The listeners of an entity hear of neither transactions nor queries.
      const isUnheard = dataSource.subscribers.length === 0 && /Transaction|Query/.test(event);
      const told = isUnheard ? DONE : super.broadcast(event, ...args);
      if (!event.startsWith('BeforeTransaction')) return told;
      return told.then(() => runner.expectControl(event === 'BeforeTransactionStart'));
    }
  }
  const methods = NativeBroadcaster.prototype as Record<string, (...args: unknown[]) => unknown>;
  for (const name of Object.getOwnPropertyNames(methods).filter((each) => /^broadcast\w+Event$/.test(each))) {
    const native = methods[name];
    (ScopedBroadcaster.prototype as object as typeof methods)[name] = function (
      this: ScopedBroadcaster,
      ...args
    ) {
      const { scope } = this.queryRunner;
      const call = (): unknown => native?.apply(this, args);
      return scope && !scope.hasEnded ? callIn(attachment, scope.narrow(), call) : call();
    };
  }

  class Following extends (sample.constructor as RunnerClass) implements FollowingRunner {
    #lease: OrmLease | undefined = undefined;
    /** The block that it serves, and its depth outside that. */
    #served: { readonly scope: ScopeRef; readonly depth: number } | undefined = undefined;
    #isStarting = false;
    /** The program has it, as opposed to the call of TypeORM's that it serves. */
    #isLent = false;
    #failing: object | undefined = undefined;

    /** What TypeORM has said of `isTransactionActive` since the constructor. */
    declare hasOwnTransaction: boolean | undefined;
    declare wasReleased: boolean;

    constructor(driver: Driver, mode: string) {
      super(driver, mode);
      this.hasOwnTransaction = undefined;
    }

    /** Pessimistic locks ask for it. Until a runner begins a transaction itself, it is in the current one. */
    override get isTransactionActive(): boolean {
      return this.hasOwnTransaction ?? attachment.route()?.transaction !== undefined;
    }

    override set isTransactionActive(isActive: boolean) {
      this.hasOwnTransaction = isActive;
    }

    /** The callbacks of its block come before its release. A lazy relation that they load must take another runner. */
    override get isReleased(): boolean {
      const state = this.#served?.scope.transaction?.state;
      return this.wasReleased || state === 'committed' || state === 'rolled back';
    }

    override set isReleased(isReleased: boolean) {
      this.wasReleased = isReleased;
    }

    get lease(): OrmLease {
      return (this.#lease ??= new OrmLease(attachment, this.#leaseOptions()));
    }

    get scope(): ScopeRef | undefined {
      return this.#lease?.scope;
    }

    serve(scope: ScopeRef): void {
      this.transactionDepth = scope.transaction === scope.outermost ? 0 : 1;
      this.isTransactionActive = false;
      this.#served = { scope, depth: this.transactionDepth };
    }

    async lendTo(callback: (manager: Manager) => unknown): Promise<unknown> {
      const depth = this.transactionDepth;
      this.#isLent = true;
      try {
        return await callback(this.manager);
      } finally {
        this.#isLent = false;
        this.transactionDepth = depth;
      }
    }

    expectControl(starts: boolean): void {
      const depthOutside = this.transactionDepth - (starts ? 0 : 1);
      this.lease.sendsOwnControl = !this.#isLent && this.#served?.depth === depthOutside;
    }

    errorOf(sql: string, error: unknown): Promise<unknown> {
      this.#failing = { query: () => Promise.reject(error) };
      return super.query(sql).catch((wrapped: unknown) => wrapped);
    }

    override connect(): Promise<unknown> {
      if (this.#failing) return Promise.resolve(this.#failing);
      return this.#isLeased() ? Promise.resolve(this.lease) : super.connect();
    }

    override query(sql: string, values?: unknown, structured?: boolean): Promise<unknown> {
      const result = super.query(sql, values, structured);
      if (!this.#isLeased()) return result;
      return result.catch((error: { driverError?: unknown }) => {
        throw error.driverError instanceof TransactionError ? error.driverError : error;
      });
    }

    override async startTransaction(level?: string): Promise<void> {
      if (!(this.broadcaster instanceof ScopedBroadcaster)) this.broadcaster = new ScopedBroadcaster(this);
      this.#isStarting = true;
      try {
        await super.startTransaction(level);
      } finally {
        this.#isStarting = false;
      }
    }

    override async release(): Promise<void> {
      // Its client goes back only when a transaction that was left open on it has been rolled back.
      if (this.#lease) await this.#lease.close();
      return super.release();
    }

    /** Tells subscribers of the end of a transaction, once the fate of its data is known. */
    async announce(event: string, broadcast: (event: string) => Promise<void>): Promise<void> {
      const served = this.#served?.depth === this.transactionDepth ? this.#served : undefined;
      if (event === ROLLED_BACK && !served) {
        // To TypeORM a savepoint is gone once it is rolled back. To the server, and so to the lease, it is not.
        if (this.transactionDepth > 0)
          await this.lease.query(`RELEASE SAVEPOINT typeorm_${this.transactionDepth}`);
        return broadcast(event);
      }
      if (served) {
        // The block goes on until its beforeCommit callbacks have run, and they may use the manager.
        this.isTransactionActive = this.#isLent = true;
        this.transactionDepth++;
      }
      const hears = (outcome: string): boolean =>
        dataSource.subscribers.some(
          (each) => each[outcome === COMMITTED ? 'afterTransactionCommit' : 'afterTransactionRollback'],
        );
      const holder = (served?.scope ?? this.scope?.narrow() ?? attachment.route())?.transaction;
      if (!holder) return broadcast(event);
      const { data } = this;
      if (hears(ROLLED_BACK))
        void holder.afterRollback(() => this.#revived(data, () => broadcast(ROLLED_BACK)));
      if (event === COMMITTED && hears(event))
        void holder.afterCommit(() => this.#revived(data, () => broadcast(COMMITTED)));
    }

    /** Subscribers get this runner with the event. They may query on it, and look at the data that it had then. */
    async #revived(data: unknown, broadcast: () => Promise<void>): Promise<void> {
      const { isReleased, hasOwnTransaction } = this;
      const before = {
        data: this.data,
        isReleased,
        hasOwnTransaction,
        transactionDepth: this.transactionDepth,
      };
      const isOver = isReleased || this.#served !== undefined;
      const [lease, served] = [this.#lease, this.#served];
      this.data = data;
      if (isOver) {
        this.#lease = this.#served = undefined;
        Object.assign(this, { isReleased: false, transactionDepth: 0, databaseConnection: undefined });
        this.databaseConnectionPromise = this.hasOwnTransaction = undefined;
      }
      try {
        await broadcast();
      } finally {
        this.data = before.data;
        if (isOver) {
          await this.release();
          Object.assign(this, before);
          [this.#lease, this.#served] = [lease, served];
        }
      }
    }

    #isLeased(): boolean {
      return this.#isStarting || this.scope !== undefined || attachment.route() !== undefined;
    }

    /** Unless it serves a block, its transactions run on the client that it keeps between them. */
    #leaseOptions(): LeaseOptions {
      if (this.#served) return { own: this.#served.scope };
      const acquire = <T>(take: (client: Client) => T): Promise<T> =>
        (super.connect() as Promise<Client>).then(take);
      const release = (_client: Client, discard: boolean): void => {
        if (discard) void this.releasePostgresConnection(new Error('The connection is no longer usable.'));
      };
      return { source: { ...source, acquire, release } };
    }
  }
  return Following;
}
