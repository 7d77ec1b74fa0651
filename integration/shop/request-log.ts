import type { IncomingMessage, ServerResponse } from 'node:http';
import { currentTransaction } from 'aftercommit';

export type Log = (line: string) => void;

/** Call it inside the request's transaction. The line is written at the end, when `stats` holds the totals. */
export function logRequest({ method, url }: IncomingMessage, response: ServerResponse, log: Log): void {
  const tx = currentTransaction();
  response.once('close', () => {
    const status = response.writableFinished ? response.statusCode : 'disconnected';
    const work = tx
      ? `${tx.state}, statements: ${tx.stats.statements}, database: ${tx.stats.milliseconds.toFixed(1)} ms`
      : 'no transaction';
    log(`${method} ${url} ${status}, ${work}`);
  });
}
