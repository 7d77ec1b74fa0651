import { runStatement } from '../core/connection/run-statement.js';
import { TransactionFinishedError } from '../core/errors.js';
import { addCallers } from '../core/stacks.js';

/** A handler for the promise that the caller of a late statement awaits. */
export function rethrowWithCallers(error: unknown): never {
  throw error instanceof TransactionFinishedError ? addCallers(error) : error;
}

/** As `runStatement`. The refusal of one that comes too late names who awaits it, which a query builder hides. */
export const runFrom: typeof runStatement = (engine, from, statement, via) => {
  const result = runStatement(engine, from, statement, via);
  return !from || from.workOwner().isOpen ? result : result.catch(rethrowWithCallers);
};
