import { type Client, readPragma, type SqliteShape } from '#drivers/sqlite';
import { TransactionUsageError } from 'aftercommit';

/** The tables whose rows the drop would change, while knex's copy of the table shows a rebuild under way. */
const VICTIMS = `
  SELECT tables.name FROM sqlite_master AS tables, pragma_foreign_key_list(tables.name) AS keys
  WHERE tables.type = 'table' AND keys."table" = ? COLLATE NOCASE
    AND keys.on_delete IN ('CASCADE', 'SET NULL', 'SET DEFAULT')
    AND EXISTS (SELECT 1 FROM sqlite_master WHERE name GLOB '_knex_temp_alter*')
  ORDER BY tables.name GLOB '_knex_temp_alter*', tables.name`;

/** knex turns foreign keys off to drop a table that it means to put back, which SQLite ignores in a transaction. */
export function checkRebuild(client: Client, { rebuilds }: SqliteShape): void {
  if (rebuilds === undefined || readPragma(client, 'foreign_keys') !== 1) return;
  const [victim] = client.prepare(VICTIMS).all(rebuilds) as { name: string }[];
  if (!victim) return;
  const name = victim.name.startsWith('_knex_temp_alter') ? rebuilds : victim.name;
  throw new TransactionUsageError(
    `Table "${rebuilds}" was not changed: knex rebuilds it, and inside a transaction that would fire the ` +
      `ON DELETE action of "${name}". Change it outside any transaction.`,
  );
}
