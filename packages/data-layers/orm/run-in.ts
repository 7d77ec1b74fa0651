import { type PgStatement, type QueryConfig, statementOf } from '#drivers/postgresql';
import { runLent, runUnlent } from '#pg';
import type { ScopeRef } from '#seam';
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
