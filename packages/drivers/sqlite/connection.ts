import {
  type Begin,
  type CommitReply,
  type Connection,
  type Control,
  type Effect,
  type Outcome,
  type Reply,
  TransactionUsageError,
} from 'aftercommit';
import type { Checkout } from '../shared/pooled-driver.js';
import { controlText } from '../shared/control-sql.js';
import type { SqliteShape } from './sql-text.js';
import {
  type Client,
  isConflict,
  isDiskError,
  readPragma,
  type SqliteStatement,
  wasNotRun,
} from './sqlite-insides.js';

const endedError = (): Error =>
  new TransactionUsageError(
    'The transaction was ended from outside, on the connection of better-sqlite3 itself',
  );

const occupiedError = (): Error =>
  new TransactionUsageError(
    'The statement was not sent, because a hand-written BEGIN has left a transaction open on the pooled ' +
      'connection. End that first, and use transaction() in its place.',
  );

/** Inside a transaction SQLite ignores `PRAGMA foreign_keys` without a word. */
function checkForeignKeys(client: Client, { foreignKeys }: SqliteShape): void {
  if (foreignKeys === undefined || foreignKeys === (readPragma(client, 'foreign_keys') === 1)) return;
  throw new TransactionUsageError(
    'PRAGMA foreign_keys was not sent, because SQLite ignores it inside a transaction. Set it before the ' +
      'transaction, or use PRAGMA defer_foreign_keys.',
  );
}

export type StatementCheck = (client: Client, shape: SqliteShape) => void;

/** Each call on SQLite runs to its end at once, so there is never one to cancel or to cut short. */
export class SqliteConnection implements Connection<SqliteStatement> {
  readonly native: Client;
  readonly #checkout: Checkout;
  /** `open`: BEGIN has run. `over`: SQLite has rolled back by itself. `alone`: a statement with no BEGIN ran. */
  #stage: 'idle' | 'open' | 'over' | 'alone' = 'idle';
  /** The pragmas that put the connection back as it was. */
  readonly #restores: string[] = [];
  readonly #check: StatementCheck;
  #roundTrips = 0;
  #isDirty = false;

  constructor(checkout: Checkout, check: StatementCheck) {
    this.#check = check;
    this.native = checkout.client as Client;
    this.#checkout = checkout;
  }

  async run(controls: readonly Control[], statement?: SqliteStatement): Promise<Reply> {
    this.#roundTrips = 0;
    if (this.#wasEndedFromOutside) return this.#reply('escaped', false, endedError());
    try {
      for (const control of controls) this.#runControl(control);
    } catch (error) {
      this.#noteEnd();
      return this.#reply('aborted', false, error);
    }
    if (!statement) return this.#reply('none', true, undefined);
    return this.#stage === 'open' ? this.#runInTransaction(statement) : this.#runAlone(statement);
  }

  async commit(): Promise<CommitReply> {
    this.#roundTrips = 0;
    if (this.#wasEndedFromOutside) return this.#commitReply('unknown', endedError());
    try {
      this.#send('COMMIT');
      return this.#commitReply('committed');
    } catch (error) {
      const outcome = this.#outcomeOf(error);
      // A deferred constraint or a busy file leaves the transaction open.
      this.#tidy(() => this.#runControl({ kind: 'rollback' }));
      return this.#commitReply(outcome, error);
    }
  }

  cancel(): void {}

  destroy(): void {}

  /** It is mended where it can be: a database in memory is gone with its connection. */
  release(): void {
    const client = this.native;
    this.#tidy(() => {
      if (this.#stage !== 'idle' && client.inTransaction) client.exec('ROLLBACK');
      for (const pragma of this.#restores) client.exec(pragma);
    });
    this.#checkout.release(this.#isDirty || !client.open);
  }

  get #wasEndedFromOutside(): boolean {
    return this.#stage === 'open' && this.native.open && !this.native.inTransaction;
  }

  async #runInTransaction(statement: SqliteStatement): Promise<Reply> {
    try {
      checkForeignKeys(this.native, statement.shape);
      this.#check(this.native, statement.shape);
    } catch (error) {
      return this.#reply(this.#noteEnd() ? 'aborted' : 'none', false, error);
    }
    const reply = await this.#sendStatement(statement);
    // ON CONFLICT ROLLBACK, RAISE(ROLLBACK) and a full disk cost the whole transaction.
    return !reply.ok && this.#noteEnd() ? { ...reply, effect: 'aborted' } : reply;
  }

