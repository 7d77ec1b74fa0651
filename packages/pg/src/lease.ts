import { type Deferred, deferred, type HandWrittenBlock, ignore, type Session } from '#core';
import { Rollback, type TransactionOptions, TransactionUsageError } from 'aftercommit';
import { type LeaseControl, parseLeaseControl } from './lease-control.js';
import type { PoolClient } from './pg-insides.js';
import { answerQuery } from './query-call.js';
import type { PgStatement } from './statement.js';

const LEASE = Symbol.for('aftercommit.lease');

const resultOf = (command: string): unknown => ({ command, rowCount: null, oid: null, rows: [], fields: [] });

const savepointError = (): TransactionUsageError =>
  new TransactionUsageError(
    'Hand-written SAVEPOINT was not sent, because it would reshape the transaction behind its callbacks. ' +
      "Drizzle's nested tx.transaction() sends one, and so does Kysely's trx.savepoint(). Replace both that " +
      "call and the transaction around it with transaction() from 'aftercommit', which nests as a savepoint, " +
      'and query on db or the pool.',
  );

/** The savepoint that a hand-written BEGIN has opened. */
interface Block {
  /** Known at once, unless the block has to wait for the outcome of a sealed transaction. */
  session: Session | undefined;
  mark?: HandWrittenBlock | undefined;
  readonly opened: Promise<void>;
  readonly body: Deferred<void>;
  readonly ended: Promise<unknown>;
}

/** A loan of the transaction's connection to code that takes it for its own. */
class Lease {
  readonly #session: Session;
  #block: Block | undefined = undefined;
  #hasBegun = false;
  #released = false;

  constructor(session: Session) {
    this.#session = session;
  }

  readonly query = (first: unknown, second: unknown, third: unknown): unknown => {
    const result = answerQuery(this.#run, first, second, third);
    this.#block?.mark?.awaiters?.callReturns();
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

    const block = this.#block;
    if (block && statement.control === 'SAVEPOINT') return Promise.reject(savepointError());
    const refusal = block?.mark?.admit(!statement.shape.reads);
    if (refusal) return Promise.reject(refusal);
    const send = (): Promise<unknown> => (block?.session ?? this.#session).narrow().run(statement);
    return block && !block.session ? block.opened.then(send) : send();
  };

  readonly release = (): void => {
    if (this.#released)
      throw new Error('Release called on client which has already been released to the pool.');
    this.#released = true;
    this.#control({ command: 'ROLLBACK' })?.catch(ignore);
  };

  /** `undefined` if the lease cannot take it, which leaves it to be refused like any other control. */
  #control(control: LeaseControl): Promise<unknown> | undefined {
    const block = this.#block;
    if ('options' in control) return block ? undefined : this.#begin(control.options);
    this.#block = undefined;
    block?.mark?.close(control.command === 'COMMIT');
    if (control.command === 'COMMIT') {
      block?.body.resolve();
      return block?.ended;
    }
    // A helper rolls back after a failed BEGIN or COMMIT too, and a second error would hide the first.
    if (!block) return this.#hasBegun ? Promise.resolve() : undefined;
    block.body.reject(
      new Rollback('The work was rolled back by a ROLLBACK, or by the release of its client.'),
    );
    return block.ended.catch(ignore);
  }

  #begin(options: TransactionOptions): Promise<void> {
    const opening = deferred();
    const body = deferred();
    const ending = deferred<unknown>();
    const block: Block = { session: undefined, opened: opening.promise, body, ended: ending.promise };
    this.#block = block;
    this.#hasBegun = true;
    const run = (session: Session): Promise<void> => {
      block.session = session;
      opening.resolve();
      return body.promise;
    };
    const nested = this.#session.narrow().nest(run, options, { needsTransaction: 'BEGIN', bare: true });
    const mark = (): void => {
      block.mark = block.session?.markHandWritten();
    };
    if (block.session) mark();
    else opening.promise.then(mark, ignore);
    nested.then(ending.resolve, (error: unknown) => {
      block.mark?.rolledBack();
      ending.reject(error);
    });
    body.promise.catch(ignore);
    block.ended.catch(opening.reject);
    return opening.promise.then(() => block.mark?.awaiters?.answered);
  }
}

export function isLease(client: object): client is PoolClient {
  return LEASE in client;
}

/** Resolves a client that runs its queries in `session`. All else, such as escaping, is the real client's. */
export async function lend(session: Session): Promise<PoolClient> {
  const client = (await session.connect()) as object;
  const lease = new Lease(session);
  const own: Record<string | symbol, unknown> = Object.assign(Object.create(null) as object, {
    [LEASE]: true,
    query: lease.query,
    release: lease.release,
    end: (callback?: () => void) => {
      lease.release();
      return callback ? process.nextTick(callback) : Promise.resolve();
    },
  });
  // What the borrower sets stays on the lease: the real client goes on to other borrowers.
  return new Proxy(client, {
    has: (target, key) => key in own || key in target,
    get(target, key, lent) {
      const value: unknown = key in own ? own[key] : Reflect.get(target, key);
      if (key in own || typeof value !== 'function' || key === 'constructor') return value;
      return (...args: unknown[]): unknown => {
        const result: unknown = value.apply(target, args);
        return result === target ? lent : result;
      };
    },
    set: (_target, key, value) => Reflect.set(own, key, value),
    deleteProperty: (_target, key) => Reflect.deleteProperty(own, key),
  }) as PoolClient;
}
