import { type Attachment, override } from '#seam';
import type { PgOptions } from 'aftercommit/pg';
import type { Dialect } from './dialect.js';
import { type Binding, followClient, nativeOf } from './follow-client.js';
import type { KnexInstance } from './knex-insides.js';
import { followTransactions } from './knex-transaction.js';

const ATTACHMENT = Symbol.for('aftercommit.knex.attachment');

interface InstanceBinding extends Binding {
  /** Clones cannot be found again to be unhooked, so they ask. */
  attached: boolean;
  readonly onDestroy: () => void;
}

/** Hooks an instance, and each clone that is made of it later. The hooks are hidden, so knex copies none. */
function followInstance(binding: InstanceBinding, db: KnexInstance): () => void {
  const { attachment } = binding;
  const { client, context } = db;
  const clone = context.withUserParams.bind(context);
  const destroy = client.destroy.bind(client);
  const migrator = Object.getOwnPropertyDescriptor(db, 'migrate');

  const undos = [
    followClient(binding, client, nativeOf(client), () =>
      binding.attached ? attachment.route() : undefined,
    ),
    followTransactions(binding, db, () => (binding.attached ? attachment.current() : undefined)),
    override(client, {
      destroy(callback: unknown): Promise<void> {
        binding.onDestroy();
        return destroy(callback);
      },
    }),
    override(context, {
      withUserParams(params: unknown): KnexInstance {
        const copy = clone(params);
        if (binding.attached) followInstance(binding, copy);
        return copy;
      },
    }),
    override(db, {
      get [ATTACHMENT](): Attachment | undefined {
        return binding.attached ? attachment : undefined;
      },
      // Migrations may hold transaction control of their own, so outside a transaction they get plain knex.
      get migrate(): unknown {
        return binding.attached && attachment.route()
          ? migrator?.get?.call(db)
          : clone(db.userParams).migrate;
      },
    }),
  ];
  return () => {
    for (const undo of undos) undo();
  };
}

export function followKnex(db: KnexInstance, dialect: Dialect, options: PgOptions | undefined): Attachment {
  const existing = (db as { [ATTACHMENT]?: Attachment })[ATTACHMENT];
  existing?.reattach(options);
  if (existing) return existing;

  const { attachment, sharesPool, undo } = dialect.attach(db, nativeOf(db.client), options);
  const detach = (): void => {
    binding.attached = false;
    unhook();
    undo();
  };
  const onDestroy = (): void =>
    sharesPool ? void attachment.database.drain().then(detach) : attachment.database.detach();
  const binding: InstanceBinding = { attachment, dialect, attached: true, onDestroy };
  const unhook = followInstance(binding, db);
  attachment.onDetach(detach);
  return attachment;
}
