// Outside a transaction of ours, a BEGIN on a client of the pool opens one that callbacks know nothing about.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { EventEmitter } from 'node:events';
import type { Client, Pool } from '#drivers/postgresql';
import { currentFrame, onCallbackOutside, override } from '#seam';

const CONTROL = /^\s*(?:(begin|start\s+transaction)|commit|end|abort|rollback(?!(?:\s+\w+)?\s+to\b))\b/i;
/** The frame by which each ORM awaits the callback of its transaction. */
const ORMS = [
  { frame: /\bNodePgSession\.transaction\b/, name: 'Drizzle' },
  {
    frame: /\b(?:DefaultConnectionProvider\.provideConnection|TransactionBuilder\.execute)\b/,
    name: 'Kysely',
  },
  { frame: /\b_transactionWithCallback\b/, name: 'Prisma' },
  { frame: /EntityManager\.transaction\b/, name: 'Typeorm' },
];
const STACK_DEPTH = 100;

/** The ORM whose transaction awaits the running code. Most send BEGIN in a context that their callback never sees. */
function awaitingOrm(): string | undefined {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', STACK_DEPTH);
  const stack = String(new Error().stack);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return ORMS.find(({ frame }) => frame.test(stack))?.name;
}

/** Whether the running code was called from a transaction of ours, on any database. */
function isCalledFromOurs(): boolean {
  let frame = currentFrame();
  while (frame?.entry.isChoice) frame = frame.outer;
  return frame !== undefined;
}

function remedyOf(orm: string | undefined, hasAdapter: boolean): string {
  if (!orm) {
    return (
      "Replace the BEGIN with transaction() from 'aftercommit'. If an ORM sent it, call attachDrizzle, " +
      `attachKysely, attachPrisma or attachTypeorm ${hasAdapter ? 'on that instance' : 'in place of attachPg'}.`
    );
  }
  const call = `Call attach${orm} from 'aftercommit/${orm.toLowerCase()}'`;
  return hasAdapter
    ? `${call} on each instance that uses this pool, before you make clones of it.`
    : `${call} in place of attachPg.`;
}

function warn(kind: string, remedy: string): void {
  process.emitWarning(
    `${kind} was called inside a transaction that was begun by hand, or by an ORM that is not attached. ` +
      `Its callback is not told whether that transaction commits or rolls back. ${remedy}`,
    { type: 'AftercommitWarning', code: 'UNSEEN_TRANSACTION' },
  );
}

/** Warns once, when code that has such a transaction open registers a callback. */
export class UnseenTransactions {
  readonly #pool: EventEmitter & { readonly waitingCount: number };
  /** Each open transaction, and the context of the code that began it, is marked by an object of its own. */
  readonly #open = new Map<Client, object>();
  readonly #begun = new AsyncLocalStorage<{ readonly client: Client }>();
  readonly #watched = new WeakSet<Client>();
  /** Clients that are out for a transaction of ours. */
  readonly #ours = new WeakSet<Client>();
  #stopListening: (() => void) | undefined = undefined;
  /** A client whose next user may be called back in the context of the code that is releasing it. */
  #handedOn: Client | undefined = undefined;
  #isStopped = false;
  #hasAdapter = false;

  constructor(pool: Pool) {
    this.#pool = pool as Pool & EventEmitter & { readonly waitingCount: number };
    this.#pool.on('acquire', this.#onAcquire).on('release', this.#onRelease).on('remove', this.#close);
  }

  /** Until it is next acquired, `client` is the driver's or an adapter's. */
  exempt(client: Client): void {
    this.#ours.add(client);
  }

  /** An instance of knex or an ORM on this pool is attached. There may be others. */
  noteAdapter(): void {
    this.#hasAdapter = true;
  }

  stop(): void {
    this.#isStopped = true;
    this.#pool.off('acquire', this.#onAcquire).off('release', this.#onRelease).off('remove', this.#close);
    for (const client of this.#open.keys()) this.#close(client);
    this.#begun.disable();
  }

  readonly #onAcquire = (client: Client): void => {
    this.#ours.delete(client);
    // Old pools have no release event.
    this.#close(client);
    if (this.#watched.has(client)) return;
    this.#watched.add(client);
    // Tracing may patch the prototype later.
    const source = (
      Object.hasOwn(client, 'query') ? { query: Reflect.get(client, 'query') } : Object.getPrototypeOf(client)
    ) as {
      query(...args: unknown[]): unknown;
    };
    override(client, {
      query: (...args: unknown[]): unknown => {
        if (!this.#isStopped && !this.#ours.has(client)) this.#onQuery(client, args[0]);
        return source.query.apply(client, args);
      },
    });
  };

  readonly #onRelease = (_error: unknown, client: Client): void => {
    this.#close(client);
    if (this.#pool.waitingCount === 0) return;
    this.#handedOn = client;
    queueMicrotask(this.#afterHandingOn);
  };

  readonly #afterHandingOn = (): void => void (this.#handedOn = undefined);

  readonly #close = (client: Client): void => {
    if (!this.#open.delete(client) || this.#open.size > 0) return;
    this.#stopListening?.();
    this.#stopListening = undefined;
  };

  #onQuery(client: Client, query: unknown): void {
    const text = typeof query === 'string' ? query : (query as { text?: unknown } | undefined)?.text;
    const control = typeof text === 'string' && CONTROL.exec(text);
    if (!control) return;
    if (!control[1]) return this.#close(client);
    const mark = { client };
    this.#open.set(client, mark);
    if (client !== this.#handedOn) this.#begun.enterWith(mark);
    this.#stopListening ??= onCallbackOutside((kind) => this.#onCallback(kind));
  }

  #onCallback(kind: string): void {
    const mark = this.#begun.getStore();
    // The transaction of an attached ORM also awaits what it runs in outsideTransaction.
    const orm = this.#hasAdapter && isCalledFromOurs() ? undefined : awaitingOrm();
    if (!orm && !(mark && this.#open.get(mark.client) === mark)) return;
    this.stop();
    warn(kind, remedyOf(orm, this.#hasAdapter));
  }
}
