import type { Transform } from 'node:stream';
import { type Attachment, override, type ScopeRef } from '#seam';
import { type Dialect, type NativeClient, DeferredConnection } from './dialect.js';
import type { Builder, KnexClient, QueryObject, Runner } from './knex-insides.js';

export interface Binding {
  readonly attachment: Attachment;
  readonly dialect: Dialect;
}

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

/** Sends a client's work to whichever scope `route` gives when it runs; with none, to the pool. */
export function followClient(
  { attachment, dialect }: Binding,
  client: KnexClient,
  native: NativeClient,
  route: () => ScopeRef | undefined,
): () => void {
  const newRunner = client.runner.bind(client);
  const cancelQuery = client.cancelQuery.bind(client);

  return override(client, {
    runner(builder: Builder): Runner {
      const runner = newRunner(builder);
      const scope = route();
      if (!scope) return runner;
      const deferred = (runner.connection = new DeferredConnection(scope));
      runner.stream = streamDeferred;
      if (builder._timeout) watchTimeout(runner, deferred);
      return runner;
    },

    query: (connection: object, query: QueryObject | string): Promise<unknown> =>
      connection instanceof DeferredConnection
        ? dialect.query(native, connection, typeof query === 'string' ? { sql: query } : query)
        : native.query(connection, query),

    stream: (
      connection: object,
      query: QueryObject,
      stream: Transform,
      options: unknown,
    ): Promise<unknown> =>
      connection instanceof DeferredConnection
        ? dialect.stream(native, connection, query, stream, options)
        : native.stream(connection, query, stream, options),

    acquireConnection(): Promise<object> {
      const scope = route();
      if (scope) return dialect.lend(scope);
      return attachment.borrow(native.acquireConnection, native.releaseConnection);
    },

    releaseConnection: (connection: object): Promise<void> =>
      connection instanceof DeferredConnection || dialect.takeBack(connection)
        ? Promise.resolve()
        : native.releaseConnection(connection),

    // The core cancels a statement that has timed out, which knex could not do for one that still waits.
    cancelQuery: (connection: object): Promise<unknown> =>
      connection instanceof DeferredConnection ? Promise.resolve() : cancelQuery(connection),
  });
}
