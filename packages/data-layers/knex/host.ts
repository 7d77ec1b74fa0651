import { TransactionUsageError } from 'aftercommit';
import type { KnexClient, KnexInstance } from './knex-insides.js';

/** The client's own `acquireConnection` behind each of our hooks. */
export const unhookedAcquire = new WeakMap<object, () => Promise<object>>();

/**
 * A transaction waits for the pool inside its first statement. knex's runner takes any `KnexTimeoutError` from there
 * for that of a `.timeout()`, and would write that over the message which says that the pool is full.
 */
function keepPoolTimeout(error: unknown): never {
  if (error instanceof Error && error.name === 'KnexTimeoutError') {
    let { message } = error;
    Object.defineProperty(error, 'message', {
      get: () => message,
      set(value: string) {
        if (!value.startsWith('Defined query timeout')) message = value;
      },
    });
  }
  throw error;
}

/** The instance from whose pool transactions take their connections: the one attached, or the last initialised. */
export class Host {
  db: KnexInstance;
  client: KnexClient;

  constructor(db: KnexInstance) {
    this.db = db;
    this.client = db.client;
  }

  /** It goes through whatever the app has put around `acquireConnection`, such as a tenant's set-up. */
  acquire(): Promise<object> {
    const { client } = this;
    if (!client.pool) {
      const message =
        'Nothing was sent, because the attached knex has no pool. Call db.initialize(), or if this instance ' +
        'only routes queries, attach the one that it sends writes to.';
      return Promise.reject(new TransactionUsageError(message));
    }
    const unhooked = unhookedAcquire.get(Reflect.get(client, 'acquireConnection'));
    return Promise.resolve(unhooked?.() ?? client.acquireConnection()).catch(keepPoolTimeout);
  }

  /** What knex would pass to the driver for its next connection. */
  async nextSettings(): Promise<unknown> {
    const { connectionConfigProvider, connectionConfigExpirationChecker, connectionSettings } = this.client;
    if (!connectionConfigProvider || !connectionConfigExpirationChecker?.()) return connectionSettings;
    // They are not stored: knex must see the expiry itself, to replace its old connections.
    const { expirationChecker: _, ...settings } = await connectionConfigProvider.call(this.client);
    return settings;
  }

  /** Opens a connection outside the pool, just as the pool opens its own. */
  open(): Promise<object> {
    const { pool } = this.client;
    if (!pool?.creator) return this.client.acquireRawConnection();
    return new Promise((resolve, reject) => {
      pool.creator?.((error, made) => (error ? reject(error) : resolve(made)))?.then?.(resolve, reject);
    });
  }
}
