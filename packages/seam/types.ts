// The adapter seam: the few things that any host needs of the core. Another copy of the package may be on the other
// side of these interfaces, so a change to them is a change of the protocol in `core/protocol.ts`.
import type {
  BatchOptions,
  Database,
  DatabaseOptions,
  Transaction,
  TransactionOptions,
} from '../core/api.js';
import type { Connection, Driver, Outcome, Statement } from '../core/driver.js';
import type { Tracer } from '../core/events.js';
import type { Plan } from '../core/plan.js';
import type { Frame } from '../core/protocol.js';

/** An attached database, as adapters see it. */
export interface Attachment {
  readonly database: Database;
  readonly name: string;
  readonly options: DatabaseOptions;
  readonly waitLimit: number;
  /** Its own driver, or the substitute. */
  readonly driver: Driver;
  readonly isAttached: boolean;
  readonly isSubstituted: boolean;
  readonly tracers: readonly Tracer[];

  /** The scope of the running code, or the world outside transactions. */
  current(): ScopeRef;
  /** As `current`, but `undefined` where the host may run a statement as it always did. */
  route(): ScopeRef | undefined;
  /** The outermost transaction, in sight or not, that the running code was called from. */
  caller(): Transaction | undefined;
  /** The connections of that transaction, and of those that it was called from. */
  callersConnections(): (Connection | undefined)[];
  /** Takes a connection from the host's pool, unless that would deadlock it. One that comes too late is given back. */
  borrow<T>(acquire: () => Promise<T>, giveBack: (taken: T) => unknown): Promise<T>;

  /** Resolves when no transaction is open or about to be retried. Unlike `drain`, it waits for no last callbacks. */
  transactionsEnded(): Promise<void>;

  /** Sends all of its work, outside transactions too, to `driver`; with none, to its own again. */
  substitute(driver: Driver | undefined): void;
  /** Returns the function that removes it. */
  addTracer(tracer: Tracer): () => void;
  /** As `batchAfterCommit`, for a rollback too. */
  batch<Item>(
    kind: BatchKind,
    handler: BatchHandler<Item>,
    options?: BatchOptions,
  ): (item: Item) => Promise<void>;
  /** Answers a second attach of the same host, also while it is detached but still draining. */
  reattach(options: DatabaseOptions | undefined): void;
  /** `unhook` restores the host's object. It waits for transactions under way, whose work would otherwise escape. */
  onDetach(unhook: () => void): void;
}

export type BatchKind = 'beforeCommit' | 'afterCommit' | 'afterRollback';
export type BatchHandler<Item> = (items: Item[], error?: unknown) => unknown;

/** A handle on one scope. With no `transaction`, it stands for the world outside transactions. */
export interface ScopeRef {
  readonly transaction: Transaction | undefined;
  readonly outermost: Transaction | undefined;
  /** Whether its own block is over, for better or worse. */
  readonly hasEnded: boolean;
  /** Whether any part of the transaction that still stands has done more than read, or is about to. */
  readonly hasWritten: boolean;
  /** Whether a cursor of the transaction is open, or waits to be opened. */
  readonly hasCursor: boolean;
  /** Whether a statement of the transaction is running, or waits for its turn. */
  readonly isQuerying: boolean;
  /** Whether it is below a `skipTransaction` whose one statement has gone, and commits by itself. */
  readonly isBeyondRollback: boolean;
  /** Whether the outermost transaction got as far as COMMIT, and has ended, whatever the server answered. */
  readonly endedByCommit: boolean;

  /** The current scope where that lies within this one, else this one. */
  narrow(): ScopeRef;
  /** Runs `fn` with this scope as the current one. A lazy thenable that it returns is started there. */
  enter<T>(fn: () => T | PromiseLike<T>): T | Promise<T>;
  /** As `enter`, but returns whatever `fn` returns untouched. */
  call<T>(fn: () => T): T;

  /** Runs a statement when its turn comes, and resolves the driver's result. */
  run(statement: Statement): Promise<unknown>;
  /** The program has stopped waiting for `statement`, as after a timeout on the client. */
  abandon(statement: Statement, error: unknown): void;
  /** Takes the transaction's connection, and resolves its native client. */
  connect(): Promise<unknown>;

  /**
   * Opens a manual block: a savepoint of this scope, or outside one a transaction. `onOpen` runs with the block as
   * the current scope: at once, unless middleware or admission makes it wait.
   */
  begin(options: ManualOptions, onOpen?: (scope: ScopeRef, block: ManualBlock) => void): ManualBlock;

  /** Resolves when the outermost transaction has ended, without waiting for its callbacks. */
  outcome(): Promise<Outcome>;
  /** Rules out the commit of the outermost transaction, which will reject with `error` as its cause. */
  markRollbackOnly(error: unknown): void;
  /** Counts as a write, for a statement that looks like a read. */
  noteWrite(): void;
  tree(): ScopeTree | undefined;
}

/** A manual block has no body to run again, so it has no `retry`. */
export type ManualOptions = Omit<TransactionOptions, 'retry' | 'catchRollback' | 'commitOn' | 'database'> &
  Plan;

/** A block with no body. Whoever has it ends it, from any context. Only the first `commit` or `rollback` counts. */
export interface ManualBlock {
  /** Present once it is open. */
  readonly scope: ScopeRef | undefined;
  /** Rejects if the block is refused. */
  readonly opened: Promise<ScopeRef>;
  /**
   * Settles after its callbacks: with the value given to `commit`, or with the reason why nothing of it is kept. A
   * timeout or a failed ancestor can end it unasked. Its rejection may be left unhandled.
   */
  readonly ended: Promise<unknown>;

  /** Throws after the first statement, and in a savepoint that asks for more than its transaction has. */
  setOptions(options: Pick<TransactionOptions, 'isolation' | 'readOnly'>): void;
  /** Commits, or releases the savepoint, once its work under way has ended. Returns `ended`. */
  commit(value?: unknown): Promise<unknown>;
  /** Resolves when it is undone. `ended` rejects with `reason`. */
  rollback(reason: unknown): Promise<void>;
}

/** The scopes of one transaction, for an adapter that has no body to wrap and must work out whose work something is. */
export interface ScopeTree {
  /** The scope of the handle that gave this. */
  readonly own: ScopeNode;
  readonly outermost: ScopeNode;
  /** The scope of the running code, which may be in another transaction. */
  current(): ScopeNode | undefined;
  /** A frame like the current one, whose scope is whichever `scope` gives when it is looked at. */
  frameFor(scope: () => ScopeNode): Frame;
  /** The transaction's one observer, which `make` makes if it has none. */
  observer<O extends TreeObserver>(make: () => O): O;
}

export interface ScopeNode {
  readonly parent: ScopeNode | undefined;
  /** Greater for a scope that was opened later. */
  readonly order: number;
  /** The blocks under way in it, as a copy. */
  readonly children: readonly ScopeNode[];
  /** The nearest transaction or savepoint: itself unless it is a joined block. */
  readonly level: ScopeNode;
  readonly label: string;
  readonly state: { readonly status: string; readonly error?: unknown };
  /** The scope that work from here belongs to: this one, or once it is released the nearest that is not. */
  workOwner(): ScopeNode;
  contains(other: ScopeNode): boolean;
  record(activity: 'write'): void;
  markRollbackOnly(error: unknown): void;
}

export interface TreeObserver {
  /** `via` is the handle by which the statement came. */
  onStatement(from: ScopeNode, via: object): void;
  onCallback(from: ScopeNode): void;
}
