import { ignore, settlesWithin } from '#seam';
import { ask, type ClientSource, closeClient, newClient, openClient } from './client-source.js';
import type { Client, Wire } from './pg-insides.js';

const CANCEL_LIMIT = 2000;

const RUNNING = `
  FROM pg_catalog.pg_stat_activity
 WHERE pid = $1::int AND state = 'active' AND usename = session_user AND datname = pg_catalog.current_database()`;
/** The server cuts a long text short, and a prepared one may have a comment behind it. */
const FIND = `SELECT extract(epoch from query_start)::text AS answer ${RUNNING}
   AND pg_catalog.starts_with(query, pg_catalog.left($2, 200))`;
/** However late this arrives, it cannot reach a later statement. */
const SIGNAL = `SELECT pg_catalog.pg_cancel_backend(pid)::text AS answer ${RUNNING}
   AND extract(epoch from query_start)::text = $2`;

/**
 * Sends the protocol's CancelRequest, which a pooler routes to this client's own statement. Resolves true once the
 * server has acted on it, which it shows by hanging up, and false if it may yet arrive when `givenUp` resolves or
 * the time is over.
 */
export async function sendCancel(
  client: Client,
  source: ClientSource,
  givenUp: Promise<void>,
): Promise<boolean> {
  const { native, host, port, processID, secretKey } = client;
  if (native) return settlesWithin(new Promise<void>((resolve) => native.cancel(resolve)), CANCEL_LIMIT);
  if (typeof processID !== 'number' || typeof secretKey !== 'number') return true;

  let wire: Wire | undefined;
  let stage: 'waiting' | 'acted' | 'over' = 'waiting';
  const request = async (): Promise<void> => {
    const fresh = (await newClient(source, client)).connection;
    if (!fresh || stage === 'over') return;
    wire = fresh;
    const send = (): void => fresh.cancel(processID, secretKey);
    fresh.on('error', ignore).once('sslconnect', send);
    fresh.once('connect', () => {
      if (!fresh.ssl) send();
      else if (fresh.sslNegotiation !== 'direct') fresh.requestSsl();
    });
    // The statement runs where its own connection leads, even if the host has moved on.
    if (host.startsWith('/')) fresh.connect(`${host}/.s.PGSQL.${port}`);
    else fresh.connect(port, host);
    await new Promise((resolve) => fresh.once('end', resolve));
    stage = 'acted';
  };
  await settlesWithin(Promise.race([request(), givenUp]), CANCEL_LIMIT);
  const isOver = !wire || stage !== 'waiting';
  stage = 'over';
  wire?.stream.destroy();
  return isOver;
}

/** A statement that a cancel request has not stopped. */
export interface Target {
  readonly pid: number;
  readonly text: string;
  /** Whether it is still unanswered, so that its backend cannot have gone on to other work. */
  isRunning(): boolean;
  /** Nothing may be sent on its connection until `signal` has settled. */
  hold(signal: Promise<unknown>): void;
}

/**
 * Cancels a statement by `pg_cancel_backend`, from a connection outside the pool: for proxies that drop cancel
 * requests. Resolves whether the signal was sent.
 */
export async function signalBackend(client: Client, source: ClientSource, target: Target): Promise<boolean> {
  const pid = String(target.pid);
  let other: Client | undefined;
  let isOver = false;
  let signalled = false;
  const signal = async (): Promise<void> => {
    const opened = await openClient(source, client, (each) =>
      isOver ? closeClient(each) : void (other = each),
    );
    const started = await ask(opened, FIND, [pid, target.text.slice(0, 1000)]);
    if (started === undefined || !target.isRunning()) return;
    const sent = ask(opened, SIGNAL, [pid, started]);
    target.hold(sent);
    signalled = (await sent) === 'true';
  };
  await settlesWithin(signal(), CANCEL_LIMIT);
  isOver = true;
  if (other) closeClient(other);
  return signalled;
}
