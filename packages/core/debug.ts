import { debuglog } from 'node:util';
import type { Transaction } from './api.js';

const log = debuglog('aftercommit');

/** Its class and code alone, as a message may quote a bound value. */
export function kindOf(error: unknown): string {
  if (!(error instanceof Error)) return error === undefined ? '' : typeof error;
  return 'code' in error && typeof error.code === 'string' ? `${error.name} ${error.code}` : error.name;
}

function line(tx: Transaction | undefined, event: string, detail = ''): void {
  const name = tx?.name === undefined ? '' : ` ${JSON.stringify(tx.name)}`;
  const where = tx ? `[${tx.database.name}] #${tx.id} depth ${tx.depth}${name}` : 'no transaction';
  log('%s', `${where}: ${event} ${detail.replace(/\s+/g, ' ')}`.trimEnd());
}

/** Present under `NODE_DEBUG=aftercommit`. Call it with `?.`, so that its arguments cost nothing otherwise. */
export const debug = log.enabled ? line : undefined;
