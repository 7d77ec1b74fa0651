import { ignore, settlesWithin } from '#seam';
import { type Client, type ClientSource, type Config, driverError } from './mysql-insides.js';

const KILL_LIMIT = 2000;
const ADDRESS = ['host', 'port', 'socketPath'] as const;

/** Closes `client` at once, whatever it is doing. */
export function hangUp(client: Client): void {
  client.on('error', ignore);
  client.destroy();
  client.stream.destroy();
}

/** The host's credentials of the moment, unless it has moved to another server, where the id would be a stranger's. */
async function configFor({ config }: Client, source: ClientSource): Promise<Config> {
  const asked = source
    .settings()
    .then((settings) => settings && new (source.library().ConnectionConfig)(settings));
  const next = (await settlesWithin(asked, KILL_LIMIT))
    ? ((await asked.catch(ignore)) as Config | undefined)
    : undefined;
  if (next && ADDRESS.every((key) => next[key] === config[key])) return next;
  // knex hides the password from a plain copy.
  return Object.create(
    Object.getPrototypeOf(config) as object,
    Object.getOwnPropertyDescriptors(config),
  ) as Config;
}

/**
 * Sends KILL QUERY from a connection outside the pool, if it is still `wanted` once that is open. Resolves false
 * if the request may yet arrive. knex's own `cancelQuery` has no address to go to when the pool is mysql2's.
 */
export async function killQuery(
  victim: Client,
  source: ClientSource,
  wanted: () => boolean,
): Promise<boolean> {
  // A ready-made socket cannot be opened twice.
  if (victim.config.stream && typeof victim.config.stream !== 'function') return true;
  const config = await configFor(victim, source);
  const killer = new (source.library().Connection)({ config }).on('error', ignore);
  let isOpen = false;
  let underWay = false;
  const done = new Promise<void>((resolve) => {
    killer.connect((refusal) => {
      isOpen = !refusal;
      if (refusal || !wanted()) return resolve();
      underWay = true;
      killer.query({ sql: `KILL QUERY ${victim.threadId}` }, undefined, (error) => {
        underWay = Boolean(error) && !driverError(error).sqlState;
        resolve();
      });
    });
  });
  // The server logs a warning for each client that leaves without a word.
  if ((await settlesWithin(done, KILL_LIMIT)) && isOpen && !underWay) killer.end(ignore);
  else hangUp(killer);
  return !underWay;
}
