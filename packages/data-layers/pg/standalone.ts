import type { Pool } from '#drivers/postgresql';
import { TransactionUsageError } from 'aftercommit';
import { attachmentOfPool, bound, STANDALONE } from './follow-pool.js';

const views = new WeakMap<Pool, Pool>();

/** Calls the pool's method apart from any transaction. A callback still comes back in the context of its caller. */
function callApart(pool: Pool, method: 'query' | 'connect', args: unknown[]): unknown {
  const attached = attachmentOfPool(pool);
  const given = args.map(bound);
  const call = (): unknown => (pool[method] as (...args: unknown[]) => unknown)(...given);
  if (!attached) return call();
  if (!attached.attachment.isSubstituted || pool.options.max > 1) return attached.apart(call);

  const error = new TransactionUsageError(
    `standalone(pool).${method}() did not run: it needs a connection of its own, and the test transaction ` +
      'holds the only one of the pool. Raise "max" to 2 or more.',
  );
  const callback = given.findLast((each) => typeof each === 'function');
  return callback ? process.nextTick(callback, error) : Promise.reject(error);
}

/** It looks for the attachment at each call, so the pool may be attached before or after. */
export function standaloneOf(pool: Pool): Pool {
  const known = STANDALONE in pool ? pool : views.get(pool);
  if (known) return known;
  const own: Record<string | symbol, unknown> = Object.assign(Object.create(null) as object, {
    [STANDALONE]: true,
    query: (...args: unknown[]) => callApart(pool, 'query', args),
    connect: (...args: unknown[]) => callApart(pool, 'connect', args),
  });
  const view = new Proxy(pool, {
    has: (target, key) => key in own || key in target,
    get: (target, key): unknown => (key in own ? own[key] : Reflect.get(target, key)),
    set: (target, key, value) => Reflect.set(key in own ? own : target, key, value),
  });
  views.set(pool, view);
  return view;
}
