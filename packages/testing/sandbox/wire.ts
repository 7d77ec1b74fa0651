import { ignore, settlesWithin } from '#seam';
import type { Connection, Control, Driver, QueryResult, Reply, Statement } from 'aftercommit';
import type { Report } from './errors.js';

const ROLLBACK_LIMIT = 2000;
/** A cancel that overtakes its statement is lost, so it is repeated. */
const CANCELS = 8;

const BEGIN: Control = {
  kind: 'begin',
  isolation: undefined,
  readOnly: false,
  settings: undefined,
  lockTimeout: undefined,
};

/** The one real connection, inside the transaction that never commits. */
export class Wire {
  readonly connection: Connection;
  /** Open savepoints. */
  depth = 0;
  /** Once present, nothing more is sent: it could run outside the transaction. */
  lost: { readonly error: unknown } | undefined = undefined;

  readonly #driver: Driver;
  readonly #report: Report;

  constructor(driver: Driver, connection: Connection, report: Report) {
    this.#driver = driver;
    this.connection = connection;
    this.#report = report;
  }

  begin(): Promise<void> {
    return this.control([BEGIN]);
  }

  /** Sends controls at their real depths. If they fail, the whole test transaction is lost, and it throws. */
  async control(controls: readonly Control[]): Promise<void> {
    if (controls.length === 0) return;
    const reply = await this.#send(controls, undefined);
    if (!reply.ok) throw reply.value;
    for (const control of controls) {
      if ('depth' in control) this.depth = control.depth - (control.kind === 'release' ? 1 : 0);
    }
  }

  run(statement: Statement): Promise<Reply> {
    return this.#send([], statement);
  }

  /** Runs SQL of our own, and resolves the first value of its result, which it must give as text. */
  async ask(sql: string, values?: readonly unknown[]): Promise<string> {
    const reply = await this.run(this.#driver.statement(sql, values));
    if (!reply.ok) throw reply.value;
    const [value] = Object.values((reply.value as QueryResult).rows[0] ?? {});
    return typeof value === 'string' ? value : '';
  }

  lose(error: unknown): void {
    if (this.lost) return;
    this.lost = { error };
    this.#report('Its connection was lost', error);
  }

  /** Undoes the savepoint at `depth` once `busy` has been stopped. If that fails, the whole connection is lost. */
  async rollBackTo(depth: number, busy: Promise<void> | undefined): Promise<void> {
    let running = busy;
    for (let sent = 0; running && !this.lost && sent < CANCELS; sent++) {
      this.connection.cancel();
      if (await settlesWithin(running, ROLLBACK_LIMIT / CANCELS)) running = undefined;
    }
    const controls: Control[] = [
      { kind: 'rollback to', depth },
      { kind: 'release', depth },
    ];
    if (!running && (await settlesWithin(this.control(controls).catch(ignore), ROLLBACK_LIMIT))) return;
    this.lose(new Error('The connection was closed, because it did not answer in time.'));
    this.connection.destroy();
  }

  /** Cutting the connection rolls back too, and is the only way while something is running on it. */
  async close(reason: unknown, busy: boolean): Promise<void> {
    const cut = busy || this.lost !== undefined;
    this.lost ??= { error: reason };
    // The server would go on with the statement, and keep its locks meanwhile.
    if (busy) this.connection.cancel();
    const rolledBack =
      !cut && (await settlesWithin(this.connection.run([{ kind: 'rollback' }]), ROLLBACK_LIMIT));
    if (!rolledBack) this.connection.destroy();
    this.connection.release();
  }

  async #send(controls: readonly Control[], statement: Statement | undefined): Promise<Reply> {
    if (this.lost) return { effect: 'aborted', ok: false, value: this.lost.error, roundTrips: 0 };
    const reply = await this.connection.run(controls, statement);
    if (reply.effect === 'aborted' || reply.effect === 'escaped') this.lose(reply.value);
    return reply;
  }
}
