import type { Body, Database, TransactionOptions } from './api.js';
import { addCallback, createBatch } from './callbacks/register.js';
import { openScope, visibleScope } from './context.js';
import type { Engine } from './engine.js';
import { openBlock } from './open-block.js';
import { checkFunction } from './options.js';
import { ENGINE } from './registry.js';

/** The public face of an engine. */
export function bindDatabase(engine: Engine): Database {
  const database: Database = {
    name: engine.name,
    transaction: <T>(body: Body<T>, options?: TransactionOptions) =>
      openBlock(engine, 'transaction', body, options),
    inTransaction: (body, options) => openBlock(engine, 'inTransaction', body, options),
    skipTransaction: (body, options) => openBlock(engine, 'skipTransaction', body, options),
    outsideTransaction: async (body) => {
      checkFunction('outsideTransaction', 'body', body);
      return engine.outside(body);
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
      return (await engine.sessionOrPool().run(engine.driver.statement(sql, values))) as Result;
    },
    use: (fn) => {
      checkFunction('use', 'middleware', fn);
      const entry = { fn };
      engine.middleware = [...engine.middleware, entry];
      return () => {
        engine.middleware = engine.middleware.filter((each) => each !== entry);
      };
    },
    drain: () => engine.drain(),
    detach: () => engine.detach(),
  };
  return Object.defineProperty(database, ENGINE, { value: engine });
}
