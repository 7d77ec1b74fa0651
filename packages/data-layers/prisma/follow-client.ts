// The Prisma client: its `$transaction` and its errors.
import { type Attachment, deferred, override, type ScopeRef } from '#seam';
import { Rollback, type Transaction, TransactionError } from 'aftercommit';
import { isolationOf, type OwnOptions, ownTransaction, type Slot, within } from '../orm/index.js';
import type { AdapterWatch } from './adapter-watch.js';
import type { Starting } from './follow-adapter.js';
import {
  type CallbackCall,
  type Client,
  TX_CONTEXT,
  type TxContext,
  type TxOptions,
} from './prisma-insides.js';

/** The scope of each `tx`, by its `scopeState`. */
export type TxScopes = Slot<object, ScopeRef>;

export function keepOurErrors(handler: Client['_requestHandler']): () => void {
  const native = handler.handleRequestError.bind(handler);
  return override(handler, {
    handleRequestError(failure: { readonly error: unknown }): never {
      if (failure.error instanceof TransactionError) throw failure.error;
      return native(failure);
    },
  });
}

export function followTransactions(
  attachment: Attachment,
  client: Client,
  watch: AdapterWatch,
  starting: Starting,
  scopes: TxScopes,
): () => void {
  const { _transactionWithCallback: withCallback, _transactionWithArray: withArray } = client;

  function commitError(error: Error): unknown {
    return watch.adapter ? watch.adapter.onError(error) : error;
  }

  function optionsOf(caller: Client, options: TxOptions | undefined): OwnOptions {
    const context = caller[TX_CONTEXT];
    const outer = context && scopes.get(context.scopeState);
    const defaults = outer ? undefined : client._engineConfig.transactionOptions;
    const isolation = isolationOf(options?.isolationLevel ?? defaults?.isolationLevel);
    return { call: '$transaction', isolation, from: outer && within(outer), commitError };
  }

  /**
   * Settles when the block may end. Prisma takes each call for an outermost one, with timers and a `tx` of its own, so
   * siblings do not disturb it. `closed` resolves when Prisma is done with it too.
   */
  function runCallback(
    caller: Client,
    { callback, options }: CallbackCall,
    scope: ScopeRef,
    untilEnded: () => unknown,
  ) {
    const { promise: result, resolve, reject } = deferred<unknown>();
    let running: string | undefined;
    // Prisma rolls back beneath a running callback at its timeout, or at $disconnect. Its answer to a commit of that
    // transaction is then the error that says so.
    starting.set(scope.transaction as Transaction, () => {
      if (running) client._engine.transaction('commit', {}, { id: running }).catch(reject);
      running = undefined;
    });

    async function run(tx: Client): Promise<unknown> {
      const context = tx[TX_CONTEXT] as TxContext;
      scopes.set(context.scopeState, scope);
      running = context.txId;
      let value: unknown;
      let hasExpired: boolean;
      try {
        value = await callback(tx);
      } finally {
        hasExpired = running === undefined;
        running = undefined;
      }
      if (hasExpired) return value;
      // Prisma's transaction stays open until the block has ended, for work under way and an outermost beforeCommit.
      resolve(value);
      if (scope.transaction !== scope.outermost) await untilEnded();
      else if ((await scope.outcome()) !== 'committed') throw new Rollback();
      return value;
    }

    const self = caller[TX_CONTEXT]
      ? (Object.create(caller, { [TX_CONTEXT]: { value: undefined } }) as Client)
      : caller;
    const closed = withCallback.call(self, { callback: run, options }).then(resolve, reject);
    return { result, closed };
  }

  /** With no timeout of its own, Prisma has nothing to do for it: its `tx` is the one around it, in another scope. */
  function runUntimed(caller: Client, { txId, scopeId }: TxContext, call: CallbackCall): Promise<unknown> {
    return ownTransaction(attachment, optionsOf(caller, call.options), (scope) => {
      // It serves as the `scopeState` too, so `separateBatches` finds the scope from the calls that carry it.
      const info = { kind: 'itx', id: txId };
      scopes.set(info, scope);
      return call.callback(caller._createItxClient(info, scopeId, info));
    });
  }

  async function runArray(
    caller: Client,
    call: Pick<CallbackCall, 'options'>,
    scope: ScopeRef,
  ): Promise<unknown> {
    let isRolledBack = false;
    starting.set(scope.transaction as Transaction, () => (isRolledBack = true));
    const results = await withArray.call(caller, call);
    if (!isRolledBack) return results;
    throw new Rollback(
      'Nothing of $transaction is kept: one of its queries failed, and an extension caught that.',
    );
  }

  async function callInBlock(caller: Client, call: CallbackCall): Promise<unknown> {
    const context = caller[TX_CONTEXT];
    if (context && call.options?.timeout === undefined) return runUntimed(caller, context, call);
    let closed: Promise<void> | undefined;
    const ended: Promise<unknown> = ownTransaction(attachment, optionsOf(caller, call.options), (scope) => {
      const run = runCallback(caller, call, scope, () => ended);
      closed = run.closed;
      return run.result;
    });
    const value = await ended;
    await closed;
    return value;
  }

  return override(client, {
    // Not async: in the stack of a callback, this name stands for a transaction that is not ours.
    _transactionWithCallback(this: Client, call: CallbackCall): Promise<unknown> {
      return callInBlock(this, call);
    },
    async _transactionWithArray(this: Client, call: Pick<CallbackCall, 'options'>): Promise<unknown> {
      return ownTransaction(attachment, optionsOf(this, call.options), (scope) =>
        runArray(this, call, scope),
      );
    },
  });
}
