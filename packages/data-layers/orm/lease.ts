// What an ORM gets in place of a pg client. It turns the ORM's transaction control into blocks.
import type { ClientSource, PgStatement } from '#drivers/postgresql';
import { answerQuery } from '#pg';
import type { Attachment, ManualBlock, ManualOptions, ScopeRef } from '#seam';
import { Rollback, TransactionUsageError } from 'aftercommit';
import { controlOf, type Modes, type OrmControl } from './control.js';
import { HeldClient, noteConnector } from './held-client.js';
import { makeDeferrable, within } from './own-transaction.js';
import { runStatementIn } from './run-in.js';

export interface LeaseOptions {
  /** For the `tx` of an `ownTransaction`: the scope of that block. */
  readonly own?: ScopeRef | undefined;
  /**
   * For a connection that the program holds. Outside the transactions of others, the lease takes a client from here at
   * its first statement, runs its own transactions on it, and keeps it until `close`.
   */
  readonly source?: ClientSource | undefined;
}

/** A block that the ORM's manual form has opened. */
interface Level {
  /** Absent for a BEGIN. */
  readonly name: string | undefined;
  readonly block: ManualBlock;
}

const resultOf = (command: string): unknown => ({ command, rowCount: null, oid: null, rows: [], fields: [] });
const onRequest = (): Rollback =>
  new Rollback('The work was rolled back on request, or as its connection was released.');

/**
 * One lease is one connection in the ORM's eyes. Making one takes nothing from the pool.
 *
 * - A statement goes to the lease's innermost manual block, else to its `own` block, and in both cases to the current
 *   scope where that lies within. With neither, it follows the current scope.
 * - BEGIN or SAVEPOINT opens a manual block: a transaction when alone, else a savepoint. SET TRANSACTION sets its
 *   options. As on the server, a savepoint is still there after ROLLBACK TO, and COMMIT releases all that are left.
 */
export class OrmLease {
  /** Set by the adapter while the ORM begins or ends the `own` block. That control is not sent, whatever its names. */
  sendsOwnControl = false;
  readonly #attachment: Attachment;
  readonly #own: ScopeRef | undefined;
  readonly #held: HeldClient | undefined;
  readonly #levels: Level[] = [];
  #hasBegun = false;
  #isClosed = false;

  constructor(attachment: Attachment, { own, source }: LeaseOptions = {}) {
    this.#attachment = attachment;
    this.#own = own;
    this.#held = source && new HeldClient(attachment, source);
  }

  get keepsConnection(): boolean {
    return this.#held !== undefined;
  }

  /** The scope that the lease is bound to, if it is in a transaction of its own. It may have ended. */
  get scope(): ScopeRef | undefined {
    return this.#levels.at(-1)?.block.scope ?? this.#own;
  }

  /** For `ownTransaction`, where the call is made on this lease's handle. */
  get connect(): ManualOptions['connect'] {
    return this.#attachment.isSubstituted ? undefined : this.#held?.connect;
  }

  /** `client.query`, in all its forms. */
  readonly query = (first: unknown, second?: unknown, third?: unknown): unknown =>
    answerQuery(this.run, first, second, third);

  readonly run = (statement: PgStatement): Promise<unknown> => {
    try {
      if (this.#isClosed) {
        throw new TransactionUsageError('The query was not sent, because its connection has been released.');
      }
      const top = this.#levels.at(-1)?.block;
      const control = controlOf(statement);
      if (top && !top.scope && control?.command !== 'ROLLBACK') {
        return top.opened.then(() => this.run(statement));
      }
      const answer = control && (this.sendsOwnControl ? this.#ownControl(control) : this.#control(control));
      if (answer) return answer.then(() => resultOf(control.command));

      const { scope } = this;
      const target = scope ? within(scope) : this.#attachment.route();
      if (!target && this.#held) return this.#held.run(statement);
      return runStatementIn(target ?? this.#attachment.current(), statement);
    } catch (error) {
      return Promise.reject(error);
    }
  };

  /** Rolls back the manual blocks that are left, and then gives back any client that it has taken. */
  async close(): Promise<void> {
    this.#isClosed = true;
    const [outermost] = this.#levels.splice(0);
    if (outermost) await outermost.block.rollback(onRequest());
    this.#held?.release(false);
  }

  /** The block itself ends with the ORM's call. Only the manual savepoints that are left in it end here. */
  #ownControl({ command }: OrmControl): Promise<unknown> {
    if (this.#levels.length === 0) return Promise.resolve();
    const left = this.#levels.splice(0);
    return (command === 'ROLLBACK' && left[0]?.block.rollback(onRequest())) || commitAll(left);
  }

  /** `undefined` leaves it to go on as any statement does, which for control in a transaction is a refusal. */
  #control(control: OrmControl): Promise<unknown> | undefined {
    if ('modes' in control) {
      if (control.command === 'BEGIN') return this.scope ? undefined : this.#open(undefined, control.modes);
      const top = this.#levels.at(-1);
      return top && this.#setModes(top.block, control.modes);
    }
    const { command, name } = control;
    if (command === 'SAVEPOINT') return this.scope && this.#open(name, {});

    const index = this.#levels.findLastIndex((level) => level.name === name);
    if (index >= 0) return this.#end(this.#levels.splice(index), command === 'ROLLBACK');
    // ORMs roll back after a failed BEGIN or COMMIT too, and a second error would hide the first.
    const isNeedless = command === 'ROLLBACK' && name === undefined && this.#hasBegun && !this.scope;
    return isNeedless ? Promise.resolve() : undefined;
  }

  #open(name: string | undefined, { isolation, readOnly, deferrable }: Modes): Promise<unknown> {
    const { scope, connect } = this;
    const from = scope ? within(scope) : this.#attachment.current();
    const needsTransaction = name === undefined ? 'BEGIN' : 'SAVEPOINT';
    const plan = { isolation, readOnly, needsTransaction, connect };
    const level = { name, block: from.begin(plan, (opened) => noteConnector(opened, connect)) };
    this.#levels.push(level);
    this.#hasBegun = true;
    return level.block.opened.then(
      (opened) => deferrable && makeDeferrable(this.#attachment, opened),
      (error: unknown) => {
        if (this.#levels.at(-1) === level) this.#levels.pop();
        throw error;
      },
    );
  }

  async #setModes(block: ManualBlock, { isolation, readOnly, deferrable }: Modes): Promise<void> {
    block.setOptions({ isolation, readOnly });
    if (deferrable) await makeDeferrable(this.#attachment, await block.opened);
  }

  /** As on the server, a savepoint stays after ROLLBACK TO, and after a RELEASE that fails. */
  async #end(levels: readonly Level[], rollsBack: boolean): Promise<void> {
    const { name, block } = levels[0] as Level;
    let stays = true;
    try {
      await (rollsBack ? block.rollback(onRequest()) : commitAll(levels));
      stays = rollsBack;
    } finally {
      if (stays && name !== undefined && !this.scope?.hasEnded) await this.#open(name, {});
    }
  }
}

/** From the innermost out. A failure undoes them all, as the server would. */
async function commitAll(levels: readonly Level[]): Promise<void> {
  try {
    for (const { block } of levels.toReversed()) await block.commit();
  } catch (error) {
    await levels[0]?.block.rollback(error);
    throw error;
  }
}
