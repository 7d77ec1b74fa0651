import { AsyncResource } from 'node:async_hooks';
import {
  type ConnectCallback,
  isSubmittable,
  PgDriver,
  type PgOptions,
  type Pool,
  type PoolClient,
  type QueryCallback,
} from '#drivers/postgresql';
import { attach, type Attachment, currentFrame, ignore, override, withoutFrame } from '#seam';
import { lend } from './lease.js';
import { answerQuery } from './query-call.js';

const ATTACHMENT = Symbol.for('aftercommit.pg.pool');

export interface PoolAttachment {
  readonly attachment: Attachment;
  readonly driver: PgDriver;
}

export function isPool(value: unknown): value is Pool {
  const pool = value as Partial<Pool> | null | undefined;
  return typeof pool?.connect === 'function' && typeof pool.query === 'function' && 'totalCount' in pool;
}

/** A callback would otherwise run in the context of the socket, or of whoever released the last client. */
function bound(argument: unknown): unknown {
  return typeof argument === 'function' ? AsyncResource.bind(argument as () => void) : argument;
}

function hookPool(pool: Pool, options: PgOptions | undefined): PoolAttachment {
  const native = { connect: pool.connect.bind(pool), query: pool.query.bind(pool), end: pool.end.bind(pool) };
  const acquire = <T>(take: (client: PoolClient) => T): Promise<T> =>
    new Promise((resolve, reject) => {
      void native.connect((error, client) => (client ? resolve(take(client)) : reject(error)));
    });
  const driver = new PgDriver(
    {
      size: () => pool.options.max,
      settings: () => pool.options,
      acquire,
      release: (client, discard) => (client as PoolClient).release(discard || undefined),
    },
    options,
  );
  const attachment = attach(driver, options);

  function query(...args: unknown[]): unknown {
    const scope = attachment.route();
    const [first, second, third] = args;
    if (!scope || typeof first === 'function' || first === null || first === undefined) {
      return currentFrame() ? native.query(...args.map(bound)) : native.query(...args);
    }
    const ask = (callback: unknown): unknown =>
      answerQuery((each) => scope.run(each), first, second, callback);
    if (third || typeof second === 'function') return ask(third);
    // A pool never calls a config's own callback, and old versions of pg leave theirs behind in it.
    if (!isSubmittable(first)) return ask(false);
    return new Promise((resolve, reject) => {
      ask(((error, result) => (error ? reject(error) : resolve(result))) satisfies QueryCallback);
    });
  }

  function connect(callback?: ConnectCallback): Promise<PoolClient> | undefined {
    const scope = attachment.route();
    if (!scope && !currentFrame()) return native.connect(callback);
    const client = scope
      ? lend(scope)
      : attachment.borrow(
          () => acquire((taken) => taken),
          (late) => late.release(),
        );
    if (!callback) return client;
    client.then(
      (lent) => process.nextTick(callback, undefined, lent, (discard: unknown) => lent.release(discard)),
      (error: unknown) => process.nextTick(callback, error, undefined, ignore),
    );
    return undefined;
  }

  function end(...args: unknown[]): unknown {
    attachment.database.detach();
    return native.end(...args);
  }

  // pg's pool opens connections while it serves its queue, in whichever context has released one.
  const { newClient } = pool as Pool & { newClient: (this: Pool, ...args: unknown[]) => unknown };
  const hooks = {
    query,
    connect,
    end,
    newClient: (...args: unknown[]) => withoutFrame(() => newClient.apply(pool, args)),
    [ATTACHMENT]: { attachment, driver },
  };
  attachment.onDetach(override(pool, hooks));
  return hooks[ATTACHMENT];
}

export function followPool(pool: Pool, options: PgOptions | undefined): PoolAttachment {
  const existing = (pool as { [ATTACHMENT]?: PoolAttachment })[ATTACHMENT];
  existing?.attachment.reattach(options);
  return existing ?? hookPool(pool, options);
}
