import { after } from '../shared/sql-text.js';

/** What can be told about SQL from its words, without parsing it. */
export interface SqlShape {
  /** The first word of the first statement, in lower case. */
  readonly verb: string;
  readonly statements: number;
  /** The keyword of any transaction control in it. */
  readonly control: string | undefined;
  /** Every statement is a query. A function that it calls may still write. */
  readonly reads: boolean;
  /** A statement is an INSERT, UPDATE, DELETE or MERGE, or a WITH that holds one. */
  readonly changesRows: boolean;
}

const CONTROL = new Set(['begin', 'start', 'commit', 'end', 'rollback', 'abort', 'savepoint', 'release']);
const QUERIES = new Set(['select', 'values', 'table', 'show', 'with']);
const ROUTINES = new Set(['function', 'procedure']);
const CHANGES = new Set(['insert', 'update', 'delete', 'merge']);

const WITHOUT_SNAPSHOT = new Set([
  'set',
  'reset',
  'show',
  'lock',
  'listen',
  'unlisten',
  'notify',
  'checkpoint',
]);

/** Whether its first statement leaves the transaction's snapshot to a later one. */
export const takesNoSnapshot = (shape: SqlShape): boolean => WITHOUT_SNAPSHOT.has(shape.verb);

const plain = (verb: string): SqlShape => ({
  verb,
  statements: 1,
  control: undefined,
  reads: QUERIES.has(verb),
  changesRows: CHANGES.has(verb),
});

const COMMON = /^\s*(?:(select)|(insert)|(update)|(delete))\s/i;
const INTO = /\binto\b/i;
const COMMON_SHAPES = ['select', 'insert', 'update', 'delete'].map(plain);

const WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y;
const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y;
const LINE_END = /[\n\r]/g;
const COMMENT_EDGE = /\/\*|\*\//g;
/** Two string constants are one if only white space with a line break, and line comments, lie between. */
const CONTINUATION = /[ \t\f]*(?:--[^\n\r]*)?[\n\r](?:\s|--[^\n\r]*[\n\r])*'/y;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

function afterEscapeString(text: string, from: number): number {
  for (let index = from; index < text.length; index++) {
    if (text[index] === '\\' || text.startsWith("''", index)) index++;
    else if (text[index] === "'") {
      const continuation = matchAt(CONTINUATION, text, index + 1);
      if (continuation === undefined) return index + 1;
      index += continuation.length;
    }
  }
  return text.length;
}

function afterBlockComment(text: string, from: number): number {
  let index = from;
  let depth = 0;
  do {
    const edge = matchAt(COMMENT_EDGE, text, index);
    if (edge === undefined) return text.length;
    depth += edge === '/*' ? 1 : -1;
    index = COMMENT_EDGE.lastIndex;
  } while (depth > 0);
  return index;
}

/** Words in lower case, and `;`, `(`, `)` and `.`. A quoted token is `'`. Comments and the rest are skipped. */
export function* tokensOf(text: string): Generator<string> {
  let index = 0;
  while (index < text.length) {
    const char = text.charAt(index);
    const word = matchAt(WORD, text, index);
    const tag = char === '$' ? matchAt(DOLLAR_TAG, text, index) : undefined;
    if ((word === 'e' || word === 'E') && text[index + 1] === "'") {
      index = afterEscapeString(text, index + 2);
      yield "'";
    } else if (word !== undefined) {
      index += word.length;
      yield word.toLowerCase();
    } else if (tag !== undefined || char === "'" || char === '"') {
      const quote = tag ?? char;
      index = after(text, quote, index + quote.length);
      yield "'";
    } else if (text.startsWith('--', index)) {
      index = matchAt(LINE_END, text, index) === undefined ? text.length : LINE_END.lastIndex;
    } else if (text.startsWith('/*', index)) {
      index = afterBlockComment(text, index);
    } else {
      index++;
      if (';().'.includes(char)) yield char;
    }
  }
}

