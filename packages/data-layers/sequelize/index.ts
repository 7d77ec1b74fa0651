import { type Client, type ClientSource, PG_RULES, PgDriver, type PgOptions } from '#drivers/postgresql';
import { attach, type Attachment, checkOptions, ignore, override } from '#seam';
import type { Database } from 'aftercommit';
import { isolationOf } from '../orm/index.js';
import { followInstance } from './follow-instance.js';
import { checkSequelize, type Instance } from './sequelize-insides.js';

export type { PgOptions };

/** A `Sequelize` instance, described so that this module needs no types from Sequelize. */
export interface SequelizeInstance {
  getDialect(): string;
  getQueryInterface(): unknown;
  close(): Promise<void>;
}

const ATTACHMENT = Symbol.for('aftercommit.sequelize');

/** Sequelize's own pool. With replication, `'SELECT'` is that of the replicas. */
function sourceOf({ connectionManager: manager }: Instance, type?: 'SELECT'): ClientSource {
  const { config } = manager;
  let latest: Client | undefined;
  return {
    size: () => config.pool.max,
    // A cancel request needs no login, and `open` does that Sequelize's way, with its hooks.
    settings: () => latest?.connectionParameters,
    open: () => manager._connect(config.replication ? config.replication.write : config),
    acquire: async (take) => take((latest = await manager.getConnection({ type }))),
    release: (client, discard) =>
      discard ? void manager.destroyConnection(client).catch(ignore) : manager.releaseConnection(client),
  };
}

/**
 * Makes `sequelize` and its models follow the current transaction. Its own transactions, and those of `findOrCreate`,
 * become a `transaction()`: outermost when alone, else a savepoint. `sequelize.close()` detaches it.
 *
 * @example
 * attachSequelize(sequelize);
 * await sequelize.transaction(async () => {
 *   await Order.create({ total: 42 });
 *   await afterCommit(() => sendReceipt());
 * });
 */
export function attachSequelize(sequelize: SequelizeInstance, options?: PgOptions): Database {
  const host: unknown = sequelize;
  checkSequelize(host);
  checkOptions('attachSequelize', options, PG_RULES);
  const existing = (host as { [ATTACHMENT]?: Attachment })[ATTACHMENT];
  existing?.reattach(options);
  if (existing) return existing.database;

  const isolation = options?.isolation ?? isolationOf(host.options.isolationLevel);
  const attachment = attach(new PgDriver(sourceOf(host), options), { ...options, isolation });
  const replicas =
    host.connectionManager.config.replication && new PgDriver(sourceOf(host, 'SELECT'), options);
  attachment.onDetach(
    followInstance(host, attachment, replicas ? replicas.connect.bind(replicas) : undefined),
  );
  attachment.onDetach(override(host, { [ATTACHMENT]: attachment }));
  return attachment.database;
}
