import { ignore, settlesWithin } from '#seam';
import { type ClientSource, newClient } from './client-source.js';
import type { Client } from './pg-insides.js';

const CANCEL_LIMIT = 2000;

/**
 * Sends the protocol's CancelRequest, which a pooler routes to this client's own statement; `pg_cancel_backend`
 * could hit another's. Resolves true once the server has acted on it, which it shows by hanging up.
 */
export async function sendCancel(client: Client, source: ClientSource): Promise<boolean> {
  const { native, host, port, processID, secretKey } = client;
  if (native) return settlesWithin(new Promise<void>((resolve) => native.cancel(resolve)), CANCEL_LIMIT);
  const wire = (await newClient(source, client)).connection;
  if (!wire || typeof processID !== 'number' || typeof secretKey !== 'number') return true;

  const send = (): void => wire.cancel(processID, secretKey);
  const ended = new Promise((resolve) => wire.once('end', resolve));
  wire.on('error', ignore).once('sslconnect', send);
  wire.once('connect', () => {
    if (!wire.ssl) send();
    else if (wire.sslNegotiation !== 'direct') wire.requestSsl();
  });
  if (host.startsWith('/')) wire.connect(`${host}/.s.PGSQL.${port}`);
  else wire.connect(port, host);
  const acted = await settlesWithin(ended, CANCEL_LIMIT);
  wire.stream.destroy();
  return acted;
}
