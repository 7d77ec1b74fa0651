import { checkFunction, checkOptions } from '#seam';
import { type Database, TransactionUsageError } from 'aftercommit';
import type { Knex } from 'knex';
import { dialectOf } from './dialects/index.js';
import { followKnex } from './follow-instance.js';
import { isKnex, type KnexInstance } from './knex-insides.js';
import { scopeOf } from './knex-transaction.js';
import { OldTransaction } from './old-transaction.js';
import { type KnexOptions, OLD_CODE_RULES } from './options.js';
import { isStandalone, standaloneClone } from './standalone.js';

export type { KnexOptions };

function instanceOf(caller: string, db: unknown): KnexInstance {
  if (!isKnex(db)) throw new TypeError(`${caller}: expected a knex instance, as knex(config) returns.`);
  if (db.isTransaction) throw new TypeError(`${caller}: got a trx. Pass the instance that made it.`);
  return db;
}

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
  const instance = instanceOf('attachKnex', db);
  if (isStandalone(instance)) {
    throw new TypeError(
      'attachKnex: got standalone(db), which never follows a transaction. Attach db itself.',
    );
  }
  const dialect = dialectOf(instance.client);
  checkOptions('attachKnex', options, { ...dialect.optionRules, ...OLD_CODE_RULES });
  return followKnex(instance, dialect, options).database;
}

const standalones = new WeakMap<KnexInstance, KnexInstance>();

/**
 * A knex on the pool of `db` that never follows a transaction: for session stores, advisory locks and log tables.
 * Its `transaction` is plain knex's, of which callbacks know nothing. Call it before or after the attach.
 *
 * @example
 * const log = standalone(db);
 * await inTransaction(async () => {
 *   await log('attempts').insert({ user }); // stays, even if the transaction rolls back
 *   await signIn(user);
 * });
 */
export function standalone<Db extends Knex>(db: Db): Db {
  const instance = instanceOf('standalone', db);
  if (isStandalone(instance)) return db;
  if (!standalones.has(instance)) standalones.set(instance, standaloneClone(instance));
  return standalones.get(instance) as unknown as Db;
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
  return OldTransaction.use(scope.narrow(), body);
}
