// Drizzle's own transactions. Its other queries go to the pool, which follows the scope by itself.
import type { PgStatement } from '#drivers/postgresql';
import { answerQuery } from '#pg';
import { type Attachment, ignore, override, type ScopeRef } from '#seam';
import { isolationOf, ownTransaction, runStatementIn, within } from '../orm/index.js';
import type { Callback, Config, Session, Tx } from './drizzle-insides.js';

const NO_ROWS = { rows: [] };

export function followSession(attachment: Attachment, session: Session): () => void {
  const native = session.transaction;
  const sessionWith = (members: object): Session =>
    ({ __proto__: session, ...members }) as unknown as Session;

  /** Lets Drizzle make a `tx`, by `open`, whose statements go to `scope`. Each has a session of its own for that. */
  function runIn(
    scope: ScopeRef,
    callback: Callback,
    open: (own: Session, body: Callback) => Promise<unknown>,
  ): Promise<unknown> {
    let isInCallback = false;
    const run = async (statement: PgStatement): Promise<unknown> => {
      const target = within(scope);
      // Control before and after the callback is Drizzle's, and the block has taken its place.
      return statement.control && !isInCallback ? NO_ROWS : runStatementIn(target, statement);
    };
    const query = (config: unknown, values: unknown): unknown => answerQuery(run, config, values, false);
    return open(sessionWith({ client: { query } }), async (tx) => {
      followTx(tx, scope);
      isInCallback = true;
      try {
        return await callback(tx);
      } finally {
        isInCallback = false;
      }
    });
  }

  function followTx(tx: Tx, outer: ScopeRef): void {
    const nest = tx.transaction;
    override(tx, {
      transaction: async (callback: Callback) =>
        ownTransaction(attachment, { call: 'tx.transaction', from: within(outer) }, (scope) =>
          runIn(scope, callback, (own, body) =>
            nest.call({ __proto__: tx, session: own } as unknown as Tx, body),
          ),
        ),
    });
  }

  /** Drizzle does not export its error class from the driver, so it is given a COMMIT that fails. */
  function commitError(error: Error): Promise<unknown> {
    const failing = sessionWith({
      client: { query: () => Promise.reject(error) },
      logger: { logQuery: ignore },
    });
    return failing.prepareQuery({ sql: 'commit', params: [] }).execute();
  }

  async function transaction(callback: Callback, config?: Config): Promise<unknown> {
    const options = {
      call: 'db.transaction',
      isolation: isolationOf(config?.isolationLevel),
      readOnly: config?.accessMode === 'read only',
      deferrable: config?.deferrable,
      commitError,
    };
    return ownTransaction(attachment, options, (scope) =>
      runIn(scope, callback, (own, body) => native.call(own, body, config)),
    );
  }

  return override(session, { transaction });
}
