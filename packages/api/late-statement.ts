import { runStatement } from '../core/connection/run-statement.js';
import { TransactionFinishedError } from '../core/errors.js';
import { currentFrame } from '../core/frames.js';
import { shared } from '../core/protocol.js';
import { addCallers } from '../core/stacks.js';

/** A handler for the promise that the caller of a late statement awaits. */
export function rethrowWithCallers(error: unknown): never {
  throw error instanceof TransactionFinishedError ? addCallers(error) : error;
}

/** As `runStatement`, by way of each block around it that may hand its callbacks over. */
const runWatched: typeof runStatement = (engine, from, statement, via) => {
  let send = (): Promise<unknown> => runStatement(engine, from, statement, via);
  for (let frame = currentFrame(); from && frame; frame = frame.outer) {
    const { entry } = frame;
    if (entry.aroundStatement) send = entry.aroundStatement.bind(entry, from.attempt.root.handle, send);
  }
  return send();
};

/** As `runStatement`. The refusal of one that comes too late names who awaits it, which a query builder hides. */
export const runFrom: typeof runStatement = (engine, from, statement, via) => {
  const result = (shared.attached.size === 1 ? runStatement : runWatched)(engine, from, statement, via);
  return !from || from.workOwner().isOpen ? result : result.catch(rethrowWithCallers);
};
