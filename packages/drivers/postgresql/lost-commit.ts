import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { ignore, settlesWithin } from '#seam';
import type { Outcome } from 'aftercommit';
import { ask, closeClient, type ClientSource, openClient } from './client-source.js';
import { type Client, cutOff, isServerError } from './pg-insides.js';
import { SERVER_RUN } from './server-run.js';
import type { Receipt } from './transaction-id.js';

const STATUS = `
  SELECT CASE WHEN ${SERVER_RUN} = $2 THEN coalesce(pg_catalog.pg_xact_status($1::xid8), 'forgotten')
              ELSE 'another run' END AS answer`;

// An idle session that holds the id never got the COMMIT, and would keep its locks until TCP gives up.
const TERMINATE_IF_IDLE = `
  SELECT pg_catalog.pg_terminate_backend(pid)::text AS answer
    FROM pg_catalog.pg_stat_activity
   WHERE backend_xid::text = ($1::bigint % 4294967296)::text
     AND state LIKE 'idle in transaction%' AND ${SERVER_RUN} = $2`;

const FIRST_PAUSE = 10;
const LONGEST_PAUSE = 250;
/** The connection that asks may stall too, and must leave time for another. */
const TRIES = 3;

/** The outcome, or `undefined` while the transaction is in progress. */
async function askOnce(client: Client, { id, run }: Receipt): Promise<Outcome | undefined> {
  const answer = await ask(client, STATUS, [id, run]);
  if (answer === 'committed') return 'committed';
  if (answer === 'aborted') return 'rolled back';
  if (answer !== 'in progress') return 'unknown';
  await ask(client, TERMINATE_IF_IDLE, [id, run]).catch(ignore);
  return undefined;
}

/**
 * Finds out what became of a COMMIT whose reply is lost. It asks on a connection outside the pool, because all
 * of the pool's may be waiting for locks that the lost session holds.
 */
export async function resolveLostCommit(
  receipt: Receipt,
  source: ClientSource,
  sibling: Client,
  limit: number,
): Promise<Outcome> {
  const deadline = performance.now() + limit;
  const left = (): number => deadline - performance.now();
  let client: Client | undefined;
  let failures = 0;
  const connectAndAsk = async (): Promise<Outcome | undefined> => {
    const mine = failures;
    // Credentials may come after this try has been given up.
    const adopt = (opened: Client): void => (mine === failures ? void (client = opened) : cutOff(opened));
    return askOnce(client ?? (await openClient(source, sibling, adopt)), receipt);
  };

  try {
    for (let pause = FIRST_PAUSE; left() > 0; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
      const question = connectAndAsk();
      try {
        if (!(await settlesWithin(question, Math.max(0, Math.min(left(), Math.max(1000, limit / TRIES)))))) {
          throw new Error('No answer');
        }
        const outcome = await question;
        if (outcome) return outcome;
      } catch (error) {
        failures++;
        // Class 42: the server lacks the function, or the role the right to call it.
        if (isServerError(error) && error.code.startsWith('42')) break;
        if (client) cutOff(client);
        client = undefined;
      }
      await sleep(Math.max(0, Math.min(pause, left())));
    }
    return 'unknown';
  } finally {
    if (client) closeClient(client);
  }
}
