import type { Client, PgStatement, PoolClient } from '#drivers/postgresql';
import { ignore, type ManualBlock, type ScopeRef } from '#seam';
import { Rollback, type TransactionOptions, TransactionUsageError } from 'aftercommit';
import { HandWrittenBlock } from './hand-written-block.js';
import { type LeaseControl, parseLeaseControl } from './lease-control.js';
import { lentClient } from './lent-client.js';
import { answerQuery } from './query-call.js';
import { runLent } from './session-state.js';

const resultOf = (command: string): unknown => ({ command, rowCount: null, oid: null, rows: [], fields: [] });

const savepointError = (): TransactionUsageError =>
  new TransactionUsageError(
    'Hand-written SAVEPOINT was not sent, because it would reshape the transaction behind its callbacks. ' +
      "Drizzle's nested tx.transaction() sends one, and so does Kysely's trx.savepoint(). Replace both that " +
      "call and the transaction around it with transaction() from 'aftercommit', which nests as a savepoint, " +
      'and query on db or the pool.',
  );

/** The savepoint that a hand-written BEGIN has opened. */
interface Savepoint {
  readonly block: ManualBlock;
  /** Known at once, unless the block has to wait for admission. */
  guess: HandWrittenBlock | undefined;
}

/** Lends the transaction's connection to code that takes it for its own. */
class Lease {
  readonly #scope: ScopeRef;
  readonly #client: Client;
  #savepoint: Savepoint | undefined = undefined;
  #hasBegun = false;
  #released = false;

  constructor(scope: ScopeRef, client: Client) {
    this.#scope = scope;
    this.#client = client;
  }

  readonly query = (first: unknown, second: unknown, third: unknown): unknown => {
    const result = answerQuery(this.#run, first, second, third);
    this.#savepoint?.guess?.awaiters?.callReturns();
    return result;
  };

  readonly #run = (statement: PgStatement): Promise<unknown> => {
    if (this.#released) {
      const message =
        'The query was not sent, because its client has been released. Call pool.connect() again.';
      return Promise.reject(new TransactionUsageError(message));
    }
    const { payload } = statement;
    const text = statement.control && typeof payload === 'object' && !('submit' in payload) && payload.text;
    const control = text ? parseLeaseControl(text) : undefined;
    const answer = control && this.#control(control);
    if (answer) return answer.then(() => resultOf(control.command));

    if (!this.#savepoint) return runLent(this.#scope.narrow(), statement, this.#client);
    if (statement.control === 'SAVEPOINT') return Promise.reject(savepointError());
    const { block, guess } = this.#savepoint;
    const refusal = guess?.admit(!statement.shape.reads);
    if (refusal) return Promise.reject(refusal);
    const send = (scope: ScopeRef): Promise<unknown> => runLent(scope.narrow(), statement, this.#client);
    return block.scope ? send(block.scope) : block.opened.then(send);
  };

  readonly release = (): void => {
    if (this.#released)
      throw new Error('Release called on client which has already been released to the pool.');
    this.#released = true;
    this.#control({ command: 'ROLLBACK' })?.catch(ignore);
  };

  /** `undefined` if the lease cannot take it, which leaves it to be refused like any other control. */
  #control(control: LeaseControl): Promise<unknown> | undefined {
    const savepoint = this.#savepoint;
    if ('options' in control) return savepoint ? undefined : this.#begin(control.options);
    this.#savepoint = undefined;
    savepoint?.guess?.close(control.command === 'COMMIT');
    if (control.command === 'COMMIT') return savepoint?.block.commit();
    // A helper rolls back after a failed BEGIN or COMMIT too, and a second error would hide the first.
    if (!savepoint) return this.#hasBegun ? Promise.resolve() : undefined;
    return savepoint.block.rollback(
      new Rollback('The work was rolled back by a ROLLBACK, or by the release of its client.'),
    );
  }

  #begin(options: TransactionOptions): Promise<void> {
    const block = this.#scope.narrow().begin({ ...options, needsTransaction: 'BEGIN', bare: true });
    const savepoint: Savepoint = { block, guess: block.scope && HandWrittenBlock.of(block.scope) };
    this.#savepoint = savepoint;
    this.#hasBegun = true;
    block.ended.catch(() => savepoint.guess?.rolledBack());
    return block.opened.then((scope) => (savepoint.guess ??= HandWrittenBlock.of(scope))?.awaiters?.answered);
  }
}

/** Resolves a client that runs its queries in `scope`. */
export async function lend(scope: ScopeRef): Promise<PoolClient> {
  const client = (await scope.connect()) as Client;
  return lentClient(client, scope, new Lease(scope, client));
}
