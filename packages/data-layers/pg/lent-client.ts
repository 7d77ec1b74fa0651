import { type Client, discardOnRelease, type PoolClient } from '#drivers/postgresql';
import type { ScopeRef } from '#seam';

const LEASE = Symbol.for('aftercommit.lease');
const ADDS_LISTENER = new Set(['on', 'addListener', 'once', 'prependListener', 'prependOnceListener']);
const REMOVES_LISTENER = new Set(['off', 'removeListener']);

type Listener = (...args: unknown[]) => void;
type EventName = string | symbol;

/** The listeners that a borrower has put on the real client, until it releases it or the transaction ends. */
class Listeners {
  readonly #client: Client;
  readonly #scope: ScopeRef;
  #added: { readonly event: EventName; readonly listener: Listener }[] | undefined = undefined;
  #isClosed = false;

  constructor(client: Client, scope: ScopeRef) {
    this.#client = client;
    this.#scope = scope;
  }

  add(method: 'on', event: EventName, listener: Listener): void {
    if (this.#isClosed) return;
    this.#client[method](event, listener);
    if (!this.#added && this.#scope.transaction) void this.#scope.outcome().then(() => this.close());
    (this.#added ??= []).push({ event, listener });
  }

  remove(event: EventName, listener: Listener): void {
    const index = this.#added?.findLastIndex((each) => each.event === event && each.listener === listener);
    if (index === undefined || index < 0) return;
    this.#added?.splice(index, 1);
    this.#client.off(event, listener);
  }

  /** Those of the pool and the driver stay. */
  removeAll(event?: EventName): void {
    for (const each of this.#added?.slice() ?? []) {
      if (event === undefined || each.event === event) this.remove(each.event, each.listener);
    }
  }

  close(): void {
    this.#isClosed = true;
    this.removeAll();
  }
}

export interface Borrower {
  readonly query: (first: unknown, second: unknown, third: unknown) => unknown;
  readonly release: (discard?: unknown) => void;
}

export function isLease(client: object): client is PoolClient {
  return LEASE in client;
}

/**
 * `client` as a borrower in `scope` sees it. The properties and listeners that it sets are its own, as the real
 * client goes on to others. All else, such as escaping, is the real client's.
 */
export function lentClient(client: Client, scope: ScopeRef, borrower: Borrower): PoolClient {
  const listeners = new Listeners(client, scope);
  const release = (discard?: unknown): void => {
    listeners.close();
    borrower.release(discard);
  };
  const own: Record<EventName, unknown> = Object.assign(Object.create(null) as object, {
    [LEASE]: true,
    query: borrower.query,
    release,
    end: (callback?: () => void) => {
      release();
      return callback ? process.nextTick(callback) : Promise.resolve();
    },
  });

  function call(key: string, method: Listener, args: unknown[]): unknown {
    const [event, listener] = args as [EventName, Listener];
    if (ADDS_LISTENER.has(key)) listeners.add(key as 'on', event, listener);
    else if (REMOVES_LISTENER.has(key)) listeners.remove(event, listener);
    else if (key === 'removeAllListeners') listeners.removeAll(event);
    else {
      if (key === 'setTypeParser') discardOnRelease(client);
      return Reflect.apply(method, client, args);
    }
    return client;
  }

  return new Proxy(client, {
    has: (target, key) => key in own || key in target,
    get(target, key, lent) {
      const value: unknown = key in own ? own[key] : Reflect.get(target, key);
      if (key in own || typeof value !== 'function' || key === 'constructor') return value;
      return (...args: unknown[]): unknown => {
        const result = call(String(key), value as Listener, args);
        return result === target ? lent : result;
      };
    },
    set: (_target, key, value) => Reflect.set(own, key, value),
    deleteProperty: (_target, key) => Reflect.deleteProperty(own, key),
  }) as PoolClient;
}
