// Prisma gathers the calls of one tick into batches.
import { type Attachment, override } from '#seam';
import type { Transaction } from 'aftercommit';
import { callIn, newSlot } from '../orm/index.js';
import type { TxScopes } from './follow-client.js';
import { type Client, type Loader, loaderLike, type LoaderOptions, type Request } from './prisma-insides.js';

/** `findUnique` is not among them, as Prisma makes one statement of many. */
const READS = new Set(['findMany', 'findFirst', 'findFirstOrThrow', 'aggregate', 'groupBy']);

/** Whether it is a raw query, or a `create` that names no relation. */
function isOneStatement(
  client: Client,
  { modelName = '', action, query }: Request['protocolQuery'],
): boolean {
  if (action === 'queryRaw' || action === 'executeRaw') return true;
  const fields = action === 'createOne' && client._runtimeDataModel.models[modelName]?.fields;
  if (!fields || '_count' in query.selection) return false;
  const data = query.arguments?.data ?? {};
  return !fields.some(({ kind, name }) => kind === 'object' && (name in data || name in query.selection));
}

/** Whether the calls give the same results if none waits for the one before: they only read, or keep their order. */
function canTravelTogether(client: Client, requests: readonly Request[]): boolean {
  if (requests[0]?.transaction?.kind !== 'itx') return false;
  const { action } = requests[0].protocolQuery;
  const queries = requests.map((request) => request.protocolQuery);
  return READS.has(action)
    ? queries.every((query) => READS.has(query.action))
    : queries.every((query) => query.action === action && isOneStatement(client, query));
}

/** Resolves its result or its error, as a batch does for each of its calls. */
function loadOne(native: LoaderOptions, request: Request): Promise<unknown> {
  return native.singleLoader(request).catch((error: unknown) => error);
}

/** The calls of one tick on a `tx` stand each for itself, so those behind one that fails are still made. */
async function loadEach(native: LoaderOptions, requests: Request[]): Promise<unknown[]> {
  const results = await native.batchLoader(requests);
  if (requests[0]?.transaction?.kind !== 'itx') return results;
  for (const request of requests.slice(results.length)) {
    results.push(await loadOne(native, request));
  }
  return results;
}

/** Prisma gives an error with a code its own class. */
function closedError(): Error {
  const message =
    'Transaction API error: Transaction already closed: the nested $transaction of this tx has ended. ' +
    'Await the query inside it, or use the client itself, which follows the current transaction.';
  return Object.assign(new Error(message), { code: 'P2028' });
}

/**
 * Gives each scope a loader of its own, so that a batch is sent from the scope of all who are in it. A call on a `tx`
 * that Prisma has not started is first moved to the scope of that `tx`.
 */
export function separateBatches(attachment: Attachment, client: Client, scopes: TxScopes): () => void {
  const shared = client._requestHandler.dataloader;
  const loaders = newSlot<Transaction, Loader>();
  const options: LoaderOptions = {
    ...shared.options,
    batchLoader: (requests) =>
      canTravelTogether(client, requests)
        ? Promise.all(requests.map((each) => loadOne(shared.options, each)))
        : loadEach(shared.options, requests),
  };
  const outside = loaderLike(shared, options);

  function load(request: Request): Promise<unknown> {
    const transaction = attachment.route()?.transaction;
    if (!transaction) return outside.request(request);
    let loader = loaders.get(transaction);
    if (!loader) loaders.set(transaction, (loader = loaderLike(shared, options)));
    return loader.request(request);
  }

  return override(shared, {
    request(request: Request): Promise<unknown> {
      const scope = request.transaction && scopes.get(request.transaction);
      if (!scope) return load(request);
      if (scope.hasEnded) return Promise.reject(closedError());
      return callIn(attachment, scope.narrow(), () => load(request));
    },
  });
}
