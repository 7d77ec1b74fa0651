// What an ORM gets in place of a pg client. It turns the ORM's transaction control into blocks.
import type { ClientSource, PgStatement } from '#drivers/postgresql';
import { answerQuery } from '#pg';
import { type Attachment, ignore, type ManualBlock, type ManualOptions, type ScopeRef } from '#seam';
import { Rollback, TransactionUsageError } from 'aftercommit';
import { controlOf, type Modes, type OrmControl } from './control.js';
import { HeldClient } from './held-client.js';
import { makeDeferrable, type OwnBlock, ownBlockOf, within } from './own-transaction.js';
import { runStatementIn } from './run-in.js';

export interface LeaseOptions {
  /**
   * The driver's `source`. With it, the first statement outside a transaction takes a real client, which the lease keeps until `release`, and
   * on which its later transactions run. Without it, each such statement borrows one from the pool.
   */
  readonly source?: ClientSource | undefined;
  /** Its transactions take that client too, and it can be used again after them: a connection that the program holds. */
  readonly keepsConnection?: boolean | undefined;
}

/** A block that the ORM has opened outside any `ownTransaction`: its manual form. */
interface Level {
  /** Absent for a BEGIN. */
  readonly name: string | undefined;
  readonly block: ManualBlock;
}

const resultOf = (command: string): unknown => ({ command, rowCount: null, oid: null, rows: [], fields: [] });
const onRequest = (): Rollback =>
  new Rollback('The work was rolled back on request, or as its connection was released.');

/**
 * One lease is one connection in the ORM's eyes, so its identity is stable. Making one takes nothing from the pool.
 *
 * - A statement goes to the lease's innermost manual block, else to its `ownTransaction`, and in both cases to the
 *   current scope where that lies within. With neither, it follows the current scope.
 * - The first BEGIN or SAVEPOINT sent from inside an `ownTransaction` is that block. It is known by the call, whatever
 *   its name, and so are its COMMIT, RELEASE and ROLLBACK. None of them is sent.
 * - Any other BEGIN or SAVEPOINT opens a manual block: a transaction when alone, else a savepoint. SET TRANSACTION sets
 *   its options. As on the server, a savepoint is still there after ROLLBACK TO, and COMMIT releases all that are left.
 */
export class OrmLease {
  readonly #attachment: Attachment;
  readonly #held: HeldClient | undefined;
  readonly #keepsConnection: boolean;
  readonly #levels: Level[] = [];
  /** The outermost `ownTransaction` that has used it. */
  #own: OwnBlock | undefined = undefined;
  #hasBegun = false;
  #isReleased = false;

  constructor(attachment: Attachment, { source, keepsConnection = false }: LeaseOptions = {}) {
    this.#attachment = attachment;
    this.#held = source && new HeldClient(attachment, source);
    this.#keepsConnection = keepsConnection;
  }

