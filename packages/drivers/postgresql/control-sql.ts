import type { Begin, Control } from 'aftercommit';
import { controlText } from '../shared/control-sql.js';

/** A statement of the library's own, as text and as protocol messages. */
export interface OwnSql {
  readonly text: string;
  readonly values: readonly string[] | undefined;
  /** Parse, Bind and Execute, with no Describe and no Sync. */
  readonly messages: Buffer;
}

function message(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(type), integer(body.length + 4, 4), body]);
}

function integer(value: number, bytes: number): Buffer {
  const buffer = Buffer.allocUnsafe(bytes);
  buffer.writeUIntBE(value, 0, bytes);
  return buffer;
}

const UNNAMED = Buffer.alloc(1);
const NONE = Buffer.alloc(2);
const EXECUTE = message('E', UNNAMED, integer(0, 4));

function bind(values: readonly string[]): Buffer {
  const encoded = values.flatMap((value) => [integer(Buffer.byteLength(value), 4), Buffer.from(value)]);
  return message('B', UNNAMED, UNNAMED, NONE, integer(values.length, 2), Buffer.concat(encoded), NONE);
}

export function ownSql(text: string, values?: readonly string[]): OwnSql {
  const parse = message('P', UNNAMED, Buffer.from(`${text}\0`), NONE);
  return { text, values, messages: Buffer.concat([parse, bind(values ?? []), EXECUTE]) };
}

const encoded = new Map<string, OwnSql>();

/** Only for texts of which there is a bounded number. */
function constant(text: string): OwnSql {
  let sql = encoded.get(text);
  if (!sql) encoded.set(text, (sql = ownSql(text)));
  return sql;
}

const ISOLATION = {
  'read committed': ' ISOLATION LEVEL READ COMMITTED',
  'repeatable read': ' ISOLATION LEVEL REPEATABLE READ',
  serializable: ' ISOLATION LEVEL SERIALIZABLE',
};

function addBegin(list: OwnSql[], { isolation, readOnly, lockTimeout, settings }: Begin): void {
  list.push(constant(`BEGIN${isolation ? ISOLATION[isolation] : ''}${readOnly ? ' READ ONLY' : ''}`));
  if (lockTimeout !== undefined) list.push(constant(`SET LOCAL lock_timeout = ${Math.ceil(lockTimeout)}`));
  if (!settings) return;
  const entries = Object.entries(settings);
  const calls = entries.map(
    (_, index) => `pg_catalog.set_config($${2 * index + 1}, $${2 * index + 2}, true)`,
  );
  list.push(ownSql(`SELECT ${calls.join(', ')}`, entries.flat()));
}

const byDepth: Record<'savepoint' | 'release' | 'rollback to', OwnSql[]> = {
  savepoint: [],
  release: [],
  'rollback to': [],
};

export function controlSql(controls: readonly Control[]): OwnSql[] {
  const list: OwnSql[] = [];
  for (const control of controls) {
    if (control.kind === 'begin') addBegin(list, control);
    else if (control.kind === 'rollback') list.push(constant('ROLLBACK'));
    else list.push((byDepth[control.kind][control.depth] ??= ownSql(controlText(control))));
  }
  return list;
}
