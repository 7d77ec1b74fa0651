import type { Begin, Control } from 'aftercommit';
import { controlText } from '../shared/control-sql.js';
import { type OwnSql, ownSql } from './own-sql.js';
import { settingsSql } from './settings-sql.js';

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

function addBegin(
  list: OwnSql[],
  { isolation, readOnly, lockTimeout, settings }: Begin,
  keepsSnapshot: boolean,
): void {
  list.push(constant(`BEGIN${isolation ? ISOLATION[isolation] : ''}${readOnly ? ' READ ONLY' : ''}`));
  if (lockTimeout !== undefined) list.push(constant(`SET LOCAL lock_timeout = ${Math.ceil(lockTimeout)}`));
  if (settings) list.push(...settingsSql(settings, keepsSnapshot));
}

const byDepth: Record<'savepoint' | 'release' | 'rollback to', OwnSql[]> = {
  savepoint: [],
  release: [],
  'rollback to': [],
};

/** `keepsSnapshot`: the statement behind them takes no snapshot, so they must take none either. */
export function controlSql(controls: readonly Control[], keepsSnapshot: boolean): OwnSql[] {
  const list: OwnSql[] = [];
  for (const control of controls) {
    if (control.kind === 'begin') addBegin(list, control, keepsSnapshot);
    else if (control.kind === 'rollback') list.push(constant('ROLLBACK'));
    else list.push((byDepth[control.kind][control.depth] ??= ownSql(controlText(control))));
  }
  return list;
}
