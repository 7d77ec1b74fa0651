import { clearInterval, setInterval } from 'node:timers';
import { TransactionDeadlockError } from '../errors.js';
import { withoutFrame } from '../frames.js';

const CHECK_INTERVAL = 250;
/** The first check starts the second, and the fifth ends it. */
const CHECKS = 5;

/** A transaction, as the guard sees it. */
export interface ConnectionHolder {
  /** The transaction from whose body it was opened. */
  readonly caller: ConnectionHolder | undefined;
  readonly holdsIdleConnection: boolean;
  readonly root: { readonly id: number; readonly label: string };
  readonly connection: { readonly stats: { readonly roundTrips: number } };
}

interface Request {
  readonly caller: ConnectionHolder;
  readonly reject: (error: unknown) => void;
}

/** The transactions above a request that hold a connection and do nothing with it. */
function holdersAbove({ caller }: Request): ConnectionHolder[] {
  const holders: ConnectionHolder[] = [];
  for (let holder: ConnectionHolder | undefined = caller; holder; holder = holder.caller) {
    if (holder.holdsIdleConnection) holders.push(holder);
  }
  return holders;
}

/** Ends the wait when every connection of a pool is held by a transaction that waits for another. */
export class PoolGuard {
  readonly #poolSize: () => number;
  readonly #requests = new Set<Request>();
  #timer: NodeJS.Timeout | undefined = undefined;
  #stuckChecks = 0;
  #lastPicture = '';

  constructor(poolSize: () => number) {
    this.#poolSize = poolSize;
  }

  /** Watches a request for a connection from below `caller`. One that arrives too late goes to `giveBack`. */
  watch<T>(
    caller: ConnectionHolder,
    acquisition: Promise<T>,
    giveBack: (connection: T) => unknown,
  ): Promise<T> {
    return new Promise((resolve, reject) => {
      const request = { caller, reject };
      this.#requests.add(request);
      this.#timer ??= withoutFrame(() => setInterval(() => this.#check(), CHECK_INTERVAL));
      acquisition.then(
        (connection) =>
          this.#remove(request) ? resolve(connection) : withoutFrame(() => giveBack(connection)),
        (error: unknown) => {
          this.#remove(request);
          reject(error);
        },
      );
    });
  }

  #remove(request: Request): boolean {
    const found = this.#requests.delete(request);
    if (this.#requests.size === 0) {
      clearInterval(this.#timer);
      this.#timer = undefined;
      this.#stuckChecks = 0;
    }
    return found;
  }

  #check(): void {
    const size = this.#poolSize();
    const holders = new Set([...this.#requests].flatMap(holdersAbove));
    const picture = Array.from(
      holders,
      ({ root, connection }) => `${root.id}:${connection.stats.roundTrips}`,
    ).join();
    this.#stuckChecks = holders.size < size ? 0 : picture === this.#lastPicture ? this.#stuckChecks + 1 : 1;
    this.#lastPicture = picture;
    if (this.#stuckChecks < CHECKS) return;

    const labels = Array.from(holders, ({ root }) => root.label).join(', ');
    for (const request of this.#requests) {
      if (holdersAbove(request).length === 0) continue;
      this.#remove(request);
      request.reject(
        new TransactionDeadlockError(
          `Work called from ${request.caller.root.label} did not run: it needs a second connection, and all ` +
            `${size} of the pool are held by transactions that wait for another (${labels}). ` +
            'Move it to afterCommit, or give it a pool of its own.',
        ),
      );
    }
  }
}
