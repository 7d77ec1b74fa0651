import { clearTimeout, setTimeout } from 'node:timers';
import type { CommitReply, Connection, Control, Effect, Reply } from 'aftercommit';
import type { Checkout } from '../shared/pooled-driver.js';
import { controlText } from '../shared/control-sql.js';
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
import { type Answer, MysqlChannel } from './channel.js';
import type { Client, ClientSource, Header, MysqlStatement } from './mysql-insides.js';

/** A savepoint ends with its transaction, so it gives away a procedure that commits and begins another. */
const GUARD = 'SAVEPOINT aftercommit_guard';

export class MysqlConnection implements Connection<MysqlStatement> {
  readonly native: Client;
  readonly #checkout: Checkout;
  readonly #channel: MysqlChannel;
  readonly #commitTimeout: number;
  /** From BEGIN until the transaction is known to be over, and the session is as it was. */
  #isOpen = false;
  #changedLockWaits = false;
  /** `unsure`: what a statement took may still be there, as it was a borrower's or its clean-up may have been refused. */
  #session: 'clean' | 'changed' | 'unsure' = 'clean';

  constructor(checkout: Checkout, source: ClientSource, commitTimeout: number) {
    this.native = checkout.client as Client;
    this.#checkout = checkout;
    this.#channel = new MysqlChannel(this.native, source);
    this.#commitTimeout = commitTimeout;
  }

  async run(controls: readonly Control[], statement?: MysqlStatement): Promise<Reply> {
    for (const control of controls) {
      const failure = await this.#runControl(control);
      if (failure) return failure;
    }
    if (!statement) return this.#reply('none', { ok: true, value: undefined });
    if (this.#channel.lost) return this.#fail('aborted', this.#channel.lost.error);
    const { takesState, isBorrowers } = statement.shape;
    if (takesState && this.#session !== 'unsure') this.#session = isBorrowers ? 'unsure' : 'changed';
    return this.#isOpen ? this.#runInTransaction(statement) : this.#runAlone(statement);
  }

  async commit(): Promise<CommitReply> {
    const { outcome, error } = await this.#commit();
    return { outcome, error, conflict: isConflict(error), roundTrips: this.#channel.takeRoundTrips() };
  }

  cancel(): void {
    this.#channel.cancel();
  }

  destroy(): void {
    this.#channel.cut(new Error('The connection was closed, because the server did not answer in time.'));
  }

  release(): void {
    this.#channel.leave(this.#isOpen || this.#channel.inTransaction || this.#session === 'unsure');
    this.#checkout.release(false);
  }

  async #runInTransaction(statement: MysqlStatement): Promise<Reply> {
    const channel = this.#channel;
    const { commits, plain, reads } = statement.shape;
    if (commits !== undefined) return this.#fail('none', implicitCommitError(commits));
    const guard = plain ? undefined : await this.#send(GUARD);
    if (guard?.ok === false) return this.#reply('aborted', guard);

    const answer = await channel.send(statement);
    if (!answer.sent) return this.#reply(channel.lost ? 'aborted' : 'none', answer);
    if (guard && !(await this.#send(`RELEASE ${GUARD}`)).ok) {
      return this.#fail('escaped', answer.ok ? (channel.lost?.error ?? endedError()) : answer.value);
    }
    if (answer.ok) {
      return channel.inTransaction
        ? this.#reply(reads ? 'read' : 'write', answer)
        : this.#fail('escaped', endedError());
    }
    // Whether an error has cost the statement or the transaction also depends on the server's settings.
    const stands = (guard !== undefined || (await channel.probe())) && channel.inTransaction;
    return { ...this.#reply(stands ? 'failed' : 'aborted', answer), conflict: isConflict(answer.value) };
  }

  async #runAlone(statement: MysqlStatement): Promise<Reply> {
    const channel = this.#channel;
    const { control, plain, reads } = statement.shape;
    const answer = await channel.send(statement);
    if (!answer.sent) return this.#reply('none', answer);
    if (!answer.ok) {
      // An error that ends the session may follow the commit.
      const isUndone = (await channel.probe()) && plain && refusesStatement(answer.value);
      return this.#reply(isUndone ? 'failed' : 'unknown', answer);
    }
    // In a session with autocommit off, nothing commits by itself.
    if (channel.inTransaction && control === undefined) {
      const { outcome, error } = await this.#commit();
      if (outcome !== 'committed')
        return this.#fail(outcome === 'rolled back' && plain ? 'failed' : 'unknown', error);
    }
    return this.#reply(reads ? 'read' : 'write', answer);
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
        this.#channel.cut(answer.value);
        return this.#reply('aborted', answer);
      }
      return undefined;
    }
    const answer = await this.#send(controlText(control));
    if (!answer.ok) return this.#reply('aborted', answer);
    const undoes = control.kind === 'rollback' || control.kind === 'rollback to';
    if (undoes && this.#session === 'changed') this.#session = 'unsure';
    const leftWrites = undoes && (await this.#leftWrites(answer.value as Header));
    if (control.kind === 'rollback') await this.#close();
    return leftWrites ? this.#fail('escaped', incompleteRollbackError()) : undefined;
  }

  async #leftWrites(rollback: Header): Promise<boolean> {
    if (!rollback.warningStatus) return false;
    const { ok, value } = await this.#channel.ask('SHOW WARNINGS');
    return (
      !ok || (value as unknown[][]).some(([, code]) => Number(code) === ER_WARNING_NOT_COMPLETE_ROLLBACK)
    );
  }

  async #commit(): Promise<Pick<CommitReply, 'outcome' | 'error'>> {
    const channel = this.#channel;
    const limit = this.#commitTimeout;
    if (channel.lost) return { outcome: 'rolled back', error: channel.lost.error };
    const timer = setTimeout(() => channel.cut(commitTimeoutError(limit)), limit);
    const { ok, value } = await this.#send('COMMIT');
    if (ok) await this.#close();
    else channel.cut(value);
    clearTimeout(timer);
    if (ok) return { outcome: 'committed' };
    return { outcome: refusesCommit(value) ? 'rolled back' : 'unknown', error: value };
  }

  async #close(): Promise<void> {
    this.#isOpen = this.#changedLockWaits && !(await this.#send(RESTORE_LOCK_WAITS)).ok;
  }

  async #send(sql: string): Promise<Answer> {
    if (this.#channel.lost) return { ok: false, value: this.#channel.lost.error };
    this.#checkout.announce(sql);
    const answer = await this.#channel.ask(sql);
    if (!answer.ok) this.#checkout.announce(sql, answer.value);
    return answer;
  }

  #reply(effect: Effect, { ok, value }: Answer): Reply {
    return { effect, ok, value, roundTrips: this.#channel.takeRoundTrips() };
  }

  #fail(effect: Effect, error: unknown): Reply {
    return this.#reply(effect, { ok: false, value: error });
  }
}
