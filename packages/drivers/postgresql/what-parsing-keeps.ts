// A prepared statement keeps what the server made of its text: the types of its parameters and result, and the
// values of its constants. This file tells when that could change a result.
import type { QueryConfig } from './pg-insides.js';
import type { SqlShape } from './sql-text.js';

/** Longer texts are seldom repeated, and would be held in memory on both sides. */
const LONGEST_TEXT = 32_768;

/** Settings by which names are found, and constants are read. */
const SETTING =
  /\b(?:search_path|schema|role|(?:session_)?authorization|time\s*zone\w*|datestyle|intervalstyle|lc_monetary|standard_conforming_strings|transform_null_equals|array_nulls|xmloption)\b/i;
const DEFINITION = /\b(?:create|alter|drop)\b/i;
const RESET = /\b(?:discard|deallocate|reset\s+all)\b/i;
const SET_CONFIG = /set_config/i;
const SET_LOCAL = /^\s*set\s+local\b/i;
/** The server turns these into a fixed time as it parses them. */
const CLOCK = /['$][^'$]{0,40}\b(?:now|today|tomorrow|yesterday)\b[^'$(]{0,40}['$]/i;

const isQueryOrChange = (shape: SqlShape): boolean =>
  shape.statements === 1 && (shape.changesRows || (shape.reads && shape.verb !== 'show'));

export function isWorthPreparing({ text = '', name, types }: QueryConfig, shape: SqlShape): boolean {
  // pg sends an array of `types` as the types of the parameters.
  return isQueryOrChange(shape) && !name && text.length <= LONGEST_TEXT && !Array.isArray(types);
}

/** The highest placeholder. One inside a string counts too, which at worst leaves the statement unprepared. */
export function parametersOf(text: string): number {
  let highest = 0;
  for (const placeholder of text.match(/\$\d+/g) ?? [])
    highest = Math.max(highest, Number(placeholder.slice(1)));
  return highest;
}

export const readsTheClock = (text: string): boolean => CLOCK.test(text);

/** What sets the statements of transactions with these settings apart from others of the same text. */
export function parsingContextOf(settings: Readonly<Record<string, string>>): string {
  const entries = Object.entries(settings).filter(([name]) => !name.includes('.') && SETTING.test(name));
  return entries.length > 0 ? JSON.stringify(entries) : '';
}

/** For how long a statement may change the meaning of later texts. */
export function effectOnParsing(
  { text = '', values }: QueryConfig,
  shape: SqlShape,
): 'none' | 'transaction' | 'session' {
  if (isQueryOrChange(shape)) {
    if (!SET_CONFIG.test(text)) return 'none';
    const words = [text, values].flat(3).filter((each) => typeof each === 'string');
    // A custom setting, such as app.role, changes nothing.
    return SETTING.test(words.join(' ').replace(/\w+\.\w+/g, '')) ? 'session' : 'none';
  }
  if (RESET.test(text)) return 'session';
  if (DEFINITION.test(text)) return 'transaction';
  if (!SETTING.test(text.replace(/\w+\.\w+/g, ''))) return 'none';
  return shape.statements === 1 && SET_LOCAL.test(text) ? 'transaction' : 'session';
}
