// What SQL does to its session beyond its transaction, as far as its words tell.
import { type PgStatement, tokensOf } from '#drivers/postgresql';

export type SessionChange =
  | { readonly kind: 'listen' }
  /** A session-level advisory lock. `isAlone`: the text is this one call, so its result says what it did. */
  | { readonly kind: 'lock' | 'unlock' | 'unlock all'; readonly isAlone: boolean }
  /** `key` names the thing, if a later `give back` can. A rollback undoes what `isTransactional`. */
  | { readonly kind: 'take'; readonly key: string | undefined; readonly isTransactional: boolean }
  /** `altersAlone`: with no `take` before it, it changes what the pool had set up. */
  | { readonly kind: 'give back'; readonly key: string | undefined; readonly altersAlone: boolean };

const NONE: readonly SessionChange[] = [];
const ORDINARY = new Set(['select', 'insert', 'update', 'delete', 'with']);
const SUSPECT = /advisory|set_config|setseed|dblink_connect|pg_settings|\b(?:pg_)?temp(?:orary)?\b/i;
const LOCK = /^pg_(?:try_)?advisory_lock(?:_shared)?$/;
const UNLOCK = /^pg_advisory_unlock(?:_shared)?$/;
const LASTING_CALLS = new Set(['setseed', 'dblink_connect', 'dblink_connect_u']);
/** A last argument that is bound or quoted. Tokens show neither. */
const LAST_ARGUMENT = /,\s*(?:\$(\d+)|'(\w+)')\s*(?:::\s*bool(?:ean)?\s*)?\)/gi;
const TRUE = /^(?:t|true|on|y|yes|1)$/i;
const BODY = /(\$\w*\$)([^]*?)\1|'((?:[^']|'')*)'/g;
/** The words of PL/pgSQL after which a statement starts. */
const STATEMENT_START = /\b(?:begin|then|else|loop)\b/gi;

// These read a statement's tokens, joined by spaces. A quoted name is `'`, and cannot be told from another.
const NAME = String.raw`(\S+(?: \. \S+)*)`;
const SET = new RegExp(`^set (?!(?:local|transaction|constraints)(?! \\.)\\b)(?:session )?${NAME}`);
const RESET = new RegExp(`^reset (?:session )?${NAME}`);
const TEMPORARY = new RegExp(
  `^create (?:or replace )?(?:local |global )?temp(?:orary)? (?:recursive )?(\\S+) (?:if not exists )?${NAME}`,
);
const IN_TEMP_SCHEMA =
  /^create .*\bpg_temp \. |^(?:select|with) .*(?<!insert |merge )\binto (?:(?:local |global )?temp(?:orary)? |(?:table )?pg_temp \. )/;
const DROP = new RegExp(`^drop (table|view|sequence) (?:if exists )?${NAME}`);
const HELD_CURSOR = /^declare (\S+) (?:\w+ )*?cursor with hold /;
const NAMED = /^(prepare|deallocate|close)(?: prepare)? (\S+)/;

const keyOf = (type: string | undefined, name: string | undefined): string | undefined =>
  name === undefined || name.includes("'") ? undefined : `${type} ${name}`;
const take = (key: string | undefined, isTransactional: boolean): SessionChange => ({
  kind: 'take',
  key,
  isTransactional,
});
const giveBack = (key: string | undefined, altersAlone: boolean): SessionChange => ({
  kind: 'give back',
  key,
  altersAlone,
});

