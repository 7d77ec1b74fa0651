import { rules } from '#seam';
import type { PgOptions } from 'aftercommit/pg';

/** What becomes of code that was written for plain knex. */
export interface OldCodeOptions {
  /**
   * What plain `db` does inside the callback of `db.transaction(callback)`.
   *
   * - `'ambient'`, the default: it joins the transaction.
   * - `'explicit'`: it stays on the pool, as in plain knex. Callbacks and this library's own blocks there follow
   *   `trx`. This is the safe first step for a large app.
   */
  readonly existingTransactions?: 'ambient' | 'explicit' | undefined;
  /**
   * What `await db.transaction()` opens inside a transaction.
   *
   * - `'independent'`, the default: a transaction on another connection, which commits by itself. It waits at most
   *   `waitLimit` for a lock. Unless you give this option, the first one emits a warning.
   * - `'nested'`: a savepoint, which is what Lucid, MikroORM and Strapi need.
   */
  readonly manualTransactions?: 'independent' | 'nested' | undefined;
}

/** The options of `attachKnex`. */
export interface KnexOptions extends PgOptions, OldCodeOptions {}

export const OLD_CODE_RULES = {
  existingTransactions: rules.oneOf('ambient', 'explicit'),
  manualTransactions: rules.oneOf('independent', 'nested'),
};
