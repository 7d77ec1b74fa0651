// A connection goes back to its pool with none of the session state that a borrower took, or is destroyed.
import {
  type Client,
  discardOnRelease,
  type PgStatement,
  type QueryConfig,
  type Submittable,
} from '#drivers/postgresql';
import type { ScopeRef } from '#seam';
import { type Transaction, TransactionUsageError } from 'aftercommit';
import { type SessionChange, sessionChangesOf } from './session-changes.js';

const REMEDY =
  "Take a connection of its own, from standalone(pool) of 'aftercommit/pg' or standalone(db) of 'aftercommit/knex'.";
const ADVISORY = /advisory/i;

/** The value of a result that has one row, which is that of its first column. */
function answerOf(result: unknown): { readonly value: unknown } | undefined {
  const rows = (result as { rows?: object[] } | undefined)?.rows;
  const row = rows?.length === 1 ? rows[0] : undefined;
  if (!row) return undefined;
  const value: unknown = Object.values(row)[0];
  return { value: value === 't' || (value !== 'f' && value) };
}

/** What one transaction has taken on its connection, and has not given back. */
class SessionState {
  /** Statements whose changes are not in yet. */
  #unanswered = 0;
  /** `Infinity` once they cannot be counted. */
  #locks = 0;
  /** Whether nobody is left to free the locks after a commit. */
  #locksAreAbandoned = false;
  /** By level and key, whether a rollback undoes it. Only what shares its fate can give a thing back. */
  readonly #taken = new Map<string | symbol, boolean>();
  #isWatched = false;

  /** A statement is about to be sent on `client`. */
  send(client: Client, scope: ScopeRef): void {
    this.#unanswered++;
    if (this.#isWatched) return;
    this.#isWatched = true;
    discardOnRelease(client, () =>
      this.#isLeft(scope.outermost?.state === 'rolling back' && !scope.isBeyondRollback),
    );
  }

  abandonLocks(): void {
    this.#locksAreAbandoned = true;
  }

  /** `result` is absent if the statement has failed, perhaps after some of its changes. */
  answer(changes: readonly SessionChange[], level: number | undefined, result?: { value: unknown }): void {
    this.#unanswered--;
    const answer = answerOf(result?.value);
    for (const change of changes) {
      if ('isAlone' in change) this.#count(change.kind, change.isAlone ? answer : undefined);
      if (!('key' in change)) continue;
      const key = change.key === undefined ? Symbol() : `${level} ${change.key}`;
      if (change.kind === 'take') this.#taken.set(key, change.isTransactional);
      else if (!(result && this.#taken.delete(key)) && change.altersAlone) this.#taken.set(Symbol(), false);
    }
  }

  #count(kind: SessionChange['kind'], answer: { readonly value: unknown } | undefined): void {
    if (kind === 'lock') this.#locks += answer ? Number(answer.value !== false) : Infinity;
    else if (kind === 'unlock all' && answer) this.#locks = 0;
    else if (answer?.value === true && this.#locks > 0) this.#locks--;
  }

  #isLeft(isUndone: boolean): boolean {
    if (this.#unanswered > 0 || (this.#locks > 0 && (isUndone || this.#locksAreAbandoned))) return true;
    return [...this.#taken.values()].some((isTransactional) => !(isTransactional && isUndone));
  }
}

const states = new WeakMap<Transaction, SessionState>();

function stateOf({ outermost }: ScopeRef): SessionState {
  const state = (outermost && states.get(outermost)) ?? new SessionState();
  if (outermost) states.set(outermost, state);
  return state;
}

function changesOf(statement: PgStatement, client: Client | undefined): readonly SessionChange[] {
  if (typeof statement.payload === 'function') return [];
  // A query stream keeps its text in its cursor, and a prepared statement may come by its name alone.
  const payload = statement.payload as QueryConfig & { readonly cursor?: QueryConfig };
  const { text, values, name } = payload.cursor ?? payload;
  const known = text ?? (name && client?.connection?.parsedStatements[name]);
  return typeof known === 'string' ? sessionChangesOf(known, values, statement.shape) : [];
}

async function runWatched(
  scope: ScopeRef,
  statement: PgStatement,
  changes: readonly SessionChange[],
  isLent: boolean,
): Promise<unknown> {
  const payload = statement.payload as QueryConfig | Submittable;
  const locks = changes.some(({ kind }) => kind === 'lock');
  const level = scope.transaction?.id;
  let state: SessionState | undefined;
  // Only at its turn is it known which connection a statement gets: after a response, any of the pool's.
  const atItsTurn = (client: Client): QueryConfig | Submittable => {
    const isAlone = scope.isBeyondRollback || (scope.outermost?.state ?? 'open') !== 'open';
    if (isAlone && !isLent) return payload;
    if (isAlone && locks) {
      throw new TransactionUsageError(
        'The advisory lock was not taken, because this client has no connection of its own to hold it: ' +
          `here each statement gives its connection back to the pool. ${REMEDY}`,
      );
    }
    state = isAlone ? new SessionState() : stateOf(scope);
    state.send(client, scope);
    if (isLent && locks) state.abandonLocks();
    return payload;
  };
  try {
    const value = await scope.run(Object.assign(statement, { payload: atItsTurn }));
    state?.answer(changes, level, { value });
    return value;
  } catch (error) {
    state?.answer(changes, level);
    stateOf(scope).abandonLocks();
    throw error;
  }
}

/** As `scope.run`, for a statement on a lent client. `client` knows the text of one that comes by name alone. */
export function runLent(scope: ScopeRef, statement: PgStatement, client?: Client): Promise<unknown> {
  const changes = changesOf(statement, client);
  if (changes.length === 0) return scope.run(statement);
  if (scope.transaction && changes.some(({ kind }) => kind === 'listen')) {
    return Promise.reject(
      new TransactionUsageError(
        'LISTEN was not sent, because this client is lent by a transaction: its connection goes back to the ' +
          `pool when that ends, and would hear nothing. ${REMEDY}`,
      ),
    );
  }
  return runWatched(scope, statement, changes, true);
}

/**
 * As `scope.run`, for `pool.query`. That borrows nothing, so what it sets stays, as on any pool. But it can lock and
 * unlock on one connection here, and a failure must not leave the lock behind.
 */
export function runUnlent(scope: ScopeRef, statement: PgStatement): Promise<unknown> {
  if (!ADVISORY.test((statement.payload as QueryConfig).text ?? '')) return scope.run(statement);
  const changes = changesOf(statement, undefined).filter((change) => 'isAlone' in change);
  return changes.length > 0 ? runWatched(scope, statement, changes, false) : scope.run(statement);
}
