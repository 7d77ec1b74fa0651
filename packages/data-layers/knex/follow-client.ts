import type { Transform } from 'node:stream';
import { override, rethrowWithCallers, type ScopeRef } from '#seam';
import type { Binding } from './binding.js';
import { type NativeClient, DeferredConnection } from './dialect.js';
import { unhookedAcquire } from './host.js';
import type { Builder, KnexClient, QueryObject, Runner } from './knex-insides.js';

export function nativeOf(client: KnexClient, methods: KnexClient = client): NativeClient {
  return {
    query: methods.query.bind(client),
    stream: methods.stream.bind(client),
    acquireConnection: methods.acquireConnection.bind(client),
    releaseConnection: methods.releaseConnection.bind(client),
  };
}

/** knex gives up on a `.timeout()` by itself, and the transaction must learn of it. */
function watchTimeout(runner: Runner, deferred: DeferredConnection): void {
  const query = runner.query.bind(runner);
  runner.query = (compiled) =>
    query(compiled).catch((error: unknown) => {
      const timedOut = error instanceof Error && error.name === 'KnexTimeoutError';
      if (timedOut && deferred.statement) deferred.scope.abandon(deferred.statement, error);
      throw error;
    });
}

/** A builder emits `query` before its statement has a connection. The event is held until it can name that. */
function holdQueryEvent(runner: Runner, builder: Builder, deferred: DeferredConnection): void {
  const query = runner.query.bind(runner);
  runner.query = (compiled) => {
    const restore = override(builder, {
      emit(event: string, data: object): void {
        restore();
        deferred.onTurn = (__knexUid) => {
          deferred.onTurn = undefined;
          builder.emit(event, { ...data, __knexUid });
        };
      },
    });
    return query(compiled);
  };
}

/** With a deferred connection, knex compiles at once, and would emit a failure to do so before anyone can listen. */
function streamDeferred(this: Runner, ...args: unknown[]): unknown {
  const ensureConnection = this.ensureConnection.bind(this);
  this.ensureConnection = (run, params) => {
    const postpone = (error: Error): unknown => params.stream.destroy(error);
    params.stream.on('error', postpone);
    const started = ensureConnection(run, params);
    params.stream.off('error', postpone);
    return started;
  };
  return (Object.getPrototypeOf(this) as Runner).stream.apply(this, args);
}

type NewRunner = KnexClient['runner'];

/** A `runner` that the program sets later goes below our hook too, and is still there after `unhook`. */
function watchRunner(
  client: KnexClient,
  hook: (below: NewRunner) => NewRunner,
): (unhook: () => void) => void {
  let runner: NewRunner = Reflect.get(client, 'runner');
  let assigned: NewRunner | undefined;
  override(client, {
    get runner() {
      return runner;
    },
    set runner(value: NewRunner) {
      runner = hook((assigned = value));
    },
  });
  return (unhook) => {
    unhook();
    if (assigned) client.runner = assigned;
  };
}

/** Sends a client's work to whichever scope `route` gives when it runs; with none, to the pool. */
export function followClient(
  { attachment, dialect }: Binding,
  client: KnexClient,
  native: NativeClient,
  route: () => ScopeRef | undefined,
): () => void {
  const cancelQuery = client.cancelQuery.bind(client);

  const following =
    (newRunner: NewRunner) =>
    (builder: Builder): Runner => {
      let runner = newRunner.call(client, builder);
      const scope = route();
      if (!scope) return runner;
      // The program sends it elsewhere, say to a replica. As for a `trx`, that does not hold in a transaction.
      if (runner.client !== client) {
        runner = (Object.getPrototypeOf(client) as KnexClient).runner.call(client, builder);
      }
      if (runner.connection instanceof DeferredConnection) return runner;
      const deferred = (runner.connection = new DeferredConnection(scope));
      runner.stream = streamDeferred;
      if (builder._timeout) watchTimeout(runner, deferred);
      if (builder.listenerCount('query') > 0) holdQueryEvent(runner, builder, deferred);
      return runner;
    };

  const acquireConnection = (): Promise<object> => {
    const scope = route();
    if (scope) return dialect.lend(scope);
    return attachment.borrow(native.acquireConnection, native.releaseConnection);
  };
  if (!client.transacting) unhookedAcquire.set(acquireConnection, native.acquireConnection);

  const undo = override(client, {
    ...dialect.clientMembers?.(client),

    runner: following(Reflect.get(client, 'runner')),

    query(connection: object, query: QueryObject | string): Promise<unknown> {
      if (!(connection instanceof DeferredConnection)) return native.query(connection, query);
      const answer = dialect.query(native, connection, typeof query === 'string' ? { sql: query } : query);
      return connection.scope.hasEnded ? answer.catch(rethrowWithCallers) : answer;
    },

    stream: (
      connection: object,
      query: QueryObject,
      stream: Transform,
      options: unknown,
    ): Promise<unknown> =>
      connection instanceof DeferredConnection
        ? dialect.stream(native, connection, query, stream, options)
        : native.stream(connection, query, stream, options),

    acquireConnection,

    releaseConnection: (connection: object): Promise<void> =>
      connection instanceof DeferredConnection || dialect.takeBack(connection)
        ? Promise.resolve()
        : native.releaseConnection(connection),

    // The core cancels a statement that has timed out, which knex could not do for one that still waits.
    cancelQuery: (connection: object): Promise<unknown> =>
      connection instanceof DeferredConnection ? Promise.resolve() : cancelQuery(connection),
  });
  if (client.transacting) return undo;
  const unwatch = watchRunner(client, following);
  return () => unwatch(undo);
}