  async #runAlone(statement: SqliteStatement): Promise<Reply> {
    const client = this.native;
    if (client.inTransaction) return this.#reply('none', false, occupiedError());
    this.#stage = 'alone';
    try {
      // With no transaction around it, OR FAIL would commit the rows before the one that failed.
      if (statement.shape.changesRows) client.exec('BEGIN');
      const reply = await this.#sendStatement(statement);
      if (!statement.shape.changesRows)
        return isDiskError(reply.value) ? { ...reply, effect: 'unknown' } : reply;
      if (reply.ok) client.exec('COMMIT');
      return reply;
    } catch (error) {
      return this.#reply(this.#outcomeOf(error) === 'unknown' ? 'unknown' : 'failed', false, error);
    }
  }

  async #sendStatement(statement: SqliteStatement): Promise<Reply> {
    const client = this.native;
    const before = this.#roundTrips;
    const prepare: Client['prepare'] = (sql) => {
      this.#roundTrips++;
      return client.prepare(sql);
    };
    try {
      const result = await statement.send({ prepare }, client);
      return this.#reply(statement.shape.reads ? 'read' : 'write', true, result);
    } catch (error) {
      return this.#reply(this.#roundTrips === before || wasNotRun(error) ? 'none' : 'failed', false, error);
    }
  }

  #runControl(control: Control): void {
    if (control.kind === 'begin') this.#begin(control);
    else if (control.kind !== 'rollback') this.#send(controlText(control));
    // After a failed BEGIN, an open transaction is somebody else's.
    else if (this.#stage === 'open' && this.native.inTransaction) this.#send(controlText(control));
  }

  /** Every transaction of SQLite's is serializable, which is at least the level that was asked for. */
  #begin({ readOnly, lockTimeout }: Begin): void {
    this.#send('BEGIN');
    this.#stage = 'open';
    if (readOnly) this.#setPragma('query_only', () => 1);
    if (lockTimeout !== undefined)
      this.#setPragma('busy_timeout', (now) => Math.min(now, Math.ceil(lockTimeout)));
  }

  #setPragma(name: string, choose: (current: number) => number): void {
    const current = readPragma(this.native, name);
    const wanted = choose(current);
    if (wanted === current) return;
    this.#restores.push(`PRAGMA ${name} = ${current}`);
    this.native.exec(`PRAGMA ${name} = ${wanted}`);
  }

  /** After a failure: whether it has ended the transaction. */
  #noteEnd(): boolean {
    if (this.#stage === 'open' && !this.native.inTransaction) this.#stage = 'over';
    return this.#stage === 'over';
  }

  #outcomeOf(commitError: unknown): Outcome {
    return isDiskError(commitError) && !this.native.inTransaction ? 'unknown' : 'rolled back';
  }

  /** If `work` fails, the pool closes the connection, which rolls back too. */
  #tidy(work: () => void): void {
    try {
      work();
    } catch {
      this.#isDirty = true;
    }
  }

  #send(sql: string): void {
    this.#checkout.announce(sql);
    this.#roundTrips++;
    try {
      this.native.exec(sql);
    } catch (error) {
      this.#checkout.announce(sql, error);
      throw error;
    }
  }

  #reply(effect: Effect, ok: boolean, value: unknown): Reply {
    return { effect, ok, value, conflict: !ok && isConflict(value), roundTrips: this.#roundTrips };
  }

  #commitReply(outcome: Outcome, error?: unknown): CommitReply {
    return { outcome, error, conflict: isConflict(error), roundTrips: this.#roundTrips };
  }
}
