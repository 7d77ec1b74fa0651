import { clearTimeout, setTimeout } from 'node:timers';
import type { CommitReply, Connection, Control, Effect, Outcome, Reply } from 'aftercommit';
import type { Loan } from '../shared/attach.js';
import { controlSql } from '../shared/control-sql.js';
import { beginSql, RESTORE_LOCK_WAITS } from './begin-sql.js';
import {
  commitTimeoutError,
  endedError,
  ER_WARNING_NOT_COMPLETE_ROLLBACK,
  implicitCommitError,
  incompleteRollbackError,
  isConflict,
  refusesCommit,
  refusesStatement,
} from './errors.js';
import { type Answer, Line } from './line.js';
import type { Client, ClientClass, Header, MysqlStatement } from './mysql-insides.js';

/** A savepoint ends with its transaction, so it gives away a procedure that commits and begins another. */
const GUARD = 'SAVEPOINT aftercommit_guard';

export class MysqlConnection implements Connection<MysqlStatement> {
  readonly native: Client;
  readonly #loan: Loan;
  readonly #line: Line;
  readonly #commitTimeout: number;
  /** From BEGIN until the transaction is known to be over, and the session is as it was. */
  #isOpen = false;
  #changedLockWaits = false;

  constructor(loan: Loan, Class: ClientClass, commitTimeout: number) {
    this.native = loan.client as Client;
    this.#loan = loan;
    this.#line = new Line(this.native, Class);
    this.#commitTimeout = commitTimeout;
  }

  async run(controls: readonly Control[], statement?: MysqlStatement): Promise<Reply> {
    this.#line.roundTrips = 0;
    for (const control of controls) {
      const failure = await this.#runControl(control);
      if (failure) return failure;
    }
    if (!statement) return this.#reply('none', { ok: true, value: undefined });
    if (this.#line.lost) return this.#fail('aborted', this.#line.lost.error);
    return this.#isOpen ? this.#runInTransaction(statement) : this.#runAlone(statement);
  }

  commit(): Promise<CommitReply> {
    this.#line.roundTrips = 0;
    return this.#commit();
  }

  cancel(): void {
    this.#line.cancel();
  }

  destroy(): void {
    this.#line.cut(new Error('The connection was closed, because the server did not answer in time.'));
  }

  release(): void {
    this.#line.leave(this.#isOpen || this.#line.inTransaction);
    this.#loan.giveBack();
  }

  async #runInTransaction(statement: MysqlStatement): Promise<Reply> {
    const line = this.#line;
    const { commits, plain, reads } = statement.shape;
    if (commits !== undefined) return this.#fail('none', implicitCommitError(commits));
    const guard = plain ? undefined : await this.#send(GUARD);
    if (guard?.ok === false) return this.#reply('aborted', guard);

    const landing = await line.send(statement);
    if (!landing.sent) return this.#reply(line.lost ? 'aborted' : 'none', landing);
    if (guard && !(await this.#send(`RELEASE ${GUARD}`)).ok) {
      return this.#fail('escaped', landing.ok ? (line.lost?.error ?? endedError()) : landing.value);
    }
    if (landing.ok) {
      return line.inTransaction
        ? this.#reply(reads ? 'read' : 'write', landing)
        : this.#fail('escaped', endedError());
    }
    // Whether an error has cost the statement or the transaction also depends on the server's settings.
    const stands = (guard !== undefined || (await line.probe())) && line.inTransaction;
    return { ...this.#reply(stands ? 'failed' : 'aborted', landing), conflict: isConflict(landing.value) };
  }

  async #runAlone(statement: MysqlStatement): Promise<Reply> {
    const line = this.#line;
    const { control, plain, reads } = statement.shape;
    const landing = await line.send(statement);
    if (!landing.sent) return this.#reply('none', landing);
    if (!landing.ok) {
      // An error that ends the session may follow the commit.
      const isUndone = (await line.probe()) && plain && refusesStatement(landing.value);
      return this.#reply(isUndone ? 'failed' : 'unknown', landing);
    }
    // In a session with autocommit off, nothing commits by itself.
    if (line.inTransaction && control === undefined) {
      const { outcome, error } = await this.#commit();
      if (outcome !== 'committed')
        return this.#fail(outcome === 'rolled back' && plain ? 'failed' : 'unknown', error);
    }
    return this.#reply(reads ? 'read' : 'write', landing);
  }

  /** Resolves a reply only if it failed. */
  async #runControl(control: Control): Promise<Reply | undefined> {
    if (control.kind === 'begin') {
      this.#isOpen = true;
      this.#changedLockWaits = control.lockTimeout !== undefined;
      for (const sql of beginSql(control)) {
        const answer = await this.#send(sql);
        if (answer.ok) continue;
        // Half a BEGIN would leave its settings to the next borrower.
        this.#line.cut(answer.value);
        return this.#reply('aborted', answer);
      }
      return undefined;
    }
    const answer = await this.#send(controlSql(control));
    if (!answer.ok) return this.#reply('aborted', answer);
    const undoes = control.kind === 'rollback' || control.kind === 'rollback to';
    const leftWrites = undoes && (await this.#leftWrites(answer.value as Header));
    if (control.kind === 'rollback') await this.#close();
    return leftWrites ? this.#fail('escaped', incompleteRollbackError()) : undefined;
  }

  async #leftWrites(rollback: Header): Promise<boolean> {
    if (!rollback.warningStatus) return false;
    const { ok, value } = await this.#line.ask('SHOW WARNINGS');
    return (
      !ok || (value as unknown[][]).some(([, code]) => Number(code) === ER_WARNING_NOT_COMPLETE_ROLLBACK)
    );
  }

  async #commit(): Promise<CommitReply> {
    const line = this.#line;
    const limit = this.#commitTimeout;
    if (line.lost) return this.#commitReply('rolled back', line.lost.error);
    const timer = setTimeout(() => line.cut(commitTimeoutError(limit)), limit);
    const { ok, value } = await this.#send('COMMIT');
    if (ok) await this.#close();
    else line.cut(value);
    clearTimeout(timer);
    if (ok) return this.#commitReply('committed');
    return this.#commitReply(refusesCommit(value) ? 'rolled back' : 'unknown', value);
  }

  async #close(): Promise<void> {
    this.#isOpen = this.#changedLockWaits && !(await this.#send(RESTORE_LOCK_WAITS)).ok;
  }

  async #send(sql: string): Promise<Answer> {
    if (this.#line.lost) return { ok: false, value: this.#line.lost.error };
    this.#loan.announce(sql);
    const answer = await this.#line.ask(sql);
    if (!answer.ok) this.#loan.announce(sql, answer.value);
    return answer;
  }

  #reply(effect: Effect, { ok, value }: Answer): Reply {
    return { effect, ok, value, roundTrips: this.#line.roundTrips };
  }

  #fail(effect: Effect, error: unknown): Reply {
    return this.#reply(effect, { ok: false, value: error });
  }

  #commitReply(outcome: Outcome, error?: unknown): CommitReply {
    return { outcome, error, conflict: isConflict(error), roundTrips: this.#line.roundTrips };
  }
}
