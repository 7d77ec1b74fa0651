import type { Attachment } from '#seam';
import type { Begin, Connection, Driver, Isolation, Statement } from 'aftercommit';
import type { Activity } from './activity.js';
import { BorrowedConnection, type SharedConnection } from './borrowed-connection.js';
import type { Report } from './errors.js';
import { Settings } from './postgres-settings.js';
import { Queue } from './queue.js';
import { Wire } from './wire.js';

/** Lends any number of connections, which are all turns on one of the database's own driver. */
export class SandboxDriver implements Driver {
  readonly dialect: string;
  readonly defaultIsolation: Isolation | undefined;
  readonly poolSize = Infinity;

  readonly #attachment: Attachment;
  readonly #real: Driver;
  readonly #outer: SandboxDriver | undefined;
  readonly #activity: Activity;
  readonly #report: Report;
  readonly #queue: Queue<BorrowedConnection>;
  /** That of its savepoint, if it is nested. */
  #depth = 0;
  #shared: Promise<SharedConnection> | undefined = undefined;

  /** With `outer`, it works in a savepoint on the connection of that one, which must be idle meanwhile. */
  constructor(
    attachment: Attachment,
    activity: Activity,
    waitLimit: number,
    report: Report,
    outer: SandboxDriver | undefined,
  ) {
    this.#attachment = attachment;
    this.#real = outer ? outer.#real : attachment.driver;
    this.#outer = outer;
    this.#activity = activity;
    this.#report = report;
    this.#queue = new Queue(waitLimit, report);
    this.dialect = this.#real.dialect;
    this.defaultIsolation = this.#real.defaultIsolation;
  }

  check(begin: Begin): void {
    this.#real.check?.(begin);
  }

  statement(sql: string, values: readonly unknown[] | undefined): Statement {
    return this.#real.statement(sql, values);
  }

  async connect(): Promise<Connection> {
    const finish = this.#activity.start();
    try {
      return new BorrowedConnection(await this.#openOnce(), finish);
    } catch (error) {
      finish();
      throw error;
    }
  }

  /** Refuses all further work with `reason`, and rolls back. The outermost hands the real connection back. */
  async close(reason: unknown): Promise<void> {
    this.#queue.close(reason);
    const shared = await this.#shared?.catch(() => undefined);
    if (shared) await this.#rollBack(shared.wire, reason);
  }

  #rollBack(wire: Wire, reason: unknown): Promise<void> {
    const isBusy = this.#queue.running !== undefined;
    if (!this.#outer) return wire.close(reason, isBusy);
    return wire.rollBackTo(this.#depth, isBusy ? this.#queue.finished : undefined);
  }

  #openOnce(): Promise<SharedConnection> {
    return (this.#shared ??= this.#open());
  }

  async #open(): Promise<SharedConnection> {
    const outer = this.#outer;
    const wire = outer
      ? (await outer.#openOnce()).wire
      : new Wire(this.#real, await this.#real.connect(), this.#report);
    const settings = new Settings(wire);
    try {
      await (outer
        ? wire.control([{ kind: 'savepoint', depth: (this.#depth = wire.depth + 1) }])
        : wire.begin());
      await settings.start();
    } catch (error) {
      await this.#rollBack(wire, error);
      throw error;
    }
    const callers = (): unknown[] => this.#attachment.callersConnections();
    return { wire, settings, report: this.#report, queue: this.#queue, callers };
  }
}
