import type { ControlEvent } from '#drivers/shared';
import type { Transaction } from 'aftercommit';
import type { KnexClient, KnexInstance, PooledConnection } from './knex-insides.js';

/** For a transaction that knex has opened, the client of its `trx`, whose events bubble up to the instance. */
export const emitters = new WeakMap<Transaction, KnexClient>();

export const labelOf = (transaction: Transaction | undefined): string | undefined =>
  transaction && `tx${transaction.id}`;

/** Emits a control statement as a knex event, spelt as knex spells its own. */
export function announce(db: KnexInstance, { client, transaction, text, values, error }: ControlEvent): void {
  const own = transaction && emitters.get(transaction);
  // The client always has the one listener that passes its events on to the instance.
  if (!own && !error && db.listenerCount('query') + db.client.listenerCount('query') <= 1) return;
  const query = {
    __knexUid: (client as PooledConnection).__knexUid,
    __knexTxId: labelOf(transaction),
    sql: text.startsWith('ROLLBACK') ? text : `${text};`,
    bindings: values,
  };
  if (error) (own ?? db.client).emit('query-error', error, query);
  else (own ?? db.client).emit('query', query);
}
