import { ignore, withoutFrame } from '#seam';
import { type Client, clientClassOf, cutOff } from './pg-insides.js';

/** A pool of pg clients: pg's own, or a host's. */
export interface ClientSource {
  readonly size: () => number;
  /**
   * What the host would pass to `new Client` if it opened a connection now, or a promise of that. Credentials that
   * have expired are renewed first. It is asked each time the driver needs a connection outside the pool.
   */
  readonly settings: () => unknown;
  /**
   * For a host that does more than `new Client(settings).connect()` to log in: opens a connection its way, outside
   * the pool. The driver closes it.
   */
  readonly open?: (() => Promise<Client>) | undefined;
  /** Calls `take` before the client can emit an error that nobody listens to. */
  acquire<T>(take: (client: Client) => T): Promise<T>;
  release(client: Client, discard: boolean): void;
}

/** An unconnected client of the same class as `sibling`, outside the pool. */
export function newClient(source: ClientSource, sibling: Client): Promise<Client> {
  return withoutFrame(async () => new (clientClassOf(sibling))(await source.settings()).on('error', ignore));
}

/** Opens a connection outside the pool. `onClient` gets it as early as can be, so that a stalled login can be cut. */
export function openClient(
  source: ClientSource,
  sibling: Client,
  onClient: (client: Client) => void,
): Promise<Client> {
  return withoutFrame(async () => {
    const client = source.open ? (await source.open()).on('error', ignore) : await newClient(source, sibling);
    const connected = source.open ? undefined : client.connect();
    onClient(client);
    await connected;
    return client;
  });
}

/** Resolves the column `answer` of the first row, as text. */
export function ask(client: Client, text: string, values: readonly string[]): Promise<string | undefined> {
  // The program's type parsers and binary mode must not touch the answer.
  const config = { text, values, types: { getTypeParser: () => String } };
  return new Promise((resolve, reject) => {
    client.query(config, (error, result) => {
      if (error) reject(error);
      else resolve((result as { rows: { answer: string }[] }).rows[0]?.answer);
    });
  });
}

/** Says goodbye, and does not wait for a server that may have stalled. */
export function closeClient(client: Client): void {
  client.end(ignore);
  if (client.connection) cutOff(client);
}
