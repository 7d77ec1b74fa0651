import type { Shape } from '../shared/statement.js';

/** What can be told about SQLite's SQL from its words, without parsing it. */
export interface SqliteShape extends Shape {
  /** It is a query. */
  readonly reads: boolean;
  /** It is an INSERT, REPLACE, UPDATE or DELETE, with or without a WITH. */
  readonly changesRows: boolean;
  /** What it sets `PRAGMA foreign_keys` to. */
  readonly foreignKeys?: boolean | undefined;
  /** The table that it drops, as a step of knex's rebuild of that table. */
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

/** Each statement as its words in lower case, and `(`. Quoted text keeps a leading `'`. */
function statementsOf(text: string): string[][] {
  let tokens: string[] = [];
  const statements = [tokens];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [token] = match;
    const closing = Object.hasOwn(CLOSING, token) ? CLOSING[token] : undefined;
    if (closing !== undefined) {
      const from = TOKEN.lastIndex;
      const found = text.indexOf(closing, from);
      const to = found < 0 ? text.length : found;
      TOKEN.lastIndex = to + closing.length;
      if (token.length === 1) tokens.push(`'${text.slice(from, to).toLowerCase()}`);
    } else if (token === ';') statements.push((tokens = []));
    else tokens.push(token.toLowerCase());
  }
  return statements.filter((each) => each.length > 0);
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

  const statements = statementsOf(text);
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
