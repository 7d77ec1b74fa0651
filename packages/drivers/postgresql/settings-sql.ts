import { type OwnSql, ownSql } from './own-sql.js';

type Setting = readonly [name: string, value: string];

/** What SET takes as it stands. It would cut a longer word short. */
const PLAIN_NAME = /^(?!transaction_)[a-z_][\w$]{0,62}(?:\.[a-z_][\w$]{0,62})*$/i;
/** Lists of names, of which SET quotes each constant as one. */
const LIST = /^(?:search_path|temp_tablespaces|(?:local|session)_preload_libraries)$/i;
const LIST_ITEM = /\s*(?:"((?:[^"]|"")*)"|([^\s,"][^\s,]*))\s*(?:,(?!\s*$)|$)/gy;

/** A constant in which nothing but letters, digits and spaces stands for itself. */
function constant(value: string): string {
  const escape = (char: string): string => `\\U${char.codePointAt(0)?.toString(16).padStart(8, '0')}`;
  // The way through UTF-8 replaces half a surrogate pair, as it does in a bound value.
  return `E'${Buffer.from(value)
    .toString()
    .replace(/[^\w .]/gu, escape)}'`;
}

/** The names in a list, as the server reads them. None if it is malformed. */
function itemsOf(list: string): string[] | undefined {
  if (list.trim() === '') return [''];
  const matches = [...list.matchAll(LIST_ITEM)];
  if (matches.map(([whole]) => whole).join('') !== list) return undefined;
  const fold = (name: string): string => name.replace(/[A-Z]/g, (char) => char.toLowerCase());
  return matches.map(([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? fold(bare));
}

function setLocal([name, value]: Setting): OwnSql | undefined {
  const items = LIST.test(name) ? itemsOf(value) : [value];
  if (!items || !PLAIN_NAME.test(name)) return undefined;
  return ownSql(`SET LOCAL "${name.replaceAll('.', '"."')}" = ${items.map(constant).join(', ')}`);
}

/**
 * Applies `settings` to a transaction. Only a SELECT can have them as bound values, and that takes the
 * transaction's snapshot. With `keepsSnapshot`, for a first statement that takes none, they go by SET LOCAL.
 */
export function settingsSql(settings: Readonly<Record<string, string>>, keepsSnapshot: boolean): OwnSql[] {
  const entries = Object.entries(settings);
  const statements = keepsSnapshot ? entries.map(setLocal) : undefined;
  if (statements?.every((sql) => sql !== undefined)) return statements;
  const calls = entries.map(
    (_, index) => `pg_catalog.set_config($${2 * index + 1}, $${2 * index + 2}, true)`,
  );
  return [ownSql(`SELECT ${calls.join(', ')}`, entries.flat())];
}
