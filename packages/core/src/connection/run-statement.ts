import { performance } from 'node:perf_hooks';
import type { Control, Reply, Statement } from '../driver.js';
import type { Attempt } from '../scopes/attempt.js';
import {
  commitUnknownError,
  controlError,
  finishedError,
  refusalOf,
  secondStatementError,
} from '../scopes/refusals.js';
import type { Scope } from '../scopes/scope.js';
import { Job } from './job.js';

function admit(scope: Scope, statement: Statement): void {
  const { attempt } = scope;
  if (!scope.isLive) throw finishedError(scope);
  if (statement.control !== undefined) throw controlError(statement.control);
  if (attempt.mode === 'spent') throw secondStatementError('A second statement');
  if (attempt.mode === 'single') attempt.mode = 'spent';
  attempt.shapeable = false;
}

function settleInTransaction(scope: Scope, { effect, value, conflict }: Reply): void {
  scope.record(effect === 'none' || effect === 'read' ? effect : 'write');
  if (effect !== 'none' && effect !== 'read' && effect !== 'write') scope.condemn(value);
  if (conflict && scope.attempt.retries) scope.attempt.root.condemn(value);
}

/** Below `skipTransaction`, the statement's fate is the transaction's. */
function settleAlone(scope: Scope, { effect, ok, value }: Reply): void {
  const { attempt } = scope;
  attempt.link.giveBack();
  if (effect === 'unknown' || effect === 'escaped') {
    attempt.sole = { scope, ending: { status: 'unknown', error: commitUnknownError(attempt.root, value) } };
    throw commitUnknownError(attempt.root, value);
  }
  const committed = ok || effect === 'read' || effect === 'write';
  attempt.sole = {
    scope,
    ending: committed ? { status: 'committed' } : { status: 'rolled back', error: value },
  };
  if (!committed) attempt.root.condemn(value);
}

function takeControls(attempt: Attempt): readonly Control[] {
  try {
    return attempt.link.takeControls();
  } catch (error) {
    attempt.root.condemn(error);
    throw error;
  }
}

/** Runs a statement of `scope` when its turn comes. It is sent from the caller's own asynchronous context. */
export async function runStatement(scope: Scope, statement: Statement): Promise<unknown> {
  admit(scope, statement);
  const { attempt } = scope;
  const { turns, link } = attempt;
  const job = new Job(scope, statement);
  // A joined block may return its cursor for the caller to read.
  const waitingScope = statement.cursor ? (attempt.mode === 'spent' ? attempt.root : scope.level) : scope;
  let failed = true;
  waitingScope.pending++;
  try {
    const turn = turns.take(job);
    if (turn) await turn;
    const refusal = refusalOf(scope);
    if (refusal || !link.connection) throw refusal ?? finishedError(scope);

    const controls = takeControls(attempt);
    const started = performance.now();
    attempt.stats.statements++;
    const reply = await link.connection.run(controls, statement);
    link.note(reply, started);
    if (attempt.mode === 'spent') settleAlone(scope, reply);
    else settleInTransaction(scope, reply);
    if (attempt.interruptions) for (const each of attempt.interruptions) each.checkClock();
    if (!reply.ok) throw reply.value;
    failed = false;
    return reply.value;
  } finally {
    turns.finish(job, failed);
    waitingScope.finishOne();
  }
}
