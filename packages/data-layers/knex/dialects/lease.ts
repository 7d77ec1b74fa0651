import type { ScopeRef } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import { DeferredConnection } from '../dialect.js';

const DRIVER_METHODS = [
  'query',
  'execute',
  'promise',
  'beginTransaction',
  'commit',
  'rollback',
  'prepare',
  'exec',
  'pragma',
  'transaction',
];

/**
 * What `client.acquireConnection()` resolves inside a transaction: knex takes it for a connection. The driver's
 * own methods would run out of turn and unseen, so they refuse.
 */
export async function lend(scope: ScopeRef): Promise<object> {
  await scope.connect();
  const refusals = DRIVER_METHODS.map((name) => {
    const refuse = (): never => {
      throw new TransactionUsageError(
        `connection.${name}() did not run: on MySQL and SQLite, a transaction does not lend the driver's own ` +
          'connection. Use db.raw() or database.query().',
      );
    };
    return [name, refuse] as const;
  });
  return Object.assign(new DeferredConnection(scope), Object.fromEntries(refusals), { isLent: true });
}

/** A lease is a deferred connection, which holds nothing. */
export const takeBack = (): boolean => false;
