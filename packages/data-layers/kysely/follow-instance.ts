import type { ClientSource, Pool } from '#drivers/postgresql';
import { type Attachment, override } from '#seam';
import { isolationOf, OrmLease, ownTransaction } from '../orm/index.js';
import { Connections, LeasedConnection } from './connections.js';
import {
  type Builder,
  type Callback,
  CLONERS,
  type Consumer,
  DERIVERS,
  type Executor,
  type Instance,
  type Provider,
} from './kysely-insides.js';

/** On the executors of `db.connection()`: the connection that they keep. */
const HELD = Symbol('held connection');
type Followed = Executor & { [HELD]?: LeasedConnection | undefined };

interface Settings {
  readonly level?: string;
  readonly mode?: string;
}

/** Makes `db`, and all that is made of it, follow the current scope. Returns the undo. */
export function followInstance(
  db: Instance,
  pool: Pool,
  attachment: Attachment,
  source: ClientSource,
): () => void {
  const root = db.getExecutor();
  const executorBase = Object.getPrototypeOf(root) as Executor;
  const connections = new Connections(pool, root.provideConnection.bind(root));
  const newConnection = (lease = new OrmLease(attachment)): LeasedConnection =>
    new LeasedConnection(lease, attachment, connections);
  let isAttached = true;
  /** The connection of the builder whose `execute` is on the stack. */
  let offered: LeasedConnection | undefined;

  function offer(connection: LeasedConnection, execute: () => Promise<unknown>): Promise<unknown> {
    offered = connection;
    try {
      return execute();
    } finally {
      offered = undefined;
    }
  }

  const executorMembers: Partial<Executor> = {
    provideConnection(this: Followed, consumer: Consumer, options?: unknown) {
      const connection = offered ?? this[HELD];
      if (connection) return connection.provideConnection(consumer);
      if (isAttached && attachment.route()) return consumer(newConnection());
      return executorBase.provideConnection.call(this, consumer, options);
    },
    withConnectionProvider(provider: Provider) {
      const connection = offered;
      offered = undefined;
      const executor = executorBase.withConnectionProvider.call(this, connection ?? provider);
      return connection?.lease.keepsConnection ? followExecutor(executor, connection) : executor;
    },
  };
  for (const name of DERIVERS) {
    executorMembers[name] = function (this: Followed, plugin) {
      return followExecutor(executorBase[name].call(this, plugin), this[HELD]);
    };
  }
  // Clones are made for single queries, and a prototype of their own is the cheapest way to change them.
  const executorPrototype = Object.assign(Object.create(executorBase) as object, executorMembers);
  const followExecutor = (executor: Executor, held: LeasedConnection | undefined): Executor =>
    Object.assign(Object.setPrototypeOf(executor, executorPrototype) as Executor, { [HELD]: held });

  /** Kysely's builders are immutable, so each setter makes one more. */
  function followBuilder(
    builder: Builder,
    settings: Settings,
    execute: (native: Builder['execute'], settings: Settings, callback?: Callback) => Promise<unknown>,
  ): Builder {
    const base = Object.getPrototypeOf(builder) as Builder;
    // V8 would put function literals that are assigned one by one straight into the old generation.
    return Object.assign(builder, {
      setIsolationLevel: (level: string) =>
        followBuilder(base.setIsolationLevel.call(builder, level), { ...settings, level }, execute),
      setAccessMode: (mode: string) =>
        followBuilder(base.setAccessMode.call(builder, mode), { ...settings, mode }, execute),
      execute: async (callback?: Callback) => execute(base.execute.bind(builder), settings, callback),
    });
  }

  function transaction(held: OrmLease | undefined, builder: Builder): Builder {
    return followBuilder(builder, {}, (execute, { level, mode }, callback) => {
      const options = {
        call: 'db.transaction',
        isolation: isolationOf(level),
        readOnly: mode === 'read only',
        from: held?.scope?.narrow(),
        connect: held?.connect,
      };
      const ended: Promise<unknown> = ownTransaction(attachment, options, async (own) => {
        const lease = new OrmLease(attachment, { own });
        const trx = await new Promise<Instance>((resolve, reject) => {
          // Kysely's call lasts as long as the block, so that `trx` still works in beforeCommit.
          const lend: Callback = async (handle) => {
            lease.sendsOwnControl = false;
            resolve(handle);
            try {
              await ended;
            } finally {
              lease.sendsOwnControl = true;
            }
          };
          lease.sendsOwnControl = true;
          offer(newConnection(lease), () => execute(lend)).catch(reject);
        });
        return (callback as Callback)(trx);
      });
      return ended;
    });
  }

  function connection(builder: Builder): Builder {
    const execute = builder.execute.bind(builder);
    builder.execute = async (callback, options) => {
      const lease = new OrmLease(attachment, { source });
      const lend: Callback = (handle) => (callback as Callback)(followClone(handle));
      return offer(newConnection(lease), () => execute(lend, options)).finally(() => lease.close());
    };
    return builder;
  }

  const heldBy = (instance: Instance): OrmLease | undefined =>
    (instance.getExecutor() as Followed)[HELD]?.lease;

  function membersOver(base: Instance): Partial<Instance> {
    const members: Partial<Instance> = {
      transaction(this: Instance) {
        const builder = base.transaction.call(this);
        return isAttached ? transaction(heldBy(this), builder) : builder;
      },
      startTransaction(this: Instance) {
        const builder = base.startTransaction.call(this);
        if (!isAttached || heldBy(this)) return builder;
        return followBuilder(builder, {}, (execute) => offer(newConnection(), execute));
      },
      connection(this: Instance) {
        const builder = base.connection.call(this);
        return isAttached && !heldBy(this) ? connection(builder) : builder;
      },
    };
    for (const name of CLONERS) {
      const clone = base[name];
      if (!clone) continue;
      members[name] = function (this: Instance, argument?: unknown) {
        return followClone(clone.call(this, argument));
      };
    }
    return members;
  }
  const cloneBase = Object.getPrototypeOf(db.withoutPlugins()) as Instance;
  const clonePrototype = Object.assign(Object.create(cloneBase) as object, membersOver(cloneBase));
  const followClone = (clone: Instance): Instance => Object.setPrototypeOf(clone, clonePrototype) as Instance;

  const undos = [
    connections.prepareClientsOf(source),
    override(root, executorMembers),
    override(db, membersOver(Object.getPrototypeOf(db) as Instance)),
  ];
  return () => {
    isAttached = false;
    for (const undo of undos) undo();
  };
}
