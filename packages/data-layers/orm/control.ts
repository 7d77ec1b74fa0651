// Reads the transaction control that an ORM sends.
import { type PgStatement, tokensOf } from '#drivers/postgresql';
import type { Isolation } from 'aftercommit';

export interface Modes {
  readonly isolation?: Isolation | undefined;
  readonly readOnly?: boolean | undefined;
  readonly deferrable?: boolean | undefined;
}

export type OrmControl =
  | { readonly command: 'BEGIN' | 'SET'; readonly modes: Modes }
  | { readonly command: 'COMMIT' | 'ROLLBACK'; readonly name?: undefined }
  | { readonly command: 'SAVEPOINT' | 'RELEASE' | 'ROLLBACK'; readonly name: string };

const LEVEL = 'isolation level (?:serializable|repeatable read|read committed|read uncommitted)';
const MODES = new RegExp(
  `^(?:(set transaction)|begin(?: work| transaction)?|start transaction)(?: (?:${LEVEL}|read write|read only|(?:not )?deferrable))*$`,
);
const END = /^\s*(?:(commit|end)|rollback|abort)(?:\s+(?:work|transaction))?[\s;]*$/i;
const NAMED =
  /^\s*(?:(savepoint)|(?:(release)|rollback\s+to)(?:\s+savepoint)?)\s+(?:"((?:[^"]|"")+)"|(\w+))[\s;]*$/i;

/** Takes a level as any ORM spells it: `'REPEATABLE READ'`, `'repeatable read'` or `'RepeatableRead'`. */
export function isolationOf(level: string | null | undefined): Isolation | undefined {
  if (level === null || level === undefined) return undefined;
  switch (String(level).toLowerCase().replace(/[ _]/, '')) {
    case 'serializable':
      return 'serializable';
    case 'repeatableread':
      return 'repeatable read';
    // PostgreSQL treats the two alike.
    case 'readcommitted':
    case 'readuncommitted':
      return 'read committed';
    default:
      throw new TypeError(`The transaction did not start: PostgreSQL has no isolation level "${level}".`);
  }
}

const BEGIN: OrmControl = { command: 'BEGIN', modes: {} };
/** As the ORMs spell them, for each transaction. */
const USUAL = new Map<string, OrmControl>([
  ['begin', BEGIN],
  ['START TRANSACTION', BEGIN],
  ['commit', { command: 'COMMIT' }],
  ['COMMIT', { command: 'COMMIT' }],
]);

function parse(text: string): OrmControl | undefined {
  const end = END.exec(text);
  if (end) return { command: end[1] ? 'COMMIT' : 'ROLLBACK' };
  const named = NAMED.exec(text);
  if (named) {
    const name = named[3] ?? named[4]?.toLowerCase() ?? '';
    return { command: named[1] ? 'SAVEPOINT' : named[2] ? 'RELEASE' : 'ROLLBACK', name };
  }
  const words = [...tokensOf(text)].join(' ').replace(/( ;)+$/, '');
  const start = MODES.exec(words);
  if (!start) return undefined;
  const modes = {
    isolation: isolationOf(/isolation level (serializable|\w+ \w+)/.exec(words)?.[1]),
    readOnly: words.includes('read only') || undefined,
    deferrable: /(?<!not) deferrable/.test(words),
  };
  return { command: start[1] ? 'SET' : 'BEGIN', modes };
}

/** `undefined` for any other statement, and for control that is not alone in its text. */
export function controlOf({ control, shape, payload }: PgStatement): OrmControl | undefined {
  if (control === undefined && shape.verb !== 'set') return undefined;
  const text = typeof payload === 'object' && !('submit' in payload) ? payload.text : undefined;
  return text ? (USUAL.get(text) ?? parse(text)) : undefined;
}
