import type { Control, Reply, Statement } from '../driver.js';
import type { Engine } from '../engine.js';
import { nextTurn } from '../promises.js';
import type { Attempt } from '../scopes/attempt.js';
import { commitUnknownError, controlError } from '../scopes/refusals.js';
import type { Scope } from '../scopes/scope.js';
import { COMMITTED } from '../scopes/state.js';
import { NO_CONTROLS } from './lazy-connection.js';
import { QueuedStatement } from './queued-statement.js';
import { runOnPool } from './run-on-pool.js';

/** The one way in for a statement. With no `from`, it comes from outside a transaction. `via` is for observers. */
export function runStatement(
  engine: Engine,
  from: Scope | undefined,
  statement: Statement,
  via: object,
): Promise<unknown> {
  if (!from) return runOnPool(engine, statement);
  switch (from.attempt.admit(from)) {
    case 'run':
      from.attempt.observer?.onStatement(from, via);
      return runInScope(from.workOwner(), statement);
    case 'wait':
      return from.attempt.admission().then(() => runStatement(engine, from, statement, via));
    case 'outside':
      return runOnPool(engine, statement);
    case 'refuse':
      return Promise.reject(from.finishedError());
  }
}

/** Runs a statement of `scope` when its turn comes. It is sent from the caller's own asynchronous context. */
async function runInScope(scope: Scope, statement: Statement): Promise<unknown> {
  const { attempt } = scope;
  const { queue, connection, skip } = attempt;
  if (!scope.isOpen) throw scope.finishedError();
  if (statement.control !== undefined) throw controlError(statement.control);
  skip.acceptStatement();

  // A joined block may return its cursor for the caller to read.
  const waitingScope = statement.cursor ? (skip.isSpent ? attempt.root : scope.level) : scope;
  const queued = new QueuedStatement(scope, statement, waitingScope);
  let failed = true;
  waitingScope.startWork();
  try {
    const turn = queue.take(queued);
    if (turn) await turn;
    const refusal = scope.refusal();
    const { held } = connection;
    if (refusal || !held) throw refusal ?? scope.finishedError();

    const controls = takeControls(attempt);
    attempt.noteStatement(scope, statement);
    const started = connection.noteStatement();
    const sent = held.run(controls, statement);
    queue.noteSent(queued);
    const reply = await sent;
    // Had it waited for its own turn, that would have come now.
    const lateRefusal = queued.isPipelined ? scope.refusal() : undefined;
    connection.noteReply(reply, started);
    if (skip.isSpent) settleAlone(scope, reply);
    else settleInTransaction(scope, reply);
    attempt.checkDeadlines();
    if (lateRefusal) {
      queue.finish(queued, true);
      await nextTurn();
      throw lateRefusal;
    }
    if (!reply.ok) throw reply.value;
    failed = false;
    return reply.value;
  } finally {
    queue.finish(queued, failed);
    waitingScope.finishWork();
  }
}

function takeControls({ skip, connection, root }: Attempt): readonly Control[] {
  try {
    return skip.usesTransaction ? connection.takeControls() : NO_CONTROLS;
  } catch (error) {
    root.markRollbackOnly(error);
    throw error;
  }
}

function settleInTransaction(scope: Scope, { effect, value, conflict }: Reply): void {
  scope.record(effect === 'none' || effect === 'read' ? effect : 'write');
  if (effect !== 'none' && effect !== 'read' && effect !== 'write') scope.level.markRollbackOnly(value);
  if (conflict && scope.attempt.retries) scope.attempt.root.markRollbackOnly(value);
}

/** Below `skipTransaction`, the statement's fate is the transaction's. */
function settleAlone(scope: Scope, { effect, ok, value }: Reply): void {
  const { connection, skip, root } = scope.attempt;
  connection.giveBack();
  if (effect === 'unknown' || effect === 'escaped') {
    skip.recordAnswer(scope, { status: 'unknown', error: commitUnknownError(root.label, value) });
    throw commitUnknownError(root.label, value);
  }
  const committed = ok || effect === 'read' || effect === 'write';
  skip.recordAnswer(scope, committed ? COMMITTED : { status: 'rolled back', error: value });
  if (!committed) root.markRollbackOnly(value);
}
