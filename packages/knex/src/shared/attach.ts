import { Engine, ignore, summarize } from '#core';
import {
  type Connection,
  type DatabaseOptions,
  type Driver,
  type Statement,
  TransactionUsageError,
} from 'aftercommit';
import { announce } from '../control-events.js';
import type { Attachment, NativeClient } from '../dialect.js';
import type { KnexInstance } from '../knex-insides.js';

/** A connection that is out of knex's pool. */
export interface Loan {
  readonly client: object;
  /** Emits a control statement as a `query` event; with `error`, as a `query-error`. It never throws. */
  announce(text: string, error?: unknown): void;
  giveBack(): void;
}

export interface Server<S extends Statement> extends Pick<
  Driver<S>,
  'dialect' | 'defaultIsolation' | 'statement'
> {
  /** The size of a pool that is not knex's own. */
  readonly foreignPoolSize?: number | undefined;
  open(loan: Loan): Connection<S>;
}

/** Makes a database of knex's pool. */
export function attachServer<S extends Statement>(
  db: KnexInstance,
  native: NativeClient,
  options: DatabaseOptions | undefined,
  server: Server<S>,
): Attachment {
  const driver: Driver<S> = {
    dialect: server.dialect,
    defaultIsolation: server.defaultIsolation,
    statement: server.statement,

    get poolSize() {
      return db.client.pool?.max ?? server.foreignPoolSize ?? Infinity;
    },

    check({ settings }) {
      if (!settings) return;
      throw new TransactionUsageError(
        `The "settings" option was refused: the dialect "${server.dialect}" has no settings that end with ` +
          'the transaction. Pass the values to each statement instead.',
      );
    },

    async connect(transaction) {
      const client = await native.acquireConnection();
      return server.open({
        client,
        announce(text, error) {
          try {
            announce(db, { client, transaction, text, error });
          } catch (thrown) {
            // A logger must not stand between a transaction and its ROLLBACK.
            process.emitWarning(
              `A query listener threw on ${text}: ${summarize(thrown)}`,
              'AftercommitWarning',
            );
          }
        },
        giveBack() {
          if (db.client.pool) void native.releaseConnection(client);
        },
      });
    },
  };
  return { engine: new Engine(driver, options), sharesPool: false, undo: ignore };
}
