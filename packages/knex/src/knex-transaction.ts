import { deferred, ignore, override, type Session } from '#core';
import { type Isolation, Rollback, type TransactionOptions } from 'aftercommit';
import { emitters } from './control-events.js';
import { Ticket } from './dialect.js';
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

const SESSION = Symbol.for('aftercommit.knex.session');
const ONCE = { attempts: 1 };

/** The scope behind a `trx` that an attached knex has made. */
export function sessionOf(trx: unknown): Session | undefined {
  return (trx as { [SESSION]?: Session } | null | undefined)?.[SESSION];
}

function optionsOf({ isolationLevel, readOnly }: KnexTransaction): TransactionOptions {
  if (isolationLevel === 'snapshot') {
    throw new TypeError("db.transaction: isolationLevel 'snapshot' is not supported. Use 'repeatable read'.");
  }
  // The standard lets a server give more isolation than is asked for.
  const isolation = isolationLevel === 'read uncommitted' ? 'read committed' : isolationLevel;
  // Code that was written for knex does not expect to run twice.
  return { isolation: isolation as Isolation | undefined, readOnly: Boolean(readOnly), retry: ONCE };
}

function followTransactor(binding: Binding, trx: Transactor, session: Session): void {
  const { client } = trx;
  const route = (): Session => session.narrow();
  if (session.outermost && session.outermost === session.transaction) emitters.set(session.outermost, client);
  // The client's own `query` and `stream` only admit the connection that knex thinks it has.
  followClient(binding, client, nativeOf(client, Object.getPrototypeOf(client) as KnexClient), route);
  followTransactions(binding, trx, route);
  const wasAskedToEnd = trx.isCompleted.bind(trx);
  override(trx, { [SESSION]: session, isCompleted: () => session.hasEnded || wasAskedToEnd() });
}

/**
 * Lets knex build its own transaction and `trx`, and takes over only where they would touch a connection:
 * the block lasts from knex's BEGIN until it calls for COMMIT or ROLLBACK.
 */
function bridge(
  binding: Binding,
  client: KnexClient,
  from: Session,
  container: Container,
  config: TransactionConfig,
  ownConnection: boolean,
): KnexTransaction {
  const body = deferred<unknown>();
  const ending = deferred<unknown>();
  let quietRollback: Rollback | undefined;
  let session: Session | undefined;

  const transaction = client.transaction((trx) => {
    if (session) followTransactor(binding, trx, session);
    return container(trx);
  }, config);

  const begin = (): Promise<void> => Promise.resolve();
  const commit = (_connection: unknown, value: unknown): Promise<unknown> => {
    transaction._completed = true;
    body.resolve(value);
    // knex resolves this even when COMMIT fails, which in the manual form would hide lost data.
    const committed = ending.promise.then(() => {
      if (quietRollback && session?.transaction?.state === 'rolled back') throw quietRollback;
      const command = transaction.outerTx ? 'RELEASE' : 'COMMIT';
      return { sql: `${command};`, response: { command } };
    });
    committed.catch(ignore);
    return committed;
  };
  const rollback = (_connection: unknown, error: unknown): Promise<unknown> => {
    transaction._completed = true;
    if (error !== undefined) body.reject(error);
    else if (!transaction.doNotRejectOnRollback) {
      body.reject(new Error('Transaction rejected with non-error: undefined'));
    } else body.reject((quietRollback ??= new Rollback('The work was rolled back by trx.rollback().')));
    const quiet = error === undefined && transaction.doNotRejectOnRollback;
    const rolledBack = (): unknown =>
      quiet ? undefined : { sql: 'ROLLBACK', response: { command: 'ROLLBACK' } };
    return ending.promise.then(rolledBack, rolledBack);
  };
  const acquireConnection: KnexTransaction['acquireConnection'] = async (_config, start) => {
    const run = (opened: Session): Promise<unknown> => {
      session = opened;
      // Before the end, only a failure to build `trx` settles this.
      start(new Ticket(opened)).catch(body.reject);
      return body.promise;
    };
    const plan = { ownConnection, needsTransaction: 'db.transaction' };
    ending.resolve(
      from.nest(run, optionsOf(transaction), plan).catch((error: unknown) => {
        if (!quietRollback || error !== quietRollback) throw error;
      }),
    );
    ending.promise.then(
      (value) => transaction._resolver?.(value),
      (error: unknown) => transaction._rejecter?.(error),
    );
    return ending.promise;
  };

  body.promise.catch(ignore);
  return Object.assign(transaction, {
    acquireConnection,
    begin,
    savepoint: begin,
    commit,
    release: commit,
    rollback,
    rollbackTo: rollback,
  });
}

/** Makes `db.transaction`, or `trx.transaction`, open a block from the session that `route` gives. */
export function followTransactions(
  binding: Binding,
  db: KnexInstance,
  route: () => Session | undefined,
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

/** knex rebuilds a SQLite table in a transaction on its runner's connection. On a ticket, that is a savepoint. */
function followOwnTransactions(binding: Binding, client: KnexClient): () => void {
  // It calls this on an object derived from the client, which must stay `this`.
  const native = Reflect.get(client, 'transaction');
  return override(client, {
    transaction(this: KnexClient, container: Container, config?: TransactionConfig, outer?: KnexTransaction) {
      if (!(config?.connection instanceof Ticket)) return native.call(this, container, config, outer);
      const nested = { ...config, connection: undefined, enforceForeignCheck: null };
      // knex turns the config's `wrapIdentifier` off around a statement, which here may wait or be refused.
      const copy = Object.create(client, { config: { value: { ...client.config } } }) as KnexClient;
      return bridge(binding, copy, config.connection.session.narrow(), container, nested, false);
    },
  });
}