  /** The scope that the lease is bound to, if it is in a transaction of its own. It may have ended. */
  get scope(): ScopeRef | undefined {
    if (this.#keepsConnection && this.#own?.scope.hasEnded) this.#own = undefined;
    return this.#levels.at(-1)?.block.scope ?? this.#own?.scope;
  }

  /** For `ownTransaction`, where the call is made on this lease's handle. */
  get connect(): ManualOptions['connect'] {
    const held = this.#held;
    return held && (this.#keepsConnection || held.isTaken) && !this.#attachment.isSubstituted
      ? held.connect
      : undefined;
  }

  /** `client.query`, in all its forms. */
  readonly query = (first: unknown, second?: unknown, third?: unknown): unknown =>
    answerQuery(this.#run, first, second, third);

  /** Rolls back the manual blocks that are left, and gives back any client that it has taken. */
  readonly release = (discard?: unknown): void => {
    this.#isReleased = true;
    const giveBack = (): void => this.#held?.release(Boolean(discard));
    const [outermost] = this.#levels.splice(0);
    if (outermost) outermost.block.rollback(onRequest()).then(giveBack, ignore);
    else giveBack();
  };

  readonly #run = (statement: PgStatement): Promise<unknown> => {
    try {
      if (this.#isReleased) {
        throw new TransactionUsageError('The query was not sent, because its connection has been released.');
      }
      const top = this.#levels.at(-1)?.block;
      const control = controlOf(statement);
      if (top && !top.scope && control?.command !== 'ROLLBACK')
        return top.opened.then(() => this.#run(statement));
      const answer = control && this.#control(control);
      if (answer) return answer.then(() => resultOf(control.command));

      const { scope } = this;
      const target = scope ? within(scope) : this.#attachment.route();
      if (!target && this.#held) return this.#held.run(statement);
      return runStatementIn(target ?? this.#attachment.current(), statement);
    } catch (error) {
      return Promise.reject(error);
    }
  };

  /** `undefined` leaves it to go on as any statement does, which for control in a transaction is a refusal. */
  #control(control: OrmControl): Promise<unknown> | undefined {
    const own = ownBlockOf(this.#attachment.current());
    const top = this.#levels.at(-1)?.block;
    if (control.command === 'BEGIN' || control.command === 'SAVEPOINT') {
      const [name, modes] = 'modes' in control ? [undefined, control.modes] : [control.name, {}];
      if (own && !own.lease) return this.#adopt(own, name, modes);
      const { scope } = this;
      if (name === undefined ? scope : !scope && !this.#attachment.route()?.transaction) return undefined;
      return this.#open(name, modes);
    }
    if ('modes' in control) {
      if (top) return this.#setModes(top, control.modes);
      return own?.lease === this ? Promise.resolve(own.check(control.modes)) : undefined;
    }

    const index = this.#levels.findLastIndex(({ name }) => name === control.name);
    const level = this.#levels[index];
    // The call's own savepoint, unless the name is that of a manual one which was opened inside it.
    const isOwn =
      own?.lease === this &&
      own.name === control.name &&
      (level?.block.scope?.transaction?.depth ?? -1) < (own.scope.transaction?.depth ?? 0);
    const ending = isOwn ? own : !level && control.name === undefined ? this.#own : undefined;
    if (ending) return this.#endOwn(ending, control.command === 'ROLLBACK');
    if (level) return this.#end(index, level, control.command === 'ROLLBACK');
    // ORMs roll back after a failed BEGIN or COMMIT too, and a second error would hide the first.
    return control.command === 'ROLLBACK' && control.name === undefined && this.#hasBegun
      ? Promise.resolve()
      : undefined;
  }

  #adopt(own: OwnBlock, name: string | undefined, modes: Modes): Promise<void> {
    own.check(modes);
    own.lease = this;
    own.name = name;
    this.#hasBegun = true;
    if (!this.scope || this.scope.hasEnded) this.#own = own;
    return Promise.resolve();
  }

  /** The block itself ends with the ORM's call. Only the manual savepoints that are left in it end here. */
  #endOwn(own: OwnBlock, rollsBack: boolean): Promise<unknown> {
    own.isRolledBack ||= rollsBack;
    const isInside = ({ block }: Level): boolean =>
      block.scope !== undefined && block.scope.call(() => own.scope.narrow() !== own.scope);
    const first = this.#levels.findIndex(isInside);
    const left = first < 0 ? [] : this.#levels.splice(first);
    return rollsBack ? (left[0]?.block.rollback(onRequest()) ?? Promise.resolve()) : commitAll(left);
  }

  #open(name: string | undefined, { isolation, readOnly, deferrable }: Modes): Promise<unknown> {
    const { scope } = this;
    const from = scope ? within(scope) : this.#attachment.current();
    const needsTransaction = name === undefined ? 'BEGIN' : 'SAVEPOINT';
    const level = {
      name,
      block: from.begin({ isolation, readOnly, needsTransaction, connect: this.connect }),
    };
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

  #end(index: number, { name, block }: Level, rollsBack: boolean): Promise<unknown> {
    const ended = this.#levels.splice(index);
    if (!rollsBack) return commitAll(ended);
    const undone = block.rollback(onRequest());
    if (name === undefined) return undone;
    return undone.then(() => (this.scope?.hasEnded ? undefined : this.#open(name, {})));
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
