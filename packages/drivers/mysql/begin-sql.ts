import type { Begin } from 'aftercommit';

/** MySQL has no setting that ends with a transaction, so the session's own values wait in two variables. */
const SAVE_LOCK_WAITS =
  '@aftercommit_row_wait = @@session.innodb_lock_wait_timeout, ' +
  '@aftercommit_table_wait = @@session.lock_wait_timeout';

export const RESTORE_LOCK_WAITS =
  'SET SESSION innodb_lock_wait_timeout = @aftercommit_row_wait, ' +
  'SESSION lock_wait_timeout = @aftercommit_table_wait, ' +
  '@aftercommit_row_wait = NULL, @aftercommit_table_wait = NULL';

/** The isolation level comes last before BEGIN, as it holds for the next transaction of any kind. */
export function beginSql({ isolation, readOnly, lockTimeout }: Begin): string[] {
  const list: string[] = [];
  if (lockTimeout !== undefined) {
    const seconds = Math.ceil(lockTimeout / 1000);
    list.push(
      `SET ${SAVE_LOCK_WAITS}, SESSION innodb_lock_wait_timeout = ${seconds}, SESSION lock_wait_timeout = ${seconds}`,
    );
  }
  if (isolation) list.push(`SET TRANSACTION ISOLATION LEVEL ${isolation.toUpperCase()}`);
  list.push(readOnly ? 'START TRANSACTION READ ONLY' : 'BEGIN');
  return list;
}
