// What the MySQL and SQLite drivers share: they run on a host's pool, and each statement sends itself.
import { type Connection, type Driver, type Statement, TransactionUsageError } from 'aftercommit';
import { type ControlListener, notify } from './control-events.js';

/** A host's pool of clients. */
export interface HostPool {
  size(): number;
  acquire(): Promise<object>;
  release(client: object, discard: boolean): void;
  readonly onControl: ControlListener;
}

/** A client that is out of its pool. */
export interface Checkout {
  readonly client: object;
  /** Tells the host of a control statement; with `error`, of its failure. It never throws. */
  announce(text: string, error?: unknown): void;
  release(discard: boolean): void;
}

export interface Shape {
  /** The keyword of any transaction control in the text. */
  readonly control: string | undefined;
}

/** A statement that sends itself at its turn, on a `Handle`: the part of `client` that it may use. */
export interface HostStatement<S extends Shape, Handle> extends Statement {
  readonly shape: S;
  send(handle: Handle, client: object): Promise<unknown>;
}

interface Server<S extends Statement> extends Pick<Driver<S>, 'dialect' | 'defaultIsolation' | 'statement'> {
  open(checkout: Checkout): Connection<S>;
}

export function pooledDriver<S extends Statement>(pool: HostPool, server: Server<S>): Driver<S> {
  return {
    dialect: server.dialect,
    defaultIsolation: server.defaultIsolation,
    statement: server.statement,

    get poolSize() {
      return pool.size();
    },

    check({ settings }) {
      if (!settings) return;
      throw new TransactionUsageError(
        `The "settings" option was refused: the dialect "${server.dialect}" has no settings that end with ` +
          'the transaction. Pass the values to each statement instead.',
      );
    },

    async connect(transaction) {
      const client = await pool.acquire();
      return server.open({
        client,
        announce: (text, error) => notify(pool.onControl, { client, transaction, text, error }),
        release: (discard) => pool.release(client, discard),
      });
    },
  };
}
