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
import {
  attach,
  type Attachment,
  currentFrame,
  ignore,
  override,
  type ScopeRef,
  settlesWithin,
  withoutFrame,
} from '#seam';
import { lend } from './lease.js';
import { answerQuery } from './query-call.js';
import { runUnlent } from './session-state.js';
import { UnseenTransactions } from './unseen-transactions.js';

const ATTACHMENT = Symbol.for('aftercommit.pg.pool');
export const STANDALONE = Symbol.for('aftercommit.pg.standalone');

export interface PoolAttachment {
  readonly attachment: Attachment;
  readonly driver: PgDriver;
  readonly unseen: UnseenTransactions;
  /** Whether `end` has been called, and waits for transactions. */
  isEnding(): boolean;
  /** Runs `call`, whose use of the pool follows no transaction, not even a test's. */
  apart<T>(call: () => T): T;
}

export function attachmentOfPool(pool: Pool): PoolAttachment | undefined {
  return (pool as { [ATTACHMENT]?: PoolAttachment })[ATTACHMENT];
}

export function isPool(value: unknown): value is Pool {
  const pool = value as Partial<Pool> | null | undefined;
  return typeof pool?.connect === 'function' && typeof pool.query === 'function' && 'totalCount' in pool;
}

/** A callback would otherwise run in the context of the socket, or of whoever released the last client. */
export function bound(argument: unknown): unknown {
  return typeof argument === 'function' ? AsyncResource.bind(argument as () => void) : argument;
}

const hasEnded = (pool: Pool): boolean => (pool as { ending?: boolean }).ending === true;

function hookPool(pool: Pool, options: PgOptions | undefined): PoolAttachment {
  const native = { connect: pool.connect.bind(pool), query: pool.query.bind(pool), end: pool.end.bind(pool) };
  const acquire = <T>(take: (client: PoolClient) => T): Promise<T> =>
    new Promise((resolve, reject) => {
      void native.connect((error, client) => (client ? resolve(take(client)) : reject(error)));
    });
  const unseen = new UnseenTransactions(pool);
  const driver = new PgDriver(
    {
      size: () => pool.options.max,
      settings: () => pool.options,
      acquire: (take) =>
        acquire((client) => {
          unseen.exempt(client);
          return take(client);
        }),
      release: (client, discard) => (client as PoolClient).release(discard || undefined),
    },
    options,
  );
  const attachment = attach(driver, options);

  let isApart = false;
  let ending: Promise<unknown> | undefined;

  function route(): ScopeRef | undefined {
    if (isApart) return undefined;
    // The program may have kept one of these functions, and attached the pool again since.
    const current = attachment.isAttached ? undefined : attachmentOfPool(pool);
    return (current?.attachment ?? attachment).route();
  }

  function apart<T>(call: () => T): T {
    const wasApart = isApart;
    let outcome!: () => T;
    isApart = true;
    // It calls its body at once, but would turn the result, or a throw, into a promise.
    void attachment.database.outsideTransaction(() => {
      try {
        const result = call();
        outcome = () => result;
      } catch (error) {
        outcome = () => {
          throw error;
        };
      }
    });
    isApart = wasApart;
    return outcome();
  }

  function query(...args: unknown[]): unknown {
    const scope = route();
    const [first, second, third] = args;
    if (!scope || typeof first === 'function' || first === null || first === undefined) {
      return currentFrame() ? native.query(...args.map(bound)) : native.query(...args);
    }
    const ask = (callback: unknown): unknown =>
      answerQuery((each) => runUnlent(scope, each), first, second, callback);
    if (third || typeof second === 'function') return ask(third);
    // A pool never calls a config's own callback, and old versions of pg leave theirs behind in it.
    if (!isSubmittable(first)) return ask(false);
    return new Promise((resolve, reject) => {
      ask(((error, result) => (error ? reject(error) : resolve(result))) satisfies QueryCallback);
    });
  }

  const borrow = (): Promise<PoolClient> =>
    attachment.borrow(
      () => acquire((taken) => taken),
      (late) => late.release(),
    );

  function connect(callback?: ConnectCallback): Promise<PoolClient> | undefined {
    const scope = route();
    if (!scope && !currentFrame()) return native.connect(callback);
    // A request that was committing meanwhile has nothing left to lend.
    const client = scope ? lend(scope).then((lent) => (route() ? lent : borrow())) : borrow();
    if (!callback) return client;
    client.then(
      (lent) => process.nextTick(callback, undefined, lent, (discard: unknown) => lent.release(discard)),
      (error: unknown) => process.nextTick(callback, error, undefined, ignore),
    );
    return undefined;
  }

  /** A transaction takes its connection at its first statement, so pg does not know to wait for it. */
  function end(callback?: (error?: unknown) => void): unknown {
    attachment.database.detach();
    const isIdle = attachmentOfPool(pool) !== hooks[ATTACHMENT];
    if (!ending && (isIdle || hasEnded(pool))) return native.end(callback);
    ending ??= withoutFrame(() =>
      settlesWithin(attachment.transactionsEnded(), attachment.waitLimit).then(() => native.end()),
    );
    if (!callback) return ending;
    ending.then(
      () => process.nextTick(callback),
      (error: unknown) => process.nextTick(callback, error),
    );
    return undefined;
  }

  // pg's pool opens connections while it serves its queue, in whichever context has released one.
  const { newClient } = pool as Pool & { newClient: (this: Pool, ...args: unknown[]) => unknown };
  const hooks = {
    query,
    connect,
    end,
    newClient: (...args: unknown[]) => withoutFrame(() => newClient.apply(pool, args)),
    [ATTACHMENT]: { attachment, driver, unseen, apart, isEnding: () => ending !== undefined },
  };
  attachment.onDetach(() => unseen.stop());
  attachment.onDetach(override(pool, hooks));
  return hooks[ATTACHMENT];
}

/** `hasAdapter`: the caller makes the transactions of the pool's user known, as `attachPg` alone does not. */
export function followPool(pool: Pool, options: PgOptions | undefined, hasAdapter = true): PoolAttachment {
  if (STANDALONE in pool) {
    throw new TypeError(
      'Nothing was attached: standalone(pool) never follows a transaction. Attach the pool itself.',
    );
  }
  const existing = attachmentOfPool(pool);
  if (hasEnded(pool) || existing?.isEnding()) {
    throw new TypeError(
      'Nothing was attached: end() has been called on this pool, and pg cannot reopen one. Attach a new pg.Pool.',
    );
  }
  if (!existing && isPool(Object.getPrototypeOf(pool)) && !Object.hasOwn(pool, 'options')) {
    throw new TypeError(
      'Nothing was attached: this object only inherits from a pool, which would not follow. Attach the pool itself.',
    );
  }
  existing?.attachment.reattach(options);
  const followed = existing ?? hookPool(pool, options);
  if (hasAdapter) followed.unseen.noteAdapter();
  return followed;
}