function changeOfCommand(words: string): SessionChange | undefined {
  if (words.startsWith('listen ')) return { kind: 'listen' };
  if (/^(?:load|discard) /.test(words)) return take(undefined, false);
  if (/^update (?:pg_catalog \. )?pg_settings /.test(words)) return take(undefined, true);
  let match: RegExpExecArray | null;
  if ((match = SET.exec(words))) return take(keyOf('setting', match[1]), match[1] !== 'seed');
  if ((match = RESET.exec(words))) return giveBack(keyOf('setting', match[1]), true);
  if (words.startsWith('create ') && words.includes(' on commit drop')) return undefined;
  if ((match = TEMPORARY.exec(words))) return take(keyOf(match[1], match[2]), true);
  if (IN_TEMP_SCHEMA.test(words)) return take(undefined, true);
  if ((match = DROP.exec(words))) return giveBack(keyOf(match[1], match[2]), false);
  if ((match = HELD_CURSOR.exec(words))) return take(keyOf('cursor', match[1]), true);
  if (!(match = NAMED.exec(words))) return undefined;
  if (match[1] === 'close') return giveBack(keyOf('cursor', match[2]), false);
  const key = keyOf('statement', match[2]);
  return match[1] === 'prepare' ? take(key, false) : giveBack(key, true);
}

/** Whether the last argument of the call whose `(` is at `from` is `true`. */
function endsInTrue(tokens: readonly string[], from: number): boolean {
  for (let index = from, depth = 0; index < tokens.length; index++) {
    if (tokens[index] === '(') depth++;
    if (tokens[index] === ')' && --depth === 0) {
      return tokens[index - (tokens[index - 1]?.startsWith('bool') ? 2 : 1)] === 'true';
    }
  }
  return false;
}

function changesOfCalls(tokens: readonly string[], isOnlyStatement: boolean): SessionChange[] {
  const calls = tokens.flatMap((name, index) => (tokens[index + 1] === '(' ? [{ name, index }] : []));
  const isAlone =
    isOnlyStatement &&
    /^select (?:pg_catalog \. )?pg_\w*advisory\w+ \(/.test(tokens.slice(0, 5).join(' ')) &&
    calls.filter(({ name }) => name.includes('advisory')).length === 1 &&
    !tokens.includes('from');
  return calls.flatMap(({ name, index }): SessionChange | [] => {
    if (LOCK.test(name)) return { kind: 'lock', isAlone };
    if (UNLOCK.test(name)) return { kind: 'unlock', isAlone };
    if (name === 'pg_advisory_unlock_all') return { kind: 'unlock all', isAlone };
    if (name === 'set_config') return endsInTrue(tokens, index + 1) ? [] : take(undefined, true);
    return LASTING_CALLS.has(name) ? take(undefined, false) : [];
  });
}

function changesIn(text: string, isCertainToRun: boolean): SessionChange[] {
  const statements: string[][] = [[]];
  for (const token of tokensOf(text)) {
    if (token === ';') statements.push([]);
    else statements.at(-1)?.push(token);
  }
  const present = statements.filter((tokens) => tokens.length > 0);
  const changes = present.flatMap((tokens) => [
    changeOfCommand(tokens.join(' ')) ?? [],
    changesOfCalls(tokens, isCertainToRun && present.length === 1),
  ]);
  if (!isCertainToRun) {
    return changes.flat().filter((change) => change.kind !== 'give back' || change.altersAlone);
  }
  if (!present.some(([verb]) => verb === 'do')) return changes.flat();
  const bodies = Array.from(
    text.matchAll(BODY),
    (match) => match[2] ?? match[3]?.replaceAll("''", "'") ?? '',
  );
  return [...changes, ...bodies.map((body) => changesIn(body.replace(STATEMENT_START, ';'), false))].flat();
}

/** What a function or procedure does inside cannot be seen. */
export function sessionChangesOf(
  text: string,
  values: readonly unknown[] | undefined,
  { verb, statements }: PgStatement['shape'],
): readonly SessionChange[] {
  if (statements === 1 && ORDINARY.has(verb) && !SUSPECT.test(text)) return NONE;
  const spelled = text.replace(LAST_ARGUMENT, (whole, position?: string, quoted?: string) => {
    const value = quoted ?? values?.[Number(position) - 1];
    return value === true || (typeof value === 'string' && TRUE.test(value)) ? ', true)' : whole;
  });
  return changesIn(spelled, true);
}
