import { type Engine, override, reattach } from '#core';
import type { PgOptions } from 'aftercommit/pg';
import type { Dialect } from './dialect.js';
import { type Binding, followClient, nativeOf } from './follow-client.js';
import type { KnexInstance } from './knex-insides.js';
import { followTransactions } from './knex-transaction.js';

const ENGINE = Symbol.for('aftercommit.knex.engine');

interface InstanceBinding extends Binding {
  /** Clones cannot be found again to be unhooked, so they ask. */
  attached: boolean;
  readonly onDestroy: () => void;
}

/** Hooks an instance, and each clone that is made of it later. The hooks are hidden, so knex copies none. */
function followInstance(binding: InstanceBinding, db: KnexInstance): () => void {
  const { engine } = binding;
  const { client, context } = db;
  const clone = context.withUserParams.bind(context);
  const destroy = client.destroy.bind(client);
  const migrator = Object.getOwnPropertyDescriptor(db, 'migrate');

  const undos = [
    followClient(binding, client, nativeOf(client), () => (binding.attached ? engine.session() : undefined)),
    followTransactions(binding, db, () => (binding.attached ? engine.sessionOrPool() : undefined)),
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
      get [ENGINE](): Engine | undefined {
        return binding.attached ? engine : undefined;
      },
      // Migrations may hold transaction control of their own, so outside a transaction they get plain knex.
      get migrate(): unknown {
        return binding.attached && engine.session() ? migrator?.get?.call(db) : clone(db.userParams).migrate;
      },
    }),
  ];
  return () => {
    for (const undo of undos) undo();
  };
}

export function followKnex(db: KnexInstance, dialect: Dialect, options: PgOptions | undefined): Engine {
  const existing = (db as { [ENGINE]?: Engine })[ENGINE];
  if (existing) return reattach(existing, options);

  const { engine, sharesPool, undo } = dialect.attach(db, nativeOf(db.client), options);
  const detach = (): void => {
    binding.attached = false;
    unhook();
    undo();
  };
  const onDestroy = (): void => (sharesPool ? void engine.drain().then(detach) : engine.detach());
  const binding: InstanceBinding = { engine, dialect, attached: true, onDestroy };
  const unhook = followInstance(binding, db);
  engine.onDetach(detach);
  return engine;
}
