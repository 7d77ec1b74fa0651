import {
  addCallers,
  currentFrame,
  type Frame,
  ignore,
  type ManualBlock,
  type ManualOptions,
  nextTurn,
  override,
  type ScopeRef,
} from '#seam';
import {
  CommitUnknownError,
  type Isolation,
  Rollback,
  type TransactionOptions,
  TransactionUsageError,
} from 'aftercommit';
import type { Binding } from './binding.js';
import { emitters } from './control-events.js';
import { DeferredConnection } from './dialect.js';
import { endedError, refusing } from './ended-scope.js';
import { followExecution } from './execution-promise.js';
import { followClient, nativeOf } from './follow-client.js';
import type {
  Container,
  Context,
  KnexClient,
  KnexInstance,
  KnexTransaction,
  TransactionConfig,
  Transactor,
} from './knex-insides.js';
import { handOver, scopeForTrx } from './manual-savepoint.js';
import { currentOf, isInside, OldTransaction, routeOf } from './old-transaction.js';
import { runContainer } from './run-container.js';
import { turnAmongSiblings } from './sibling-order.js';

const SCOPE = Symbol.for('aftercommit.knex.scope');

/** The scope behind a `trx` that an attached knex has made. */
export function scopeOf(trx: unknown): ScopeRef | undefined {
  return (trx as { [SCOPE]?: ScopeRef } | null | undefined)?.[SCOPE];
}

function optionsOf({ isolationLevel, readOnly }: KnexTransaction): TransactionOptions {
  if (isolationLevel === 'snapshot') {
    throw new TypeError("db.transaction: isolationLevel 'snapshot' is not supported. Use 'repeatable read'.");
  }
  // The standard lets a server give more isolation than is asked for.
  const isolation = isolationLevel === 'read uncommitted' ? 'read committed' : isolationLevel;
  return { isolation: isolation as Isolation | undefined, readOnly: Boolean(readOnly) };
}

function followTransactor(
  binding: Binding,
  trx: Transactor,
  scope: ScopeRef,
  around: Frame | undefined,
): void {
  const { client } = trx;
  const route = (): ScopeRef =>
    OldTransaction.isReleasedByHand(scope) ? refusing(scope) : scopeForTrx(scope);
  if (scope.outermost && scope.outermost === scope.transaction) emitters.set(scope.outermost, client);
  // The client's own `query` and `stream` only admit the connection that knex thinks it has.
  followClient(binding, client, nativeOf(client, Object.getPrototypeOf(client) as KnexClient), route);
  followTransactions(binding, trx, route);
  followExecution(trx, around, () => isInside(binding.attachment, scope));
  const wasAskedToEnd = trx.isCompleted.bind(trx);
  override(trx, { [SCOPE]: scope, isCompleted: () => scope.hasEnded || wasAskedToEnd() });
}

/** The errors of pg and mysql2, as opposed to the program's own, which are left as they are. */
const isFromServer = (error: unknown): boolean =>
  error instanceof CommitUnknownError ||
  (error instanceof Error && ('severity' in error || 'sqlState' in error));

/** How a block of knex's comes about. */
interface Form {
  readonly isManual?: boolean;
  /** It is a savepoint that `trx.transaction` has asked for. */
  readonly outer?: KnexTransaction | null | undefined;
  /** Inside a transaction too, it takes a connection of its own. */
  readonly connection?: Pick<ManualOptions, 'independent' | 'ownConnection'> | undefined;
  /** Plain `db` stays on the pool inside it. */
  readonly keepsDbOut?: boolean;
}

/** Set while `bridge` calls `client.transaction`, whose hook must then let the call through. */
let isBridging = false;

function newTransaction(
  client: KnexClient,
  container: Container,
  config: TransactionConfig,
): KnexTransaction {
  isBridging = true;
  try {
    return client.transaction(container, config);
  } finally {
    isBridging = false;
  }
}

