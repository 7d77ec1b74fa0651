import { after, type Enclosed, statementsOf } from '../shared/sql-text.js';
import type { Shape } from '../shared/pooled-driver.js';

/** What can be told about MySQL's SQL from its words, without parsing it. */
export interface MysqlShape extends Shape {
  /** The keyword of a statement before which the server commits. */
  readonly commits: string | undefined;
  /** It is one statement of a kind that cannot commit, and that has no effect if it fails. */
  readonly plain: boolean;
  /** Every statement is a query. A function that it calls may still write. */
  readonly reads: boolean;
  /** It may leave something in the session that no rollback undoes: a named lock, a variable, a temporary table. */
  readonly takesState: boolean;
  /** It comes from code that has borrowed the connection, and takes the session for its own. */
  readonly isBorrowers?: boolean;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const CONTROL = words('begin commit rollback savepoint release xa');
const QUERIES = words('select with values table show explain describe desc');
/** The server allows no commit in a trigger or a stored function, so nothing that these call can commit. */
const PLAIN = words(`${[...QUERIES].join(' ')} insert update delete replace do set use`);
const COMMITS = words(
  'alter backup cache change check create drop flush grant import install lock optimize rename repair reset ' +
    'revoke shutdown start stop truncate uninstall',
);
const COMMITTING_STARTS =
  /^(?:analyze (?:local |no_write_to_binlog )?tables?|load index|set password|set default role)\b/;
const HARMLESS_STARTS = /^(?:create (?:or replace )?temporary table|drop temporary|drop prepare)\b/;

const STATEFUL = words('set use prepare handler create call execute');
const TAKES_STATE = /\bget_lock\b|:=|\binto\s*@/i;

const COMMON = /^\s*(?:(select)|insert|update|delete)\s/i;
const WRITE: MysqlShape = {
  control: undefined,
  commits: undefined,
  plain: true,
  reads: false,
  takesState: false,
};
const READ: MysqlShape = { ...WRITE, reads: true };

/** The opening of a comment that the server may run, of another comment, a quote, a word, or a sign. */
const TOKEN = /\/\*M?!\d*|\/\*|--(?![^\0- ])|[#'"`]|@{0,2}[\w$\u0080-\uffff]+|[;=]/g;
const RUNNABLE_COMMENT = /\/\*M?!/;

function afterString(text: string, quote: string, from: number): number {
  let index = from;
  while (index < text.length && text[index] !== quote) index += text[index] === '\\' ? 2 : 1;
  return index + 1;
}

/** A string is `'`, and a quoted name keeps one backtick. The inside of a comment that may run is read as SQL. */
function enclosedBy(opening: string, text: string, from: number): Enclosed | undefined {
  if (opening === '/*') return { end: after(text, '*/', from) };
  if (opening.startsWith('/*')) return { end: from };
  if (opening === '--' || opening === '#') return { end: after(text, '\n', from) };
  if (opening === "'" || opening === '"') return { end: afterString(text, opening, from), token: "'" };
  if (opening !== '`') return undefined;
  const end = after(text, opening, from);
  return { end, token: text.slice(from - 1, end - 1) };
}

function controlOf(tokens: readonly string[]): string | undefined {
  const [verb = '', second] = tokens;
  if (verb === 'start' && second === 'transaction') return 'START TRANSACTION';
  if (verb === 'set') {
    const assigns = (token: string, index: number): boolean =>
      /^(?:@@|`)?autocommit$/.test(token) && tokens[index + 1] === '=';
    return tokens.some(assigns) ? 'SET autocommit' : undefined;
  }
  // BEGIN NOT ATOMIC opens a block of MariaDB's, not a transaction.
  return CONTROL.has(verb) && second !== 'not' ? verb.toUpperCase() : undefined;
}

function shapeOfOne(all: readonly string[]): MysqlShape {
  // MariaDB's SET STATEMENT ... FOR wraps any other statement.
  const wraps = all[0] === 'set' && all[1] === 'statement';
  const tokens = wraps ? all.slice(all.indexOf('for') + 1) : all;
  const verb = tokens[0] ?? '';
  const start = tokens.slice(0, 5).join(' ');
  const listed = COMMITS.has(verb) && !HARMLESS_STARTS.test(start) ? verb : undefined;
  const commits = (COMMITTING_STARTS.exec(start)?.[0] ?? listed)?.toUpperCase();
  const writes = (token: string, index: number): boolean =>
    token === 'into' || token === 'delete' || (token === 'update' && tokens[index - 1] !== 'for');
  return {
    control: controlOf(tokens),
    commits,
    plain: PLAIN.has(verb) && commits === undefined && !wraps,
    reads: QUERIES.has(verb) && !tokens.some(writes),
    takesState: STATEFUL.has(verb),
  };
}

export function shapeOf(text: string): MysqlShape {
  const takesState = TAKES_STATE.test(text);
  const common = takesState || text.includes(';') ? null : COMMON.exec(text);
  if (common && !common[1]) return WRITE;
  if (common && !/\binto\b/i.test(text)) return READ;

  const shapes = statementsOf(text, TOKEN, enclosedBy).map(shapeOfOne);
  // The server's version decides whether such a comment runs, and its sql_mode whether a backslash escapes.
  const doubtful = RUNNABLE_COMMENT.test(text) || (text.includes('\\') && /;\s*\S/.test(text));
  return {
    control: shapes.find((shape) => shape.control)?.control,
    commits: shapes.find((shape) => shape.commits)?.commits,
    plain: !doubtful && shapes.length <= 1 && shapes.every((shape) => shape.plain),
    reads: !doubtful && shapes.every((shape) => shape.reads),
    takesState: takesState || shapes.some((shape) => shape.takesState),
  };
}
