import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import pg from 'pg';
import { ArmedFault, type Fault, type FaultHandle, type Match } from './relay/fault.ts';
import { type CancelHandling, Link, type LinkObserver } from './relay/link.ts';
import { LOOPBACK } from './servers/server.ts';

export type { Fault, FaultHandle, Match };

export interface RelayOptions {
  /** Milliseconds added to each round trip. */
  delay?: number;
  /** `false` keeps `statements` empty, for long runs. */
  record?: boolean;
  /** Asked about each statement that no armed fault has claimed. */
  intercept?: (statement: string) => Fault | undefined;
}

/**
 * Starts a loopback relay to the PostgreSQL at `serverUrl`. It speaks no TLS.
 *
 * @example
 * const relay = await startRelay(directUrl);
 * const pool = new pg.Pool({ connectionString: relay.url });
 * relay.arm(/^commit/i, { when: 'after', action: 'cut' });
 */
export async function startRelay(serverUrl: string, options: RelayOptions = {}): Promise<Relay> {
  const relay = new Relay(serverUrl, options);
  await relay.listen();
  return relay;
}

class Relay {
  /** Round trips: how often a client sent something after an answer. Logging in and out do not count. */
  roundTrips = 0;
  /** The text of each Query and Parse, and of each prepared statement that is run again, as clients sent them. */
  statements: string[] = [];
  /** Sessions that clients have opened. */
  connections = 0;
  cancelRequests = 0;
  /** What becomes of a cancel request: `close` hangs up as if the server had acted on it, `stall` never answers. */
  cancels: CancelHandling = 'pass';
  /** While set, new connections are cut at once. */
  refusing = false;

  readonly #serverUrl: string;
  readonly #options: RelayOptions;
  readonly #target: { host: string; port: number };
  readonly #listener = createServer({ allowHalfOpen: true, noDelay: true }, (client) => this.#accept(client));
  readonly #links = new Set<Link>();
  readonly #armed = new Set<ArmedFault>();
  #port = 0;

  constructor(serverUrl: string, options: RelayOptions) {
    const { host, port } = new pg.Client({ connectionString: serverUrl });
    this.#target = { host, port };
    this.#serverUrl = serverUrl;
    this.#options = options;
  }

  /** The server's URL, with the relay's address in it. */
  get url(): string {
    const url = new URL(this.#serverUrl);
    url.host = `${LOOPBACK}:${this.#port}`;
    return url.href;
  }

  async listen(): Promise<void> {
    await once(this.#listener.listen(0, LOOPBACK), 'listening');
    this.#port = (this.#listener.address() as AddressInfo).port;
  }

  /** Has `fault` strike once, at the next statement that matches. A string matches as a part, in any case. */
  arm(match: Match, fault: Fault): FaultHandle {
    const armed = new ArmedFault(match, fault);
    this.#armed.add(armed);
    return {
      struck: armed.struck,
      resume: () => armed.resume(),
      disarm: () => void this.#armed.delete(armed),
    };
  }

  /** Zeroes the counts, forgets the statements and disarms the faults that have not struck. */
  reset(): void {
    this.roundTrips = this.connections = this.cancelRequests = 0;
    this.statements = [];
    this.#armed.clear();
  }

  /** Cuts both sides of every connection, also those that a fault has left open. */
  cutAll(): void {
    for (const link of this.#links) link.destroy();
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#listener.close(resolve));
    this.cutAll();
    await closed;
  }

  #accept(client: Socket): void {
    if (this.refusing) return void client.destroy();
    const server = connect({ ...this.#target, allowHalfOpen: true, noDelay: true });
    this.#links.add(new Link(client, server, this.#options.delay ?? 0, this.#observer));
  }

  readonly #observer: LinkObserver = {
    session: () => this.connections++,
    cancelRequest: () => (this.cancelRequests++, this.cancels),
    roundTrip: () => this.roundTrips++,
    closed: (link) => void this.#links.delete(link),
    statement: (text) => {
      if (this.#options.record !== false) this.statements.push(text);
    },
    faultFor: (text) => {
      for (const armed of this.#armed) {
        if (armed.matches(text) && this.#armed.delete(armed)) return armed;
      }
      const fault = this.#options.intercept?.(text);
      return fault && new ArmedFault(text, fault);
    },
  };
}

export type { Relay };
