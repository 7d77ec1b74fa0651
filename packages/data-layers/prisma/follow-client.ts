// The Prisma client: its `$transaction`, its batching and its errors.
import { type Attachment, LONGEST_TIMER, override, type ScopeRef } from '#seam';
import { AftercommitError, type Transaction } from 'aftercommit';
import { isolationOf, type OwnOptions, ownTransaction, within } from '../orm/index.js';
import type { AdapterWatch } from './adapter-watch.js';
import type { Starting } from './follow-adapter.js';
import { type CallbackCall, type Client, type Loader, TX_CONTEXT, type TxOptions } from './prisma-insides.js';

/** Gives each scope a loader of its own, so that a batch is sent from the scope of all who are in it. */
export function separateBatches(attachment: Attachment, shared: Loader): () => void {
  const native = shared.request.bind(shared);
  const loaders = new WeakMap<Transaction, Loader>();
  return override(shared, {
    request(request: unknown): Promise<unknown> {
      const transaction = attachment.route()?.transaction;
      if (!transaction) return native(request);
      let loader = loaders.get(transaction);
      if (!loader) loaders.set(transaction, (loader = new shared.constructor(shared.options)));
      return loader.request(request);
    },
  });
}

export function keepOurErrors(handler: Client['_requestHandler']): () => void {
  const native = handler.handleRequestError.bind(handler);
  return override(handler, {
    handleRequestError(failure: { readonly error: unknown }): never {
      if (failure.error instanceof AftercommitError) throw failure.error;
      return native(failure);
    },
  });
}

export function followTransactions(
  attachment: Attachment,
  client: Client,
  watch: AdapterWatch,
  starting: Starting,
): () => void {
  const { _transactionWithCallback: withCallback, _transactionWithArray: withArray } = client;
  const scopes = new WeakMap<object, ScopeRef>();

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

  /** Prisma takes each call for an outermost one, with timers and a `tx` of its own, so siblings do not disturb it. */
  function runCallback(
    caller: Client,
    { callback, options }: CallbackCall,
    scope: ScopeRef,
  ): Promise<unknown> {
    return new Promise((resolve, reject) => {
      let running: string | undefined;
      const run = async (tx: Client): Promise<unknown> => {
        const context = tx[TX_CONTEXT];
        if (!context)
          throw new TypeError('attachPrisma: this version is not supported. Use Prisma 7.5 or later.');
        scopes.set(context.scopeState, scope);
        running = context.txId;
        try {
          return await callback(tx);
        } finally {
          running = undefined;
        }
      };
      // Prisma rolls back beneath a running callback at its timeout, or at $disconnect. Its answer to a commit of
      // that transaction is then the error that says so.
      starting.set(scope.transaction as Transaction, () => {
        if (running) client._engine.transaction('commit', {}, { id: running }).catch(reject);
      });
      const isNested = caller[TX_CONTEXT] !== undefined;
      const self = isNested
        ? (Object.create(caller, { [TX_CONTEXT]: { value: undefined } }) as Client)
        : caller;
      // A nested one has the time that is left to the one around it.
      const timed = isNested ? { ...options, timeout: options?.timeout ?? LONGEST_TIMER } : options;
      withCallback.call(self, { callback: run, options: timed }).then(resolve, reject);
    });
  }

  return override(client, {
    async _transactionWithCallback(this: Client, call: CallbackCall): Promise<unknown> {
      return ownTransaction(attachment, optionsOf(this, call.options), (scope) =>
        runCallback(this, call, scope),
      );
    },
    async _transactionWithArray(this: Client, call: Pick<CallbackCall, 'options'>): Promise<unknown> {
      return ownTransaction(attachment, optionsOf(this, call.options), () => withArray.call(this, call));
    },
  });
}
