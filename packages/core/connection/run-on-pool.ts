import { callingAttempt } from '../context.js';
import type { Statement } from '../driver.js';
import type { Engine } from '../engine.js';
import { withoutFrame } from '../frames.js';
import { controlError } from '../scopes/refusals.js';
import type { Failure } from '../scopes/state.js';
import { stopStatement } from './cancel.js';

const stoppers = new WeakMap<Statement, (error: unknown) => void>();

/** Runs a statement outside any transaction, on a connection of its own. */
export async function runOnPool(engine: Engine, statement: Statement): Promise<unknown> {
  // A substitute, such as a test transaction, has a transaction open on the connection.
  if (statement.control !== undefined && engine.isSubstituted) throw controlError(statement.control);
  let abandoned: Failure | undefined;
  stoppers.set(statement, (error) => (abandoned = { error }));
  const connection = await engine.connect(callingAttempt(engine));
  try {
    if (abandoned) throw abandoned.error;
    const sent = connection.run([], statement);
    stoppers.set(statement, () => void stopStatement(connection, sent, 0));
    const reply = await sent;
    if (!reply.ok) throw reply.value;
    return reply.value;
  } finally {
    withoutFrame(() => connection.release());
  }
}

/** Keeps `statement` from being sent, or cancels it, if `runOnPool` has it. */
export function abandonOnPool(statement: Statement, error: unknown): void {
  stoppers.get(statement)?.(error);
}
