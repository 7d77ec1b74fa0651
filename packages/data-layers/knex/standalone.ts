import { isPool, standaloneOf } from '#pg';
import { override, withoutFrame } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import { bindingOf } from './binding.js';
import type { KnexClient, KnexInstance } from './knex-insides.js';

const STANDALONE = Symbol.for('aftercommit.knex.standalone');
/** On a hooked instance, knex's own `withUserParams`. */
export const PLAIN_CLONE = Symbol.for('aftercommit.knex.plainClone');

interface Marked extends KnexInstance {
  readonly [STANDALONE]?: true;
  readonly [PLAIN_CLONE]?: (params: unknown) => KnexInstance;
}

export const isStandalone = (db: Marked): boolean => db[STANDALONE] === true;

function acquire(db: KnexInstance, owner: KnexClient, client: KnexClient): Promise<object> {
  const shared = owner.config.connectionPool;
  if (owner.pool && isPool(shared)) return owner.wrapNativePool(standaloneOf(shared)).acquire().promise;
  const take = (): Promise<object> =>
    (Object.getPrototypeOf(client) as KnexClient).acquireConnection.call(client);
  const attachment = bindingOf(db)?.attachment;
  if (attachment?.isSubstituted && owner.pool?.max === 1) {
    const message =
      "The query of standalone(db) was not sent: the test's transaction holds the only connection of the pool. " +
      'Raise pool.max.';
    return Promise.reject(new TransactionUsageError(message));
  }
  return attachment ? attachment.borrow(take, (late) => client.releaseConnection(late)) : withoutFrame(take);
}

/** Ties `copy`, and its clones, to whichever pool `owner` has at the time. */
function keepOutside(db: KnexInstance, owner: KnexClient, copy: KnexInstance): KnexInstance {
  const { client, context } = copy;
  const clone = context.withUserParams.bind(context);
  override(client, {
    get pool() {
      return owner.pool;
    },
    get connectionSettings() {
      return owner.connectionSettings;
    },
    acquireConnection: () => acquire(db, owner, client),
    destroy: (callback: unknown) => owner.destroy(callback),
    initializePool: (config: KnexClient['config']) => owner.initializePool(config),
  });
  override(context, { withUserParams: (params: unknown) => keepOutside(db, owner, clone(params)) });
  override(copy, { [STANDALONE]: true });
  return copy;
}

/** A clone of `db` that never follows a transaction, and whose events reach the listeners of `db`. */
export function standaloneClone(db: Marked): KnexInstance {
  const copy = db[PLAIN_CLONE]?.(db.userParams) ?? db.context.withUserParams(db.userParams);
  for (const event of ['start', 'query', 'query-error', 'query-response']) {
    copy.removeAllListeners(event).on(event, (...args: unknown[]) => db.emit(event, ...args));
  }
  return keepOutside(db, db.client, copy);
}
