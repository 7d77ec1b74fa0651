import type { Transform } from 'node:stream';
import { type Engine, override, type Session } from '#core';
import { type Dialect, type NativeClient, Ticket } from './dialect.js';
import type { Builder, KnexClient, QueryObject, Runner } from './knex-insides.js';

export interface Binding {
  readonly engine: Engine;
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
function watchTimeout(runner: Runner, ticket: Ticket): void {
  const query = runner.query.bind(runner);
  runner.query = (compiled) =>
    query(compiled).catch((error: unknown) => {
      const timedOut = error instanceof Error && error.name === 'KnexTimeoutError';
      if (timedOut && ticket.statement) ticket.session.abandon(ticket.statement, error);
      throw error;
    });
}

/** With a ticket, knex compiles at once, and would emit a failure to do so before anyone can listen. */
function streamByTicket(this: Runner, ...args: unknown[]): unknown {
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

/** Sends a client's work to whichever session `route` gives when it runs; with none, to the pool. */
export function followClient(
  { engine, dialect }: Binding,
  client: KnexClient,
  native: NativeClient,
  route: () => Session | undefined,
): () => void {
  const newRunner = client.runner.bind(client);
  const cancelQuery = client.cancelQuery.bind(client);

  return override(client, {
    runner(builder: Builder): Runner {
      const runner = newRunner(builder);
      const session = route();
      if (!session) return runner;
      const ticket = (runner.connection = new Ticket(session));
      runner.stream = streamByTicket;
      if (builder._timeout) watchTimeout(runner, ticket);
      return runner;
    },

    query: (connection: object, query: QueryObject | string): Promise<unknown> =>
      connection instanceof Ticket
        ? dialect.query(native, connection, typeof query === 'string' ? { sql: query } : query)
        : native.query(connection, query),

    stream: (
      connection: object,
      query: QueryObject,
      stream: Transform,
      options: unknown,
    ): Promise<unknown> =>
      connection instanceof Ticket
        ? dialect.stream(native, connection, query, stream, options)
        : native.stream(connection, query, stream, options),

    acquireConnection(): Promise<object> {
      const session = route();
      if (session) return dialect.lend(session);
      return engine.borrow(engine.caller(), native.acquireConnection, native.releaseConnection);
    },

    releaseConnection: (connection: object): Promise<void> =>
      connection instanceof Ticket || dialect.takeBack(connection)
        ? Promise.resolve()
        : native.releaseConnection(connection),

    // The session cancels a statement that has timed out, which knex could not do for one that still waits.
    cancelQuery: (connection: object): Promise<unknown> =>
      connection instanceof Ticket ? Promise.resolve() : cancelQuery(connection),
  });
}
