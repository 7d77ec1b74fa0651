import type { Body, Database, TransactionOptions } from '../core/api.js';
import { addCallback, createBatch } from '../core/callbacks/register.js';
import { openScope, visibleScope } from '../core/context.js';
import type { Engine } from '../core/engine.js';
import { currentFrame, enter, suspend } from '../core/frames.js';
import { checkFunction } from '../core/options.js';
import type { BlockPlan } from '../core/plan.js';
import { type BlockFunction, checkCall } from './check-call.js';
import { withCommitOn } from './commit-on.js';
import { BY_DEFAULT, withHandOver } from './hand-over.js';
import { runFrom } from './late-statement.js';
import { openBlock } from './open-block.js';

const PLANS: Record<BlockFunction, BlockPlan> = {
  transaction: { kind: 'savepoint' },
  inTransaction: { kind: 'joined' },
  skipTransaction: { kind: 'skip' },
};

/** It never throws synchronously. */
function open<T>(engine: Engine, name: BlockFunction, body: Body<T>, given?: TransactionOptions): Promise<T> {
  try {
    const options = checkCall(name, body, given);
    if (options.database && options.database !== engine.database) {
      throw new TypeError(`${name}: option "database" names another database than "${engine.name}".`);
    }
    const from = visibleScope(engine);
    const run = BY_DEFAULT in options ? withHandOver(engine, from, body) : body;
    const result = options.commitOn
      ? withCommitOn(options, run, (lenient) => openBlock(engine, from, lenient, options, PLANS[name]))
      : openBlock(engine, from, run, options, PLANS[name]);
    // Only catchRollback resolves undefined, which the overloads of `transaction` account for.
    return result as Promise<T>;
  } catch (error) {
    return Promise.reject(error);
  }
}

/** The public face of an engine. */
export function bindDatabase(engine: Engine): Database {
  return {
    name: engine.name,
    transaction: <T>(body: Body<T>, options?: TransactionOptions) =>
      open(engine, 'transaction', body, options),
    inTransaction: (body, options) => open(engine, 'inTransaction', body, options),
    skipTransaction: (body, options) => open(engine, 'skipTransaction', body, options),
    outsideTransaction: async (body) => {
      checkFunction('outsideTransaction', 'body', body);
      return enter(suspend(currentFrame(), engine), body);
    },
    isInTransaction: () => openScope(engine) !== undefined,
    currentTransaction: () => openScope(engine)?.handle,
    beforeCommit: (fn, options) => addCallback(visibleScope(engine), engine, 'beforeCommit', fn, options),
    afterCommit: (fn, options) => addCallback(visibleScope(engine), engine, 'afterCommit', fn, options),
    afterRollback: (fn, options) => addCallback(visibleScope(engine), engine, 'afterRollback', fn, options),
    afterCompletion: (fn, options) =>
      addCallback(visibleScope(engine), engine, 'afterCompletion', fn, options),
    batchAfterCommit: (handler, options) => createBatch(engine, 'afterCommit', handler, options),
    batchBeforeCommit: (handler, options) => createBatch(engine, 'beforeCommit', handler, options),
    query: async <Result>(sql: string, values?: readonly unknown[]) => {
      if (typeof sql !== 'string') throw new TypeError(`query: the SQL must be a string, got ${typeof sql}.`);
      if (values !== undefined && !Array.isArray(values)) {
        throw new TypeError(`query: the values must be an array, got ${typeof values}.`);
      }
      const statement = engine.driver.statement(sql, values);
      return (await runFrom(engine, visibleScope(engine), statement, engine.database)) as Result;
    },
    use: (fn) => {
      checkFunction('use', 'middleware', fn);
      return engine.addMiddleware(fn);
    },
    openTransactions: () => engine.monitor.list(),
    drain: () => engine.drain(),
    detach: () => engine.detach(),
  };
}
