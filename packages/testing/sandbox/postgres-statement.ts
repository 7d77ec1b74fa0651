// All that this folder assumes about the statements of `aftercommit/pg`.
import type { Statement } from 'aftercommit';

interface Payload {
  readonly text?: unknown;
  readonly values?: unknown;
  readonly submit?: unknown;
}

interface PgStatement extends Statement {
  payload: Payload | ((client: unknown) => Payload);
}

/** What a statement does to the state of its session, as far as its words tell. */
export interface Reading {
  /** Names that may be custom settings. The server has no list of those. */
  readonly names: readonly string[];
  /** It sets something for the session, not for the transaction. */
  readonly setsSession: boolean;
  /** It changes a mode of its transaction that is not a setting. */
  readonly setsMode: boolean;
  /** It only names an isolation level, which the server refuses inside a savepoint. */
  readonly setsIsolation: boolean;
  /** pg hands it its result directly, before the reply is known. */
  readonly answersItself: boolean;
}

const SETS = /(?:^|;|\bbegin\b|\$|\*\/)\s*(?:re)?set\s|\bset_config\b/im;
/** Only here can a bound value be the name of a setting. */
const COMPUTES_NAME = /\bset_config\s*\((?!\s*'[^']*'\s*,)/i;
/** The SET of an UPDATE or of ON CONFLICT, which may start a line too. */
const UPDATE_SET = /\bupdate\s+(?:[\w."]+\s+){0,4}set\s/gi;
const DOTTED = /(?<![\w$])[a-z_][\w$]*(?:\.[a-z_][\w$]*)+/g;
const SETS_SESSION =
  /(?:^|;)\s*(?:reset\s|set\s+(?!\s|local\b|transaction\b|constraints\b))|\bset_config\s*\([^;]*,\s*false\s*\)/i;
const SETS_MODE = /\bset\s+(?:transaction|constraints)\b/i;
const SETS_ISOLATION =
  /^\s*set\s+transaction\s+isolation\s+level\s+(?:serializable|repeatable\s+read|read\s+(?:un)?committed)[\s;]*$/i;

export function settingNamesIn(text: string): string[] {
  return text.replaceAll('"', '').toLowerCase().match(DOTTED) ?? [];
}

/** Each name is read back after every later transaction, so the program's data must not pass for names. */
function namesSetBy(text: string, values: readonly unknown[]): string[] {
  if (!SETS.test(text.replaceAll(UPDATE_SET, 'update '))) return [];
  const sources = COMPUTES_NAME.test(text) ? [text, ...values] : [text];
  return sources.flatMap((each) => (typeof each === 'string' ? settingNamesIn(each) : []));
}

/** knex builds its statement at the last moment, so this does that now. It throws if that fails. */
export function readStatement(statement: Statement, client: unknown): Reading {
  const own = statement as PgStatement;
  const payload = (own.payload = typeof own.payload === 'function' ? own.payload(client) : own.payload);
  const text = typeof payload.text === 'string' ? payload.text : '';
  const values: unknown[] = Array.isArray(payload.values) ? payload.values : [];
  const answersItself = payload.submit !== undefined;
  return {
    names: namesSetBy(text, values),
    setsSession: SETS_SESSION.test(text),
    setsMode: SETS_MODE.test(text),
    setsIsolation: !answersItself && SETS_ISOLATION.test(text),
    answersItself,
  };
}
