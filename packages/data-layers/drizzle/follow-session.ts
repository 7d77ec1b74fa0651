// A Drizzle session: where its queries leave for the pool, and where its own transactions begin.
import type { PgStatement } from '#drivers/postgresql';
import { answerQuery } from '#pg';
import { type Attachment, ignore, override, type ScopeRef } from '#seam';
import { isolationOf, ownTransaction, runStatementIn, within } from '../orm/index.js';
import type { Callback, Config, Session, Tx } from './drizzle-insides.js';

const NO_ROWS = { rows: [] };

export function followSession(attachment: Attachment, session: Session): () => void {
  const { client: pool, transaction: native } = session;
  const sessionWith = (members: object): Session =>
    ({ __proto__: session, ...members }) as unknown as Session;

  /** Lets Drizzle make a `tx`, by `open`, whose statements go to `scope`. Each has a session of its own for that. */
  function runIn(
    scope: ScopeRef,
    callback: Callback,
    open: (own: Session, body: Callback) => Promise<unknown>,
  ): Promise<unknown> {
    // Drizzle sends one control statement before the callback and one after it. The block has taken their place.
    let expectsControl = true;
    const run = async (statement: PgStatement): Promise<unknown> => {
      const target = within(scope);
      if (!statement.control || !expectsControl) return runStatementIn(target, statement);
      expectsControl = false;
      return NO_ROWS;
    };
    const query = (config: unknown, values: unknown): unknown => answerQuery(run, config, values, false);
    return open(sessionWith({ client: { query } }), async (tx) => {
      followTx(tx, scope);
      try {
        return await callback(tx);
      } finally {
        expectsControl = true;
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

  /** The pool would follow the scope too, but would let a raw statement leave its session state behind. */
  function query(config: unknown, values: unknown): unknown {
    const scope = attachment.route();
    if (!scope) return pool.query(config, values);
    return answerQuery((statement) => runStatementIn(scope, statement), config, values, false);
  }

  return override(session, { client: { query }, transaction });
}
