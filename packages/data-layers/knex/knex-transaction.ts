import { ignore, type ManualBlock, override, type ScopeRef } from '#seam';
import { type Isolation, Rollback, type TransactionOptions } from 'aftercommit';
import { emitters } from './control-events.js';
import { DeferredConnection } from './dialect.js';
import { type Binding, followClient, nativeOf } from './follow-client.js';
import type {
  Container,
  Context,
  KnexClient,
  KnexInstance,
  KnexTransaction,
  TransactionConfig,
  Transactor,
} from './knex-insides.js';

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

function followTransactor(binding: Binding, trx: Transactor, scope: ScopeRef): void {
  const { client } = trx;
  const route = (): ScopeRef => scope.narrow();
  if (scope.outermost && scope.outermost === scope.transaction) emitters.set(scope.outermost, client);
  // The client's own `query` and `stream` only admit the connection that knex thinks it has.
  followClient(binding, client, nativeOf(client, Object.getPrototypeOf(client) as KnexClient), route);
  followTransactions(binding, trx, route);
  const wasAskedToEnd = trx.isCompleted.bind(trx);
  override(trx, { [SCOPE]: scope, isCompleted: () => scope.hasEnded || wasAskedToEnd() });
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
  ownConnection: boolean,
): KnexTransaction {
  let quietRollback: Rollback | undefined;
  let scope: ScopeRef | undefined;

  const transaction = client.transaction((trx) => {
    if (scope) followTransactor(binding, trx, scope);
    return container(trx);
  }, config);

  /** A rollback that was asked for with no error ends knex's transaction without one. */
  const unlessQuiet = (error: unknown): void => {
    if (!quietRollback || error !== quietRollback) throw error;
  };

  /** knex's own ways to end a transaction, which it cannot call before `start`. */
  const endingsOf = (block: ManualBlock): object => {
    const commit = (_connection: unknown, value: unknown): Promise<unknown> => {
      transaction._completed = true;
      // knex resolves this even when COMMIT fails, which in the manual form would hide lost data.
      const committed = block.commit(value).then(() => {
        const command = transaction.outerTx ? 'RELEASE' : 'COMMIT';
        return { sql: `${command};`, response: { command } };
      });
      committed.catch(ignore);
      return committed;
    };
    const rollback = async (_connection: unknown, error: unknown): Promise<unknown> => {
      transaction._completed = true;
      if (error === undefined && transaction.doNotRejectOnRollback) {
        return block.rollback(
          (quietRollback ??= new Rollback('The work was rolled back by trx.rollback().')),
        );
      }
      await block.rollback(
        error === undefined ? new Error('Transaction rejected with non-error: undefined') : error,
      );
      return { sql: 'ROLLBACK', response: { command: 'ROLLBACK' } };
    };
    return { commit, release: commit, rollback, rollbackTo: rollback };
  };

  const acquireConnection: KnexTransaction['acquireConnection'] = async (_config, start) => {
    const options = { ...optionsOf(transaction), ownConnection, needsTransaction: 'db.transaction' };
    const { ended } = from.begin(options, (opened, block) => {
      scope = opened;
      void Object.assign(transaction, endingsOf(block));
      // Before the end, only a failure to build `trx` settles this.
      start(new DeferredConnection(opened)).catch((error: unknown) => block.rollback(error));
    });
    const ending = ended.catch(unlessQuiet);
    ending.then(
      (value) => transaction._resolver?.(value),
      (error: unknown) => transaction._rejecter?.(error),
    );
    return ending;
  };

  const begin = (): Promise<void> => Promise.resolve();
  return Object.assign(transaction, { acquireConnection, begin, savepoint: begin });
}

/** Makes `db.transaction`, or `trx.transaction`, open a block from the scope that `route` gives. */
export function followTransactions(
  binding: Binding,
  db: KnexInstance,
  route: () => ScopeRef | undefined,
): () => void {
  const native = db.context._transaction.bind(db.context);
  const _transaction: Context['_transaction'] = (container, config, outer = null) => {
    const from = route();
    if (!from || (config.connection && !outer)) return native(container, config, outer);
    const open = (given: Container, ownConnection: boolean): KnexTransaction =>
      // knex would queue it behind its siblings, where no wait is watched, so it learns its outer afterwards.
      Object.assign(bridge(binding, db.client, from, given, config, ownConnection), { outerTx: outer });
    if (container) return open(container, false);
    return new Promise((resolve, reject) => void open(resolve, outer === null).then(undefined, reject));
  };
  const undos = [override(db.context, { _transaction }), followOwnTransactions(binding, db.client)];
  return () => {
    for (const undo of undos) undo();
  };
}

/** knex rebuilds a SQLite table in a transaction on its runner's connection. On a deferred connection, that is a savepoint. */
function followOwnTransactions(binding: Binding, client: KnexClient): () => void {
  // It calls this on an object derived from the client, which must stay `this`.
  const native = Reflect.get(client, 'transaction');
  return override(client, {
    transaction(this: KnexClient, container: Container, config?: TransactionConfig, outer?: KnexTransaction) {
      if (!(config?.connection instanceof DeferredConnection))
        return native.call(this, container, config, outer);
      const nested = { ...config, connection: undefined, enforceForeignCheck: null };
      // knex turns the config's `wrapIdentifier` off around a statement, which here may wait or be refused.
      const copy = Object.create(client, { config: { value: { ...client.config } } }) as KnexClient;
      return bridge(binding, copy, config.connection.scope.narrow(), container, nested, false);
    },
  });
}
