import { type Attachment, override, type ScopeRef } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import { Binding, bindingOf } from './binding.js';
import type { Dialect } from './dialect.js';
import { followClient, nativeOf } from './follow-client.js';
import type { KnexClient, KnexInstance } from './knex-insides.js';
import { followTransactions } from './knex-transaction.js';
import { currentOf, OldTransaction, routeOf } from './old-transaction.js';
import type { KnexOptions } from './options.js';
import { PLAIN_CLONE, standaloneClone } from './standalone.js';

const ATTACHMENT = Symbol.for('aftercommit.knex.attachment');
const CALL = Symbol.for('aftercommit.knex.call');

const swappedError = (name: string): TransactionUsageError =>
  new TransactionUsageError(
    `Nothing was sent: db.client has been replaced, and the new client would leave the transaction of database "${name}". ` +
      'Put the attached client back, or use the other knex by its own name.',
  );

/** A program may set `db.client`, say to that of a replica. That client knows nothing of this database's transactions. */
function watchClient(binding: Binding, { client, context }: KnexInstance): () => void {
  let current = client;
  const undo = override(context, {
    get client(): KnexClient {
      const isLost = current !== client && binding.state !== 'detached' && bindingOf(current) !== binding;
      if (isLost && routeOf(binding.attachment)) throw swappedError(binding.attachment.name);
      return current;
    },
    set client(value: KnexClient) {
      current = value;
    },
  });
  return () => {
    undo();
    context.client = current;
  };
}

function followPoolLife(binding: Binding, db: KnexInstance, client: KnexClient): () => void {
  const destroy = client.destroy.bind(client);
  const initializePool = client.initializePool.bind(client);
  return override(client, {
    ...binding.mark,
    destroy: (callback: unknown): Promise<void> =>
      binding.beforeDestroy(client)?.then(() => destroy(callback)) ?? destroy(callback),
    initializePool(config: KnexClient['config'] | undefined): void {
      if (client.pool) return initializePool(config);
      binding.beforeInitialize(config ?? client.config);
      initializePool(config);
      binding.afterInitialize(db, client);
    },
  });
}

/** knex's own `withUserParams`. It copies the methods that the program has set on the client, so our hooks on those too. */
function plainCloner({ client, context }: KnexInstance): (params: unknown) => KnexInstance {
  const clone = context.withUserParams.bind(context);
  const own = Object.entries(client).filter(
    ([key, value]) => typeof value === 'function' && key in (Object.getPrototypeOf(client) as object),
  );
  return (params) => {
    const copy = clone(params);
    Object.assign(copy.client, Object.fromEntries(own));
    return copy;
  };
}

/** Hooks an instance, and each clone that is made of it later. The hooks are hidden, so knex copies none. */
function followInstance(binding: Binding, db: KnexInstance): () => void {
  const { attachment } = binding;
  const { client, context } = db;
  const clone = plainCloner(db);
  const migrator = Object.getOwnPropertyDescriptor(db, 'migrate');
  const route = (): ScopeRef | undefined => (binding.state === 'detached' ? undefined : routeOf(attachment));

  const undos = [
    followClient(binding, client, nativeOf(client), route),
    followTransactions(binding, db, () => {
      if (binding.state === 'detached') return undefined;
      if (context.client !== client && bindingOf(context.client) !== binding)
        throw swappedError(attachment.name);
      return binding.state === 'destroyed' && !client.pool && !route() ? undefined : currentOf(attachment);
    }),
    followPoolLife(binding, db, client),
    watchClient(binding, db),
    override(context, {
      withUserParams(params: unknown): KnexInstance {
        const copy = clone(params);
        if (binding.state !== 'detached' && bindingOf(context.client) === binding)
          followInstance(binding, copy);
        return copy;
      },
    }),
    override(db, {
      ...binding.mark,
      [PLAIN_CLONE]: clone,
      /** Runs `fn` with the scope that `db` uses as the current one. */
      [CALL]<T>(fn: () => T): T | Promise<T> {
        const detour = OldTransaction.detour(attachment, attachment.current());
        return detour ? attachment.database.outsideTransaction(() => detour.call(fn)) : fn();
      },
      get [ATTACHMENT](): Attachment | undefined {
        return binding.state === 'detached' ? undefined : attachment;
      },
      // Migrations may hold transaction control of their own, so outside a transaction they get plain knex.
      get migrate(): unknown {
        return route() ? migrator?.get?.call(db) : standaloneClone(db).migrate;
      },
    }),
  ];
  return () => {
    for (const undo of undos) undo();
  };
}

export function followKnex(db: KnexInstance, dialect: Dialect, options: KnexOptions | undefined): Attachment {
  const own = bindingOf(db);
  if (own?.state === 'destroyed') own.unhook();
  if (own && own.state !== 'detached') {
    own.reattach(options);
    return own.attachment;
  }

  // One pool is one database, unless the program names a second.
  const sharer = bindingOf(db.client.pool);
  const joined =
    sharer && (options?.name ?? sharer.attachment.name) === sharer.attachment.name ? sharer : undefined;
  joined?.reattach(options);
  const binding = joined ?? new Binding(db, dialect, options);
  binding.onUnhook(followInstance(binding, db));
  return binding.attachment;
}
