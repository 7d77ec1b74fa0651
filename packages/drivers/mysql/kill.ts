import { ignore, settlesWithin } from '#seam';
import { type Client, type ClientClass, driverError } from './mysql-insides.js';

const KILL_LIMIT = 2000;

/** Closes `client` at once, whatever it is doing. */
export function hangUp(client: Client): void {
  client.on('error', ignore);
  client.destroy();
  client.stream.destroy();
}

/**
 * Sends KILL QUERY from a connection outside the pool, if it is still `wanted` once that is open. Resolves false
 * if the request may yet arrive. knex's own `cancelQuery` has no address to go to when the pool is mysql2's.
 */
export async function killQuery(victim: Client, Class: ClientClass, wanted: () => boolean): Promise<boolean> {
  // A ready-made socket cannot be opened twice.
  if (victim.config.stream && typeof victim.config.stream !== 'function') return true;
  // knex hides the password from a plain copy.
  const config = Object.create(
    Object.getPrototypeOf(victim.config) as object,
    Object.getOwnPropertyDescriptors(victim.config),
  ) as object;
  const killer = new Class({ config }).on('error', ignore);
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
