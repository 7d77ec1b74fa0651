import { performance } from 'node:perf_hooks';
import type { TransactionStats } from '../api.js';
import type { Begin, Connection, Control, Reply } from '../driver.js';
import { withoutFrame } from '../frames.js';
import { settlesWithin } from '../promises.js';
import { commitUnknownError } from '../scopes/refusals.js';
import { COMMITTED, type Ending } from '../scopes/state.js';

/** Cutting the connection rolls a transaction back just as well, so ROLLBACK gets little patience. */
const ROLLBACK_LIMIT = 2000;
/** Cutting it would lose the work around a savepoint too. */
const ROLLBACK_TO_LIMIT = 5000;

export const NO_CONTROLS: readonly Control[] = [];

/** The transaction that a lazy connection works for. */
export interface ConnectionOwner {
  acquireConnection(): Promise<Connection>;
  readonly begin: { resolve(): Begin };
  readonly root: { readonly label: string; markRollbackOnly(error: unknown): void; finishedError(): Error };
  /** Told when the connection has come, or cannot be had. */
  readonly queue: { advance(): void; refuseStatements(error: unknown): void };
}

/** A transaction's connection, taken at the first need, and the control statements that wait to be sent on it. */
export class LazyConnection {
  readonly #owner: ConnectionOwner;
  readonly #stats = { statements: 0, roundTrips: 0, milliseconds: 0 };
  #connection: Connection | undefined = undefined;
  #connecting: Promise<Connection> | undefined = undefined;
  #controls: Control[] = [];
  /** `lost`: begun, and no savepoint can be trusted any more. */
  #stage: 'idle' | 'begun' | 'lost' | 'closed' = 'idle';
  #escape: Ending | undefined = undefined;
  #metConflict = false;
  #lastReply = 0;

  constructor(owner: ConnectionOwner) {
    this.#owner = owner;
  }

  /** The driver's connection, while the transaction has one. */
  get held(): Connection | undefined {
    return this.#connection;
  }

  get stats(): TransactionStats {
    return this.#stats;
  }

  /** How the transaction ends if some of its work may be beyond a rollback. */
  get escape(): Ending | undefined {
    return this.#escape;
  }

  /** Whether a statement or COMMIT has met a serialization failure or deadlock. */
  get metConflict(): boolean {
    return this.#metConflict;
  }

  get isConnecting(): boolean {
    return this.#connecting !== undefined;
  }

  connect(): Promise<Connection> {
    if (this.#connection) return Promise.resolve(this.#connection);
    const { root, queue } = this.#owner;
    return (this.#connecting ??= this.#owner.acquireConnection().then(
      (connection) => {
        this.#connecting = undefined;
        this.#connection = connection;
        if (this.#stage === 'closed') {
          this.giveBack();
          throw root.finishedError();
        }
        queue.advance();
        return connection;
      },
      (error: unknown) => {
        this.#connecting = undefined;
        root.markRollbackOnly(error);
        queue.refuseStatements(error);
        throw error;
      },
    ));
  }

  savepoint(depth: number): void {
    this.#controls.push({ kind: 'savepoint', depth });
  }

  release(depth: number): void {
    if (!this.#forget(depth)) this.#controls.push({ kind: 'release', depth });
  }

  /** The controls that must go in front of the next statement. Throws if the BEGIN cannot be made. */
  takeControls(): readonly Control[] {
    if (this.#stage === 'idle') {
      this.#controls.unshift(this.#owner.begin.resolve());
      this.#stage = 'begun';
    }
    const controls = this.#controls;
    if (controls.length === 0) return NO_CONTROLS;
    this.#controls = [];
    return controls;
  }

  /** Accounts for a statement of the program's that is about to be sent, and returns the time. */
  noteStatement(): number {
    this.#stats.statements++;
    return performance.now();
  }

  /** Accounts for a reply to what was sent at `started`. */
  noteReply(reply: Reply, started: number): void {
    this.#count(reply, started);
    if (reply.effect === 'aborted' || reply.effect === 'escaped') this.#lose(reply.value);
    if (reply.effect === 'escaped') {
      this.#escape ??= { status: 'unknown', error: commitUnknownError(this.#owner.root.label, reply.value) };
    }
  }

  /** Resolves whether the savepoint's work is undone. */
  async rollBackTo(depth: number): Promise<boolean> {
    if (this.#forget(depth)) return true;
    this.#controls = [];
    if (this.#stage !== 'begun') return false;
    const controls: Control[] = [
      { kind: 'rollback to', depth },
      { kind: 'release', depth },
    ];
    const reply = await this.#cleanUp(controls, ROLLBACK_TO_LIMIT);
    if (reply && !reply.ok) this.#lose(reply.value);
    return reply?.ok === true;
  }

  /** A failure here changes nothing: COMMIT is never sent, and the driver discards the connection. */
  async rollBack(): Promise<true> {
    if (this.#stage !== 'idle') await this.#cleanUp([{ kind: 'rollback' }], ROLLBACK_LIMIT);
    return true;
  }

  /** COMMIT releases every savepoint, so a RELEASE that still waits is never sent. */
  async commit(): Promise<Ending> {
    if (this.#stage === 'idle' || !this.#connection) return COMMITTED;
    const started = performance.now();
    const reply = await this.#connection.commit();
    this.#count(reply, started);
    if (reply.outcome === 'committed') return COMMITTED;
    if (reply.outcome === 'rolled back') return { status: 'rolled back', error: reply.error };
    return { status: 'unknown', error: commitUnknownError(this.#owner.root.label, reply.error) };
  }

  giveBack(): void {
    const connection = this.#connection;
    this.#connection = undefined;
    if (connection) withoutFrame(() => connection.release());
  }

  close(): void {
    this.#stage = 'closed';
    this.giveBack();
  }

  /** Drops a savepoint that has not been sent, with all behind it. */
  #forget(depth: number): boolean {
    const last = this.#controls.at(-1);
    if (last?.kind !== 'savepoint') return false;
    const index = this.#controls.findLastIndex((each) => each.kind === 'savepoint' && each.depth === depth);
    if (index >= 0) this.#controls.length = index;
    return index >= 0;
  }

  async #cleanUp(controls: readonly Control[], limit: number): Promise<Reply | undefined> {
    const connection = this.#connection;
    if (!connection) return undefined;
    const started = performance.now();
    const sent = connection.run(controls);
    if (!(await settlesWithin(sent, limit))) connection.destroy();
    const reply = await sent;
    this.noteReply(reply, started);
    return reply;
  }

  #count(reply: Pick<Reply, 'roundTrips' | 'conflict'>, started: number): void {
    this.#stats.roundTrips += reply.roundTrips;
    // The statements of a pipeline wait at the same time.
    const from = Math.max(started, this.#lastReply);
    this.#stats.milliseconds += (this.#lastReply = performance.now()) - from;
    if (reply.conflict) this.#metConflict = true;
  }

  #lose(error: unknown): void {
    if (this.#stage === 'begun') this.#stage = 'lost';
    this.#owner.root.markRollbackOnly(error);
  }
}
