import { TransactionUsageError } from 'aftercommit';
import type { SqliteShape } from './sql-text.js';
import { type Client, readPragma } from './sqlite-insides.js';

/** The tables whose rows the drop would change, while knex's copy of the table shows a rebuild under way. */
const VICTIMS = `
  SELECT tables.name FROM sqlite_master AS tables, pragma_foreign_key_list(tables.name) AS keys
  WHERE tables.type = 'table' AND keys."table" = ? COLLATE NOCASE
    AND keys.on_delete IN ('CASCADE', 'SET NULL', 'SET DEFAULT')
    AND EXISTS (SELECT 1 FROM sqlite_master WHERE name GLOB '_knex_temp_alter*')
  ORDER BY tables.name GLOB '_knex_temp_alter*', tables.name`;

/**
 * Inside a transaction SQLite ignores `PRAGMA foreign_keys` without a word. Throws if the statement counts on
 * it: by setting it, or by dropping a table that knex means to put back.
 */
export function checkForeignKeys(client: Client, { foreignKeys, rebuilds }: SqliteShape): void {
  if (foreignKeys === undefined && rebuilds === undefined) return;
  const enforced = readPragma(client, 'foreign_keys') === 1;
  if (foreignKeys === !enforced) {
    throw new TransactionUsageError(
      'PRAGMA foreign_keys was not sent, because SQLite ignores it inside a transaction. Set it before the ' +
        'transaction, or use PRAGMA defer_foreign_keys.',
    );
  }
  if (!enforced || rebuilds === undefined) return;
  const [victim] = client.prepare(VICTIMS).all(rebuilds) as { name: string }[];
  if (!victim) return;
  const name = victim.name.startsWith('_knex_temp_alter') ? rebuilds : victim.name;
  throw new TransactionUsageError(
    `Table "${rebuilds}" was not changed: knex rebuilds it, and inside a transaction that would fire the ` +
      `ON DELETE action of "${name}". Change it outside any transaction.`,
  );
}
