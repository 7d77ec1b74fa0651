// Whether a request gets a transaction, and on which database.
import type { Database } from 'aftercommit';
import { checkAnswer, checkDatabase } from './check-options.js';
import type { RequestOptions } from './options.js';

export interface Choice {
  readonly isWanted: boolean;
  /** `undefined` stands for the default one. */
  readonly database: Database | undefined;
  /** Present if a function has picked it. The request then runs under `withDatabase`, with a transaction or without. */
  readonly tenant: Database | undefined;
}

/** Asks `when` and `database`, once each. Throws what they throw, and for an answer that they may not give. */
export function choose<Request>(
  { when, database }: Pick<RequestOptions<Request, never>, 'when' | 'database'>,
  request: Request,
): Choice {
  const isWanted = !when || checkAnswer('when', when(request));
  if (typeof database !== 'function') return { isWanted, database, tenant: undefined };
  const answer = database(request);
  const tenant = answer === undefined && !isWanted ? undefined : checkDatabase(answer);
  return { isWanted, database: tenant, tenant };
}
