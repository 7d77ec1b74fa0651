import {
  type Client,
  type ClientSource,
  type PgOptions,
  PgDriver,
  type PgStatement,
} from '#drivers/postgresql';
import { type Attachment, ignore, type ManualOptions, type ScopeRef } from '#seam';
import type { Connection, Transaction } from 'aftercommit';

const connectors = new WeakSet<object>();
const onHeldClients = new WeakSet<Transaction>();

/** For each block that was opened with `connect`, before its first statement. */
export function noteConnector({ transaction }: ScopeRef, connect: ManualOptions['connect']): void {
  if (transaction && connect && connectors.has(connect)) onHeldClients.add(transaction);
}

/** Whether an outermost transaction runs on a client that the program holds beyond it. */
export const isOnHeldClient = (outermost: Transaction): boolean => onHeldClients.has(outermost);

/** A client that stays out of its pool from its first use until `release`. */
export class HeldClient {
  readonly #attachment: Attachment;
  readonly #source: ClientSource;
  #taking: Promise<Client> | undefined = undefined;
  #client: Client | undefined = undefined;
  #isBroken = false;

  constructor(attachment: Attachment, source: ClientSource) {
    this.#attachment = attachment;
    this.#source = source;
    connectors.add(this.connect);
  }

  readonly #onError = (): void => void (this.#isBroken = true);

  #take(): Promise<Client> {
    const source = this.#source;
    return (this.#taking ??= this.#attachment
      .borrow(
        () => source.acquire((client) => client.on('error', this.#onError)),
        (late) => source.release(late.removeListener('error', this.#onError), false),
      )
      .then(
        (client) => (this.#client = client),
        (error: unknown) => {
          this.#taking = undefined;
          throw error;
        },
      ));
  }

  /** Hands a statement to pg as it is. */
  run(statement: PgStatement): Promise<unknown> {
    const send = (client: Client): Promise<unknown> => {
      const { payload } = statement;
      statement.submitted = true;
      const query = client.query.bind(client) as (payload: unknown) => unknown;
      return Promise.resolve(query(typeof payload === 'function' ? payload(client) : payload));
    };
    return this.#client ? send(this.#client) : this.#take().then(send);
  }

  /** The client as a transaction's connection. At the end of that, it stays here. */
  readonly connect = (transaction: Transaction): Promise<Connection> => {
    const source = {
      ...this.#source,
      acquire: <T>(take: (client: Client) => T) => this.#take().then(take),
      release: (_client: Client, discard: boolean) => {
        // Its transaction may still be open on the server, so no later statement may use it.
        if (discard) this.release(true);
      },
    };
    return new PgDriver(source, this.#attachment.options as PgOptions).connect(transaction);
  };

  release(discard: boolean): void {
    const giveBack = (client: Client): void => {
      this.#client = undefined;
      client.removeListener('error', this.#onError);
      this.#source.release(client, discard || this.#isBroken);
      this.#isBroken = false;
    };
    if (this.#client) giveBack(this.#client);
    else this.#taking?.then(giveBack).catch(ignore);
    this.#taking = undefined;
  }
}
