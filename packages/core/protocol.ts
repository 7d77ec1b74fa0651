// All that the copies of this package in one process share. Each copy runs the databases that it has attached,
// and reaches those of another through `Database` and the seam's interfaces, never through its classes.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Database, Transaction } from './api.js';
import { TransactionUsageError } from './errors.js';

const VERSION = '0.2.0';

/**
 * Copies work together only if this is equal. Raise it with any change to the types below, to `seam/types.ts`, to
 * `Callback`, or to what is left on a host's object under a `Symbol.for`.
 */
const PROTOCOL = 2;

/** A database, as any copy sees it. */
export interface DatabaseEntry {
  readonly database: Database;
  readonly isDefault: boolean;
  /** Detached, with transactions or callbacks still running. */
  readonly isDraining: boolean;
  /** It stands for a call of `withDatabase`. Its frame is always suspended, and has no real scope. */
  readonly isChoice?: true;
  /** Its frame is of that sort too, and hears what the statements below it do, by their outermost transaction. */
  onActivity?(where: Transaction, activity: 'read' | 'write'): void;
  /** Calls `send` for such a statement, or refuses it. */
  aroundStatement?(where: Transaction, send: () => Promise<unknown>): Promise<unknown>;
}

/** Where the running code stands: a list with at most one frame for each database, the innermost first. */
export interface Frame {
  readonly entry: DatabaseEntry;
  /** Only the copy that attached the database looks inside. */
  readonly scope: object;
  /** Out of sight, as below `outsideTransaction`. It is kept because it may still hold a connection. */
  readonly suspended: boolean;
  readonly outer: Frame | undefined;
}

/** Carries the current frame along asynchronous calls. */
export interface Carrier {
  getStore(): Frame | undefined;
  run<Args extends unknown[], Result>(
    frame: Frame | undefined,
    fn: (...args: Args) => Result,
    ...args: Args
  ): Result;
  /** Sets the frame for the rest of this synchronous run, and for what that starts. */
  enterWith?(frame: Frame | undefined): void;
}

interface SharedState {
  /** This and `copy` stay as they are in every protocol, so that any two copies can name each other. */
  readonly protocol: number;
  /** The version and place of the first copy. */
  readonly copy: string;
  carrier: Carrier;
  readonly attached: Set<DatabaseEntry>;
  /** Those of `attached` that are marked `default`. */
  readonly defaults: Set<DatabaseEntry>;
  /** How many of `attached` have each name. */
  readonly names: Map<string, number>;
  lastId: number;
}

/** The key under which a `Database` has its `Attachment`. */
export const ATTACHMENT = Symbol.for('aftercommit.attachment');

const SHARED = Symbol.for('aftercommit.protocol');
/** Version 0.1.0 has no protocol. It assigns its state to this key as it loads, unless that has a value. */
const UNVERSIONED = Symbol.for('aftercommit.state');

/** Describes a copy by the file of the code that is `depth` calls up the stack. */
function describeCopy(version: string, depth: number): string {
  const frame = new Error().stack?.split('\n')[depth + 1] ?? '';
  const file = /(?:\(|at )([^(]+):\d+:\d+\)?$/.exec(frame)?.[1];
  return file ? `${version} (${file})` : version;
}

function refuse(second: string, first: string): never {
  throw new TransactionUsageError(
    `aftercommit ${second} was not loaded, because it could not see the transactions of aftercommit ${first}, ` +
      'which this process has already. Install one version: "npm ls aftercommit" shows who asks for each.',
  );
}

function join(): SharedState {
  const host = globalThis as { [SHARED]?: SharedState; [UNVERSIONED]?: unknown };
  const copy = describeCopy(VERSION, 0);
  const existing = host[SHARED];
  if (existing) return existing.protocol === PROTOCOL ? existing : refuse(copy, existing.copy);
  if (host[UNVERSIONED]) refuse(copy, '0.1.0');

  Object.defineProperty(host, UNVERSIONED, {
    configurable: true,
    get: () => undefined,
    set(state: unknown) {
      if (state) refuse(describeCopy('0.1.0', 2), copy);
    },
  });
  const carrier = new AsyncLocalStorage<Frame | undefined>();
  return (host[SHARED] = {
    protocol: PROTOCOL,
    copy,
    carrier,
    attached: new Set(),
    defaults: new Set(),
    names: new Map(),
    lastId: 0,
  });
}

export const shared: SharedState = join();
