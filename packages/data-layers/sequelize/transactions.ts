// Sequelize's `Transaction` objects, as handles on scopes. Its own begin and commit are not used: they send no RELEASE,
// and run after-commit hooks for a savepoint, and for a COMMIT that has failed.
import type { PgStatement, QueryConfig } from '#drivers/postgresql';
import { answerQuery, runUnlent } from '#pg';
import { type Attachment, type ManualBlock, type ManualOptions, type ScopeRef } from '#seam';
import { Rollback, type Transaction, TransactionUsageError } from 'aftercommit';
import { isolationOf, isPgError, newSlot, ownTransaction, runStatementIn, within } from '../orm/index.js';
import { type Instance, type NativeTransaction, type Options, setsOwnState } from './sequelize-insides.js';

/** What Sequelize takes for a pg client. What Sequelize itself sets on a connection must not cost the pool that. */
export function clientOf(sequelize: Instance, scope: () => ScopeRef, uuid?: string): object {
  const run = async (statement: PgStatement): Promise<unknown> =>
    (setsOwnState(sequelize, statement.payload as QueryConfig) ? runUnlent : runStatementIn)(
      scope(),
      statement,
    );
  return {
    uuid,
    query: (first: unknown, second: unknown, third: unknown) => answerQuery(run, first, second, third),
  };
}

export interface Transactions {
  /** Whether it is one of these, as opposed to one from before the attach. */
  owns(transaction: unknown): boolean;
  /** The scope for work with one of these, while it is open. */
  scopeOf(transaction: unknown): ScopeRef | undefined;
  /** The handle on `scope` that hooks get, for code that has passed none. */
  ambient(scope: ScopeRef | undefined): object | undefined;
  managed<T>(
    call: string,
    options: Options | undefined,
    callback: (transaction: object) => T,
  ): Promise<Awaited<T>>;
  manual(options: Options | undefined): Promise<object>;
}

export function transactionsOf(
  sequelize: Instance,
  attachment: Attachment,
  onReplica: ManualOptions['connect'],
): Transactions {
  const commitError = (error: Error): Error =>
    new sequelize.dialect.Query({}, sequelize, {}).formatError(
      Object.assign(error, { sql: 'COMMIT;' }),
      error.stack,
    );

  /** `ambient` stands for a block that Sequelize did not open, and takes late work as that block does. */
  type Form = 'ambient' | 'managed' | ManualBlock;

  class Handle extends sequelize.Sequelize.Transaction implements NativeTransaction {
    readonly #scope: ScopeRef;
    readonly #form: Form;
    /** Its manual savepoints. Programs leave them open, as committing one does nothing in Sequelize. */
    readonly #open = new Set<Handle>();
    #ended: 'commit' | 'rollback' | undefined = undefined;

    constructor(scope: ScopeRef, form: Form, options?: Options) {
      super(sequelize, options);
      this.#scope = scope;
      this.#form = form;
      this.connection = clientOf(sequelize, () => this.target(), this.id);
      const parent = options?.transaction;
      if (typeof form === 'object' && parent instanceof Handle) parent.#open.add(this);
    }

    get finished(): 'commit' | 'rollback' | undefined {
      if (this.#ended || this.#form === 'ambient' || !this.#scope.hasEnded) return this.#ended;
      return ['rolling back', 'rolled back'].includes(this.#scope.transaction?.state ?? '')
        ? 'rollback'
        : 'commit';
    }

    target(): ScopeRef {
      return this.#form === 'ambient' ? this.#scope.narrow() : within(this.#scope);
    }

    afterCommit(fn: (transaction: this) => unknown): void {
      if (typeof fn !== 'function') throw new Error('"fn" must be a function');
      void this.#scope.narrow().transaction?.afterCommit(() => fn.call(this, this));
    }

    async commit(): Promise<void> {
      const block = this.#form;
      if (this.finished && (this.#ended || typeof block !== 'object')) throw this.finishedError('committed');
      if (typeof block !== 'object') throw byHandError('commit');
      this.#ended = 'commit';
      try {
        await this.releaseSavepoints();
        await block.commit();
      } catch (error) {
        await block.rollback(error);
        throw isPgError(error) ? commitError(error) : error;
      }
    }

    async rollback(): Promise<void> {
      const block = this.#form;
      if (block === 'ambient') throw byHandError('rollback');
      if (this.#ended || this.finished === 'commit') throw this.finishedError('rolled back');
      this.#ended = 'rollback';
      if (block !== 'managed') await block.rollback(new Rollback('The work was rolled back by rollback().'));
    }

    async releaseSavepoints(): Promise<void> {
      for (const savepoint of this.#open) if (!savepoint.finished) await savepoint.commit();
    }

    finishedError(what: string): Error {
      return new Error(
        `Transaction cannot be ${what} because it has been finished with state: ${this.finished}`,
      );
    }
  }

  const byHandError = (method: string): TransactionUsageError =>
    new TransactionUsageError(
      `${method}() was refused, because this transaction ends with its callback. Return from that to commit, or ` +
        'throw to roll back.',
    );

  function planOf(options: Options | undefined) {
    const parent = options?.transaction;
    const from = parent instanceof Handle ? parent.target() : attachment.current();
    const usesReplica = options?.readOnly && !from.transaction && !attachment.isSubstituted;
    const level = options?.isolationLevel ?? (from.transaction ? null : sequelize.options.isolationLevel);
    return { from, isolation: isolationOf(level), connect: usesReplica ? onReplica : undefined };
  }

  const ambients = newSlot<Transaction, Handle>();
  return {
    owns: (transaction) => transaction instanceof Handle,
    scopeOf: (transaction) =>
      transaction instanceof Handle && !transaction.finished ? transaction.target() : undefined,

    ambient(scope) {
      if (!scope?.transaction) return undefined;
      let handle = ambients.get(scope.transaction);
      if (!handle) ambients.set(scope.transaction, (handle = new Handle(scope, 'ambient')));
      return handle;
    },

    managed: (call, options, callback) =>
      ownTransaction(attachment, { ...planOf(options), call, commitError }, async (scope) => {
        const handle = new Handle(scope, 'managed', options);
        if (options?.deferrable) await handle.setDeferrable();
        const value = await callback(handle);
        if (handle.finished === 'rollback' && !scope.hasEnded) throw handle.finishedError('committed');
        await handle.releaseSavepoints();
        return value;
      }) as Promise<never>,

    async manual(options) {
      const { from, ...plan } = planOf(options);
      const block = from.begin({ ...plan, needsTransaction: 'sequelize.transaction' });
      const scope = await block.opened;
      const handle = new Handle(scope, block, options);
      try {
        if (options?.deferrable) await scope.enter(() => handle.setDeferrable());
      } catch (error) {
        await block.rollback(error);
        throw error;
      }
      return handle;
    },
  };
}
