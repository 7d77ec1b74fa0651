import { after, type Enclosed, statementsOf } from '../shared/sql-text.js';
import type { Shape } from '../shared/pooled-driver.js';

/** What can be told about SQLite's SQL from its words, without parsing it. */
export interface SqliteShape extends Shape {
  /** It is a query. */
  readonly reads: boolean;
  /** It is an INSERT, REPLACE, UPDATE or DELETE, with or without a WITH. */
  readonly changesRows: boolean;
  /** What it sets `PRAGMA foreign_keys` to. */
  readonly foreignKeys?: boolean | undefined;
  /** The table that it drops, if it is spelt as in a query builder's rebuild of that table. */
  readonly rebuilds?: string | undefined;
}

const CONTROL = new Set(['begin', 'commit', 'end', 'rollback', 'savepoint', 'release']);
const QUERIES = new Set(['select', 'values', 'with', 'explain']);
const CHANGES = new Set(['insert', 'replace', 'update', 'delete']);

const COMMON = /^\s*(?:(select)|insert|update|delete)\s/i;
const WRITE: SqliteShape = { control: undefined, reads: false, changesRows: true };
const READ: SqliteShape = { control: undefined, reads: true, changesRows: false };

/** The opening of a comment or a quote, a word, or a sign. A byte order mark is white space. */
const TOKEN = /\/\*|--|['"`[]|[\w$\u0080-\ufefe\uff00-\uffff]+|[;(]/g;
const CLOSING: Readonly<Record<string, string>> = {
  '/*': '*/',
  '--': '\n',
  '[': ']',
  "'": "'",
  '"': '"',
  '`': '`',
};

/** Quoted text keeps a leading `'`. */
function enclosedBy(opening: string, text: string, from: number): Enclosed | undefined {
  const closing = Object.hasOwn(CLOSING, opening) ? CLOSING[opening] : undefined;
  if (closing === undefined) return undefined;
  const end = after(text, closing, from);
  return { end, token: opening.length === 1 ? `'${text.slice(from, end - 1)}` : undefined };
}

function foreignKeysOf(tokens: readonly string[]): boolean | undefined {
  if (tokens[0] !== 'pragma') return undefined;
  const names = tokens.filter((token) => token !== '(').map((token) => token.replace("'", ''));
  const value = names.at(-2) === 'foreign_keys' ? names.at(-1) : undefined;
  return value === undefined ? undefined : ['on', 'yes', 'true'].includes(value) || Number(value) > 0;
}

export function shapeOf(text: string): SqliteShape {
  const common = text.includes(';') ? null : COMMON.exec(text);
  if (common) return common[1] ? READ : WRITE;

  const statements = statementsOf(text, TOKEN, enclosedBy);
  const [first = []] = statements;
  const [verb = ''] = first;
  // The END of a trigger's body is no COMMIT. better-sqlite3 refuses any statement after the first.
  const isTrigger = /^(?:explain (?:query plan )?)?create (?:temp |temporary )?trigger\b/.test(
    first.slice(0, 6).join(' '),
  );
  const control = isTrigger ? undefined : statements.find(([word = '']) => CONTROL.has(word))?.[0];
  const changes = (token: string, index: number): boolean => CHANGES.has(token) && first[index + 1] !== '(';
  const changesRows = CHANGES.has(verb) || (verb === 'with' && first.some(changes));
  return {
    control: control?.toUpperCase(),
    reads: QUERIES.has(verb) && !changesRows,
    changesRows,
    foreignKeys: foreignKeysOf(first),
    rebuilds: /^DROP TABLE "(.*)"$/s.exec(text)?.[1],
  };
}