/**
 * Lets knex build its own transaction and `trx`, and takes over only where they would touch a connection:
 * the block lasts from knex's BEGIN until it calls for COMMIT or ROLLBACK.
 */
function bridge(
  binding: Binding,
  client: KnexClient,
  from: ScopeRef,
  container: Container,
  config: TransactionConfig,
  { isManual, outer = null, connection, keepsDbOut = false }: Form,
): KnexTransaction {
  const { attachment } = binding;
  const frame = currentFrame();
  const around = currentOf(attachment);
  let old: OldTransaction | undefined;
  let isOver = false;
  /** Follows `trx.executionPromise`, whose handlers run before `trx.commit()` or `trx.rollback()` resolves. */
  let executed: Promise<unknown> | undefined;
  let wasAskedToCommit = false;
  let callbackGoesOn = false;
  let quietRollback: Rollback | undefined;
  let scope: ScopeRef | undefined;

  const transaction = newTransaction(
    client,
    (trx) => {
      if (scope) followTransactor(binding, trx, scope, frame);
      return runContainer(container, trx, () => (isOver = true));
    },
    config,
  );

  /** An end from outside does not count: code that is still running inside knows nothing of it, and stays refused. */
  const noteEnd = (how: 'commit' | 'rollback'): void => {
    callbackGoesOn ||= !isOver && !isManual;
    if (!isOver && scope && isInside(attachment, scope)) old?.endByHand(how);
    isOver = true;
  };

  /** A rollback that was asked for with no error ends knex's transaction without one. */
  const unlessQuiet = (error: unknown): void => {
    if (!quietRollback || error !== quietRollback) throw error;
  };

  /** knex's own ways to end a transaction, which it cannot call before `start`. */
  const endingsOf = (block: ManualBlock): object => {
    const commit = (_connection: unknown, value: unknown): Promise<unknown> => {
      noteEnd('commit');
      wasAskedToCommit = true;
      transaction._completed = true;
      // knex resolves this even when COMMIT fails, which in the manual form would hide lost data.
      const committed: Promise<unknown> = block
        .commit(value)
        .finally(() => executed)
        .then(
          () => {
            const command = transaction.outerTx ? 'RELEASE' : 'COMMIT';
            return { sql: `${command};`, response: { command } };
          },
          (error: unknown) => {
            if (isFromServer(error)) addCallers(error);
            // Only now, as V8 finds the callers of a promise that has one handler alone.
            committed.catch(ignore);
            throw error;
          },
        );
      return committed;
    };
    const rollback = async (_connection: unknown, error: unknown): Promise<unknown> => {
      noteEnd('rollback');
      transaction._completed = true;
      if (error === undefined && transaction.doNotRejectOnRollback) {
        await block.rollback((quietRollback ??= new Rollback('The work was rolled back by trx.rollback().')));
        await executed;
        return undefined;
      }
      await block.rollback(
        error === undefined ? new Error('Transaction rejected with non-error: undefined') : error,
      );
      await executed;
      return { sql: 'ROLLBACK', response: { command: 'ROLLBACK' } };
    };
    return { commit, release: commit, rollback, rollbackTo: rollback };
  };

  const acquireConnection: KnexTransaction['acquireConnection'] = async (_config, start) => {
    if (transaction.client.pool !== client.pool) {
      throw new TransactionUsageError(
        'db.transaction did not run, because the attached knex hands its transactions to another client. ' +
          'Attach the knex of that client instead.',
      );
    }
    const options = { ...optionsOf(transaction), ...connection, needsTransaction: 'db.transaction' };
    const { ended } = from.begin(options, (opened, block) => {
      scope = opened;
      old = new OldTransaction(opened, from, around, keepsDbOut);
      void Object.assign(transaction, endingsOf(block));
      // Before the end, only a failure to build `trx` settles this.
      const run = (): void => {
        executed = start(new DeferredConnection(opened)).catch((error: unknown) => block.rollback(error));
      };
      const parent = outer && !isManual ? from.transaction : undefined;
      const turn = parent && turnAmongSiblings(parent, block.ended, attachment.waitLimit);
      if (turn) void turn.then(() => (opened.hasEnded ? block.rollback(endedError()) : run()));
      else run();
    });
    try {
      const value = await ended.catch(unlessQuiet);
      transaction._resolver?.(value);
      return value;
    } catch (error) {
      transaction._rejecter?.(error);
      throw wasAskedToCommit && isFromServer(error) ? addCallers(error) : error;
    } finally {
      // As on knex, the code after an end by hand resumes before the caller of `db.transaction` does.
      if (callbackGoesOn) await nextTurn();
    }
  };

  const begin = (): Promise<void> => Promise.resolve();
  // knex would queue it behind its siblings, where no wait is watched, so it learns its outer only now.
  return Object.assign(transaction, { acquireConnection, begin, savepoint: begin, outerTx: outer });
}

