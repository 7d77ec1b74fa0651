import type { Connection } from '../driver.js';
import { settlesWithin } from '../promises.js';

/** A cancel that overtakes its statement is lost, so it is repeated. After the last, the connection is cut. */
const CANCELS = 8;
const CANCEL_INTERVAL = 250;

/** Ends a running statement in bounded time. It first gets `grace` milliseconds to end by itself. */
export async function stopStatement(
  connection: Connection | undefined,
  finished: Promise<unknown>,
  grace: number,
): Promise<void> {
  if (await settlesWithin(finished, grace)) return;
  for (let sent = 0; sent < CANCELS; sent++) {
    connection?.cancel();
    if (await settlesWithin(finished, CANCEL_INTERVAL)) return;
  }
  connection?.destroy();
  await finished;
}
