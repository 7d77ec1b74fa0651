import type { Attachment } from '#seam';
import type { Begin, Connection, Driver, Isolation, Statement } from 'aftercommit';
import type { Activity } from './activity.js';
import { BorrowedConnection, type Lender } from './borrowed-connection.js';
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
  readonly #activity: Activity;
  readonly #report: Report;
  readonly #queue: Queue<BorrowedConnection>;
  #lender: Promise<Lender> | undefined = undefined;

  constructor(attachment: Attachment, activity: Activity, waitLimit: number, report: Report) {
    this.#attachment = attachment;
    this.#real = attachment.driver;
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
      return new BorrowedConnection(await (this.#lender ??= this.#open()), finish);
    } catch (error) {
      finish();
      throw error;
    }
  }

  /** Refuses all further work with `reason`, rolls back, and hands the real connection back. */
  async close(reason: unknown): Promise<void> {
    this.#queue.close(reason);
    const lender = await this.#lender?.catch(() => undefined);
    await lender?.wire.close(reason, this.#queue.running !== undefined);
  }

  async #open(): Promise<Lender> {
    const wire = new Wire(this.#real, await this.#real.connect(), this.#report);
    const settings = new Settings(wire);
    try {
      await wire.begin();
      await settings.start();
    } catch (error) {
      await wire.close(error, false);
      throw error;
    }
    return {
      wire,
      settings,
      report: this.#report,
      queue: this.#queue,
      callers: () => this.#attachment.callersConnections(),
    };
  }
}
