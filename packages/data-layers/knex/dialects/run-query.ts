import type { HostStatement, Shape } from '#drivers/shared';
import type { NativeClient, DeferredConnection } from '../dialect.js';
import type { QueryObject } from '../knex-insides.js';

/** Gives `handle` and `deferred` the labels that knex copies into its events. */
export function labelled(
  handle: object,
  client: object,
  deferred: DeferredConnection,
  query: QueryObject,
): object {
  return { ...handle, __knexUid: deferred.label(client, query), __knexTxId: deferred.__knexTxId };
}

/** knex only sees the statement when its turn has come, so that its events are in the order of the wire. */
export function runQuery<S extends Shape>(
  native: NativeClient,
  deferred: DeferredConnection,
  query: QueryObject,
  shape: S,
): Promise<unknown> {
  const statement: HostStatement<S, object> = {
    text: query.sql,
    control: shape.control,
    shape,
    send: (handle, client) => native.query(labelled(handle, client, deferred, query), query),
  };
  deferred.statement = statement;
  // It may outlive one statement: knex uses it again inside the savepoint of a table rebuild.
  return deferred.scope.narrow().run(statement);
}
