import { type PgStatement, type QueryConfig, statementOf } from '#drivers/postgresql';
import { runLent } from '#pg';
import type { ScopeRef } from '#seam';

/** The one way by which an ORM's statement enters a scope. Transaction control is refused there. */
export function runStatementIn(scope: ScopeRef, statement: PgStatement): Promise<unknown> {
  return scope.transaction ? runLent(scope, statement) : scope.run(statement);
}

export function runIn(scope: ScopeRef, config: QueryConfig): Promise<unknown> {
  return runStatementIn(scope, statementOf(config));
}
