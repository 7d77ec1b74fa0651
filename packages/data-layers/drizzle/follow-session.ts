// A Drizzle session: where its queries leave for the pool, and where its own transactions begin.
import type { PgStatement } from '#drivers/postgresql';
import { answerQuery } from '#pg';
import { type Attachment, override, type ScopeRef } from '#seam';
import { isolationOf, type OwnOptions, ownTransaction, runStatementIn, within } from '../orm/index.js';
import {
  type Callback,
  type Config,
  failedCommit,
  type Session,
  sessionOn,
  txClassOf,
} from './drizzle-insides.js';

export function followSession(attachment: Attachment, session: Session): () => void {
  const { client: pool, dialect, schema, logger } = session;

  /** The pool would follow the scope too, but would let a raw statement leave its session state behind. */
  function query(config: unknown, values: unknown): unknown {
    const scope = attachment.route();
    if (!scope) return pool.query(config, values);
    return answerQuery((statement) => runStatementIn(scope, statement), config, values, false);
  }

  /** Drizzle's own `tx`, whose statements and savepoints go to one scope. */
  const txClass = txClassOf(session).then(
    (Tx) =>
      class extends Tx {
        readonly #scope: ScopeRef;

        constructor(scope: ScopeRef, depth: number) {
          const run = async (statement: PgStatement): Promise<unknown> =>
            runStatementIn(within(scope), statement);
          const own = sessionOn(session, (config, values) => answerQuery(run, config, values, false));
          super(dialect, own, schema, depth);
          this.#scope = scope;
        }

        override async transaction(callback: Callback): Promise<unknown> {
          return open({ call: 'tx.transaction', from: within(this.#scope) }, this.nestedIndex + 1, callback);
        }
      },
  );

  /** The logger hears of control in the words that Drizzle would have sent. */
  function open(options: OwnOptions, depth: number, callback: Callback): Promise<unknown> {
    const savepoint = depth > 0 && `savepoint sp${depth}`;
    return ownTransaction(attachment, options, async (scope) => {
      const tx = new (await txClass)(scope, depth);
      logger.logQuery(savepoint || 'begin', []);
      try {
        const result = await callback(tx);
        logger.logQuery(savepoint ? `release ${savepoint}` : 'commit', []);
        return result;
      } catch (error) {
        logger.logQuery(savepoint ? `rollback to ${savepoint}` : 'rollback', []);
        throw error;
      }
    });
  }

  const commitError = (error: Error): Promise<unknown> => failedCommit(session, error);

  async function transaction(callback: Callback, config?: Config): Promise<unknown> {
    const isolation = isolationOf(config?.isolationLevel);
    const readOnly = config?.accessMode === 'read only';
    return open(
      { call: 'db.transaction', isolation, readOnly, deferrable: config?.deferrable, commitError },
      0,
      callback,
    );
  }

  return override(session, { client: { query }, transaction });
}
