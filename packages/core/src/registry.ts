import type { Database } from './api.js';
import type { Engine } from './engine.js';
import { TransactionUsageError } from './errors.js';
import { shared } from './shared-state.js';

export const ENGINE = Symbol.for('aftercommit.engine');

export function isDatabase(value: unknown): value is Database {
  return typeof value === 'object' && value !== null && ENGINE in value;
}

/** The attached databases, and any that was detached under the running code, whose transaction goes on. */
function candidates(): ReadonlySet<Engine> {
  let engines = shared.engines;
  for (let frame = shared.carrier.getStore(); frame; frame = frame.outer) {
    if (frame.engine.isDraining) engines = new Set(engines).add(frame.engine);
  }
  return engines;
}

/** The only database attached, else the only one marked `default`. */
export function defaultEngine(): Engine | undefined {
  const engines = candidates();
  if (engines.size === 1) return engines.values().next().value;
  const marked = [...engines].filter((engine) => engine.options.default);
  return marked.length === 1 ? marked[0] : undefined;
}

/** The engine behind `database`, or behind the one that top-level functions use. */
export function engineOf(database?: Database): Engine {
  const engine = database ? (database as Database & { [ENGINE]: Engine })[ENGINE] : defaultEngine();
  if (engine) return engine;
  const engines = candidates();
  if (engines.size === 0) {
    throw new TransactionUsageError(
      'No database is attached, so nothing ran. Call attachKnex(db) or attachPg(pool) first.',
    );
  }
  const names = [...engines].map((each) => `"${each.name}"${each.options.default ? ' (default)' : ''}`);
  throw new TransactionUsageError(
    `It is unclear which database is meant, so nothing ran. Attached: ${names.join(', ')}. ` +
      'Pass the "database" option, or attach exactly one with default: true.',
  );
}
