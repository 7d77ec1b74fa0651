import { performance } from 'node:perf_hooks';
import { withoutFrame } from '../context.js';
import type { Connection, Control, Reply } from '../driver.js';
import { settlesWithin } from '../promises.js';
import type { Attempt } from '../scopes/attempt.js';
import { commitUnknownError, finishedError } from '../scopes/refusals.js';
import type { Ending } from '../scopes/scope.js';

/** Cutting the connection rolls a transaction back just as well, so ROLLBACK gets little patience. */
const ROLLBACK_LIMIT = 2000;
/** Cutting it would lose the work around a savepoint too. */
const ROLLBACK_TO_LIMIT = 5000;

const COMMITTED: Ending = { status: 'committed' };
const NO_CONTROLS: readonly Control[] = [];

/** An attempt's connection, taken at the first need, and the control statements that wait to be sent on it. */
export class Link {
  readonly #attempt: Attempt;
  #connection: Connection | undefined = undefined;
  #connecting: Promise<Connection> | undefined = undefined;
  #controls: Control[] = [];
  /** `lost`: begun, and no savepoint can be trusted any more. */
  #stage: 'idle' | 'begun' | 'lost' | 'closed' = 'idle';
  #escape: Ending | undefined = undefined;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
  }

  get connection(): Connection | undefined {
    return this.#connection;
  }

  /** How the transaction ends if some of its work may be beyond a rollback. */
  get escape(): Ending | undefined {
    return this.#escape;
  }

  get isConnecting(): boolean {
    return this.#connecting !== undefined;
  }

  connect(): Promise<Connection> {
    if (this.#connection) return Promise.resolve(this.#connection);
    const { engine, caller, root } = this.#attempt;
    return (this.#connecting ??= engine.connect(caller, root.handle).then(
      (connection) => {
        this.#connecting = undefined;
        this.#connection = connection;
        if (this.#stage === 'closed') {
          this.giveBack();
          throw finishedError(root);
        }
        this.#attempt.turns.advance();
        return connection;
      },
      (error: unknown) => {
        this.#connecting = undefined;
        root.condemn(error);
        this.#attempt.turns.refuseStatements(error);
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
    if (this.#attempt.mode !== 'transaction') return NO_CONTROLS;
    if (this.#stage === 'idle') {
      this.#controls.unshift(this.#attempt.begin());
      this.#stage = 'begun';
    }
    const controls = this.#controls;
    if (controls.length === 0) return NO_CONTROLS;
    this.#controls = [];
    return controls;
  }

  /** Accounts for a reply to what was sent at `started`. */
  note(reply: Reply, started: number): void {
    this.#count(reply, started);
    if (reply.effect === 'aborted' || reply.effect === 'escaped') this.#lose(reply.value);
    if (reply.effect === 'escaped') {
      this.#escape ??= { status: 'unknown', error: commitUnknownError(this.#attempt.root, reply.value) };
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
    return { status: 'unknown', error: commitUnknownError(this.#attempt.root, reply.error) };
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
    const flight = connection.run(controls);
    if (!(await settlesWithin(flight, limit))) connection.destroy();
    const reply = await flight;
    this.note(reply, started);
    return reply;
  }

  #count(reply: Pick<Reply, 'roundTrips' | 'conflict'>, started: number): void {
    const { stats } = this.#attempt;
    stats.roundTrips += reply.roundTrips;
    stats.milliseconds += performance.now() - started;
    if (reply.conflict) this.#attempt.conflicted = true;
  }

  #lose(error: unknown): void {
    if (this.#stage === 'begun') this.#stage = 'lost';
    this.#attempt.root.condemn(error);
  }
}
