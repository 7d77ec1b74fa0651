import { checkFunction, checkOptions } from '#seam';
import { type Database, TransactionUsageError } from 'aftercommit';
import type { PgOptions } from 'aftercommit/pg';
import type { Knex } from 'knex';
import { dialectOf } from './dialects/index.js';
import { followKnex } from './follow-instance.js';
import { isKnex } from './knex-insides.js';
import { scopeOf } from './knex-transaction.js';

export type KnexOptions = PgOptions;

/**
 * Makes `db`, and its later `withUserParams` clones, follow the current transaction. Outside one, it behaves
 * as before.
 *
 * @example
 * const db = knex({ client: 'pg', connection: process.env.DATABASE_URL });
 * attachKnex(db);
 * await inTransaction(() => db('orders').insert(order));
 */
export function attachKnex(db: Knex, options?: KnexOptions): Database {
  const instance: unknown = db;
  if (!isKnex(instance))
    throw new TypeError('attachKnex: expected a knex instance, as knex(config) returns.');
  if (instance.isTransaction) throw new TypeError('attachKnex: got a trx. Attach the instance that made it.');
  const dialect = dialectOf(instance.client);
  checkOptions('attachKnex', options, dialect.optionRules);
  return followKnex(instance, dialect, options).database;
}

/**
 * Makes a transaction of knex's manual form the current one for `body`. Callbacks registered there follow its
 * real end, which is still yours to call.
 *
 * @example
 * const trx = await db.transaction();
 * await usingTrx(trx, () => orders.place(order));
 * await trx.commit();
 */
export async function usingTrx<T>(trx: Knex.Transaction, body: () => T | PromiseLike<T>): Promise<T> {
  checkFunction('usingTrx', 'body', body);
  const scope = scopeOf(trx);
  if (!scope) {
    throw new TransactionUsageError(
      'usingTrx: the body did not run, because this is not a trx of an attached knex. ' +
        'Call attachKnex(db) before db.transaction().',
    );
  }
  return scope.narrow().enter(body);
}
