import { type PgStatement, type QueryConfig, statementOf } from '#drivers/postgresql';
import { runLent, runUnlent } from '#pg';
import { type Attachment, currentFrame, type ScopeRef } from '#seam';
import { isOnHeldClient } from './held-client.js';

/** The one way by which an ORM's statement enters a scope. Transaction control is refused there. */
export function runStatementIn(scope: ScopeRef, statement: PgStatement): Promise<unknown> {
  const { outermost } = scope;
  if (!outermost) return scope.run(statement);
  // What the program sets on its own connection is its to keep, and must not cost it that connection.
  return isOnHeldClient(outermost) ? runUnlent(scope, statement) : runLent(scope, statement);
}

export function runIn(scope: ScopeRef, config: QueryConfig): Promise<unknown> {
  return runStatementIn(scope, statementOf(config));
}

/** As `scope.call`, for an ORM's hooks. Most are called from that scope already, and to enter one has its cost. */
export function callIn<T>(attachment: Attachment, scope: ScopeRef, fn: () => T): T {
  const isInnermost = currentFrame()?.entry.database === attachment.database;
  return isInnermost && attachment.current().transaction === scope.transaction ? fn() : scope.call(fn);
}
