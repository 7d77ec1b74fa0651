import { AsyncLocalStorage } from 'node:async_hooks';
import type { Knex } from 'knex';
import { knexPool, newKnex, type PoolSetup } from './adapters.ts';
import { TIMEOUT, type Subject } from './subject.ts';

type Callback = () => unknown;
type Lists = Record<'beforeCommit' | 'afterCommit' | 'afterRollback', Callback[]>;

/** The usual home-made wrapper, which takes the word of `knex.transaction`. The checker must fail it. */
export function naiveSubject(setup: PoolSetup): Subject {
  const db = newKnex({ ...setup, client: { query_timeout: TIMEOUT } });
  const storage = new AsyncLocalStorage<{ trx: Knex; lists: Lists }>();

  const transaction: Subject['database']['transaction'] = async (body, { independent }) => {
    const parent = independent ? undefined : storage.getStore();
    const lists: Lists = { beforeCommit: [], afterCommit: [], afterRollback: [] };
    try {
      await (parent?.trx ?? db).transaction((trx) =>
        storage.run({ trx, lists }, async () => {
          await body();
          for (const callback of lists.beforeCommit) await callback();
        }),
      );
    } catch (error) {
      for (const callback of lists.afterRollback) await callback();
      throw error;
    }
    parent?.lists.afterCommit.push(...lists.afterCommit);
    parent?.lists.afterRollback.push(...lists.afterRollback);
    if (!parent) for (const callback of lists.afterCommit) await callback();
  };
  const register = (kind: keyof Lists) => (callback: Callback) =>
    storage.getStore()?.lists[kind].push(callback);

  return {
    ...knexPool(db, setup.max, () => storage.getStore()?.trx ?? db),
    name: 'naive',
    database: {
      transaction,
      inTransaction: (body, options) => (storage.getStore() ? body() : transaction(body, options)),
      skipTransaction: transaction,
      beforeCommit: register('beforeCommit'),
      afterCommit: register('afterCommit'),
      afterRollback: register('afterRollback'),
    },
  };
}