function scan(text: string): SqlShape {
  const shape = { ...plain(''), statements: 0, reads: true };
  let verb: string | undefined;
  let previous = '';
  let beforePrevious = '';
  /** The depth of parentheses at which a query of a WITH began. Nothing inside one can change rows. */
  let queryDepth = Infinity;
  let parentheses = 0;
  /** The first words of a CREATE or PREPARE. */
  let head = '';
  // The body of a function written BEGIN ATOMIC has semicolons, and the END after the last is no COMMIT.
  let inAtomicBody = false;

  for (const token of tokensOf(text)) {
    if (token === '(') parentheses++;
    else if (token === ')') queryDepth = --parentheses < queryDepth ? Infinity : queryDepth;
    else if (token === ';') {
      if (parentheses <= 0 && !inAtomicBody) verb = undefined;
    } else if (verb === undefined) {
      verb = head = token;
      queryDepth = Infinity;
      if (shape.statements++ === 0) shape.verb = verb;
      if (CONTROL.has(verb)) shape.control ??= verb.toUpperCase();
      shape.reads &&= QUERIES.has(verb);
      shape.changesRows ||= CHANGES.has(verb);
    } else if (verb === 'prepare') {
      if (head === 'prepare transaction' && previous === 'transaction' && token !== 'as') {
        shape.control ??= 'PREPARE TRANSACTION';
      }
      head = head === 'prepare' ? `prepare ${token}` : '';
    } else if (verb === 'with' && (token === 'select' || token === 'table')) {
      queryDepth = Math.min(queryDepth, parentheses);
    } else if (verb === 'with' && CHANGES.has(token)) {
      // None of these words is reserved, so they may be names.
      const opensBody = previous === '(' && (beforePrevious === 'as' || beforePrevious === 'materialized');
      const followsList = previous === ')' || beforePrevious === 'set' || beforePrevious === 'using';
      if (queryDepth === Infinity && (opensBody || followsList)) {
        shape.reads = false;
        shape.changesRows = true;
      }
    } else if (token === 'into' && previous !== 'as') {
      // SELECT INTO makes a table. A dot in front proves nothing, as it may be that of `t.*`.
      shape.reads = false;
    } else if (verb === 'create' && parentheses === 0) {
      // Neither word is reserved, so anywhere but in the head of a routine they may be names.
      if (head === 'create' && token !== 'or' && token !== 'replace') head = token;
      else if (token === 'return') head = '';
      else if (previous === 'begin' && token === 'atomic') inAtomicBody ||= ROUTINES.has(head);
      else if (token === 'end' && (previous === ';' || previous === 'atomic')) inAtomicBody = false;
    }
    beforePrevious = previous;
    previous = token;
  }
  return shape;
}

/** ORMs send the same few texts for each transaction. */
const controlShapes = new Map<string, SqlShape>();
const MOST_CONTROLS = 64;
const LONGEST_CONTROL = 100;

function scanOnce(text: string): SqlShape {
  if (text.length > LONGEST_CONTROL) return scan(text);
  const known = controlShapes.get(text);
  if (known) return known;
  const shape = scan(text);
  if (shape.control === undefined) return shape;
  if (controlShapes.size >= MOST_CONTROLS) controlShapes.clear();
  controlShapes.set(text, shape);
  return shape;
}

/** Assumes `standard_conforming_strings`, which is on unless it was turned off. */
export function shapeOf(text: string | undefined): SqlShape {
  if (typeof text !== 'string') return { ...plain(''), statements: 0 };
  const semicolon = text.indexOf(';');
  const common = semicolon < 0 || semicolon === text.length - 1 ? COMMON.exec(text) : null;
  if (common?.[1] && INTO.test(text)) return scan(text);
  return (common && COMMON_SHAPES[common[1] ? 0 : common[2] ? 1 : common[3] ? 2 : 3]) ?? scanOnce(text);
}
