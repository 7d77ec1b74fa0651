import type { ControlEvent } from '#drivers/shared';
import type { Transaction } from 'aftercommit';
import type { Host } from './host.js';
import type { KnexClient, PooledConnection } from './knex-insides.js';

/** For a transaction that knex has opened, the client of its `trx`, whose events bubble up to the instance. */
export const emitters = new WeakMap<Transaction, KnexClient>();

export const labelOf = (transaction: Transaction | undefined): string | undefined =>
  transaction && `tx${transaction.id}`;

let lastUid = 0;

/** knex labels the connections that it takes itself, so not those that a transaction takes from a shared pool. */
export const uidOf = (client: object): string =>
  ((client as PooledConnection).__knexUid ??= `__knexUidShared${++lastUid}`);

/** Emits a control statement as a knex event, spelt as knex spells its own. */
export function announce(host: Host, { client, transaction, text, values, error }: ControlEvent): void {
  const own = transaction && emitters.get(transaction);
  // The client always has the one listener that passes its events on to the instance.
  if (!own && !error && host.db.listenerCount('query') + host.client.listenerCount('query') <= 1) return;
  const query = {
    __knexUid: uidOf(client),
    __knexTxId: labelOf(transaction),
    sql: text.startsWith('ROLLBACK') ? text : `${text};`,
    bindings: values,
  };
  if (error) (own ?? host.client).emit('query-error', error, query);
  else (own ?? host.client).emit('query', query);
}
