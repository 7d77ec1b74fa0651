import type { Readable } from 'node:stream';
import {
  type Client,
  lazyStatement,
  PG_RULES,
  PgDriver,
  type PgOptions,
  type QueryCallback,
  type QueryConfig,
  type Submittable,
} from '#drivers/postgresql';
import type { ControlListener } from '#drivers/shared';
import { followPool, isLease, isPool, lend } from '#pg';
import { attach, ignore } from '#seam';
import { TransactionUsageError } from 'aftercommit';
import { announce } from '../control-events.js';
import type { DeferredConnection, Dialect } from '../dialect.js';
import type { Host } from '../host.js';
import type { QueryObject } from '../knex-insides.js';
import { poolOf } from './knex-pool.js';

/** Takes the one call that knex's dialect makes on a pg client, so that the driver can send it its own way. */
class Capture<Payload> {
  readonly __knexUid: string | undefined;
  readonly __knexTxId: string | undefined;
  callback: QueryCallback | undefined = undefined;
  #payload: Payload | undefined = undefined;

  constructor(deferred: DeferredConnection, client: Client, query: QueryObject) {
    this.__knexUid = deferred.label(client, query);
    this.__knexTxId = deferred.__knexTxId;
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

function ownPoolDriver(host: Host, options: PgOptions): PgDriver {
  const source = {
    ...poolOf(host),
    settings: () => host.nextSettings(),
    open: () => host.open() as Promise<Client>,
    acquire: <T>(take: (client: Client) => T) => (host.acquire() as Promise<Client>).then(take),
  };
  return new PgDriver(source, options);
}

/** knex only sees a statement when its turn has come, so that its events are in the order of the wire. */
export const postgresql: Dialect = {
  optionRules: PG_RULES,

  shares: isPool,

  attach(host, options) {
    const pool = host.client.config.connectionPool;
    // One pool is one database, or the two objects would each have a transaction of their own.
    const shared = isPool(pool) ? followPool(pool, options) : undefined;
    const driver = shared?.driver ?? ownPoolDriver(host, options);
    const attachment = shared?.attachment ?? attach(driver, options);
    const listener: ControlListener = (event) => announce(host, event);
    const listen = (): (() => void) => {
      driver.listeners.add(listener);
      return () => driver.listeners.delete(listener);
    };
    return { attachment, sharesPool: shared !== undefined, listen };
  },

  query(native, deferred, query) {
    return new Promise((resolve, reject) => {
      let capture: Capture<QueryConfig> | undefined;
      const statement = lazyStatement(query.sql, (client) => {
        capture = new Capture(deferred, client, query);
        native.query(capture, query).then(resolve, reject);
        return capture.payload;
      });
      statement.alone = Boolean(query.timeout);
      deferred.scope.run((deferred.statement = statement)).then(
        (result) => capture?.callback?.(null, result),
        (error: unknown) => (capture?.callback ?? reject)(error),
      );
    });
  },

  stream(native, deferred, query, stream, options) {
    return new Promise((resolve, reject) => {
      let source: (Submittable & Readable) | undefined;
      const fail = (error: unknown): void => {
        if (!statement.submitted) stream.on('error', ignore).destroy(error as Error);
        reject(error);
      };
      const statement = lazyStatement(
        query.sql,
        (client) => {
          const capture = new Capture<Submittable & Readable>(deferred, client, query);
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
      deferred.scope.run(statement).catch(fail);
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

  stream(native, deferred, query, stream, options) {
    let started = false;
    const run = (connection: object): Promise<unknown> => {
      const streaming = native.stream(connection, query, stream, options);
      started = true;
      return streaming;
    };
    return postgresql.query({ ...native, query: run }, deferred, query).catch((error: unknown) => {
      if (!started) stream.on('error', ignore).destroy(error as Error);
      throw error;
    });
  },
};
