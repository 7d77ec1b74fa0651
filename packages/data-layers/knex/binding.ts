import { type Attachment, ignore, override, settlesWithin } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import type { Dialect, DialectAttachment } from './dialect.js';
import { Host } from './host.js';
import type { KnexClient, KnexInstance, Pool } from './knex-insides.js';
import { routeOf } from './old-transaction.js';
import type { KnexOptions, OldCodeOptions } from './options.js';

const BINDING = Symbol.for('aftercommit.knex.binding');

/** The binding of an instance, or of a pool. It may be that of another copy of the package. */
export const bindingOf = (value: object | undefined): Binding | undefined =>
  (value as { [BINDING]?: Binding } | undefined)?.[BINDING];

/**
 * - `destroying`: `db.destroy()` waits for the last transactions.
 * - `destroyed`: the database is detached. The hooks stay, so that `db.initialize()` attaches it again.
 * - `detached`: for good. Clones cannot be found again to be unhooked, so they ask.
 */
type State = 'attached' | 'destroying' | 'destroyed' | 'detached';

/** What an attached knex and its clones share, from the attach through each destroy and initialize. */
export class Binding {
  readonly attachment: Attachment;
  readonly dialect: Dialect;
  readonly options: OldCodeOptions;
  readonly #host: Host;
  readonly #connected: DialectAttachment;
  readonly #connectionPool: unknown;
  readonly #unhooks: (() => void)[] = [];
  #state: State = 'attached';
  #leavePool: () => void = ignore;
  #hasWarned = false;

  constructor(db: KnexInstance, dialect: Dialect, given: KnexOptions = {}) {
    const { existingTransactions, manualTransactions, ...options } = given;
    this.dialect = dialect;
    this.options = { existingTransactions, manualTransactions };
    this.#host = new Host(db);
    this.#connectionPool = db.client.config.connectionPool;
    this.#connected = dialect.attach(this.#host, options);
    this.attachment = this.#connected.attachment;
    this.attachment.onDetach(this.#onDetach);
    this.#usePool();
  }

  get state(): State {
    return this.#state;
  }

  /** The members by which `bindingOf` finds it. */
  get mark(): object {
    return { [BINDING]: this };
  }

  onUnhook(unhook: () => void): void {
    this.#unhooks.push(unhook);
  }

  unhook(): void {
    this.#state = 'detached';
    this.#leavePool();
    for (const unhook of this.#unhooks.splice(0)) unhook();
  }

  /** Answers a second `attachKnex`. */
  reattach(given: KnexOptions = {}): void {
    const kept = new Map(Object.entries(this.options));
    const others = Object.entries(given).filter(([key, value]) => kept.get(key) !== value);
    this.attachment.reattach(Object.fromEntries(others));
    if (this.#state === 'destroying') this.#state = 'attached';
  }

  /** `client` is about to be destroyed. Returns what it must wait for first. */
  beforeDestroy(client: KnexClient): Promise<unknown> | undefined {
    const host = this.#host.client;
    const endsPool = client === host || (client.pool === host.pool && client._ownsPool !== false);
    if (!endsPool || this.#state === 'destroyed' || this.#state === 'detached') return undefined;
    const { attachment } = this;
    if (this.#connected.sharesPool) {
      this.#state = 'destroyed';
      void attachment.database.drain().then(() => this.#state === 'destroyed' && this.#leavePool());
      return undefined;
    }
    this.#state = 'destroying';
    attachment.database.detach();
    if (this.state !== 'destroying') return undefined;
    // knex's pool waits for those that hold a connection, but knows nothing of those that have yet to ask for one.
    return settlesWithin(attachment.transactionsEnded(), attachment.waitLimit);
  }

  /** Throws unless the database can go on with a pool made from `config`. */
  beforeInitialize(config: KnexClient['config']): void {
    if (this.#state === 'detached' || config.connectionPool === this.#connectionPool) return;
    if (!this.#connected.sharesPool && !this.dialect.shares?.(config.connectionPool)) return;
    throw new TransactionUsageError(
      `db.initialize() did nothing: database "${this.attachment.name}" cannot move to or from a pg.Pool. ` +
        'Make a new knex for that pool, and attach it.',
    );
  }

  /** `db` has a new pool. */
  afterInitialize(db: KnexInstance, client: KnexClient): void {
    if (this.#state === 'detached') return;
    if (this.#state === 'attached' && client !== this.#host.client) return;
    if (!this.#connected.sharesPool) {
      if (this.#state === 'destroyed') this.attachment.onDetach(this.#onDetach);
      this.attachment.reattach(undefined);
    }
    this.#state = 'attached';
    Object.assign(this.#host, { db, client });
    this.#usePool();
  }

  /** A manual transaction has been opened inside a transaction, and does not share its fate. */
  warnOfManualTransaction(): void {
    if (this.#hasWarned || this.options.manualTransactions) return;
    this.#hasWarned = true;
    process.emitWarning(
      `On database "${this.attachment.name}", db.transaction() with no callback was called inside a transaction. ` +
        "It commits by itself, even if the one around it rolls back. Pass manualTransactions: 'nested' to " +
        "attachKnex to make it a savepoint, or 'independent' to keep this without a warning.",
      { type: 'AftercommitWarning', code: 'INDEPENDENT_MANUAL_TRANSACTION' },
    );
  }

  readonly #onDetach = (): void => {
    if (this.#state !== 'destroying') return this.unhook();
    this.#state = 'destroyed';
    this.#leavePool();
  };

  #usePool(): void {
    this.#leavePool();
    const { pool } = this.#host.client;
    const unlisten = this.#connected.listen?.();
    const unguard = pool && !this.#connected.sharesPool && !bindingOf(pool) ? this.#guard(pool) : undefined;
    this.#leavePool = () => {
      this.#leavePool = ignore;
      unlisten?.();
      unguard?.();
    };
  }

  /** All that follows takes its connections in no frame, so a request from inside a transaction is a stranger's. */
  #guard(pool: Pool): () => void {
    const acquire = pool.acquire.bind(pool);
    let hasWarned = false;
    return override(pool, {
      ...this.mark,
      acquire: (): unknown => {
        if (!hasWarned && routeOf(this.attachment)?.transaction) {
          hasWarned = true;
          process.emitWarning(
            `A query has left its transaction, and commits by itself: its knex shares the pool of database ` +
              `"${this.attachment.name}" and is not attached, as with a withUserParams clone made before the ` +
              'attach. Call attachKnex on it too, or use standalone(db) to stay outside without a warning.',
            { type: 'AftercommitWarning', code: 'UNATTACHED_KNEX' },
          );
        }
        return acquire();
      },
    });
  }
}