/** `await db.transaction()`, or with `outer`, `await trx.transaction()`. */
function openManual(
  binding: Binding,
  client: KnexClient,
  from: ScopeRef,
  config: TransactionConfig,
  outer: KnexTransaction | null,
): Promise<Transactor> {
  const { attachment, options } = binding;
  const scope = routeOf(attachment);
  const nests =
    outer !== null || (options.manualTransactions === 'nested' && scope?.transaction !== undefined);
  if (!nests && scope?.outermost?.state === 'open') binding.warnOfManualTransaction();
  // Its caller may hold a lock that it needs, and the server cannot see that they wait for each other.
  const independent = attachment.route()?.outermost?.state === 'open';
  const form = {
    isManual: true,
    outer,
    connection: nests ? undefined : { ownConnection: true, independent },
    keepsDbOut: nests && options.existingTransactions === 'explicit' && !scope?.transaction,
  };
  const opening = new Promise<Transactor>((resolve, reject) => {
    bridge(binding, client, from, resolve, config, form).then(undefined, reject);
  });
  return nests ? handOver(from, opening, scopeOf) : opening;
}

/** Makes `db.transaction`, or `trx.transaction`, open a block from the scope that `route` gives. */
export function followTransactions(
  binding: Binding,
  { client, context }: KnexInstance,
  route: () => ScopeRef | undefined,
): () => void {
  const keepsDbOut = binding.options.existingTransactions === 'explicit';
  const nativeOfContext = context._transaction.bind(context);
  const _transaction: Context['_transaction'] = (container, config, outer = null) => {
    const from = route();
    if (!from || (config.connection && !outer)) return nativeOfContext(container, config, outer);
    if (!container) return openManual(binding, client, from, config, outer);
    return bridge(binding, client, from, container, config, { outer, keepsDbOut });
  };

  // knex also calls this on an object derived from the client, which must stay `this`.
  const native = Reflect.get(client, 'transaction');
  function transaction(
    this: KnexClient,
    container: Container,
    config: TransactionConfig = { doNotRejectOnRollback: true },
    outer?: KnexTransaction | null,
  ): KnexTransaction {
    // knex rebuilds a SQLite table in a transaction on its runner's connection. On a deferred one, that is a savepoint.
    if (config.connection instanceof DeferredConnection && !isBridging) {
      const nested = { ...config, connection: undefined, enforceForeignCheck: null };
      // knex turns the config's `wrapIdentifier` off around a statement, which here may wait or be refused.
      const copy = Object.create(client, { config: { value: { ...client.config } } }) as KnexClient;
      return bridge(binding, copy, config.connection.scope.narrow(), container, nested, {});
    }
    // Otherwise it is another knex, which routes its transactions to this client.
    const from = isBridging || config.connection ? undefined : route();
    if (!from) return native.call(this, container, config, outer);
    return bridge(binding, client, from, container, config, { outer, keepsDbOut });
  }

  const undos = [override(context, { _transaction }), override(client, { transaction })];
  return () => {
    for (const undo of undos) undo();
  };
}
