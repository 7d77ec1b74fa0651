// Prisma's driver adapter: where its statements, and its BEGIN, COMMIT and ROLLBACK, leave for the pool.
import type { PoolClient, QueryConfig } from '#drivers/postgresql';
import { attachmentOfPool } from '#pg';
import { type Attachment, override, type ScopeRef } from '#seam';
import { Rollback, type Transaction } from 'aftercommit';
import { isolationOf, runIn, type Slot, within } from '../orm/index.js';
import type { Adapter, Queryable } from './prisma-insides.js';

type End = (commits: boolean) => unknown;

/** The blocks of `$transaction` that Prisma is about to start, with what to do if it rolls one back. */
export type Starting = Slot<Transaction, () => void>;

/** With this, Prisma calls `commit` and `rollback`, and sends no SQL for them. */
const TRANSACTION_OPTIONS = { usePhantomQuery: true };

/** Prisma keeps its last hundred transactions, so one that has ended lets go of `end`, and of all that this holds. */
function transactionIn(adapter: Adapter, scope: ScopeRef, end: End | undefined): object {
  const finish = async (commits: boolean): Promise<unknown> => {
    const ending = end;
    end = undefined;
    return ending?.(commits);
  };
  const client: Queryable = { query: (config) => runIn(within(scope), config) };
  const own = {
    client,
    options: TRANSACTION_OPTIONS,
    commit: () => finish(true),
    rollback: () => finish(false),
  };
  return Object.assign(Object.create(adapter) as object, own);
}

export function followAdapter(attachment: Attachment, adapter: Adapter, starting: Starting): () => void {
  const { client: pool, startTransaction: native } = adapter;
  /** Code that a transaction waits for, outside it, goes through the core too, which sees a pool's deadlock. */
  const route = (): ScopeRef | undefined =>
    attachment.route() ?? (attachment.caller() && attachment.current());

  function query(config: QueryConfig): unknown {
    const scope = route();
    return scope ? runIn(scope, config) : pool.query(config);
  }

  /** A nested write or a batch of lookups, which Prisma begins and ends by itself. */
  async function startImplicit(from: ScopeRef, level: string | undefined): Promise<object> {
    const isolation = from.transaction ? undefined : isolationOf(level);
    const block = from.begin({ isolation, bare: true, needsTransaction: 'A nested write or batch' });
    const scope = await block.opened;
    try {
      await scope.connect();
    } catch (error) {
      await block.rollback(error);
      adapter.onError(error);
    }
    return transactionIn(adapter, scope, (commits) =>
      commits
        ? block.commit().catch((error: unknown) => adapter.onError(error))
        : block.rollback(new Rollback('The work was rolled back by Prisma.')),
    );
  }

  async function startOwn(scope: ScopeRef, onRollback: () => void): Promise<object> {
    // Prisma's maxWait is the time that this takes.
    await scope.connect().catch((error: unknown) => adapter.onError(error));
    return transactionIn(adapter, scope, (commits) => commits || onRollback());
  }

  function startTransaction(level: string | undefined): Promise<object> {
    const scope = route();
    if (!scope) return native.call(adapter, level);
    const onRollback = scope.transaction && starting.get(scope.transaction);
    if (!onRollback) return startImplicit(scope, level);
    starting.set(scope.transaction, undefined);
    return startOwn(scope, onRollback);
  }

  /** For a nested write outside any transaction. No code of the program's runs between its BEGIN and COMMIT. */
  async function connect(): Promise<PoolClient> {
    const taken = (await pool.connect()) as PoolClient;
    attachmentOfPool(pool)?.unseen.exempt(taken);
    return taken;
  }

  // A transaction inherits from the adapter, and has a client of its own.
  return override(adapter, { client: { query, connect }, startTransaction });
}
