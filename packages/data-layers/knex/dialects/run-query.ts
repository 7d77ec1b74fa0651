import type { HostStatement, Shape } from '#drivers/shared';
import type { NativeClient, DeferredConnection } from '../dialect.js';
import type { PooledConnection, QueryObject } from '../knex-insides.js';

/** Gives `handle` and `deferred` the labels that knex copies into its events. */
export function labelled(handle: object, client: PooledConnection, deferred: DeferredConnection): object {
  deferred.__knexUid = client.__knexUid;
  return { ...handle, __knexUid: client.__knexUid, __knexTxId: deferred.__knexTxId };
}

/** knex only sees the statement when its turn has come, so that its events are in the order of the wire. */
export function runQuery<S extends Shape>(
  native: NativeClient,
  deferred: DeferredConnection,
  query: QueryObject,
  shape: S,
): Promise<unknown> {
  const statement: HostStatement<S, object> = {
    control: shape.control,
    shape,
    send: (handle, client) => native.query(labelled(handle, client, deferred), query),
  };
  deferred.statement = statement;
  // It may outlive one statement: knex uses it again inside the savepoint of a table rebuild.
  return deferred.scope.narrow().run(statement);
}
