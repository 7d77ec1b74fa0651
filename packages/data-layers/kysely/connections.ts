// Kysely knows a connection by its pg client, and sets each up once. So it only ever sees real clients, and sees those
// of transactions before their BEGIN. A lease borrows one of its connections for logging and for the shape of results.
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  type Client,
  type ClientSource,
  type PgStatement,
  type Pool,
  statementOf,
} from '#drivers/postgresql';
import { answerQuery } from '#pg';
import { type Attachment, ignore, override, type ScopeRef } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import type { OrmLease } from '../orm/index.js';
import type { CompiledQuery, KyselyConnection, Provider } from './kysely-insides.js';

const otherPoolError = (): TransactionUsageError =>
  new TransactionUsageError(
    'No transaction can start, because the "pool" given to attachKysely is not the one that this Kysely ' +
      'instance uses. Pass the pool of its PostgresDialect.',
  );

/** Runs `call`, and has `stand` answer the one call of `target[key]` that it makes at once. */
function divert<T>(target: object, key: string, stand: (...args: unknown[]) => unknown, call: () => T): T {
  const members = target as Record<string, unknown>;
  const native = members[key];
  // Named first: V8 puts a function literal that is assigned to a property straight into the old generation.
  const once = (...args: unknown[]): unknown => {
    members[key] = native;
    return stand(...args);
  };
  members[key] = once;
  try {
    return call();
  } finally {
    members[key] = native;
  }
}

interface Reserved {
  readonly client: Client;
  readonly connection: KyselyConnection;
}

export class Connections {
  readonly #pool: Pool;
  readonly #provide: Provider['provideConnection'];
  #initialised: Promise<void> | undefined = undefined;
  #latest: Reserved | undefined = undefined;

  constructor(pool: Pool, provide: Provider['provideConnection']) {
    this.#pool = pool;
    this.#provide = provide;
  }

  get isReady(): boolean {
    return this.#latest !== undefined;
  }

  /** Whether Kysely is known to keep no log. */
  get isQuiet(): boolean {
    return this.#latest !== undefined && !Object.hasOwn(this.#latest.connection, 'executeQuery');
  }

  /** Has Kysely run `onCreateConnection` and `onReserveConnection` on what `source` lends. Returns the undo. */
  prepareClientsOf(source: ClientSource): () => void {
    const acquire = source.acquire.bind(source);
    return override(source, {
      acquire: async <T>(take: (client: Client) => T): Promise<T> => {
        if (!this.isReady) await (this.#initialised ??= this.#initialise());
        const client = await acquire((taken) => taken.on('error', ignore));
        try {
          await this.#reserve(client);
        } catch (error) {
          source.release(client, true);
          throw error;
        }
        return take(client.removeListener('error', ignore));
      },
    });
  }

  /** For a scope that has not taken a connection since the attach. */
  async meet(scope: ScopeRef): Promise<void> {
    await scope.connect();
    if (this.isReady) return;
    throw new TransactionUsageError(
      'The query was not sent, because its transaction began before attachKysely was called. Attach at start-up.',
    );
  }

  /** Runs `call` on a connection of Kysely's, whose next statement goes to `query`. */
  borrow<T>(query: (...args: unknown[]) => unknown, call: (connection: KyselyConnection) => T): T {
    const { client, connection } = this.#latest as Reserved;
    return divert(client, 'query', query, () => call(connection));
  }

  /** Kysely's driver starts at its first use. This lets it get as far as asking the pool. */
  async #initialise(): Promise<void> {
    const pool = this.#pool;
    const asked = new Error('The pool was asked.');
    const probe = new AsyncLocalStorage<true>();
    const connect = pool.connect.bind(pool);
    const undo = override(pool, {
      connect: (callback?: never) => (probe.getStore() ? Promise.reject(asked) : connect(callback)),
    });
    try {
      await probe.run(true, () => this.#provide(() => Promise.reject(otherPoolError())));
    } catch (error) {
      if (error === asked) return;
      this.#initialised = undefined;
      throw error;
    } finally {
      probe.disable();
      undo();
    }
  }

  #reserve(client: Client): Promise<void> {
    return new Promise((resolve, reject) => {
      const keep = (connection: KyselyConnection): Promise<never> => {
        this.#latest = { client, connection };
        resolve();
        // The client is the transaction's to release, so Kysely never hears that we are done with it.
        return new Promise(ignore);
      };
      divert(
        this.#pool,
        'connect',
        () => Promise.resolve(client),
        () => this.#provide(keep),
      ).catch(reject);
    });
  }
}

/** A lease, as Kysely's executors know a connection. */
export class LeasedConnection implements KyselyConnection, Provider {
  readonly lease: OrmLease;
  readonly #attachment: Attachment;
  readonly #connections: Connections;
  #sent: { readonly scope: ScopeRef; readonly statement: PgStatement } | undefined = undefined;

  constructor(lease: OrmLease, attachment: Attachment, connections: Connections) {
    this.lease = lease;
    this.#attachment = attachment;
    this.#connections = connections;
  }

  /**
   * Kysely's own provider makes each query wait for the one before, which would deadlock behind a savepoint. Each
   * consumer gets a view of its own here, so that an abort cancels the right statement.
   */
  provideConnection(consumer: (connection: KyselyConnection) => Promise<unknown>): Promise<unknown> {
    return consumer(new LeasedConnection(this.lease, this.#attachment, this.#connections));
  }

  #run(statement: PgStatement): Promise<unknown> {
    this.#sent = { scope: this.lease.scope ?? this.#attachment.current(), statement };
    return this.lease.run(statement);
  }

  executeQuery(query: CompiledQuery, options?: unknown): Promise<unknown> {
    const connections = this.#connections;
    if (!connections.isReady) {
      return connections.meet(this.#attachment.current()).then(() => this.executeQuery(query, options));
    }
    // These are not sent, so only a log would need them to pass through Kysely's connection.
    if (
      this.lease.sendsOwnControl &&
      connections.isQuiet &&
      (query.sql === 'begin' || query.sql === 'commit')
    ) {
      return this.lease.run(statementOf({ text: query.sql }));
    }
    // Kysely adds the callers to an error's stack by itself.
    return connections.borrow(
      (text, values) =>
        this.#run(statementOf({ text: text as string, values: (values as unknown[])?.slice() })),
      (connection) => connection.executeQuery(query, options),
    );
  }

  async *streamQuery(query: unknown, chunkSize?: number, options?: unknown): AsyncIterableIterator<unknown> {
    if (!this.#connections.isReady) await this.#connections.meet(this.#attachment.current());
    const submit = (cursor: unknown): unknown =>
      answerQuery((statement) => this.#run(statement), cursor, undefined, undefined);
    const { chunks, first } = this.#connections.borrow(submit, (connection) => {
      const stream = connection.streamQuery(query, chunkSize, options);
      return { chunks: stream, first: stream.next() };
    });
    try {
      for (let step = await first; !step.done; step = await chunks.next()) yield step.value;
    } finally {
      await chunks.return?.();
    }
  }

  async cancelQuery(): Promise<void> {
    this.#sent?.scope.abandon(this.#sent.statement, new Error('The query was aborted by its signal.'));
  }

  /** Other work shares the session, so only the statement is stopped. */
  killSession(): Promise<void> {
    return this.cancelQuery();
  }
}
