import { type ClientSource, PG_RULES, PgDriver, type PgOptions, type PoolClient } from '#drivers/postgresql';
import { attach, type Attachment, checkOptions, override } from '#seam';
import { type Database, TransactionUsageError } from 'aftercommit';
import { isolationOf } from '../orm/index.js';
import { managerMembers } from './manager.js';
import { runnerClassOf } from './runner.js';
import {
  checkDataSource,
  type DataSource,
  type Manager,
  type ManagerClass,
  type Runner,
} from './typeorm-insides.js';

export type { PgOptions };

/** A TypeORM `DataSource`, described so that this module needs no types from TypeORM. */
export interface TypeormDataSource {
  readonly isInitialized: boolean;
  initialize(): Promise<unknown>;
  createQueryRunner(): unknown;
}

const ATTACHMENT = Symbol.for('aftercommit.typeorm');
type Marked = DataSource & { [ATTACHMENT]?: Attachment };

/** The pool is looked up at each use, as every `initialize()` makes a new one. */
function sourceOf({ driver }: DataSource): ClientSource {
  let latest = driver.master;
  return {
    size: () => driver.master?.options.max ?? Infinity,
    settings: () => latest?.options,
    acquire: (take) =>
      new Promise((resolve, reject) => {
        if (!driver.master) {
          throw new TransactionUsageError(
            'Nothing was sent: the DataSource has no pool. Await its initialize() first.',
          );
        }
        latest = driver.master;
        void latest.connect((error, client) => (client ? resolve(take(client)) : reject(error)));
      }),
    release: (client, discard) => (client as PoolClient).release(discard || undefined),
  };
}

function follow(dataSource: Marked, attachment: Attachment, source: ClientSource): void {
  const { driver, manager } = dataSource;
  let isFollowing = true;
  const Following = runnerClassOf(dataSource, attachment, source);
  const base = Object.getPrototypeOf(manager) as Manager;
  const members = managerMembers(base, dataSource, attachment, () => isFollowing);
  class FollowingManager extends (base.constructor as ManagerClass) {}
  Object.assign(FollowingManager.prototype, members);

  const disconnect = driver.disconnect.bind(driver);
  const obtain = driver.obtainMasterConnection.bind(driver);
  const undos = [
    override(manager, members),
    override(dataSource, {
      [ATTACHMENT]: attachment,
      createEntityManager: (runner?: Runner) => new FollowingManager(dataSource, runner),
    }),
    override(driver, {
      createQueryRunner: (mode: string) => new Following(driver, mode),
      // A transaction may be waiting for this code, with the pool's last connection.
      obtainMasterConnection: () =>
        attachment.caller() ? attachment.borrow(obtain, ([, release]) => release()) : obtain(),
      disconnect() {
        attachment.database.detach();
        const undo = override(driver, {
          connect() {
            undo();
            if (dataSource[ATTACHMENT] === undefined) follow(dataSource, attachment, source);
            if (dataSource[ATTACHMENT] === attachment) attachment.reattach(undefined);
            return driver.connect();
          },
        });
        return disconnect();
      },
    }),
  ];
  attachment.onDetach(() => {
    isFollowing = false;
    for (const undo of undos) undo();
  });
}

/**
 * Makes a data source, with its managers and repositories, follow the current transaction. Its own transactions, and
 * those of `save`, become a `transaction()`: outermost when alone, else a savepoint. Call it before or after
 * `initialize()`. `destroy()` detaches it, until the next `initialize()`.
 *
 * @example
 * attachTypeorm(dataSource);
 * await dataSource.transaction(async () => {
 *   await orders.save({ total: 42 });
 *   await afterCommit(() => sendReceipt());
 * });
 */
export function attachTypeorm(dataSource: TypeormDataSource, options?: PgOptions): Database {
  const host: unknown = dataSource;
  checkDataSource(host);
  checkOptions('attachTypeorm', options, PG_RULES);
  const existing = (host as Marked)[ATTACHMENT];
  existing?.reattach(options);
  if (existing) return existing.database;

  const source = sourceOf(host);
  const isolation = options?.isolation ?? isolationOf(host.options.isolationLevel);
  const attachment = attach(new PgDriver(source, options), { ...options, isolation });
  follow(host, attachment, source);
  return attachment.database;
}
