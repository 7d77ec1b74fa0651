import { withoutFrame } from '../context.js';
import type { Statement } from '../driver.js';
import type { Engine } from '../engine.js';
import type { Failure } from '../scopes/scope.js';
import { stopStatement } from './job.js';

const stoppers = new WeakMap<Statement, (error: unknown) => void>();

/** Runs a statement outside any transaction, on a connection of its own. */
export async function runOnPool(engine: Engine, statement: Statement): Promise<unknown> {
  let abandoned: Failure | undefined;
  stoppers.set(statement, (error) => (abandoned = { error }));
  const connection = await engine.connect(engine.caller());
  try {
    if (abandoned) throw abandoned.error;
    const flight = connection.run([], statement);
    stoppers.set(statement, () => void stopStatement(connection, flight, 0));
    const reply = await flight;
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
