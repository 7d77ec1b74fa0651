import type { Statement } from 'aftercommit';
import type { NativeClient, Ticket } from '../dialect.js';
import type { PooledConnection, QueryObject } from '../knex-insides.js';

export interface Shape {
  /** The keyword of any transaction control in the text. */
  readonly control: string | undefined;
}

/** A statement that sends itself at its turn, on a `Handle`: the part of a connection that knex uses. */
export interface HostStatement<S extends Shape, Handle> extends Statement {
  readonly shape: S;
  send(handle: Handle): Promise<unknown>;
}

/** Gives `handle` and `ticket` the labels that knex copies into its events. */
export function labelled(handle: PooledConnection, ticket: Ticket): object {
  ticket.__knexUid = handle.__knexUid;
  return { ...handle, __knexTxId: ticket.__knexTxId };
}

/** knex only sees the statement when its turn has come, so that its events are in the order of the wire. */
export function runQuery<S extends Shape>(
  native: NativeClient,
  ticket: Ticket,
  query: QueryObject,
  shape: S,
): Promise<unknown> {
  const statement: HostStatement<S, PooledConnection> = {
    control: shape.control,
    shape,
    send: (handle) => native.query(labelled(handle, ticket), query),
  };
  ticket.statement = statement;
  // A ticket may outlive one statement: knex uses it again inside the savepoint of a table rebuild.
  return ticket.session.narrow().run(statement);
}
