import type { Readable } from 'node:stream';
import { Engine, ignore } from '#core';
import {
  type Client,
  type ControlListener,
  followPool,
  isLease,
  isPool,
  lazyStatement,
  lend,
  PG_RULES,
  PgDriver,
  type QueryCallback,
  type QueryConfig,
  type Submittable,
} from '#pg';
import { TransactionUsageError } from 'aftercommit';
import type { PgOptions } from 'aftercommit/pg';
import { announce } from './control-events.js';
import { type Dialect, type NativeClient, type Ticket } from './dialect.js';
import type { KnexInstance, PooledConnection } from './knex-insides.js';

/** Takes the one call that knex's dialect makes on a pg client, so that the driver can send it its own way. */
class Capture<Payload> {
  readonly __knexUid: string | undefined;
  readonly __knexTxId: string | undefined;
  callback: QueryCallback | undefined = undefined;
  #payload: Payload | undefined = undefined;

  constructor(ticket: Ticket, client: Client) {
    this.__knexUid = ticket.__knexUid = (client as PooledConnection).__knexUid;
    this.__knexTxId = ticket.__knexTxId;
  }

  get payload(): Payload {
    if (this.#payload) return this.#payload;
    throw new TransactionUsageError(
      'The query was not sent: this knex client does not hand it to pg at once.',
    );
  }

  query(payload: Payload, callback?: QueryCallback): Payload {
    this.callback = callback;
    return (this.#payload = payload);
  }
}

function ownPoolDriver({ client }: KnexInstance, native: NativeClient, options?: PgOptions): PgDriver {
  const source = {
    size: () => client.pool?.max ?? Infinity,
    settings: () => client.connectionSettings,
    acquire: <T>(take: (client: Client) => T) => (native.acquireConnection() as Promise<Client>).then(take),
    release(connection: Client, discard: boolean): void {
      if (discard) (connection as PooledConnection).__knex__disposed ??= 'It was not known to be clean';
      if (client.pool) void native.releaseConnection(connection);
    },
  };
  return new PgDriver(source, options);
}

/** knex only sees a statement when its turn has come, so that its events are in the order of the wire. */
export const postgresql: Dialect = {
  optionRules: PG_RULES,

  attach(db, native, options) {
    const pool = db.client.config.connectionPool;
    // One pool is one database, or the two objects would each have a transaction of their own.
    const shared = isPool(pool) ? followPool(pool, options) : undefined;
    const driver = shared?.driver ?? ownPoolDriver(db, native, options);
    const engine = shared?.engine ?? new Engine(driver, options);
    const listener: ControlListener = (event) => announce(db, event);
    driver.listeners.add(listener);
    return { engine, sharesPool: shared !== undefined, undo: () => driver.listeners.delete(listener) };
  },

  query(native, ticket, query) {
    return new Promise((resolve, reject) => {
      let capture: Capture<QueryConfig> | undefined;
      ticket.statement = lazyStatement(query.sql, (client) => {
        capture = new Capture(ticket, client);
        native.query(capture, query).then(resolve, reject);
        return capture.payload;
      });
      ticket.session.run(ticket.statement).then(
        (result) => capture?.callback?.(null, result),
        (error: unknown) => (capture?.callback ?? reject)(error),
      );
    });
  },

  stream(native, ticket, query, stream, options) {
    return new Promise((resolve, reject) => {
      let source: (Submittable & Readable) | undefined;
      const fail = (error: unknown): void => {
        if (!statement.submitted) stream.on('error', ignore).destroy(error as Error);
        reject(error);
      };
      const statement = lazyStatement(
        query.sql,
        (client) => {
          const capture = new Capture<Submittable & Readable>(ticket, client);
          native.stream(capture, query, stream, options).then(resolve, fail);
          source = capture.payload;
          statement.cursor?.follow(source);
          source.once('close', resolve);
          if (stream.destroyed) source.destroy();
          return source;
        },
        // Nobody may be listening to a stream that nobody reads.
        (error) => stream.on('error', ignore).destroy(error as Error),
      );
      // Older versions of knex leave the cursor open when its stream is destroyed.
      stream.once('close', () => source?.destroy());
      ticket.session.run(statement).catch(fail);
    });
  },

  lend,

  takeBack(connection) {
    if (!isLease(connection)) return false;
    connection.release();
    return true;
  },
};

/** This dialect has no cursors: its stream is an ordinary query, whose rows it writes once it has them all. */
export const pgnative: Dialect = {
  ...postgresql,

  stream(native, ticket, query, stream, options) {
    let started = false;
    const run = (connection: object): Promise<unknown> => {
      const streaming = native.stream(connection, query, stream, options);
      started = true;
      return streaming;
    };
    return postgresql.query({ ...native, query: run }, ticket, query).catch((error: unknown) => {
      if (!started) stream.on('error', ignore).destroy(error as Error);
      throw error;
    });
  },
};
