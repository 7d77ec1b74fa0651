import { tokensOf } from '#drivers/postgresql';
import type { TransactionOptions } from 'aftercommit';

export type LeaseControl =
  | { readonly command: 'BEGIN' | 'START'; readonly options: TransactionOptions }
  | { readonly command: 'COMMIT' | 'ROLLBACK' };

const LEVEL = 'isolation level (serializable|repeatable read|read committed|read uncommitted)';
const BEGIN = new RegExp(
  `^(?:begin(?: work| transaction)?|start transaction)(?: (?:${LEVEL}|read write|read only|not deferrable|deferrable))*$`,
);
const END = /^(?:(commit|end)|rollback|abort)(?: work| transaction)?(?: and no chain)?$/;

/** Reads text that is one plain BEGIN, COMMIT or ROLLBACK, in any of their spellings. */
export function parseLeaseControl(text: string): LeaseControl | undefined {
  const words = [...tokensOf(text)].join(' ').replace(/^(; )+|( ;)+$/g, '');
  const end = END.exec(words);
  if (end) return { command: end[1] ? 'COMMIT' : 'ROLLBACK' };
  if (!BEGIN.test(words)) return undefined;
  const isolation = (['serializable', 'repeatable read'] as const).find((level) => words.includes(level));
  const command = words.startsWith('start') ? 'START' : 'BEGIN';
  return { command, options: { isolation, readOnly: words.includes('read only') } };
}
