import { ignore } from '#seam';
import type { CommitReply, Connection, Control, Effect, Reply, Statement } from 'aftercommit';
import { type Reading, readStatement } from './postgres-statement.js';
import type { Queue } from './queue.js';
import { type Server, StandIn } from './stand-in.js';

/** The real connection of a test transaction, with all that its borrowers share. */
export interface SharedConnection extends Server {
  readonly queue: Queue<BorrowedConnection>;
  /** The connections of the transactions that the running code was called from. */
  callers(): readonly unknown[];
}

const DONE: Reply = { effect: 'none', ok: true, value: undefined, roundTrips: 0 };

const failure = (effect: Effect, value: unknown): Reply => ({ effect, ok: false, value, roundTrips: 0 });

/** What the core takes for a connection of its own: turns on the one connection of the test transaction. */
export class BorrowedConnection implements Connection {
  readonly native: unknown;
  readonly #shared: SharedConnection;
  readonly #standIn: StandIn;
  readonly #onRelease: () => void;
  #hasBegun = false;
  #isSending = false;
  /** The error with which a cancel has ended a wait. */
  #cancelled: Error | undefined = undefined;

  constructor(shared: SharedConnection, onRelease: () => void) {
    this.native = shared.wire.connection.native;
    this.#shared = shared;
    this.#standIn = new StandIn(shared);
    this.#onRelease = onRelease;
  }

  async run(controls: readonly Control[], statement?: Statement): Promise<Reply> {
    const standIn = this.#standIn;
    const kind = controls[0]?.kind;
    this.#hasBegun ||= kind === 'begin';
    if (!statement && !standIn.isOnServer) {
      standIn.note(controls);
      return DONE;
    }
    try {
      return await this.#inTurn(false, async () => {
        if (kind === 'rollback') return this.#rollBack().then(() => DONE);
        if (statement && !this.#hasBegun) return this.#runAlone(statement);
        await standIn.prepare(controls);
        return statement ? (await this.#send(statement)).reply : DONE;
      });
    } catch (error) {
      // A savepoint that gives up before its transaction has had the connection costs that nothing.
      if (!this.#cancelled || error !== this.#cancelled || standIn.isOnServer)
        return failure('aborted', error);
      standIn.note(controls);
      return failure('failed', error);
    }
  }

  async commit(): Promise<CommitReply> {
    try {
      const ended = this.#shared.wire.lost ?? this.#shared.queue.closed;
      if (this.#standIn.isOnServer) await this.#inTurn(false, () => this.#commit());
      else if (ended) throw ended.error;
      return { outcome: 'committed', roundTrips: 1 };
    } catch (error) {
      return { outcome: 'rolled back', error, roundTrips: 1 };
    }
  }

  cancel(): void {
    const { wire, queue } = this.#shared;
    if (this.#isSending && !wire.lost) wire.connection.cancel();
    this.#cancelled ??= new Error('The statement was cancelled while it waited for its turn.');
    queue.refuse(this.#cancelled, this);
  }

  destroy(): void {
    const { wire, queue } = this.#shared;
    const error = new Error('The connection was closed, because it did not answer in time.');
    if (queue.running !== this) queue.refuse(error, this);
    else if (!wire.lost) {
      wire.lose(error);
      wire.connection.destroy();
    }
  }

  /** What is still open is rolled back, as when a real connection is cut. */
  release(): void {
    const leave = (): void => {
      this.#shared.queue.leave(this);
      this.#onRelease();
    };
    if (!this.#standIn.isOnServer) return leave();
    void this.#inTurn(true, () => this.#rollBack())
      .catch(ignore)
      .then(leave);
  }

  /** The stand-ins beneath this one, the nearest first. */
  get #hosts(): StandIn[] {
    const { stack } = this.#shared.queue;
    return stack
      .slice(0, Math.max(stack.indexOf(this), 0))
      .map((connection) => connection.#standIn)
      .reverse();
  }

  async #inTurn<T>(unlimited: boolean, work: () => Promise<T>): Promise<T> {
    const { queue, wire } = this.#shared;
    await queue.take(this, this.#shared.callers(), unlimited);
    try {
      if (wire.lost) throw wire.lost.error;
      await this.#hosts[0]?.suspend().catch((error: unknown) => {
        wire.lose(error);
        throw error;
      });
      return await work();
    } finally {
      queue.finish();
    }
  }

  async #send(statement: Statement): Promise<{ reply: Reply; reading?: Reading }> {
    const { wire, queue } = this.#shared;
    let reading: Reading;
    try {
      reading = readStatement(statement, this.native);
    } catch (error) {
      return { reply: failure('none', error) };
    }
    const reply = await this.#standIn.run(reading, async () => {
      this.#isSending = true;
      queue.pace(statement.cursor);
      const answer = await wire.run(statement);
      queue.pace(undefined);
      this.#isSending = false;
      return answer;
    });
    return { reply, reading };
  }

  /** With no BEGIN before it, a statement is a transaction of its own. */
  async #runAlone(statement: Statement): Promise<Reply> {
    await this.#standIn.prepare([]);
    const { reply, reading } = await this.#send(statement);
    if (reply.effect !== 'read' && reply.effect !== 'write') {
      await this.#rollBack().catch(ignore);
      return reply.effect === 'unknown' ? { ...reply, effect: 'failed' } : reply;
    }
    try {
      await this.#commit();
      return reply;
    } catch (error) {
      if (reading?.answersItself) this.#shared.report('A stream was undone after its end', error);
      return failure('failed', error);
    }
  }

  async #commit(): Promise<void> {
    try {
      await this.#standIn.commit(this.#hosts.find((host) => host.isOnServer));
    } catch (error) {
      await this.#rollBack().catch(ignore);
      throw error;
    }
    this.#shared.queue.leave(this);
  }

  async #rollBack(): Promise<void> {
    try {
      await this.#standIn.rollBack();
    } finally {
      this.#shared.queue.leave(this);
    }
  }
}
